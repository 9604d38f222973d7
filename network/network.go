package network

import (
	"slices"
	"sync"

	"example.com/latticetrains/network/internal/oblique"
	"example.com/latticetrains/network/internal/sweep"
)

// A Network is a set of lines whose tracks may cross but do not overlap. It is
// immutable, and safe for concurrent use. The zero value has no lines.
type Network struct {
	lines   []Line
	dim     int
	courses []course // one for each line

	parallel *sweep.Index // the axis-parallel tracks
	oblique  []int        // the lines with oblique tracks

	obliquePairs [][2]int32 // the oblique crossings, if New had to find them
	obliqueOnce  sync.Once
	obliqueIndex *oblique.Index
	lengthsOnce  sync.Once
	lengths      []trackLength
}

// A course is the result of Line.Axis. Its sign is 0 for an oblique track.
type course struct{ axis, sign int8 }

// New checks the lines and returns their network. It copies them, fills in
// missing labels and speeds, and pads all points to one dimension.
// The error is an [Errors] whose causes name the lines at fault.
func New(lines []Line) (*Network, error) {
	if len(lines) > maxLines {
		return nil, refusal(tooManyLines)
	}
	if countPoints(lines) > maxPoints {
		return nil, refusal(tooManyPoints)
	}
	b := builder{lines: cloneLines(lines)}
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

// Len returns the number of lines.
func (n *Network) Len() int { return len(n.lines) }

// Line returns line i, counted from 0, and panics if there is none. Its points are
// shared with the network and must not be changed; [Network.Lines] returns lines
// that may be.
func (n *Network) Line(i int) Line { return n.lines[i] }

// Lines returns a copy of all the lines, points included.
func (n *Network) Lines() []Line { return cloneLines(n.lines) }

// Dim returns the number of coordinates in each point, which is at least 2.
func (n *Network) Dim() int { return max(n.dim, 2) }

// HasRadius reports whether any line has a radius.
func (n *Network) HasRadius() bool { return slices.ContainsFunc(n.lines, Line.HasRadius) }

// HasRoutes reports whether any line is a route; see [Line.IsRoute].
func (n *Network) HasRoutes() bool { return slices.ContainsFunc(n.lines, Line.IsRoute) }

// Regular reports whether all speeds are 1, all trains have one integer
// length, and all tracks are axis-parallel between lattice points. If so it
// returns that length, or 1 for a network with no lines. A network that has
// routes is not regular; see [Network.Lattice].
func (n *Network) Regular() (length int64, ok bool) {
	if n.HasRoutes() {
		return 0, false
	}
	return n.Lattice()
}

// Lattice is like [Network.Regular], but allows bends between axis-parallel
// legs, and limits on delays that are integers. It allows no radius.
func (n *Network) Lattice() (length int64, ok bool) {
	if len(n.lines) == 0 {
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
	wholeLimits := onLattice(Point{l.Earliest}) && (l.Latest == nil || onLattice(Point{*l.Latest}))
	if !wholeLimits || l.HasRadius() || !l.Speed.equal(Int(1)) || !onLattice(l.From) {
		return false
	}
	for k := range l.Legs() {
		from, to := l.Leg(k)
		if _, _, ok := (Line{From: from, To: to}).Axis(); !ok || !onLattice(to) {
			return false
		}
	}
	return true
}

func onLattice(p Point) bool {
	for _, x := range p {
		if _, ok := x.Int64(); !ok {
			return false
		}
	}
	return true
}
