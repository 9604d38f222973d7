package solver_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

func ExampleFormula() {
	doc, err := network.Parse([]byte("A 2 x+ 0 1\nB 2 x- 3 2\nC 2 y+ 1 0\nD 2 y- 2 3"))
	if err != nil {
		log.Fatal(err)
	}
	form, err := solver.Formula(doc.Network)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(form.Name, form.Delays, "never above", form.Bound)
	for _, step := range form.Working(1) {
		fmt.Println(step)
	}
	// Output:
	// planar [6 4 2 0] never above 7
	// The planar formula gives the delay t, with ℓ = 2 on the axes x, y.
	// B departs from p = (3, 2) along x, so its axis is a = 0 and its sign σ = −1.
	// t ≡ σ(p₀ + p₁ − 2(p₁ mod ℓ) − ℓ + 1) (mod 8)
	// t ≡ −(3 + 2 + 0 − 2 + 1) ≡ −4 ≡ 4 (mod 8)
	// The least such t ≥ 0 is 4.
}

func ExampleGuarantee() {
	doc, err := network.Parse([]byte("2 x+ 0 1 1\n2 x- 3 2 1\n2 y+ 1 0 1\n2 z+ 1 1 0"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(solver.Guarantee(doc.Network))
	// Output: nested 15 true
}

func ExampleRoundDown() {
	doc, err := network.Parse([]byte("A 1 x+ 0 1 delay=0.75\nB 1 y+ 1 0 delay=7/4"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(solver.RoundDown(doc.Network, doc.Delays))
	// Output: [0 1] <nil>
}

func ExampleWriteGraph() {
	doc, err := network.Parse([]byte("1 x+ 0 1 0\n1 y+ 1 0 0"))
	if err != nil {
		log.Fatal(err)
	}
	if err := solver.WriteGraph(os.Stdout, doc.Network, 1); err != nil {
		log.Fatal(err)
	}
	// Output:
	// p graph 4 0
	// e 1 4
	// e 2 3
}

func ExampleWriteCNF() {
	doc, err := network.Parse([]byte("1 x+ 0 1\n1 y+ 1 0"))
	if err != nil {
		log.Fatal(err)
	}
	if err := solver.WriteCNF(os.Stdout, doc.Network, 1); err != nil {
		log.Fatal(err)
	}
	// Output:
	// p cnf 2 2
	// 1 2 0
	// -1 -2 0
}

func ExampleCompatibilityGraph() {
	doc, err := network.Parse([]byte("A 2 x+ 0 1\nB 2 x+ 0 2\nC 2 y+ 1 0\nD 2 y+ 2 0"))
	if err != nil {
		log.Fatal(err)
	}
	for _, maxDelay := range []int{2, 3} {
		graph, err := solver.CompatibilityGraph(context.Background(), doc.Network, maxDelay)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("D = %d: %d vertices, a clique of four: %t\n", maxDelay, graph.Vertices, graph.Clique != nil)
	}
	// Output:
	// D = 2: 12 vertices, a clique of four: false
	// D = 3: 16 vertices, a clique of four: true
}

func ExampleDecodeClique() {
	doc, err := network.Parse([]byte("A 2 x+ 0 1\nB 2 x+ 0 2\nC 2 y+ 1 0\nD 2 y+ 2 0"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(solver.DecodeClique(doc.Network, 3, []int{4, 5, 10, 15}))
	// Output: [3 0 1 2] <nil>
}

func ExampleExplain() {
	doc, err := network.Parse([]byte("A 2 x+ 0 1\nB 2 x+ 0 2\nFar 2 x+ 0 30\nC 2 y+ 1 0\nD 2 y+ 2 0"))
	if err != nil {
		log.Fatal(err)
	}
	why, err := solver.Explain(context.Background(), doc.Network, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("lines", why.Lines, "need", why.Delay, "minimal:", why.Minimal)
	// Output: lines [0 1 3 4] need 3 minimal: true
}
