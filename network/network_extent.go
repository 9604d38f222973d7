package network

import "slices"

// Axes returns, in order, the axes along which the network extends. A network
// written with three coordinates whose z never changes has the axes 0 and 1.
// To make at least two, the lowest unused axes are added.
func (n *Network) Axes() []int {
	var axes []int
	for axis := range n.Dim() {
		if n.extendsAlong(axis) {
			axes = append(axes, axis)
		}
	}
	for axis := 0; len(axes) < 2; axis++ {
		if !slices.Contains(axes, axis) {
			axes = append(axes, axis)
		}
	}
	slices.Sort(axes)
	return axes
}

func (n *Network) extendsAlong(axis int) bool {
	for p := range n.points() {
		if !p[axis].equal(n.lines[0].From[axis]) {
			return true
		}
	}
	return false
}

// Planar reports whether all tracks lie in one plane, which may be tilted.
// Such a network counts as 2D, whatever [Network.Dim] is.
func (n *Network) Planar() bool {
	_, ok := n.plane()
	return ok
}

// plane returns two axes whose coordinates tell apart all points of the
// network's plane, if it lies in one.
func (n *Network) plane() (axes []int, ok bool) {
	axes = n.Axes()
	if len(axes) == 2 {
		return axes, true
	}
	// Gaussian elimination on the offsets of all points from the first.
	var basis []vector
	axes = nil
	for p := range n.points() {
		v := difference(p, n.lines[0].From)
		for k, axis := range axes {
			v = v.minus(v[axis], &basis[k])
		}
		axis := v.firstAxis()
		if axis < 0 {
			continue
		}
		if len(basis) == 2 {
			return nil, false
		}
		basis, axes = append(basis, v.over(v[axis])), append(axes, axis)
	}
	if len(axes) == 1 { // one straight line, which any second axis will suit
		axes = append(axes, (axes[0]+1)%n.dim)
	}
	return axes, true
}
