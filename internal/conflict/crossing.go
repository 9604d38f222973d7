package conflict

import (
	"math"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/internal/surd"
	"example.com/latticetrains/network"
)

// atCrossing is the conflict of two lines with no radius, at one point.
func (p *Problem) atCrossing(crossing network.Crossing, pace *effort.Pace) Conflict {
	c := Conflict{I: int32(crossing.I), J: int32(crossing.J), crossing: crossing}
	if p.lattice != nil {
		c.Low, c.High = p.lattice.ends(crossing)
		pace.Spend(10)
		return c
	}
	a, b := p.clock(crossing.I), p.clock(crossing.J)
	legI, legJ := crossing.Legs()
	alongI, alongJ := crossing.FloatFractions()
	reachI, reachJ := a.roughAt(legI, alongI), b.roughAt(legJ, alongJ)
	c.Low, c.High = Forbidden(reachI-reachJ, reachI-reachJ, a.passing, b.passing)
	c.Error = roundoff*(reachI+reachJ+a.passing+b.passing) + underflow
	if legI+legJ > 0 {
		c.Error += roundoff * (a.rough[legI+1] + b.rough[legJ+1]) // a leg's duration is a difference
	}
	pace.Spend(40)
	if p.Whole {
		p.roundToSteps(&c)
	}
	return c
}

// crossingEnds is [Forbidden] in exact numbers.
func (p *Problem) crossingEnds(c network.Crossing) (low, high surd.Sum) {
	legI, legJ := c.Legs()
	alongI, alongJ := c.Fractions()
	lead := p.clock(c.I).exactAt(legI, alongI).Sub(p.clock(c.J).exactAt(legJ, alongJ))
	return lead.Sub(surd.Of(passing(p.net.Line(c.J)))), lead.Add(surd.Of(passing(p.net.Line(c.I))))
}

// roundToSteps widens a conflict to whole steps, which forbids no further
// multiple of the step. Floats decide unless an end is very near one.
func (p *Problem) roundToSteps(c *Conflict) {
	step, doubt := p.Step.Float64(), 2*c.Error
	low, high := math.Floor((c.Low-doubt)/step), math.Ceil((c.High+doubt)/step)
	if low != math.Floor((c.Low+doubt)/step) || high != math.Ceil((c.High-doubt)/step) {
		perStep := network.Int(1).Div(p.Step)
		exactLow, exactHigh := p.crossingEnds(c.crossing)
		below, _ := surd.Sum{}.AddTimes(perStep, exactLow).Enclose(0)
		_, above := surd.Sum{}.AddTimes(perStep, exactHigh).Enclose(0)
		low, high = below.Floor().Float64(), -above.Neg().Floor().Float64()
	}
	c.Low, c.High, c.Error = low, high, 0
}
