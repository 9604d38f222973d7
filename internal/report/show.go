package report

import (
	"bytes"
	"context"
	"errors"
	"fmt"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
	"example.com/latticetrains/sim"
)

// ErrShowParks is wrapped by the error for a schedule that is safe only because
// some vehicles vanish at an end of their routes.
var ErrShowParks = errors.New("in a show each drone waits at its start and stays at its end, but not every line parks")

// A Show is a Skybrush show that has been read back and checked.
type Show struct {
	ZIP []byte
	// Warning names a collision of a show whose document has collisions too.
	// It is empty if the show is safe.
	Warning string
}

// WriteShow writes the document as a show, reads that back with the lines' radii
// and floors, and has sim check it. It fails if the document is safe and the
// show is not. It calls written, if that is not nil, before it reads.
func WriteShow(show fleet.Show, doc *network.Document, written func()) (Show, error) {
	var archive bytes.Buffer
	names, err := show.Write(&archive, doc)
	if err != nil {
		return Show{}, err
	}
	if written != nil {
		written()
	}
	flown, err := readBack(archive.Bytes(), names, doc.Network)
	if err != nil {
		return Show{}, fmt.Errorf("the show was withheld because it cannot be read back: %w", err)
	}
	fault, err := firstFault(flown, nil)
	if err != nil || fault == "" {
		return Show{ZIP: archive.Bytes()}, err
	}
	plannedFault, err := firstFault(doc.Network, doc.Delays)
	switch {
	case err != nil:
		return Show{}, err
	case plannedFault != "":
		return Show{archive.Bytes(), "the show is not safe: " + fault}, nil
	case !allPark(doc.Network):
		return Show{}, fmt.Errorf("the show was withheld because it failed its check: %s\n%w", fault, ErrShowParks)
	}
	return Show{}, fmt.Errorf("the show was withheld because it failed its check: %s", fault)
}

// readBack returns the show's routes, each with the label and the keys that a show cannot hold.
func readBack(archive []byte, names []string, planned *network.Network) (*network.Network, error) {
	show, err := fleet.Read(context.Background(), []fleet.File{fleet.Bytes("show.zip", archive)}, fleet.Options{})
	if err != nil {
		return nil, err
	}
	lines, err := show.Lines(network.Defaults{})
	if err != nil {
		return nil, err
	}
	index := make(map[string]int, len(names))
	for i, name := range names {
		index[name] = i
	}
	for k := range lines {
		l := &lines[k]
		i, found := index[l.Label]
		if !found || len(lines) != len(names) {
			return nil, errors.New("its drones are not those that were written")
		}
		original := planned.Line(i)
		l.Label, l.Radius, l.ZRadius, l.Floor = original.Label, original.Radius, original.ZRadius, original.Floor
	}
	return network.Adopt(lines)
}

// firstFault describes the first collision, and is empty if there is none.
func firstFault(net *network.Network, delays []network.Number) (string, error) {
	s, err := sim.New(net, delays)
	if err != nil {
		return "", err
	}
	for c := range s.Collisions() {
		return Collision(c, net.Line(c.I).Label, net.Line(c.J).Label), nil
	}
	return "", nil
}

func allPark(net *network.Network) bool {
	for i := range net.Len() {
		if net.Line(i).Parks != network.ParksBoth {
			return false
		}
	}
	return true
}
