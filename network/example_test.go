package network_test

import (
	"fmt"
	"log"
	"os"

	"example.com/latticetrains/network"
)

func Example() {
	doc, err := network.Parse([]byte("A 2 x+ 0 1\nB 2 from 0 0 to 3 4"))
	if err != nil {
		log.Fatal(err)
	}
	net := doc.Network
	for c := range net.Crossings() {
		alongI, alongJ, _ := c.Distances()
		fmt.Println(net.Line(c.I).Label, "crosses", net.Line(c.J).Label, "at", c.Point(), "after", alongI, "and", alongJ)
	}
	// Output: A crosses B at [0.75 1] after 0.75 and 1.25
}

func ExampleNew() {
	point := func(x, y int64) network.Point { return network.Point{network.Int(x), network.Int(y)} }
	net, err := network.New([]network.Line{
		{Length: network.Int(2), From: point(0, 1), To: point(1, 1), OpenEnded: true},
		{Length: network.Int(2), From: point(1, 5), To: point(1, 0), Speed: network.Frac(3, 2)},
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, line := range net.Lines() {
		fmt.Println(line)
	}
	// Output:
	// A 2 x+ 0 1
	// B 2 y- 1 5 run=5 speed=1.5
}

func ExampleParse_errors() {
	_, err := network.Parse([]byte("A 0 x+ 0 1\nB 2 y+ 1 0 colour=red"))
	fmt.Println(err)
	// Output:
	// line 1: A: the train length is 0; it must be greater than 0, or 0 with a radius, as in radius=0.5
	// line 2: unknown key "colour"; expected run=, speed=, delay=, radius=, zradius=, parks=, floor=, earliest= or latest=
}

func ExampleDocument_Write() {
	doc, err := network.Parse([]byte("A 2 x+ 0 1 delay=3\n=1+1 2 y+ 1 0"))
	if err != nil {
		log.Fatal(err)
	}
	if err := doc.Write(os.Stdout, network.CSV); err != nil {
		log.Fatal(err)
	}
	// Output:
	// label,length,direction,x,y,delay
	// A,2,x+,0,1,3
	// "'=1+1",2,y+,1,0,0
}

func ExampleDocument_Link() {
	doc, err := network.Parse([]byte("A 2 x+ 0 1 delay=3"))
	if err != nil {
		log.Fatal(err)
	}
	url := "https://example.com/trains/#" + doc.Link()

	received, err := network.ParseLink("Have a look (" + url + ").")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(received.Network.Line(0), received.Delays)

	_, err = network.ParseLink(url[:len(url)-5])
	fmt.Println(err)
	// Output:
	// A 2 x+ 0 1 [3]
	// the link was cut off; copy all of it, or ask for the network as a file
}

func ExampleNumber() {
	speed, err := network.ParseNumber("1.37")
	if err != nil {
		log.Fatal(err)
	}
	time := network.Int(5).Div(speed)
	fmt.Println(time, time.Floor(), time.Mul(speed))
	// Output: 500/137 3 5
}
