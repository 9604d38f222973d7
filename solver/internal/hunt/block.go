package hunt

import "math"

// block fills every row of a box that has at least so many. Each line departs
// from the rim or just behind it. The signs come in runs. In the plane the hardest
// blocks have just two runs on each axis, and half of the blocks tried there do.
func (h *hunter) block(rows int) (lines []Line) {
	var sides [MaxDim]int32
	for axis := range h.Dim {
		sides[axis] = 1
	}
	for axis := 0; h.rowsIn(sides) < rows; axis = (axis + 1) % h.Dim {
		sides[axis]++
	}
	run := int(math.Round(2 * math.Pow(float64(sides[0]+2)/4, h.random.Float64())))
	halves := h.Dim == 2 && h.random.IntN(2) == 0
	jitter := max(0, h.random.Int32N(int32(h.Length)+3)-2)
	for axis := range h.Dim {
		sign := h.signs()[h.random.IntN(len(h.signs()))]
		for r, more := (row{Axis: axis}), true; more; more = r.next(sides) {
			turn := h.random.IntN(run) == 0
			if halves {
				turn = r.At[1-axis] == sides[1-axis]/2
			}
			if turn && !h.Positive {
				sign = -sign
			}
			lines = append(lines, Line{r, sign, (1-sign)/2*(sides[axis]-1) + h.random.Int32N(jitter+1)})
		}
	}
	return lines
}

func (h *hunter) rowsIn(sides [MaxDim]int32) (rows int) {
	volume := 1
	for _, side := range sides[:h.Dim] {
		volume *= int(side)
	}
	for _, side := range sides[:h.Dim] {
		rows += volume / int(side)
	}
	return rows
}

// next moves to the next parallel row of the box, if there is one.
func (r *row) next(sides [MaxDim]int32) bool {
	for axis, side := range sides {
		if axis == r.Axis {
			continue
		}
		r.At[axis]++
		if r.At[axis] < side {
			return true
		}
		r.At[axis] = 0
	}
	return false
}

// tryBlock tries one block against the record. Blocks grow while they are easy,
// and shrink when a proof costs too much.
func (h *hunter) tryBlock() {
	h.best.Tried++
	largest := 300.0
	if h.Dim == 2 {
		largest = min(largest, 40*float64(h.Length))
	}
	switch h.challenge(h.block(int(h.blockRows*(0.8+0.2*h.random.Float64()))), h.best.Delay, nil) {
	case possible:
		h.blockRows = min(largest, 1.02*h.blockRows)
	case undecided:
		h.blockRows = max(float64(h.Dim), 0.85*h.blockRows)
	}
}
