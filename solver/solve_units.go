package solver

import (
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/lattice"
	"example.com/latticetrains/solver/internal/search"
)

// latticePitch returns the longest distance that divides every train length and
// every offset between departure points, given a line at least. It is not ok if the
// speeds differ, a track is oblique, some train is too many pitches long, or pace
// stops it.
func latticePitch(net *network.Network, pace *effort.Pace) (pitch network.Number, ok bool) {
	first := net.Line(0)
	pitch, longest := first.Length, first.Length
	for i := range net.Len() {
		line := net.Line(i)
		if _, _, parallel := line.Axis(); !parallel || line.Speed.Cmp(first.Speed) != 0 || pace.Spend(30) {
			return pitch, false
		}
		if line.Length.Cmp(longest) > 0 {
			longest = line.Length
		}
		finest := longest.Div(network.Int(longestLatticeTrain))
		pitch = commonMeasure(line.Length, pitch, finest)
		for axis, x := range line.From {
			pitch = commonMeasure(x.Sub(first.From[axis]), pitch, finest)
		}
		if pitch.Cmp(finest) < 0 {
			return pitch, false
		}
	}
	return pitch, true
}

// commonMeasure is Euclid's algorithm, for a positive y. It gives up, with some
// positive number below finest, once the answer must be one.
func commonMeasure(x, y, finest network.Number) network.Number {
	for {
		rest := x.Sub(y.Mul(x.Div(y).Floor()))
		if rest.Sign() == 0 || y.Cmp(finest) < 0 {
			return y
		}
		x, y = y, rest
	}
}

// A tick is the time in which every train covers one pitch. The lattice search counts in ticks.
type tick struct{ time network.Number }

// within is the number of whole ticks in a time, if the search can count them.
func (t tick) within(time network.Number) (ticks int32, ok bool) {
	whole, ok := time.Div(t.time).Floor().Int64()
	return int32(whole), ok && 0 <= whole && whole < latticeHorizon
}

func (t tick) times(ticks int32) network.Number { return t.time.Mul(network.Int(int64(ticks))) }

func (t tick) roundUp(time network.Number) network.Number {
	return time.Div(t.time).Neg().Floor().Neg().Mul(t.time)
}

// start rounds a previous schedule down, and leaves out what is of no use.
func (t tick) start(previous []network.Number, lines int) []int32 {
	if len(previous) == 0 {
		return nil
	}
	delays := slices.Repeat([]int32{lattice.Unplaced}, lines)
	for i, delay := range previous[:min(lines, len(previous))] {
		if ticks, ok := t.within(delay); ok {
			delays[i] = ticks
		}
	}
	return delays
}

func (t tick) ceiling(maxDelay *network.Number) int32 {
	if maxDelay != nil {
		if ticks, ok := t.within(*maxDelay); ok {
			return ticks
		}
	}
	return latticeHorizon
}

func (t tick) result(b search.Bounds, ceiling int32) Result {
	result := Result{Status: Feasible, LowerBound: t.times(b.Lower), Method: "search"}
	switch {
	case b.Lower > ceiling:
		result.Status = Infeasible
		return result
	case b.Upper > ceiling:
		result.Status = Unknown
		return result
	case b.Lower == b.Upper:
		result.Status = Optimal
	}
	result.Delay, result.Delays = t.times(b.Upper), make([]network.Number, len(b.Delays))
	for i, ticks := range b.Delays {
		result.Delays[i] = t.times(ticks)
	}
	return result
}
