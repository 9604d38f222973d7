package network

// A vector is a point or a direction that needs no allocation.
type vector [maxDim]Number

// difference returns p − q, of which neither may exceed maxDim coordinates.
func difference(p, q Point) (v vector) {
	for axis := range max(len(p), len(q)) {
		v[axis] = p.at(axis).Sub(q.at(axis))
	}
	return v
}

// firstAxis returns the first axis on which v is not 0, or -1.
func (v *vector) firstAxis() int {
	for axis := range v {
		if v[axis].Sign() != 0 {
			return axis
		}
	}
	return -1
}

// minus returns v − factor × w.
func (v vector) minus(factor Number, w *vector) vector {
	for axis := range w {
		if w[axis].Sign() != 0 {
			v[axis] = v[axis].Sub(factor.Mul(w[axis]))
		}
	}
	return v
}

// over returns v ÷ divisor.
func (v vector) over(divisor Number) vector {
	for axis := range v {
		if v[axis].Sign() != 0 {
			v[axis] = v[axis].Div(divisor)
		}
	}
	return v
}
