package ticks

import "slices"

// A queue is a heap of lines, with the least key on top. A key only ever falls.
type queue struct {
	key   []int64
	heap  []int32
	place []int32 // in the heap, or -1
}

func newQueue(lines int) *queue {
	return &queue{make([]int64, lines), make([]int32, 0, lines), slices.Repeat([]int32{-1}, lines)}
}

func (q *queue) offer(line int32, key int64) {
	q.key[line] = key
	at := q.place[line]
	if at < 0 {
		at, q.heap = int32(len(q.heap)), append(q.heap, line)
	}
	for ; at > 0 && q.key[q.heap[(at-1)/2]] > key; at = (at - 1) / 2 {
		q.put(q.heap[(at-1)/2], at)
	}
	q.put(line, at)
}

func (q *queue) pop() int32 {
	size := int32(len(q.heap) - 1)
	top, last := q.heap[0], q.heap[size]
	var at int32
	for child := int32(1); child < size; child = 2*at + 1 {
		if child+1 < size && q.key[q.heap[child+1]] < q.key[q.heap[child]] {
			child++
		}
		if q.key[q.heap[child]] >= q.key[last] {
			break
		}
		q.put(q.heap[child], at)
		at = child
	}
	q.put(last, at)
	q.heap, q.place[top] = q.heap[:size], -1
	return top
}

func (q *queue) put(line, at int32) { q.heap[at], q.place[line] = line, at }
