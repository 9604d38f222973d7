// Package gallery lists the example networks that the page offers.
package gallery

import (
	"path"
	"strings"

	"example.com/latticetrains/assets"
	"example.com/latticetrains/network"
)

// Example is a network with a few words about it.
type Example struct {
	Name  string // stable, and fit for a URL
	Title string
	About string // one sentence
	// Document makes the network, which takes a moment for the largest.
	Document func() (*network.Document, error)
}

// All returns the examples in the order to show them. The first opens the page.
func All() []Example {
	return []Example{
		example("examples/town.txt", "A small town",
			"Nine lines share twelve crossings, and however you time them some train waits 3."),
		example("examples/network1.txt", "Network 1",
			"The paper's own example: two rows, two columns, and no safe schedule with a delay below 3."),
		{
			Name: "takeoff", Title: "Two hundred drones", Document: takeoff,
			About: "Drones leave pads that are too close together and form a locomotive, never less than 3 m apart.",
		},
		example("examples/curves.txt", "Curves",
			"Six discs follow curves through one square, and their centres must stay 2 apart."),
		example("examples/aisles.txt", "Shared aisles",
			"Seven warehouse carts turn corners and share two-way aisles, where nobody can pass."),
		example("bounds/d2-l5-positive.txt", "Five by five",
			"Five rows and five columns of trains of length 5 need delay 9, "+
				"the most that one-way traffic in the plane can."),
		example("bounds/d3-l1-positive.txt", "The paper's cube",
			"Twelve one-way lines through a 2 × 2 × 2 cube need delay 2, so the paper's bound for them is tight."),
		example("bounds/d2-l2.txt", "The worst case in the plane",
			"These lines need delay 7, and no flat network with trains of length 2 needs more."),
		example("bounds/d3-l1.txt", "Two-way traffic in space",
			"With both directions allowed, trains of length 1 can need delay 3, one more than in the paper's cube."),
		example("bounds/d3-l2.txt", "Longer trains in space",
			"Trains of length 2 need delay 7 here, in a class for which the paper knew of no constant bound."),
		example("examples/warehouse.txt", "Warehouse floor",
			"Short carts work the one-way aisles while longer tuggers cross them on three pairs of lanes."),
		example("examples/storage-cube.txt", "Storage cube",
			"Shuttles and lifts run both ways through a rack of 27 junctions, three tracks to each."),
		example("examples/three-at-a-point.txt", "Three through one point",
			"Three trains would reach one point together, so they take turns and the last waits 2."),
		example("examples/express.txt", "Express and freight",
			"Oblique tracks and six different speeds make the least delay an exact fraction."),
		example("examples/four-dimensions.txt", "Four dimensions",
			"With a fourth axis four tracks can meet at right angles; choose which three axes to look at."),
	}
}

func example(file, title, about string) Example {
	read := func() (*network.Document, error) {
		text, err := assets.Networks.ReadFile(file)
		if err != nil {
			return nil, err
		}
		document, err := network.Parse(text)
		if err == nil {
			document.Delays = nil // they would pass for the user's own
		}
		return document, err
	}
	return Example{Name: strings.TrimSuffix(path.Base(file), ".txt"), Title: title, About: about, Document: read}
}
