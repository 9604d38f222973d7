package sim_test

import (
	"fmt"
	"log"

	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

// The paper's Network 1 is safe with the delays that the paper gives it, and not
// if A leaves earlier.
func Example() {
	doc, err := network.Parse([]byte(`
		A 2 x+ 0 1 delay=3
		B 2 x+ 0 2 delay=0
		C 2 y+ 1 0 delay=1
		D 2 y+ 2 0 delay=2`))
	if err != nil {
		log.Fatal(err)
	}
	s, err := sim.New(doc.Network, doc.Delays)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("safe:", s.Safe())

	doc.Delays[0] = network.Frac(5, 2)
	if s, err = s.WithDelays(doc.Delays); err != nil {
		log.Fatal(err)
	}
	for c := range s.Collisions() {
		a, b := doc.Network.Line(c.I), doc.Network.Line(c.J)
		fmt.Println(a.Label, "hits", b.Label, "at", c.Point, "from", c.Start, "to", c.End)
	}
	// Output:
	// safe: true
	// A hits C at [1 1] from 3.5 to 4
	// A hits D at [2 1] from 4.5 to 5
}

func ExampleSimulation_Train() {
	doc, err := network.Parse([]byte("A 2 x+ 0 0 run=3 delay=1"))
	if err != nil {
		log.Fatal(err)
	}
	s, err := sim.New(doc.Network, doc.Delays)
	if err != nil {
		log.Fatal(err)
	}
	for _, t := range []float64{0, 2, 3.5, 6} {
		train := s.Train(0, t)
		fmt.Println(t, train.State, train.Tail, train.Head)
	}
	// Output:
	// 0 waiting [0 0] [0 0]
	// 2 running [0 0] [1 0]
	// 3.5 running [0.5 0] [2.5 0]
	// 6 arrived [3 0] [3 0]
}

// The trains come closest in the middle of a step, with A's tail half a unit past
// the crossing and B's head half a unit short of it.
func ExampleSimulation_Steps() {
	doc, err := network.Parse([]byte("A 1 x+ 0 3\nB 1 y+ 1 0"))
	if err != nil {
		log.Fatal(err)
	}
	s, err := sim.New(doc.Network, nil)
	if err != nil {
		log.Fatal(err)
	}
	for step := range s.Steps(0) {
		fmt.Printf("from %v: %.2f\n", step.Time, step.Clearance)
	}
	// Output:
	// from 0: 2.00
	// from 1: 1.00
	// from 2: 0.71
	// from 3: 1.00
}

// These two drones are far apart at both given times, and meet in between unless one waits.
func ExampleSimulation_Closest() {
	doc, err := network.Parse([]byte(`
		A 0 from -5 0 to 5 0 @1 radius=0.5
		B 0 from 0 -5 to 0 5 @1 radius=0.5 delay=0.1`))
	if err != nil {
		log.Fatal(err)
	}
	s, err := sim.New(doc.Network, doc.Delays)
	if err != nil {
		log.Fatal(err)
	}
	closest, _ := s.Closest(0, s.Finish())
	fmt.Printf("%.2f apart at %.2f, and they need %v\n", closest.Distance, closest.Time, closest.Needed)
	// Output:
	// 0.71 apart at 0.55, and they need 1
}
