package edit

import (
	"errors"

	"example.com/latticetrains/network"
)

// OfferedWidth is what trains get when the user accepts a width. It leaves room between neighbouring lattice tracks.
var OfferedWidth = Distance{Across: network.Frac(1, 2)}

// NeedsWidth is the error for a text that would be a network if its trains had a width.
type NeedsWidth struct{ Faults network.Errors }

func (e *NeedsWidth) Error() string { return e.Faults.Error() }
func (e *NeedsWidth) Unwrap() error { return e.Faults }

// Parse reads a network, and gives the distance to each line that has none.
func Parse(data []byte, distance Distance) (*network.Document, error) {
	document, err := network.ParseWith(data, network.ParseOptions{Defaults: distance.Defaults()})
	faults, faulty := errors.AsType[network.Errors](err)
	if !faulty || distance.Across.Sign() > 0 {
		return document, err
	}
	if _, stillWrong := Parse(data, OfferedWidth); stillWrong != nil {
		return nil, err
	}
	return nil, &NeedsWidth{faults}
}

// Widened gives the offered width to every train that has none.
func (p *Plan) Widened() *Plan {
	return p.Change(p.All(), func(_ int, line network.Line) network.Line { return line.With(OfferedWidth.Defaults()) })
}
