package solver_test

import (
	"context"
	"fmt"
	"log"
	"time"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

func ExampleSolve() {
	doc, err := network.Parse([]byte("A 2 x+ 0 1\nB 2 x+ 0 2\nC 2 y+ 1 0\nD 2 y+ 2 0"))
	if err != nil {
		log.Fatal(err)
	}
	result, err := solver.Solve(context.Background(), doc.Network, solver.Options{TimeLimit: time.Minute})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.Delay, result.Delays)
	// Output: optimal 3 [0 0 2 3]
}

func ExampleSolve_maxDelay() {
	doc, err := network.Parse([]byte("A 2 x+ 0 1\nB 2 x+ 0 2\nC 2 y+ 1 0\nD 2 y+ 2 0"))
	if err != nil {
		log.Fatal(err)
	}
	result, err := solver.Solve(context.Background(), doc.Network, solver.Options{MaxDelay: new(network.Int(2))})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(result.Status, result.LowerBound)
	// Output: infeasible 3
}
