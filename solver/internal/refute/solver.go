package refute

import (
	"math/bits"

	"example.com/latticetrains/solver/internal/lattice"
)

// Decide is a plain backtracking search with forward checking.
func Decide(p *lattice.Problem, bound int32, pace *lattice.Pace) []int32 {
	dom := make([]uint64, p.Lines)
	for i := range dom {
		dom[i] = lattice.Span(0, bound)
	}
	weight := make([]int, p.Lines)
	var dive func(dom []uint64, queue []int32) []int32
	dive = func(dom []uint64, queue []int32) []int32 {
		for ; len(queue) > 0; queue = queue[1:] {
			i := queue[0]
			low, high := int32(bits.TrailingZeros64(dom[i])), int32(bits.Len64(dom[i])-1)
			for _, a := range p.Arcs(i) {
				if cut := lattice.Span(high+a.First, low+a.Last); dom[a.To]&cut != 0 {
					if dom[a.To] &^= cut; dom[a.To] == 0 {
						weight[i]++
						weight[a.To]++
						return nil
					}
					queue = append(queue, a.To)
				}
			}
		}
		best := -1
		for i, d := range dom {
			if d&(d-1) != 0 && (best < 0 || (weight[i]+1)*bits.OnesCount64(dom[best]) > (weight[best]+1)*bits.OnesCount64(d)) {
				best = i
			}
		}
		if pace.Spend(20 * len(dom)) {
			return nil
		}
		if best < 0 {
			delays := make([]int32, len(dom))
			for i, d := range dom {
				delays[i] = int32(bits.TrailingZeros64(d))
			}
			return delays
		}
		half := lattice.Span(0, int32(bits.TrailingZeros64(dom[best])+bits.Len64(dom[best])-1)/2)
		for _, keep := range []uint64{half, ^half} {
			next := append([]uint64(nil), dom...)
			next[best] &= keep
			if delays := dive(next, []int32{int32(best)}); delays != nil {
				return delays
			}
		}
		return nil
	}
	all := make([]int32, p.Lines)
	for i := range all {
		all[i] = int32(i)
	}
	return dive(dom, all)
}
