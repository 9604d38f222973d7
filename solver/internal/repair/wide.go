package repair

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/ticks"
)

const (
	// holeWeight keeps a line off the delays that no neighbour could put up with.
	holeWeight = 1 << 32
	// A conflict gains leastRaise, and raiseByShare times the share of all gaps that it forbids.
	// Wide conflicts decide the shape of a schedule, so they must come to outweigh the rest.
	leastRaise, raiseByShare = unit / 10, 5 * unit
	wideMemory               = 30
)

// Wide is the weighting method for any problem. It looks at the ends of
// intervals and not at each delay, so its cost does not depend on the unit. On a
// narrow problem the tally of the other one is faster.
type Wide struct {
	*ticks.Problem
	ledger
	domains ticks.Domains
	delays  []int64
	random  dice
	profile profile
}

// NewWide returns a search that Aim has yet to give a task.
func NewWide(p *ticks.Problem, seed uint64) *Wide {
	return &Wide{
		Problem: p, ledger: newLedger(len(p.Conflicts), leastRaise, wideMemory),
		delays: make([]int64, p.Lines), random: dice{rand.NewPCG(seed, 0)},
	}
}

// Aim sets the cost to stay within. The search goes on from the given delays, or
// from where it is if they are nil. It reports false if there is plainly no such schedule.
func (s *Wide) Aim(from []int64, cost int64, pace *effort.Pace) (possible bool) {
	s.domains, possible = s.Domains(cost, pace)
	if !possible {
		return false
	}
	copy(s.delays, from)
	for line, t := range s.delays {
		s.delays[line] = max(s.domains.Earliest[line], min(t, s.domains.Latest[line]))
	}
	for k, c := range s.Conflicts {
		s.note(int32(k), c.Collides(s.delays))
		if pace.Spend(2) {
			break
		}
	}
	return true
}

// Faults is the number of conflicts at which trains collide.
func (s *Wide) Faults() int { return s.faults() }

// Run searches for about so much work. It returns a safe schedule, or else nil.
func (s *Wide) Run(work int64, pace *effort.Pace) []int64 {
	for end := pace.Spent() + work; !pace.Stopped() && pace.Spent() < end; pace.Spend(s.step()) {
		if s.faults() == 0 {
			return slices.Clone(s.delays)
		}
	}
	return nil
}

// Tangle returns up to so many lines round the heaviest collision, each bound to
// those before it by as much weight as can be. It returns none if nothing collides.
func (s *Wide) Tangle(size int, pace *effort.Pace) (lines []int32) {
	if s.faults() == 0 {
		return nil
	}
	const taken = math.MinInt64
	heaviest := slices.MaxFunc(s.colliding, func(a, b int32) int { return cmp.Compare(s.extra[a], s.extra[b]) })
	near, ties := []int32{s.Conflicts[heaviest].I}, make([]int64, s.Lines)
	for len(near) > 0 && len(lines) < size {
		line := slices.MaxFunc(near, func(a, b int32) int { return cmp.Compare(ties[a], ties[b]) })
		near = slices.DeleteFunc(near, func(other int32) bool { return other == line })
		lines, ties[line] = append(lines, line), taken
		for _, a := range s.Arcs(line) {
			if ties[a.To] == 0 {
				near = append(near, a.To)
			}
			if ties[a.To] != taken {
				ties[a.To] += 1 + int64(unit*s.shareForbidden(&s.Conflicts[a.Order/2])) + int64(s.extra[a.Order/2])
			}
		}
		pace.Spend(4*len(near) + 10*len(s.Arcs(line)))
	}
	return lines
}

func (s *Wide) step() (work int) {
	conflict := s.colliding[s.random.below(len(s.colliding))]
	line, other := s.Conflicts[conflict].I, s.Conflicts[conflict].J
	if s.random.below(2) == 0 {
		line, other = other, line
	}
	delay, gain := s.bestMove(line)
	work = 100 + 8*len(s.Arcs(line)) + 6*len(s.Arcs(other))
	if otherDelay, otherGain := s.bestMove(other); otherGain > gain {
		line, delay, gain = other, otherDelay, otherGain
	}
	if gain == 0 {
		s.raiseBy = leastRaise + int32(raiseByShare*s.shareForbidden(&s.Conflicts[conflict]))
		s.raise(conflict)
	}
	if s.random.below(2) == 0 {
		delay = s.endOfStretch(line, delay)
	}
	s.delays[line] = delay
	for _, a := range s.Arcs(line) {
		s.note(a.Order/2, a.Forbids(s.delays[a.To]-delay))
	}
	return work
}

func (s *Wide) shareForbidden(c *ticks.Conflict) float64 {
	d := &s.domains
	least, most := d.Earliest[c.J]-d.Latest[c.I], d.Latest[c.J]-d.Earliest[c.I]
	return float64(max(0, min(c.High, most)-max(c.Low, least))) / float64(most-least+1)
}

// bestMove finds a delay at which a line's collisions weigh least, and how much less than now.
func (s *Wide) bestMove(line int32) (delay, gain int64) {
	arcs, holes, now := s.Arcs(line), s.domains.Holes[line], s.delays[line]
	p := &s.profile
	p.reset(s.domains.Earliest[line], s.domains.Latest[line], len(arcs)+len(holes))
	var current int64
	for _, a := range arcs {
		other, weight := s.delays[a.To], int64(unit+s.extra[a.Order/2])
		p.add(other-a.High, other-a.Low, weight)
		if a.Forbids(other - now) {
			current += weight
		}
	}
	for _, h := range holes {
		p.add(h[0], h[1], holeWeight)
		if h[0] < now && now < h[1] {
			current += holeWeight
		}
	}
	delay, least := p.lowest(s.random)
	return delay, current - least
}

// endOfStretch is as far as a line can wait beyond a delay without a new
// collision. Either end of such a stretch leaves the most room for others.
func (s *Wide) endOfStretch(line int32, delay int64) int64 {
	room := uint64(s.domains.Latest[line] - delay)
	for _, a := range s.Arcs(line) {
		room = min(room, uint64(s.delays[a.To]-a.High-delay))
	}
	for _, h := range s.domains.Holes[line] {
		room = min(room, uint64(h[0]-delay))
	}
	return delay + int64(room)
}
