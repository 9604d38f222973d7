package ticks

import "example.com/latticetrains/internal/effort"

// LeastCostAlone is the most that one line costs by itself, and that line if there
// is one. It is Far if the line has no delay within MaxTime.
func (t *Terms) LeastCostAlone() (cost int64, lines []int32) {
	for line := range int32(len(t.Windows)) {
		if alone := t.CostOf(line, t.Windows[line].Earliest); alone > cost {
			cost, lines = alone, append(lines[:0], line)
		}
	}
	return cost, lines
}

// LeastCost is like LeastCostAlone, and also tries the two lines of each conflict.
func (p *Problem) LeastCost(pace *effort.Pace) (cost int64, lines []int32) {
	cost, lines = p.LeastCostAlone()
	for _, c := range p.Conflicts {
		i, j := p.Window(c.I).Earliest, p.Window(c.J).Earliest
		if together := min(p.CostOf(c.J, i+c.High), p.CostOf(c.I, j-c.Low)); together > cost {
			cost, lines = together, append(lines[:0], c.I, c.J)
		}
		if pace.Spend(2) {
			break
		}
	}
	return cost, lines
}

// EnoughCost is a cost within which there is a schedule, if there is any. A
// least delay is a path of orders that visits no line twice. The result is Far
// if it would be beyond MaxTime.
func (p *Problem) EnoughCost() (cost int64) {
	var start, path int64
	for line := range int32(p.Lines) {
		var longest int64
		for _, a := range p.Arcs(line) {
			if a.High != Far {
				longest = max(longest, a.High)
			}
		}
		start, path = max(start, p.Window(line).Earliest), min(path+longest, Far)
	}
	for line := range int32(p.Lines) {
		cost = max(cost, p.CostOf(line, min(start+path, p.Window(line).Latest)))
	}
	return cost
}
