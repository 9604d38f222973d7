package sim

import (
	"iter"
	"slices"

	"example.com/latticetrains/network"
)

// A Collision is two trains on one crossing at the same time.
type Collision struct {
	I, J       int           // the two lines, with I < J
	Point      network.Point // the crossing
	Start, End float64       // both trains are on it between these times
}

// Safe reports whether no two trains ever collide.
func (s *Simulation) Safe() bool {
	for i, j := range s.crossings() {
		if s.collide(i, j) {
			return false
		}
	}
	return true
}

// Collisions yields every collision, earliest first, and by lines among those
// that start together.
func (s *Simulation) Collisions() iter.Seq[Collision] {
	return func(yield func(Collision) bool) {
		// Counting first is cheap, and halves the memory when millions collide.
		count := 0
		for i, j := range s.crossings() {
			if s.collide(i, j) {
				count++
			}
		}
		if count == 0 {
			return
		}
		clashes := make([]clash, 0, count)
		for i, j := range s.crossings() {
			if s.collide(i, j) {
				a, b := s.visits(i, j)
				start, end := max(a.head, b.head), min(a.tail, b.tail)
				clashes = append(clashes, clash{int32(min(i, j)), int32(max(i, j)), start, max(start, end)})
			}
		}
		inOrder(clashes, func(c clash) bool {
			i, j := int(c.i), int(c.j)
			return yield(Collision{I: i, J: j, Point: s.crossingPoint(i, j), Start: c.start, End: c.end})
		})
	}
}

// crossings yields each pair of lines whose tracks cross, once.
func (l *layout) crossings() iter.Seq2[int, int] {
	return func(yield func(i, j int) bool) {
		for i, partners := range l.partners() {
			for _, j := range partners {
				if !yield(i, int(j)) {
					return
				}
			}
		}
	}
}

// collide reports whether, at the crossing of lines i and j, each head arrives
// before the other tail has left.
func (s *Simulation) collide(i, j int) bool {
	a, b := &s.tracks[i], &s.tracks[j]
	startA, startB := s.departures[i], s.departures[j]
	if a.lattice && b.lattice && startA.margin == 0 && startB.margin == 0 {
		lead := (startB.value + b.distanceTo(a.from[b.axis])) - (startA.value + a.distanceTo(b.from[a.axis]))
		return -b.trainLength < lead && lead < a.trainLength
	}
	distanceA, distanceB := s.distances(i, j)
	lead := startB.plus(distanceB.over(b.speed)).minus(startA.plus(distanceA.over(a.speed)))
	overlap := hasSign(lead.plus(b.passing), 1).and(hasSign(a.passing.minus(lead), 1))
	if overlap == unsure {
		return s.collideExactly(i, j)
	}
	return overlap == yes
}

func (s *Simulation) collideExactly(i, j int) bool {
	alongI, alongJ, _ := s.meetExactly(i, j)
	a, b := s.exactVisit(i, alongI.Number), s.exactVisit(j, alongJ.Number)
	return a.arrivesBeforeEndOf(b) && b.arrivesBeforeEndOf(a)
}

// An exactVisit is a train on a crossing, from the time base + √radicand on.
type exactVisit struct{ base, radicand, passing network.Number }

// exactVisit describes train i at a fraction of the way along its track.
func (s *Simulation) exactVisit(i int, along network.Number) exactVisit {
	line, track := s.net.Line(i), &s.tracks[i]
	v := exactVisit{base: s.delays[i], passing: line.Length.Div(line.Speed)}
	scale := along.Div(line.Speed)
	if !track.oblique() {
		step := line.To[track.axis].Sub(line.From[track.axis])
		v.base = v.base.Add(scale.Mul(step).Mul(network.Int(int64(track.sign))))
		return v
	}
	for c, from := range line.From {
		step := line.To[c].Sub(from)
		v.radicand = v.radicand.Add(step.Mul(step))
	}
	v.radicand = v.radicand.Mul(scale.Mul(scale))
	return v
}

func (a exactVisit) arrivesBeforeEndOf(b exactVisit) bool {
	return signWithRoots(b.base.Add(b.passing).Sub(a.base), b.radicand, a.radicand) > 0
}

// A visit is a train on a crossing, in floating point.
type visit struct {
	distance   float64 // of the crossing from the departure point
	head, tail float64 // when each passes it
}

func (s *Simulation) visits(i, j int) (a, b visit) {
	distanceA, distanceB := s.distances(i, j)
	return s.visit(i, distanceA.value), s.visit(j, distanceB.value)
}

func (s *Simulation) visit(i int, distance float64) visit {
	track := &s.tracks[i]
	head := s.departures[i].value + distance/track.speed.value
	return visit{distance: distance, head: head, tail: head + track.passing.value}
}

// distances returns how far along each of two crossing tracks the crossing lies.
func (l *layout) distances(i, j int) (alongI, alongJ estimate) {
	a, b := &l.tracks[i], &l.tracks[j]
	if a.whole && b.whole && !a.oblique() && !b.oblique() {
		return estimate{value: a.distanceTo(b.from[a.axis])}, estimate{value: b.distanceTo(a.from[b.axis])}
	}
	alongI, alongJ, _ = l.meetRoughly(i, j)
	// A meeting that was too close to call leaves the fractions at 0.
	if alongI.value <= 0 || alongJ.value <= 0 || !alongI.sharp() || !alongJ.sharp() {
		exactI, exactJ, _ := l.meetExactly(i, j)
		alongI, alongJ = estimateOf(exactI.Number), estimateOf(exactJ.Number)
	}
	return alongI.times(a.length), alongJ.times(b.length)
}

func (l *layout) crossingPoint(i, j int) network.Point {
	line := l.net.Line(i)
	point := slices.Clone(line.From)
	if a, b := &l.tracks[i], &l.tracks[j]; !a.oblique() && !b.oblique() {
		point[a.axis] = l.net.Line(j).From[a.axis]
		return point
	}
	along, _, _ := l.meetExactly(i, j)
	for c, from := range line.From {
		point[c] = from.Add(along.Mul(line.To[c].Sub(from)))
	}
	return point
}
