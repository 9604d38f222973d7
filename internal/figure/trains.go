package figure

// elapsed returns the time since line i departed. With no time given, a vehicle
// with a radius has just come out of its tunnel.
func (s *scene) elapsed(i int) float64 {
	switch {
	case s.Time == nil:
		return s.lines[i].passing()
	case s.doc.Delays == nil:
		return *s.Time
	}
	return *s.Time - s.doc.Delays[i].Float64()
}

// train returns train i on the paper, from tail to head, if any of it shows.
func (s *scene) train(i int) (t trace, ok bool) {
	l := &s.lines[i]
	switch {
	case l.track.endOn() && !l.wide:
		return nil, false
	case s.Time != nil || l.wide:
		return s.trainOnTrack(i)
	case s.toScale:
		// Like its mouth, it stops short of a track that passes the departure point.
		place := l.waitingPlace()
		t = s.view.trace(place.from, place.to)
		return t.part(0, max(t.length()-0.8*s.trackWidth(), t.length()/2)), true
	}
	// With no room behind the tunnel, the train looks out of it.
	mouth := s.aboveGround(l).from
	return l.track.part(mouth-s.trainWidth()/2, mouth+s.noseLength(l)), s.weight >= leastForMarks
}

func (s *scene) noseLength(l *line) float64 {
	whole := s.aboveGround(l)
	return min(1.05*s.trainWidth(), (whole.to-whole.from)/2)
}

// trainOnTrack does not ask sim, whose points would be too coarse far from the origin.
func (s *scene) trainOnTrack(i int) (t trace, ok bool) {
	l := &s.lines[i]
	head := s.elapsed(i)
	tail := head - l.passing()
	waiting := head <= 0 && !l.parks.AtStart()
	arrived := tail >= l.arrival() && !l.parks.AtEnd()
	if s.Time != nil && (waiting || arrived) {
		return nil, false
	}
	first, last := 0.0, l.track.length()
	if !l.wide {
		first = max(s.aboveGround(l).from-s.trainWidth()/2, 0) // under a mouth
	}
	if !l.open {
		last -= first
	}
	return l.track.part(clamp(s.progress(l, tail), first, last), clamp(s.progress(l, head), first, last)), true
}

func (s *scene) paintTrains(c canvas) {
	trains := make([]trace, len(s.lines))
	for i := range trains {
		if train, ok := s.train(i); ok {
			trains[i] = train
		}
	}
	depth := func(i int) float64 {
		if trains[i] == nil || s.view.flat && !s.lines[i].wide {
			return s.lines[i].track.middle().depth
		}
		return trains[i].middle().depth
	}
	for _, i := range s.backToFront(depth) {
		switch l := &s.lines[i]; {
		case trains[i] == nil:
		case l.wide:
			s.paintRoom(c, i, trains[i])
			core := min(0.55*s.trainWidth(), 0.9*s.room(i).b.Len())
			c.stroke(pen{colour: l.colour, width: max(core, s.trackWidth())}, trains[i].points()...)
		default:
			s.paintTrain(c, l, trains[i])
			s.paintTracksInFront(c, i, trains)
		}
	}
}

// paintTrain keeps the round ends within the train's length, so that trains that
// only touch do not seem to collide. A window marks the head.
func (s *scene) paintTrain(c canvas, l *line, train trace) {
	width := s.trainWidth()
	inset := min(width, train.length()) / 2
	body := train.part(train.first().at+inset, train.last().at-inset)
	if s.weight < leastForCrossings {
		c.stroke(pen{colour: l.colour, width: width}, body.points()...)
		return
	}
	c.stroke(pen{colour: paper, width: 1.22 * width}, body.points()...)
	c.stroke(pen{colour: l.colour, width: width}, body.points()...)
	heading := train.heading(body.last().at)
	if train.endOn() {
		heading = l.track.heading(body.last().at)
	}
	window, wing := body.last().Sub(heading.Times(0.08*width)), heading.Perpendicular().Times(0.22*width)
	nose := window.Add(heading.Times(0.24 * width))
	c.stroke(pen{colour: paper, width: 0.15 * width}, window.Add(wing), nose, window.Sub(wing))
}

// paintTracksInFront mends the tracks that train i has covered though it is behind them.
func (s *scene) paintTracksInFront(c canvas, i int, trains []trace) {
	if s.crossings == nil {
		return
	}
	for j := range s.lines {
		front := &s.lines[j]
		if front.faded || j == i {
			continue
		}
		for m := range trains[i].meetings(front.track) {
			if m.own.depth < m.other.depth+1 || s.crossAt(i, j, m.own.point) {
				continue
			}
			half, whole := m.reach(0.8*s.trainWidth()), s.aboveGround(front)
			from, to := max(m.other.at-half, whole.from), min(m.other.at+half, whole.to)
			// A train on the front track is painted in its own turn.
			occupied := s.Time != nil && trains[j] != nil && trains[j].distanceTo(m.own.point) < half
			if from < to && !occupied {
				mend := front.track.part(from, to).points()
				c.stroke(pen{colour: paper, width: 1.9 * s.trackWidth(), blunt: true}, mend...)
				c.stroke(pen{colour: front.colour, width: s.trackWidth()}, mend...)
			}
		}
	}
}
