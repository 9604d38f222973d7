package sim

import (
	"math"
	"math/bits"
)

// glance is meet for two tracks that move along only two axes between them. One
// error bound for the whole formula makes it several times quicker than one for
// each operation, which matters with millions of crossings. It is unsure of every
// close call.
func glance(a, b *track) (alongA, alongB estimate, crosses verdict) {
	axes := a.moves | b.moves
	if bits.OnesCount8(axes) != 2 || a.open || b.open {
		return alongA, alongB, unsure
	}
	p, q := bits.TrailingZeros8(axes), bits.Len8(axes)-1
	stepAP, stepAQ := a.to[p]-a.from[p], a.to[q]-a.from[q]
	stepBP, stepBQ := b.to[p]-b.from[p], b.to[q]-b.from[q]
	gapP, gapQ := b.from[p]-a.from[p], b.from[q]-a.from[q]
	det, numA, numB := stepAP*stepBQ-stepAQ*stepBP, gapP*stepBQ-gapQ*stepBP, gapP*stepAQ-gapQ*stepAP
	if det < 0 {
		det, numA, numB = -det, -numA, -numB
	}

	// Each of the six differences is off by less than slip, and they add up to size.
	slip := roundoff*(a.magnitude+b.magnitude) + underflow
	size := math.Abs(stepAP) + math.Abs(stepAQ) + math.Abs(stepBP) + math.Abs(stepBQ) + math.Abs(gapP) + math.Abs(gapQ)
	margin := 2*slip*(size+slip) + underflow
	leeway := min(numA, numB, det-numA, det-numB)
	switch {
	case det <= 4*margin || math.Abs(leeway) <= 2*margin:
		return alongA, alongB, unsure
	case leeway < 0:
		return alongA, alongB, no
	}
	inverse := 1 / det
	margin = 3*margin*inverse + roundoff
	return estimate{numA * inverse, margin}, estimate{numB * inverse, margin}, yes
}
