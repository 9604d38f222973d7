// Onecore times Solve with one worker, which takes the same path on every
// platform. For each file it prints the nanoseconds to the first safe schedule
// and to the proof. The benchmark runs it natively and as wasm.
package main

import (
	"context"
	"fmt"
	"log"
	"os"
	"time"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

func main() {
	for _, path := range os.Args[1:] {
		text, err := os.ReadFile(path)
		if err != nil {
			log.Fatal(err)
		}
		doc, err := network.Parse(text)
		if err != nil {
			log.Fatal(err)
		}
		var first time.Duration
		began := time.Now()
		r, err := solver.Solve(context.Background(), doc.Network, solver.Options{Workers: 1, Progress: func(solver.Result) {
			if first == 0 {
				first = time.Since(began)
			}
		}})
		if err != nil || r.Status != solver.Optimal {
			log.Fatalf("%s: %s, error %v", path, r.Status, err)
		}
		fmt.Println(first.Nanoseconds(), time.Since(began).Nanoseconds())
	}
}
