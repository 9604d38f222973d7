package precedence

// agenda is a heap of conflicts, with those in recent dead ends on top.
type agenda struct {
	heap      []int32
	place     []int32 // in the heap, or none
	activity  []float64
	increment float64
}

func newAgenda(conflicts int) agenda {
	a := agenda{make([]int32, conflicts), make([]int32, conflicts), make([]float64, conflicts), 1}
	for c := range int32(conflicts) {
		a.heap[c], a.place[c] = c, c
	}
	return a
}

func (a *agenda) bump(c int32) {
	a.activity[c] += a.increment
	if a.place[c] != none {
		a.siftUp(c, a.place[c])
	}
}

func (a *agenda) push(c int32) {
	if a.place[c] == none {
		a.heap = append(a.heap, c)
		a.siftUp(c, int32(len(a.heap)-1))
	}
}

// pop removes the most active conflict. There must be one.
func (a *agenda) pop() int32 {
	size := int32(len(a.heap) - 1)
	top, last := a.heap[0], a.heap[size]
	var at int32
	for child := int32(1); child < size; child = 2*at + 1 {
		if child+1 < size && a.activity[a.heap[child+1]] > a.activity[a.heap[child]] {
			child++
		}
		if a.activity[a.heap[child]] <= a.activity[last] {
			break
		}
		a.put(a.heap[child], at)
		at = child
	}
	a.put(last, at)
	a.heap, a.place[top] = a.heap[:size], none
	return top
}

func (a *agenda) siftUp(c, at int32) {
	for ; at > 0 && a.activity[a.heap[(at-1)/2]] < a.activity[c]; at = (at - 1) / 2 {
		a.put(a.heap[(at-1)/2], at)
	}
	a.put(c, at)
}

func (a *agenda) put(c, at int32) { a.heap[at], a.place[c] = c, at }
