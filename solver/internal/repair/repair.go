// Package repair looks for a schedule within a bound by local search. It proves
// nothing.
//
// No one method suits every network, and small moves seldom undo a wrong
// overall order of the trains. So whenever a method stalls, the one that has
// had the least of its share starts afresh.
package repair

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/lattice"
)

const unit = 256 // the weight of something that has given no trouble

// A method works on delays within the bound.
type method interface {
	// start takes new delays: those of from that fit, and others of its choice.
	// From may be nil. It reports false if pace stops it.
	start(from []int32, pace *effort.Pace) bool
	// step tries to mend one fault, and returns the work done.
	step() (work int)
	// faults is 0 when the delays are a safe schedule.
	faults() int
	schedule() []int32
}

// An entrant is a method with its claim on the time.
type entrant struct {
	create  func() method
	method  method // nil until its first run
	share   int64
	stamina int64 // how long a run may stall
	growth  int64 // of stamina with each run, in percent
	spent   int64
}

// A Search runs one method at a time.
type Search struct {
	from     []int32
	entrants []*entrant
	running  *entrant // nil between runs
	fewest   int      // faults in this run
	stalled  int64    // work since then
}

// New prepares a search in which each method's first run starts from the given delays.
func New(p *lattice.Problem, bound int32, from []int32, seed uint64) *Search {
	random := dice{rand.NewPCG(seed, uint64(bound))}
	gentle := &entrant{
		create: func() method { return newWeighting(p, bound, random, unit, 8) },
		share:  6, stamina: 200 * p.Size(), growth: 30,
	}
	displacing := &entrant{
		create: func() method { return newDisplacing(p, bound, random) },
		share:  3, stamina: 400 * p.Size(), growth: 3,
	}
	bold := &entrant{
		create: func() method { return newWeighting(p, bound, random, 4*unit, 40) },
		share:  1, stamina: 100 * p.Size(), growth: 1,
	}
	if dense := len(p.Crossings) >= 14*p.Lines; dense {
		gentle.share, displacing.share, bold.share = 1, 6, 3
	}
	if !canDisplace(p, bound) {
		return &Search{from: from, entrants: []*entrant{gentle, bold}}
	}
	return &Search{from: from, entrants: []*entrant{gentle, displacing, bold}}
}

// Run searches for about so much work. It returns a safe schedule, which ends
// the search, or else nil. It must not be called again once pace has stopped it.
func (s *Search) Run(work int64, pace *effort.Pace) []int32 {
	if s.running == nil && !s.startRun(pace) {
		return nil
	}
	e := s.running
	for end := pace.Spent() + work; e.method.faults() > 0; {
		spent := e.method.step()
		e.spent += int64(spent)
		s.stalled += int64(spent)
		if e.method.faults() < s.fewest {
			s.fewest, s.stalled = e.method.faults(), 0
		}
		if s.stalled > e.stamina {
			e.stamina += e.stamina * e.growth / 100
			s.running = nil
		}
		if pace.Spend(spent) || pace.Spent() >= end || s.running == nil {
			return nil
		}
	}
	return e.method.schedule()
}

func (s *Search) startRun(pace *effort.Pace) bool {
	e := slices.MinFunc(s.entrants, func(a, b *entrant) int { return cmp.Compare(a.spent/a.share, b.spent/b.share) })
	var from []int32
	if e.method == nil {
		e.method, from = e.create(), s.from
	}
	s.running, s.fewest, s.stalled = e, math.MaxInt, 0
	return e.method.start(from, pace)
}

type dice struct{ *rand.PCG }

func (d dice) below(n int) int { return int(d.Uint64() >> 32 * uint64(n) >> 32) }

// A tally adds up costs over ranges of delays. It holds the change from each
// delay to the next, and one more entry to take what lies beyond the bound.
type tally []int32

func (t tally) add(first, last, cost int32) {
	end := int32(len(t) - 1)
	t[min(max(first, 0), end)] += cost
	t[min(max(last+1, 0), end)] -= cost
}

// cheapest finds the delay other than current that costs least, and how much
// more than current. Ties fall at random. It leaves the tally empty.
func (t tally) cheapest(current int32, random dice) (delay, loss int32) {
	var cost, now int32
	least, salt := int64(math.MaxInt64), uint32(random.Uint64())
	for at, change := range t[:len(t)-1] {
		cost += change
		salt = salt*1664525 + 1013904223
		if int32(at) == current {
			now = cost
		} else if key := int64(cost)<<32 | int64(salt); key < least {
			least, delay = key, int32(at)
		}
	}
	clear(t)
	return delay, int32(least>>32) - now
}
