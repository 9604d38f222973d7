package figure

import "example.com/latticetrains/sim"

// train returns train i on the paper, from tail to head, if any of it shows.
func (s *scene) train(i int) (r rod, ok bool) {
	l := &s.lines[i]
	switch {
	case l.track.endOn():
		return r, false
	case s.Time != nil:
		return s.runningTrain(i)
	case s.toScale:
		// Like its mouth, it stops short of a track that passes the departure point.
		r = s.view.rod(l.waitingPlace())
		return r.part(0, max(1-0.8*s.trackWidth()/r.length(), 0.5)), true
	}
	// With no room behind the tunnel, the train looks out of it.
	mouth, length := s.aboveGround(l).from, l.track.length()
	return l.track.part((mouth-s.trainWidth()/2)/length, (mouth+s.noseLength(l))/length), s.weight >= leastForMarks
}

func (s *scene) noseLength(l *line) float64 {
	whole := s.aboveGround(l)
	return min(1.05*s.trainWidth(), (whole.to-whole.from)/2)
}

func (s *scene) runningTrain(i int) (r rod, ok bool) {
	if s.sim.Train(i, *s.Time).State != sim.Running {
		return r, false
	}
	// The simulation's own points would be too coarse far from the origin.
	l, elapsed := &s.lines[i], *s.Time
	if s.doc.Delays != nil {
		elapsed -= s.doc.Delays[i].Float64()
	}
	head := elapsed * s.doc.Network.Line(i).Speed.Float64()
	hidden := max(s.aboveGround(l).from-s.trainWidth()/2, 0) / l.track.length() // under a mouth
	first, last := hidden, 1-hidden
	if l.open {
		last = 1
	}
	tail := (head - l.train) / l.run
	return l.track.part(clamp(tail, first, last), clamp(head/l.run, first, last)), tail < 1
}

func (s *scene) paintTrains(c canvas) {
	depth := func(i int) float64 {
		r, _ := s.train(i)
		return r.depth(0.5)
	}
	if s.view.flat {
		depth = func(i int) float64 { return s.lines[i].track.depth(0.5) }
	}
	for _, i := range s.backToFront(depth) {
		if r, ok := s.train(i); ok {
			s.paintTrain(c, &s.lines[i], r)
			s.paintTracksInFront(c, i, r)
		}
	}
}

// paintTrain keeps the round ends within the train's length, so that trains that
// only touch do not seem to collide. A window marks the head.
func (s *scene) paintTrain(c canvas, l *line, r rod) {
	width, heading := s.trainWidth(), l.track.heading()
	inset := heading.Times(min(width, r.length()) / 2)
	tail, head := r.from.Add(inset), r.to.Sub(inset)
	if s.weight < leastForCrossings {
		c.stroke(pen{colour: l.colour, width: width}, tail, head)
		return
	}
	c.stroke(pen{colour: paper, width: 1.22 * width}, tail, head)
	c.stroke(pen{colour: l.colour, width: width}, tail, head)
	window, wing := head.Sub(heading.Times(0.08*width)), heading.Perpendicular().Times(0.22*width)
	c.stroke(pen{colour: paper, width: 0.15 * width}, window.Add(wing), window.Add(heading.Times(0.24*width)), window.Sub(wing))
}

// paintTracksInFront mends the tracks that train i has covered though it is behind them.
func (s *scene) paintTracksInFront(c canvas, i int, train rod) {
	if s.crossings == nil {
		return
	}
	for j := range s.lines {
		front := &s.lines[j]
		f, g, sine, ok := train.meet(front.track)
		if !ok || front.faded || train.depth(f) < front.track.depth(g)+1 || s.cross(i, j) {
			continue
		}
		at, half := g*front.track.length(), 0.8*s.trainWidth()/max(sine, 0.3)
		whole := s.aboveGround(front)
		from, to := max(at-half, whole.from), min(at+half, whole.to)
		if s.Time != nil {
			// A train on the front track is painted in its own turn.
			if other, ok := s.train(j); ok && other.distanceTo(train.at(f)) < half {
				continue
			}
		}
		if from < to {
			ends := []point{front.track.along(from), front.track.along(to)}
			c.stroke(pen{colour: paper, width: 1.9 * s.trackWidth(), blunt: true}, ends...)
			c.stroke(pen{colour: front.colour, width: s.trackWidth()}, ends...)
		}
	}
}
