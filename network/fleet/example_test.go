package fleet_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

func Example() {
	plan := fleet.Bytes("plan.txt", []byte("0:(0,1),(1,0),\n1:(1,1),(1,0),\n2:(2,1),(1,1),\n"))
	robots, err := fleet.Read(context.Background(), []fleet.File{plan}, fleet.Options{})
	if err != nil {
		log.Fatal(err)
	}
	doc, err := robots.Document(network.Defaults{Distance: network.Frac(9, 10)})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(doc.Notes[0])
	fmt.Println(doc.Network.Line(1))

	doc.Delays = []network.Number{network.Int(0), network.Frac(1, 2)} // as from solver.Solve
	if err := fleet.WriteDelays(os.Stdout, doc, network.Number{}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// read a MAPF plan of 2 agents; by default: parks both
	// 1 0 from 1 0 via 1 0 @1 to 1 1 @2 radius=0.45 parks=both
	// label,delay,arrival
	// 0,0,2
	// 1,0.5,2.5
}
