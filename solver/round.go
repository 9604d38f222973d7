package solver

import (
	"fmt"

	"example.com/latticetrains/network"
)

// RoundDown turns a real schedule into an integer one by rounding each delay
// down. A safe schedule stays safe, as the paper proves for regular networks.
// Trains of different whole lengths are taken too; for any other network the
// error says what stands in the way.
func RoundDown(net *network.Network, delays []network.Number) ([]network.Number, error) {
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
		if err := checkOnLattice(line); err != nil {
			return err
		}
		if line.Speed.Cmp(network.Int(1)) != 0 {
			return fmt.Errorf("line %s has speed %s, not 1", line.Label, line.Speed)
		}
		if _, whole := line.Length.Int64(); !whole {
			return fmt.Errorf("line %s has length %s, not a whole number", line.Label, line.Length)
		}
	}
	return nil
}

func checkOnLattice(line network.Line) error {
	if _, _, ok := line.Axis(); !ok {
		return fmt.Errorf("line %s has an oblique track", line.Label)
	}
	for _, x := range line.From {
		if _, whole := x.Int64(); !whole {
			return fmt.Errorf("line %s does not depart from a lattice point", line.Label)
		}
	}
	return nil
}

// wholeCrossing is a crossing in a network that passes checkWholeTimes. It
// forbids low < t[j] - t[i] < high.
type wholeCrossing struct {
	i, j      int
	low, high int64
}

func newWholeCrossing(net *network.Network, c network.Crossing) wholeCrossing {
	alongI, alongJ, _ := c.Distances()
	gap := alongI.Sub(alongJ)
	low, _ := gap.Sub(net.Line(c.J).Length).Int64()
	high, _ := gap.Add(net.Line(c.I).Length).Int64()
	return wholeCrossing{c.I, c.J, low, high}
}

// checkIntegerQuestion says why "is there an integer schedule with delay at
// most maxDelay?" is the wrong question for this network.
func checkIntegerQuestion(net *network.Network, maxDelay int) error {
	if maxDelay < 0 {
		return fmt.Errorf("the delay must not be negative, but is %d", maxDelay)
	}
	if err := checkWholeTimes(net); err != nil {
		return fmt.Errorf("it tries whole delays only, which may not be enough here: %w", err)
	}
	return nil
}
