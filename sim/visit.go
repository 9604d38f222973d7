package sim

import (
	"iter"
	"slices"

	"example.com/latticetrains/network"
)

// crossings yields each pair of tracks that cross, once.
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

// collide reports whether, at the crossing of tracks i and j, each head arrives
// before the other tail has left.
func (s *Simulation) collide(i, j int) bool {
	a, b := &s.tracks[i], &s.tracks[j]
	startA, startB := s.departures[i], s.departures[j]
	if a.lattice && b.lattice && startA.margin == 0 && startB.margin == 0 {
		lead := (startB.value + b.distanceTo(a.from[b.axis])) - (startA.value + a.distanceTo(b.from[a.axis]))
		return -b.trainLength < lead && lead < a.trainLength
	}
	overlap := unsure
	if alongA, alongB, crosses := glance(a, b); crosses == yes {
		overlap = s.overlap(i, j, alongA.times(a.length), alongB.times(b.length))
	}
	if overlap == unsure {
		distanceA, distanceB := s.distances(i, j)
		overlap = s.overlap(i, j, distanceA, distanceB)
	}
	if overlap == unsure {
		return s.collideExactly(i, j)
	}
	return overlap == yes
}

// overlap is collide in floating point, given the distances to the crossing.
func (s *Simulation) overlap(i, j int, distanceA, distanceB estimate) verdict {
	a, b := &s.tracks[i], &s.tracks[j]
	lead := s.departures[j].plus(distanceB.over(b.speed)).minus(s.departures[i].plus(distanceA.over(a.speed)))
	return hasSign(lead.plus(b.passing), 1).and(hasSign(a.passing.minus(lead), 1))
}

func (s *Simulation) collideExactly(i, j int) bool {
	alongI, alongJ, _ := s.meetExactly(i, j)
	a, b := s.exactVisit(i, alongI.Number), s.exactVisit(j, alongJ.Number)
	return a.arrivesBeforeEndOf(b) && b.arrivesBeforeEndOf(a)
}

// An exactVisit is a train on a crossing.
type exactVisit struct {
	head    rootSum // when it arrives
	passing network.Number
}

// exactVisit describes the train at a fraction of the way along track i.
func (s *Simulation) exactVisit(i int, along network.Number) exactVisit {
	index := int(s.tracks[i].line)
	line := s.net.Line(index)
	v := exactVisit{head: rootSum{rational: s.delays[index]}, passing: line.Length.Div(line.Speed)}
	pace := network.Int(1).Div(line.Speed)
	for before := i - int(s.tracks[i].leg); before < i; before++ {
		s.addLength(&v.head, before, pace)
	}
	s.addLength(&v.head, i, along.Mul(pace))
	return v
}

// addLength adds a multiple of the length of track i to a sum.
func (l *layout) addLength(sum *rootSum, i int, multiple network.Number) {
	start, end := l.ends(i)
	if t := &l.tracks[i]; !t.oblique() {
		length := end[t.axis].Sub(start[t.axis]).Mul(network.Int(int64(t.sign)))
		sum.rational = sum.rational.Add(multiple.Mul(length))
		return
	}
	var square network.Number
	for c, from := range start {
		step := end[c].Sub(from)
		square = square.Add(step.Mul(step))
	}
	sum.roots = append(sum.roots, root{multiple, square})
}

func (a exactVisit) arrivesBeforeEndOf(b exactVisit) bool {
	lead := b.head.minus(a.head)
	lead.rational = lead.rational.Add(b.passing)
	return lead.sign() > 0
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
	alongI, alongJ, crosses := glance(a, b)
	if crosses != yes || !alongI.sharp() || !alongJ.sharp() {
		alongI, alongJ, _ = l.meetRoughly(i, j)
	}
	// A meeting that was too close to call leaves the fractions at 0.
	if alongI.value <= 0 || alongJ.value <= 0 || !alongI.sharp() || !alongJ.sharp() {
		exactI, exactJ, _ := l.meetExactly(i, j)
		alongI, alongJ = estimateOf(exactI.Number), estimateOf(exactJ.Number)
	}
	return alongI.times(a.length), alongJ.times(b.length)
}

func (l *layout) crossingPoint(i, j int) network.Point {
	start, end := l.ends(i)
	point := slices.Clone(start)
	if a, b := &l.tracks[i], &l.tracks[j]; !a.oblique() && !b.oblique() {
		point[a.axis] = l.start(j)[a.axis]
		return point
	}
	along, _, _ := l.meetExactly(i, j)
	for c, from := range start {
		point[c] = from.Add(along.Mul(end[c].Sub(from)))
	}
	return point
}
