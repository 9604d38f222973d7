package precedence

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/ticks"
)

// Repairer moves one colliding train at a time to the delay where it collides
// least. A collision that will not go away gains weight until it does.
type Repairer struct {
	*ticks.Problem
	delays []int64
	limit  int64
	weight []int64 // by conflict
	queue  []int32 // holds every line that collides
	queued []bool
	marks  []mark
	random *rand.Rand
}

// A mark is a delay at which the weight of a train's collisions changes.
type mark struct {
	at     int64
	change int64
}

// NewRepairer returns a repairer that Aim has yet to give a task.
func NewRepairer(problem *ticks.Problem, seed uint64) *Repairer {
	return &Repairer{
		Problem: problem, weight: make([]int64, len(problem.Conflicts)), random: rand.New(rand.NewPCG(seed, 2)),
		delays: make([]int64, problem.Lines), queued: make([]bool, problem.Lines),
	}
}

// Aim starts afresh from the given delays, which may be nil, cut down to a cost
// that each line can keep by itself.
func (r *Repairer) Aim(delays []int64, limit int64, pace *effort.Pace) {
	r.limit = limit
	copy(r.delays, delays)
	for line, t := range r.delays {
		earliest, latest := r.Range(int32(line), limit)
		r.delays[line] = max(earliest, min(t, latest))
	}
	for k, c := range r.Conflicts {
		r.weight[k] = 1
		if c.Collides(r.delays) {
			r.enqueue(c.I)
			r.enqueue(c.J)
		}
	}
	pace.Spend(2 * len(r.Conflicts))
}

// Search returns a safe schedule, or nil if it finds none for about so much work.
func (r *Repairer) Search(budget int64, pace *effort.Pace) []int64 {
	for end := pace.Spent() + budget; len(r.queue) > 0; {
		k, last := r.random.IntN(len(r.queue)), len(r.queue)-1
		line := r.queue[k]
		r.queue[k], r.queue, r.queued[line] = r.queue[last], r.queue[:last], false
		work := 4 + len(r.Arcs(line))
		if slices.ContainsFunc(r.Arcs(line), func(a ticks.Arc) bool { return r.collides(line, a) }) {
			r.move(line)
			work += 16 * len(r.marks)
		}
		if pace.Spend(work) || pace.Spent() >= end {
			return nil
		}
	}
	return slices.Clone(r.delays)
}

func (r *Repairer) collides(line int32, a ticks.Arc) bool {
	gap := r.delays[a.To] - r.delays[line]
	return a.Low < gap && gap < a.High
}

func (r *Repairer) enqueue(line int32) {
	if !r.queued[line] {
		r.queue, r.queued[line] = append(r.queue, line), true
	}
}

func (r *Repairer) move(line int32) {
	r.delays[line] = r.quietestDelay(line)
	for _, a := range r.Arcs(line) {
		if r.collides(line, a) {
			r.weight[a.Order/2]++
			r.enqueue(line)
			r.enqueue(a.To)
		}
	}
}

// quietestDelay returns an end of a stretch of delays with the least weight of
// collisions. An end leaves the most room for other trains.
func (r *Repairer) quietestDelay(line int32) int64 {
	earliest, latest := r.Range(line, r.limit)
	r.marks = append(r.marks[:0], mark{latest + 1, 0})
	for _, a := range r.Arcs(line) {
		other := r.delays[a.To]
		from, until := max(earliest, other-a.High+1), min(latest+1, other-a.Low)
		if from < until {
			r.marks = append(r.marks, mark{from, r.weight[a.Order/2]}, mark{until, -r.weight[a.Order/2]})
		}
	}
	slices.SortFunc(r.marks, func(a, b mark) int { return cmp.Compare(a.at, b.at) })
	var weight int64
	var best [2]int64
	from, least, ties := earliest, int64(math.MaxInt64), 0
	for _, m := range r.marks {
		if m.at > from && weight <= least {
			if weight < least {
				least, ties = weight, 0
			}
			ties++
			if r.random.IntN(ties) == 0 {
				best = [2]int64{from, m.at - 1}
			}
		}
		from, weight = m.at, weight+m.change
	}
	return best[r.random.IntN(2)]
}
