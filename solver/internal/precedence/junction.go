package precedence

import (
	"cmp"
	"slices"

	"example.com/latticetrains/solver/internal/ticks"
)

// A load is a visit with the times that the bounds leave for it.
type load struct {
	ticks.Visit
	opens, closes int64
}

type loads []load

// junctionsFit looks for trains that must all pass a junction within a period
// too short for them. Orders alone would find that only by trying each of their
// permutations.
func (p *Prover) junctionsFit() bool {
	for _, junction := range p.junctions {
		p.loads = p.loads[:0]
		for _, v := range junction {
			earliest, latest := p.bound[2*v.Line], -p.bound[2*v.Line+1]
			p.loads = append(p.loads, load{v, v.Arrival + earliest, v.Arrival + v.Duration + latest})
		}
		slices.SortFunc(p.loads, func(a, b load) int { return cmp.Compare(b.opens, a.opens) })
		p.work += len(junction) * (len(junction) + 8)
		for _, last := range p.loads {
			var total int64
			for k, l := range p.loads {
				if l.closes > last.closes {
					continue
				}
				total += l.Duration
				if l.opens+total > last.closes {
					p.overloaded(p.loads[:k+1], last.closes, total)
					return false
				}
			}
		}
	}
	return true
}

// overloaded makes a dead end of the loads that end by closes. Their durations
// add up to total, and the last of them opens first.
func (p *Prover) overloaded(all loads, closes, total int64) {
	spare := all[len(all)-1].opens + total - closes - 1
	from := all[len(all)-1].opens - spare/2
	until := from + total - 1
	p.deadEnd = p.deadEnd[:0]
	for _, l := range all {
		if l.closes <= closes {
			early, late := literal{2 * l.Line, from - l.Arrival}, literal{2*l.Line + 1, l.Arrival + l.Duration - until}
			p.deadEnd = append(p.deadEnd, early, late)
		}
	}
}
