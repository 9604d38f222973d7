package figure

import (
	"cmp"
	"math"
	"slices"
)

// A stretch is a part of a track, as distances on the paper from its start.
type stretch struct{ from, to float64 }

// meetings returns, in order, the gaps where track i passes behind another, as
// in a knot diagram, and all the places where it seems to meet one.
func (s *scene) meetings(i int) (gaps []stretch, marks []float64) {
	if s.crossings == nil {
		return nil, nil
	}
	l := &s.lines[i]
	for j := range s.lines {
		if j == i {
			continue
		}
		other := &s.lines[j]
		for m := range l.track.meetings(other.track) {
			marks = append(marks, m.own.at)
			if s.passesBehind(i, j, m) && (l.faded || !other.faded) {
				half := m.reach(1.5 * s.trackWidth())
				gaps = append(gaps, stretch{m.own.at - half, m.own.at + half})
			}
		}
	}
	return gaps, marks
}

func (s *scene) passesBehind(i, j int, m meeting) bool {
	behind := math.Round(m.own.depth - m.other.depth)
	if s.lines[i].wide || s.lines[j].wide {
		return behind > 0 && behind > s.deepness(i)+s.deepness(j)
	}
	// Tracks that only a hidden axis keeps apart are equally deep.
	return cmp.Or(cmp.Compare(behind, 0), i-j) > 0 && !s.crossAt(i, j, m.own.point)
}

// deepness returns how far the room that vehicle i needs reaches towards the viewer.
func (s *scene) deepness(i int) (reach float64) {
	for axis, radius := range s.lines[i].radii {
		reach = math.Hypot(reach, radius*s.view.scale[axis]*s.view.lens.Facing(axis))
	}
	return reach
}

// laneGaps dashes track i where it shares a lane with tracks painted before it,
// so that each of them shows through.
func (s *scene) laneGaps(i int, painted []int) (gaps []stretch) {
	l := &s.lines[i]
	if s.crossings == nil {
		return nil
	}
	for start, leg := range l.track.legs() {
		sharers := 1
		for _, j := range painted {
			other := &s.lines[j]
			if !l.wide && !other.wide || other.faded != l.faded {
				continue
			}
			shared := leg.sharedWith(other.track)
			if len(shared) > 0 {
				sharers++
			}
			for _, lane := range shared {
				for _, gap := range leg.dashGaps(lane, 6*s.trackWidth(), 1/float64(sharers)) {
					gaps = append(gaps, stretch{start + gap.from, start + gap.to})
				}
			}
		}
	}
	return gaps
}

// sharedWith returns the stretches of r along which a trace seems to run.
func (r rod) sharedWith(t trace) (shared []stretch) {
	const unseen = 0.1 // points
	heading := r.heading()
	for _, leg := range t.legs() {
		from, to := leg.from.Sub(r.from), leg.to.Sub(r.from)
		if max(math.Abs(cross(heading, from)), math.Abs(cross(heading, to))) > unseen {
			continue
		}
		a, b := from.Dot(heading), to.Dot(heading)
		if lane := (stretch{max(min(a, b), 0), min(max(a, b), r.length())}); lane.to-lane.from > unseen {
			shared = append(shared, lane)
		}
	}
	return shared
}

// dashGaps keeps a share of each period of a lane. The periods are fixed on the
// paper, so that they are the same for tracks that run either way.
func (r rod) dashGaps(lane stretch, period, share float64) (gaps []stretch) {
	heading := r.heading()
	phase := -r.from.Dot(heading)
	if heading.Dot(point{X: 1, Y: math.Pi}) > 0 {
		phase += share * period
	}
	for at := phase + period*math.Floor((lane.from-phase)/period); at < lane.to; at += period {
		if gap := (stretch{max(at, lane.from), min(at+(1-share)*period, lane.to)}); gap.from < gap.to {
			gaps = append(gaps, gap)
		}
	}
	return gaps
}

// without returns, in order, what the gaps leave of a stretch.
func (whole stretch) without(gaps []stretch) (pieces []stretch) {
	gaps = append(slices.Clone(gaps), stretch{whole.to, whole.to})
	slices.SortFunc(gaps, func(a, b stretch) int { return cmp.Compare(a.from, b.from) })
	at := whole.from
	for _, gap := range gaps {
		if end := min(gap.from, whole.to); end > at {
			pieces = append(pieces, stretch{at, end})
		}
		at = max(at, gap.to)
	}
	return pieces
}
