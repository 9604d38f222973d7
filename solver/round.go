package solver

import (
	"fmt"
	"slices"

	"example.com/latticetrains/network"
)

// RoundDown turns a real schedule into an integer one by rounding each delay
// down. A safe schedule stays safe, as the paper proves for regular networks.
// Trains of different whole lengths, bends at lattice points and whole earliest
// delays are taken too; for any other network the error says
// what stands in the way.
func RoundDown(net *network.Network, delays []network.Number) ([]network.Number, error) {
	if net == nil {
		return nil, errNoNetwork
	}
	if err := checkWholeTimes(net); err != nil {
		return nil, fmt.Errorf("rounding down may not be safe: %w", err)
	}
	if len(delays) != net.Len() {
		return nil, fmt.Errorf("%d delays for %d lines", len(delays), net.Len())
	}
	rounded := make([]network.Number, len(delays))
	for i, delay := range delays {
		if delay.Sign() < 0 {
			return nil, fmt.Errorf("line %s has the negative delay %s", net.Line(i).Label, delay)
		}
		rounded[i] = delay.Floor()
	}
	return rounded, nil
}

// checkWholeTimes says why trains may reach or leave a crossing at other than
// whole times, so that integer delays may not be enough.
func checkWholeTimes(net *network.Network) error {
	for i := range net.Len() {
		line := net.Line(i)
		if line.HasRadius() {
			return fmt.Errorf("line %s has a radius", line.Label)
		}
		if err := checkOnLattice(line); err != nil {
			return err
		}
		if line.Speed.Cmp(network.Int(1)) != 0 {
			return fmt.Errorf("line %s has speed %s, not 1", line.Label, line.Speed)
		}
		if _, whole := line.Length.Int64(); !whole {
			return fmt.Errorf("line %s has length %s, not a whole number", line.Label, line.Length)
		}
		if _, whole := line.Earliest.Int64(); !whole {
			return fmt.Errorf("line %s has the earliest delay %s, not a whole number", line.Label, line.Earliest)
		}
	}
	return nil
}

func checkOnLattice(line network.Line) error {
	fraction := func(x network.Number) bool { return x.Cmp(x.Floor()) != 0 }
	for k := range line.Legs() {
		from, to := line.Leg(k)
		_, _, parallel := network.Line{From: from, To: to}.Axis()
		switch {
		case !parallel:
			return fmt.Errorf("line %s has an oblique track", line.Label)
		case !slices.ContainsFunc(from, fraction):
		case k == 0:
			return fmt.Errorf("line %s does not depart from a lattice point", line.Label)
		default:
			return fmt.Errorf("line %s has a bend that is not at a lattice point", line.Label)
		}
	}
	return nil
}
