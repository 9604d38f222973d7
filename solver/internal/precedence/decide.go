package precedence

const (
	// candidates is how many of the most active conflicts are weighed for one decision.
	candidates = 32
	// After so many decisions without a dead end, the rest is probably easy, and the first will do.
	afterCalm = 200
	// leastCut keeps an order that cuts nothing from hiding what the other one cuts.
	leastCut = 0.05
)

// branching is what the choice of the next decision rests on.
type branching struct {
	agenda    agenda
	activity  []float64 // of each line, in the agenda's units
	preferred []uint8   // the order to try first at each conflict
	weighed   []int32
	calm      int // decisions since the last dead end
}

// decide chooses an order at an open conflict, or pauses to let pace poll. It
// reports false if none is open.
//
// Among the conflicts of recent dead ends it takes the one whose two orders both
// cut most from the windows of active lines. A product favours a balanced tree.
func (p *Prover) decide() bool {
	wanted := candidates
	p.calm++
	if p.calm > afterCalm {
		wanted = 1
	}
	p.weighed = p.weighed[:0]
	best, bestScore := int32(none), -1.0
	for len(p.weighed) < wanted && len(p.agenda.heap) > 0 && p.work < workSlice {
		c := p.agenda.pop()
		p.work += 20
		if p.states[2*c] != open {
			continue
		}
		p.weighed = append(p.weighed, c)
		x := &p.Conflicts[c]
		score := (p.activity[x.I] + p.activity[x.J]) * p.cut(x.I, x.J, x.High) * p.cut(x.J, x.I, -x.Low)
		if score > bestScore {
			best, bestScore = c, score
		}
	}
	if best == none {
		return len(p.agenda.heap) > 0
	}
	for _, c := range p.weighed {
		if c != best {
			p.agenda.push(c)
		}
	}
	p.openLevel()
	p.raise(p.choice(2*best+int32(p.preferred[best])), cause{}, none)
	return true
}

// cut is the shares of their two windows that an order would take from its lines.
func (p *Prover) cut(first, second int32, gap int64) float64 {
	b := p.bound
	width := func(line int32) float64 { return float64(1 - b[2*line+1] - b[2*line]) }
	fromSecond, fromFirst := max(0, b[2*first]+gap-b[2*second]), max(0, b[2*second+1]+gap-b[2*first+1])
	return leastCut + float64(fromSecond)/width(second) + float64(fromFirst)/width(first)
}

// Prefer makes the search try first the orders that these delays come nearest
// to, and begin with the lines that they leave too late.
func (p *Prover) Prefer(delays []int64) {
	p.backtrack(0)
	for c := range p.preferred {
		p.preferred[c] = uint8(p.NearestOrder(int32(c), delays) & 1)
	}
	for line := range int32(p.Lines) {
		if delays[line] <= -p.bound[2*line+1] {
			continue
		}
		p.activity[line] += p.agenda.increment
		for _, a := range p.Arcs(line) {
			p.agenda.bump(a.Order / 2)
		}
	}
	p.work += 2 * len(p.preferred)
}

// bump notes that an event had a part in a dead end.
func (p *Prover) bump(at int32) {
	e := &p.events[at]
	if order := e.variable - p.firstOrder; order >= 0 {
		p.agenda.bump(order / 2)
		return
	}
	p.activity[e.variable/2] += p.agenda.increment
	if e.cause.kind == byOrder {
		p.agenda.bump(e.cause.detail / 2)
	}
}

// decay makes later dead ends count for more.
func (b *branching) decay() {
	const perDeadEnd, tooLarge = 0.995, 1e100
	b.calm = 0
	b.agenda.increment /= perDeadEnd
	if b.agenda.increment < tooLarge {
		return
	}
	for _, activity := range [][]float64{b.agenda.activity, b.activity} {
		for k := range activity {
			activity[k] /= tooLarge
		}
	}
	b.agenda.increment /= tooLarge
}
