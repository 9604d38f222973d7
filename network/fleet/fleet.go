package fleet

import (
	"errors"
	"fmt"
	"slices"

	"example.com/latticetrains/network"
)

// A Kind is a format of fleet files.
type Kind string

// The kinds.
const (
	Waypoints  Kind = "waypoint table"
	Skybrush   Kind = "Skybrush show"
	Crazyswarm Kind = "Crazyswarm flight"
	MAPF       Kind = "MAPF plan"
)

// ErrNoDistance is wrapped by the error for a fleet whose files do not say how
// far apart its vehicles must stay, when the caller does not either.
var ErrNoDistance = errors.New("does not say how far apart its vehicles must stay")

// A Fleet is the routes of some vehicles, as their files give them. It is safe
// for concurrent use.
type Fleet struct {
	Kind Kind

	// Show has what a Skybrush show holds besides its routes. It is the zero
	// value for the other kinds.
	Show Show

	vehicles  []*vehicle // in natural order
	dim       int
	start     network.Number // the first time in any file
	keepAll   bool           // whether to keep samples that change nothing
	maxPoints int
	notes     []string
}

// Len returns the number of vehicles.
func (f *Fleet) Len() int { return len(f.vehicles) }

// Defaults returns what applies to this kind of fleet unless the caller says otherwise.
func (f *Fleet) Defaults() network.Defaults {
	d := network.Defaults{Parks: new(network.ParksBoth)}
	switch f.Kind {
	case Skybrush: // as in Skybrush Studio's safety check
		d.Distance, d.Floor = network.Int(3), new(network.Frac(5, 2))
	case MAPF: // just below √½, which a valid plan keeps
		d.Distance = network.Frac(7, 10)
	}
	return d
}

// Document returns the fleet as a network, with a line for each vehicle in
// natural order of their names. What given leaves out comes from
// [Fleet.Defaults]; a radius in the files comes before both. The default floor
// is left out, with a note, where it would hide every pair of vehicles.
func (f *Fleet) Document(given network.Defaults) (*network.Document, error) {
	d := f.complete(given)
	lines, notes, err := f.lines(d)
	if err != nil {
		return nil, err
	}
	net, err := network.Adopt(lines)
	if err != nil {
		return nil, err
	}
	notes = slices.Concat([]string{f.describe(given, d)}, f.notes, notes, f.warnings(given, d))
	return &network.Document{Network: net, Notes: notes}, nil
}

// Lines returns the lines of [Fleet.Document], for a caller that changes them.
func (f *Fleet) Lines(given network.Defaults) ([]network.Line, error) {
	lines, _, err := f.lines(f.complete(given))
	return lines, err
}

func (f *Fleet) complete(given network.Defaults) network.Defaults {
	usual := f.Defaults()
	if given.Distance.Sign() == 0 {
		given.Distance = usual.Distance
	}
	if given.Floor == nil && !f.isHiddenByUsualFloor() {
		given.Floor = usual.Floor
	}
	if given.Parks == nil {
		given.Parks = usual.Parks
	}
	if f.dim < 3 {
		given.ZDistance, given.Floor = network.Number{}, nil
	}
	return given
}

// isHiddenByUsualFloor is true of a show flown indoors, say. No pair would be
// measured, so any such show would pass as safe.
func (f *Fleet) isHiddenByUsualFloor() bool {
	floor := f.Defaults().Floor
	return floor != nil && f.dim == 3 && f.Len() > 1 && f.countRisen(floor.Float64()) < 2
}

func (f *Fleet) lines(d network.Defaults) (lines []network.Line, notes []string, err error) {
	if d.Distance.Sign() < 0 || d.ZDistance.Sign() < 0 {
		return nil, nil, errors.New("a distance cannot be negative")
	}
	if d.Distance.Sign() == 0 && slices.ContainsFunc(f.vehicles, (*vehicle).lacksRadius) {
		return nil, nil, fmt.Errorf("this %s %w", f.Kind, ErrNoDistance)
	}
	if f.Kind == Crazyswarm {
		return f.curves(d)
	}
	lines = make([]network.Line, len(f.vehicles))
	for i, v := range f.vehicles {
		lines[i] = f.line(v, v.samples).With(d)
	}
	return lines, nil, nil
}
