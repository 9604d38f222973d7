package learn

import "slices"

const (
	activityDecay = 0.997 // for each conflict
	restartStep   = 1000  // conflicts that each run lasts longer than the one before
)

// A Focus says where the conflicts of a search lay, so that a search of the
// same lines within another bound can start there. The zero value says nothing.
type Focus struct {
	order    []int32
	activity []float32
}

// branching keeps the lines in the order of their last conflict.
type branching struct {
	queue     []int32 // most recent last; -1 where a line has moved on
	place     []int32 // of each line in the queue
	unfixed   int32   // every line beyond this place has a single delay
	activity  []float32
	increment float32
	preferred []int8 // the delay that each line had last

	depth       float32 // the level of recent conflicts, on average
	calm        int     // decisions since the last conflict
	restarts    int
	nextRestart int
}

func (s *Solver) startBranching(bound int32, guide []int32, focus Focus) {
	n := len(s.domain)
	s.nextRestart = restartStep
	if focus.order == nil {
		focus = s.busiestFirst()
	}
	s.queue, s.activity = slices.Clone(focus.order), slices.Clone(focus.activity)
	s.place, s.preferred, s.increment = make([]int32, n), make([]int8, n), 1
	s.renumber()
	for line, t := range guide {
		s.preferred[line] = int8(min(t, bound))
	}
}

// busiestFirst ranks the lines by their crossings, with a counting sort.
func (s *Solver) busiestFirst() Focus {
	const most = 255
	n := len(s.domain)
	var next [most + 2]int32
	for line := range int32(n) {
		next[min(len(s.arcsOf(line)), most)+1]++
	}
	for count := range most {
		next[count+1] += next[count]
	}
	focus := Focus{make([]int32, n), slices.Repeat([]float32{1}, n)}
	for line := range int32(n) {
		count := min(len(s.arcsOf(line)), most)
		focus.order[next[count]] = line
		next[count]++
	}
	return focus
}

// Focus returns where the conflicts have lain.
func (s *Solver) Focus() Focus {
	s.renumber()
	s.rescale()
	return Focus{slices.Clone(s.queue), slices.Clone(s.activity)}
}

// reward moves the lines of a conflict to the front, and makes them weigh more.
func (b *branching) reward(lines []int32, level int) {
	b.depth += (float32(level) - b.depth) / 32
	for _, line := range slices.Backward(lines) {
		b.activity[line] += b.increment
		b.queue[b.place[line]], b.place[line] = -1, int32(len(b.queue))
		b.queue = append(b.queue, line)
	}
	b.unfixed, b.calm = int32(len(b.queue)-1), 0
	if len(b.queue) > 2*len(b.place) {
		b.renumber()
	}
	b.increment /= activityDecay
	if b.increment > 1e9 {
		b.rescale()
	}
}

// renumber closes the holes in the queue.
func (b *branching) renumber() {
	b.queue = slices.DeleteFunc(b.queue, func(line int32) bool { return line < 0 })
	for place, line := range b.queue {
		b.place[line] = int32(place)
	}
	b.unfixed = int32(len(b.queue) - 1)
}

func (b *branching) rescale() {
	const floor = 1e-3 // keeps clear of denormal numbers, which are slow
	for line, a := range b.activity {
		b.activity[line] = max(a/b.increment, floor)
	}
	b.increment = 1
}

// release is told that a line's domain is about to grow again.
func (b *branching) release(line int32, domain set) {
	if domain.single() {
		b.preferred[line] = domain.low()
		b.unfixed = max(b.unfixed, b.place[line])
	}
}

// restart takes back the decisions, which were made knowing less.
func (s *Solver) restart() {
	s.backtrack(0)
	s.restarts++
	s.nextRestart = s.conflicts + restartStep*(s.restarts+1)
}
