package network

import (
	"iter"
	"slices"
)

// A Network is a set of lines whose tracks may cross, but overlap only where one
// has a radius. It is immutable, and safe for concurrent use. The zero value has
// no lines, and neither has a nil one.
type Network struct {
	lines []Line
	dim   int
	index *index
}

// New checks the lines and returns their network. It copies them, fills in
// missing labels and speeds, and pads all points to one dimension.
// The error is an [Errors] whose causes name the lines at fault.
func New(lines []Line) (*Network, error) {
	if err := checkSize(lines); err != nil {
		return nil, err
	}
	return Adopt(cloneLines(lines))
}

// Adopt is [New] without the copy, which halves the memory for a large network.
// The lines and all that they point to then belong to the network, even if there
// is an error.
func Adopt(lines []Line) (*Network, error) {
	b := builder{lines: lines}
	return b.network()
}

func cloneLines(lines []Line) []Line {
	var store pointStore
	lines = slices.Clone(lines)
	for i := range lines {
		lines[i].unshare(&store)
	}
	return lines
}

// unshare gives l its own copy of all that it points to.
func (l *Line) unshare(store *pointStore) {
	l.From, l.To = store.copy(l.From, len(l.From)), store.copy(l.To, len(l.To))
	l.Via = slices.Clone(l.Via)
	for k, p := range l.Via {
		l.Via[k] = store.copy(p, len(p))
	}
	l.Times = slices.Clone(l.Times)
	if l.Floor != nil {
		l.Floor = new(*l.Floor)
	}
	if l.Latest != nil {
		l.Latest = new(*l.Latest)
	}
}

// A pointStore hands out points from large blocks, to spare the allocator.
type pointStore []Number

// copy returns p, padded with zeros to dim coordinates.
func (s *pointStore) copy(p Point, dim int) Point {
	if cap(*s)-len(*s) < dim {
		*s = make(pointStore, 0, max(dim, 32, min(2*cap(*s), 4096)))
	}
	start, end := len(*s), len(*s)+dim
	*s = (*s)[:end]
	copy((*s)[start:], p)
	return Point((*s)[start:end:end])
}

// all returns the lines themselves.
func (n *Network) all() []Line {
	if n == nil {
		return nil
	}
	return n.lines
}

// points yields every point of every track.
func (n *Network) points() iter.Seq[Point] {
	return func(yield func(Point) bool) {
		for i := range n.all() {
			l := &n.lines[i]
			if !yield(l.From) || !yield(l.To) {
				return
			}
			for _, p := range l.Via {
				if !yield(p) {
					return
				}
			}
		}
	}
}

// Len returns the number of lines.
func (n *Network) Len() int { return len(n.all()) }

// Line returns line i, counted from 0, and panics if there is none. Its points are
// shared with the network and must not be changed; [Network.Lines] returns lines
// that may be.
func (n *Network) Line(i int) Line { return n.all()[i] }

// Lines returns a copy of all the lines, points included.
func (n *Network) Lines() []Line { return cloneLines(n.all()) }

// Dim returns the number of coordinates in each point, which is at least 2.
func (n *Network) Dim() int {
	if n == nil {
		return 2
	}
	return max(n.dim, 2)
}

// HasRadius reports whether any line has a radius.
func (n *Network) HasRadius() bool { return slices.ContainsFunc(n.all(), Line.HasRadius) }

func (n *Network) hasRoutes() bool { return slices.ContainsFunc(n.all(), Line.IsRoute) }

// Regular reports whether all speeds are 1, all trains have one integer
// length, and all tracks are axis-parallel between lattice points. If so it
// returns that length, or 1 for a network with no lines. A network that has
// routes is not regular; see [Line.IsRoute].
func (n *Network) Regular() (length int64, ok bool) {
	if n.hasRoutes() {
		return 0, false
	}
	return n.lattice()
}

// lattice is like [Network.Regular], but allows bends between axis-parallel
// legs, and limits on delays that are integers. It allows no radius.
func (n *Network) lattice() (length int64, ok bool) {
	if len(n.all()) == 0 {
		return 1, true
	}
	length, ok = n.lines[0].Length.Int64()
	if !ok {
		return 0, false
	}
	for i := range n.lines {
		if l := &n.lines[i]; !l.Length.equal(Int(length)) || !l.onLattice() {
			return 0, false
		}
	}
	return length, true
}

func (l *Line) onLattice() bool {
	wholeLimits := l.Earliest.isWhole() && orZero(l.Latest).isWhole()
	if !wholeLimits || l.HasRadius() || !l.Speed.equal(Int(1)) || !l.From.isWhole() {
		return false
	}
	for k := range len(l.Via) + 1 {
		if g := l.leg(k); g.course().sign == 0 || !g.to.isWhole() {
			return false
		}
	}
	return true
}
