package network

type obliqueIndex struct{}

func (n *Network) obliqueCrossings(yield func(i, j int) bool) {
	for _, i := range n.oblique {
		for j, c := range n.courses {
			if (c.sign != 0 || j > i) && cross(&n.lines[i], &n.lines[j]) && !yield(i, j) {
				return
			}
		}
	}
}
