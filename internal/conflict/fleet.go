package conflict

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
)

// A fleet is the routes of a network in which some line has a radius.
type fleet struct {
	routes []route
	legs   []leg // of all routes, in order
	// grain is a power of ten so small that rounding a conflict outward to it stays within the tolerance.
	grain    network.Number
	perGrain float64
}

// newFleet returns nil if pace stops it.
func newFleet(net *network.Network, pace *effort.Pace) *fleet {
	f := &fleet{routes: make([]route, net.Len())}
	zero, legs := net.Line(0).From, 0
	var extent *[3]span
	for i := range net.Len() {
		l := net.Line(i)
		legs += l.Legs() + 2
		if l.OpenEnded && extent == nil {
			extent = extentOf(net, zero)
		}
	}
	f.legs = make([]leg, 0, legs)
	for i := range f.routes {
		l := net.Line(i)
		f.routes[i], f.legs = newRoute(l, i, zero, extent, f.legs)
		if pace.Spend(100 * (l.Legs() + 2)) {
			return nil
		}
	}
	f.chooseGrain()
	return f
}

// chooseGrain leaves room within both tolerances: that of the distance for the
// fastest vehicle, and that of the instant for the first one to vanish.
func (f *fleet) chooseGrain() {
	const (
		coarsest, mostPlaces = 1e-9, 300
		distanceShare        = 1e-10
	)
	var fastest float64
	grain, smallest := coarsest, math.Inf(1)
	for _, r := range f.routes {
		if r.radius > 0 {
			smallest = min(smallest, r.radius, r.zRadius)
		}
		for _, l := range r.legs {
			fastest = max(fastest, l.velocity.dot(l.velocity))
			if gone := l.end + r.passing; l.vanishes && gone > 0 {
				grain = min(grain, gone*instant/2)
			}
		}
	}
	grain = min(grain, distanceShare*smallest/math.Sqrt(fastest))
	f.grain = network.Int(1)
	for places := 0; places < mostPlaces && math.Pow10(-places) > grain; places++ {
		f.grain, f.perGrain = f.grain.Div(network.Int(10)), math.Pow10(places+1)
	}
}

// affordableDelay is a spread of delays within which each leg has few others
// near it in time. A show flies through the same air again and again.
func (f *fleet) affordableDelay() float64 {
	const fewLegs, affordableLegs = 200_000, 4_000_000
	var moving float64
	for k := range f.legs {
		moving += f.legs[k].duration()
	}
	count := float64(len(f.legs))
	if count <= fewLegs || moving == 0 {
		return math.Inf(1)
	}
	return moving / count * max(1, affordableLegs/count)
}

// conflicts yields, in time and by pair of lines, the conflicts that can bind within the windows.
func (f *fleet) conflicts(windows []span, workers int, pace *effort.Pace) iter.Seq[Conflict] {
	return func(yield func(Conflict) bool) {
		index := newTree(f, windows, pace)
		if index == nil {
			return
		}
		scouts := make([]scout, max(1, workers))
		for line := 0; line < len(f.routes); {
			var tasks []func(*effort.Pace)
			for k := 0; k < len(scouts) && line < len(f.routes); k++ {
				s, from, until := &scouts[k], line, index.endOfBatch(line)
				s.tree, s.found, line = index, s.found[:0], until
				tasks = append(tasks, func(pace *effort.Pace) { s.visitLines(from, until, pace) })
			}
			if !pace.Share(tasks) {
				return
			}
			for _, s := range scouts[:len(tasks)] {
				for _, c := range s.found {
					if !yield(c) {
						return
					}
				}
			}
		}
	}
}

// A scout finds the conflicts of some lines with later ones.
type scout struct {
	*tree
	found     []Conflict
	nearby    []int32    // legs
	pieces    []Conflict // of the current line, one for each run of legs that are too close
	lastPiece []int32    // for each other line, where in pieces its latest one may be
	lastSeen  []int32    // for each leg with several parts, the latest leg that it was near, plus one
}

func (s *scout) visitLines(from, until int, pace *effort.Pace) {
	if s.lastPiece == nil {
		s.lastPiece = make([]int32, len(s.routes))
	}
	if s.lastSeen == nil && len(s.parts) > len(s.legs) {
		s.lastSeen = make([]int32, len(s.legs))
	}
	for line := from; line < until; line++ {
		s.pieces = s.pieces[:0]
		r := &s.routes[line]
		for k := range r.legs {
			s.visitLeg(r.firstLeg+int32(k), pace)
			if pace.Stopped() {
				return
			}
		}
		s.mergePieces()
	}
}

func (s *scout) visitLeg(index int32, pace *effort.Pace) {
	p := &s.legs[index]
	a, around := &s.routes[p.line], newTube(p)
	s.nearby = s.near(p, s.nearby[:0], pace)
	for _, other := range s.nearby {
		if s.lastSeen != nil {
			if s.lastSeen[other] == index+1 {
				continue
			}
			s.lastSeen[other] = index + 1
		}
		q := &s.legs[other]
		b, piece := &s.routes[q.line], s.latestPiece(q.line)
		low, high := Forbidden(p.begin-q.end, p.end-q.begin, a.passing, b.passing)
		known := piece != nil && piece.Low <= low && high <= piece.High && !p.endless
		if known || a.radius+b.radius == 0 || around.misses(q, a, b) {
			continue
		}
		pace.Spend(40)
		ends, found := forbidden(p, q, a, b)
		switch {
		case !found:
		case piece != nil && ends.low < piece.High && piece.Low < ends.high:
			piece.Low, piece.High = min(piece.Low, ends.low), max(piece.High, ends.high)
		default:
			s.lastPiece[q.line] = int32(len(s.pieces))
			s.pieces = append(s.pieces, Conflict{I: p.line, J: q.line, Low: ends.low, High: ends.high})
		}
	}
	pace.Spend(6 * len(s.nearby))
}

// latestPiece is that of the current line with another, or nil.
func (s *scout) latestPiece(other int32) *Conflict {
	if last := int(s.lastPiece[other]); last < len(s.pieces) && s.pieces[last].J == other {
		return &s.pieces[last]
	}
	return nil
}

// mergePieces joins the pieces of each pair that overlap.
func (s *scout) mergePieces() {
	slices.SortFunc(s.pieces, func(a, b Conflict) int { return cmp.Or(int(a.J-b.J), cmp.Compare(a.Low, b.Low)) })
	for k, c := range s.pieces {
		if last := len(s.found) - 1; k > 0 && s.found[last].J == c.J && c.Low < s.found[last].High {
			s.found[last].High = max(s.found[last].High, c.High)
		} else {
			s.found = append(s.found, c)
		}
	}
}
