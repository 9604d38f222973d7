package ticks

import (
	"slices"

	"example.com/latticetrains/internal/effort"
)

// Domains are the delays that each line can have within some cost, as far as its
// conflicts tell one at a time.
type Domains struct {
	Earliest, Latest []int64
	Holes            [][][2]int64 // open intervals between them
}

// visitsPerLine ends the narrowing where vehicles chase each other in tiny steps.
const visitsPerLine = 100

// Domains reports false if some line has no delay, so that there is no schedule
// within the cost. If pace stops it, the domains are wider than they could be.
func (p *Problem) Domains(cost int64, pace *effort.Pace) (d Domains, ok bool) {
	d = Domains{make([]int64, p.Lines), make([]int64, p.Lines), make([][][2]int64, p.Lines)}
	queue, queued := make([]int32, p.Lines), slices.Repeat([]bool{true}, p.Lines)
	for line := range int32(p.Lines) {
		queue[line] = line
		d.Earliest[line], d.Latest[line] = p.Range(line, cost)
	}
	for left := visitsPerLine * p.Lines; len(queue) > 0 && left > 0; left-- {
		line := queue[0]
		queue, queued[line] = queue[1:], false
		arcs := p.Arcs(line)
		narrowed := d.narrow(line, arcs)
		if d.Earliest[line] > d.Latest[line] {
			return d, false
		}
		for k := 0; narrowed && k < len(arcs); k++ {
			if to := arcs[k].To; !queued[to] {
				queue, queued[to] = append(queue, to), true
			}
		}
		if pace.Spend(10 + 2*len(arcs)) {
			break
		}
	}
	return d, true
}

// narrow takes out what collides with every delay of a neighbour, and reports whether an end moved.
func (d *Domains) narrow(line int32, arcs []Arc) (narrowed bool) {
	holes := d.Holes[line][:0]
	for _, a := range arcs {
		if from, until := d.Latest[a.To]-a.High, d.Earliest[a.To]-a.Low; from+1 < until {
			holes = append(holes, [2]int64{from, until})
		}
	}
	earliest, latest := &d.Earliest[line], &d.Latest[line]
	for again := len(holes) > 0; again && *earliest <= *latest; {
		again = false
		for _, h := range holes {
			if h[0] < *earliest && *earliest < h[1] {
				*earliest, again = h[1], true
			}
			if h[0] < *latest && *latest < h[1] {
				*latest, again = h[0], true
			}
		}
		narrowed = narrowed || again
	}
	d.Holes[line] = slices.DeleteFunc(holes, func(h [2]int64) bool { return h[1] <= *earliest || h[0] >= *latest })
	return narrowed
}
