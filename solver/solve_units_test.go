package solver_test

import (
	"context"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
	"pgregory.net/rapid"
)

// inOtherUnits stretches and shifts a network, and gives all its trains one speed.
func inOtherUnits(net *network.Network, scale, shift, speed network.Number) *network.Network {
	lines := net.Lines()
	for i := range lines {
		line := &lines[i]
		line.Length, line.Speed = line.Length.Mul(scale), speed
		for axis := range line.From {
			line.From[axis], line.To[axis] = line.From[axis].Mul(scale).Add(shift), line.To[axis].Mul(scale).Add(shift)
		}
	}
	return mustBuild(lines)
}

func TestOtherUnitsOnlyScaleTheDelay(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		measure := rapid.Map(rapid.SampledFrom([]string{"1", "0.5", "1.37", "3/7", "1000", "1e-12", "1.234567890123456789012345678901"}), exactNumber)
		scale, shift, speed := measure.Draw(t, "scale"), measure.Draw(t, "shift").Neg(), measure.Draw(t, "speed")
		// The second shape is dense, and the third outgrows the lattice search's proofs.
		shape := rapid.SampledFrom([][3]int{{3, 3, 2}, {2, 34, 2}, {2, 3, 70}}).Draw(t, "shape")
		whole := mixedBlock(shape[0], shape[1], shape[2], rapid.Uint64().Draw(t, "seed"))
		net, want := inOtherUnits(whole, scale, shift, speed), provedGeneral(t, whole, solver.Options{}).Delay.Mul(scale).Div(speed)
		if r := provedGeneral(t, net, solver.Options{MaxDelay: &want}); r.Delay.Cmp(want) != 0 {
			t.Fatalf("delay %s, want %s", r.Delay, want)
		}
		below := want.Mul(network.Frac(999, 1000))
		if r, _ := solver.Solve(context.Background(), net, solver.Options{MaxDelay: &below}); want.Sign() > 0 && (r.Status != solver.Infeasible || r.LowerBound.Cmp(want) > 0) {
			t.Fatalf("the least delay is %s, but within %s: %+v", want, below, r)
		}
	})
}

func TestAFinePitchAgreesWithEveryOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		lines := fewLines(t).Lines()
		for i := range lines {
			line := &lines[i]
			axis, _, _ := line.Axis()
			nudge := network.Frac(rapid.Int64Range(-2, 2).Draw(t, "nudge"), rapid.SampledFrom([]int64{1, 2, 3, 50}).Draw(t, "parts"))
			line.From[axis], line.To[axis] = line.From[axis].Add(nudge), line.To[axis].Add(nudge)
			line.Length = line.Length.Div(network.Int(rapid.Int64Range(1, 4).Draw(t, "shorter")))
		}
		net := mustBuild(lines)
		if got, want := provedGeneral(t, net, solver.Options{}).Delay, leastOverEveryOrder(net); got.Cmp(want) != 0 {
			t.Fatalf("delay %s, want %s for\n%s", got, want, networkText(net))
		}
	})
}
