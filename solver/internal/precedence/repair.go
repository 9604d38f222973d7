package precedence

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"example.com/latticetrains/internal/effort"
)

// Repairer moves one colliding train at a time to the delay where it collides
// least. A collision that will not go away gains weight until it does.
type Repairer struct {
	*Problem
	delays  []int64
	limit   int64
	leading [][]int32 // for each line, the orders in which it goes first
	weight  []int64   // by crossing
	queue   []int32   // holds every line that collides
	queued  []bool
	marks   []mark
	random  *rand.Rand
}

// A mark is a delay at which the weight of a train's collisions changes.
type mark struct {
	at     int64
	change int64
}

// NewRepairer returns a repairer that Aim has yet to give a task.
func NewRepairer(problem *Problem) *Repairer {
	r := &Repairer{Problem: problem, leading: make([][]int32, problem.Lines), weight: make([]int64, len(problem.Orders)/2),
		delays: make([]int64, problem.Lines), queued: make([]bool, problem.Lines), random: rand.New(rand.NewPCG(1, 2))}
	for k, o := range problem.Orders {
		r.leading[o.First] = append(r.leading[o.First], int32(k))
	}
	return r
}

// Aim starts afresh from the given delays, cut down to limit.
func (r *Repairer) Aim(delays []int64, limit int64) {
	r.limit = limit
	for i, t := range delays {
		r.delays[i] = min(t, limit)
	}
	for c := range r.weight {
		if r.weight[c] = 1; r.collides(int32(2 * c)) {
			r.enqueue(r.Orders[2*c].First)
			r.enqueue(r.Orders[2*c].Second)
		}
	}
}

// Search returns a safe order for each crossing, or nil if it finds none for
// about so much work.
func (r *Repairer) Search(budget int, pace *effort.Pace) []int32 {
	for len(r.queue) > 0 {
		k, last := r.random.IntN(len(r.queue)), len(r.queue)-1
		line := r.queue[k]
		r.queue[k], r.queue, r.queued[line] = r.queue[last], r.queue[:last], false
		work := 4 + len(r.leading[line])
		if slices.ContainsFunc(r.leading[line], r.collides) {
			r.move(line)
			work += 16 * len(r.marks)
		}
		if budget -= work; pace.Spend(work) || budget <= 0 {
			return nil
		}
	}
	orders := make([]int32, len(r.weight))
	for c := range orders {
		orders[c] = r.nearestOrder(c, r.delays)
	}
	return orders
}

func (r *Repairer) collides(order int32) bool {
	o := r.Orders[order]
	lead := r.delays[o.Second] - r.delays[o.First]
	return lead < o.Gap && -lead < r.Orders[order^1].Gap
}

func (r *Repairer) enqueue(line int32) {
	if !r.queued[line] {
		r.queue, r.queued[line] = append(r.queue, line), true
	}
}

func (r *Repairer) move(line int32) {
	r.delays[line] = r.quietestDelay(line)
	for _, order := range r.leading[line] {
		if r.collides(order) {
			r.weight[order/2]++
			r.enqueue(line)
			r.enqueue(r.Orders[order].Second)
		}
	}
}

// quietestDelay returns an end of a stretch of delays with the least weight of
// collisions. An end leaves the most room for other trains.
func (r *Repairer) quietestDelay(line int32) int64 {
	r.marks = append(r.marks[:0], mark{r.limit + 1, 0})
	for _, order := range r.leading[line] {
		other := r.delays[r.Orders[order].Second]
		from, until := max(0, other-r.Orders[order].Gap+1), min(r.limit+1, other+r.Orders[order^1].Gap)
		if from < until {
			r.marks = append(r.marks, mark{from, r.weight[order/2]}, mark{until, -r.weight[order/2]})
		}
	}
	slices.SortFunc(r.marks, func(a, b mark) int { return cmp.Compare(a.at, b.at) })
	var from, weight int64
	var best [2]int64
	least, ties := int64(math.MaxInt64), 0
	for _, m := range r.marks {
		if m.at > from && weight <= least {
			if weight < least {
				least, ties = weight, 0
			}
			if ties++; r.random.IntN(ties) == 0 {
				best = [2]int64{from, m.at - 1}
			}
		}
		from, weight = m.at, weight+m.change
	}
	return best[r.random.IntN(2)]
}
