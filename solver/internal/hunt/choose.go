package hunt

import (
	"math"
	"slices"
)

// rowsToTry bounds the free rows that are weighed for one new line.
const rowsToTry = 24

// tightestLine returns the line, on a free row of the box, for which the
// schedules of the other lines leave the least room. The room is infinite if
// it finds no free row.
func (h *hunter) tightestLine(s *siege, others []Line, vacated []row) (best Line, room float64) {
	room = math.Inf(1)
	for _, r := range h.freeRows(s.side, others, vacated) {
		var crossed []int
		for i, other := range others {
			if r.crosses(other.row) {
				crossed = append(crossed, i)
			}
		}
		for _, sign := range h.signs() {
			line, left := h.tightestOffset(Line{row: r, Sign: sign}, s.maxDelay, others, crossed, s.schedules)
			if left < room {
				best, room = line, left
			}
		}
		h.pace.Spend(2 * len(others))
	}
	return best, room
}

func (h *hunter) signs() []int32 {
	if h.Positive {
		return []int32{1}
	}
	return []int32{1, -1}
}

// freeRows adds to rows some random others that cross a line inside the box.
func (h *hunter) freeRows(side int32, lines []Line, rows []row) []row {
	for tries := 0; tries < 4*rowsToTry && len(rows) < rowsToTry; tries++ {
		r := lines[h.random.IntN(len(lines))].row
		r.At[r.Axis] = h.random.Int32N(side)
		r.Axis = (r.Axis + 1 + h.random.IntN(h.Dim-1)) % h.Dim
		r.At[r.Axis] = 0
		if !slices.Contains(rows, r) && !slices.ContainsFunc(lines, func(l Line) bool { return l.row == r }) {
			rows = append(rows, r)
		}
		h.pace.Spend(len(lines))
	}
	return rows
}

// tightestOffset gives a line the offset at which the fewest of its delays are
// safe, over all the schedules.
func (h *hunter) tightestOffset(line Line, maxDelay int32, others []Line, crossed []int,
	schedules [][]int32) (Line, float64) {
	if len(crossed) == 0 {
		return line, math.Inf(1)
	}
	// The offset at which the line would meet each undelayed train head on.
	meets := make([]int32, len(crossed))
	for k, i := range crossed {
		meets[k] = others[i].reaches(line.row) - line.reaches(others[i].row)
	}
	length := int32(h.Length)
	first := slices.Min(meets) - length - maxDelay/2
	span := slices.Max(meets) + length + maxDelay + maxDelay/2 + 2 - first
	blocked, free, room := make([]int32, span), make([]int32, span+1), make([]float64, span-maxDelay)
	for _, delays := range schedules {
		clear(blocked)
		for k, i := range crossed {
			at := meets[k] + delays[i] - first
			blocked[at-length+1]++
			blocked[at+length]--
		}
		var depth int32
		for t, change := range blocked {
			depth, free[t+1] = depth+change, free[t]
			if depth == 0 {
				free[t+1]++
			}
		}
		for offset := range room {
			room[offset] += math.Sqrt(float64(free[offset+int(maxDelay)+1] - free[offset]))
		}
		h.pace.Spend(len(crossed) + 2*int(span))
	}
	// Noise below the worth of one schedule breaks the ties.
	for offset := range room {
		room[offset] += h.random.Float64() / 2
	}
	least := slices.Min(room)
	line.Offset = first + int32(slices.Index(room, least))
	return line, least
}
