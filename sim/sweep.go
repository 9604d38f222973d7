package sim

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// A route is the crossings listed under one line, in the order of the journey.
type route struct {
	milestones []milestone
	sine       float64 // the least sine of the angle at any of them
}

type milestone struct {
	distance float64
	other    int32
}

func (l *layout) orderCrossings() []route {
	routes := make([]route, len(l.tracks))
	for i, partners := range l.partners() {
		r := route{milestones: make([]milestone, len(partners)), sine: 1}
		for k, j := range partners {
			distance, _ := l.distances(i, int(j))
			_, sine := angle(&l.tracks[i], &l.tracks[j])
			r.milestones[k], r.sine = milestone{distance.value, j}, min(r.sine, sine)
		}
		slices.SortFunc(r.milestones, func(a, b milestone) int { return cmp.Compare(a.distance, b.distance) })
		routes[i] = r
	}
	return routes
}

// A sweep measures the clearance of steps, in order of time. A train that is far
// from a crossing is far from all of the other track, so each train looks only
// at the crossings near enough to beat the least clearance so far.
type sweep struct {
	*Simulation
	routes  []route
	company []period // when a line and one of its partners are both above ground
	waiting []int32  // the lines whose company is still to come, soonest first
	running []int32
	last    Step
}

func newSweep(s *Simulation) *sweep {
	w := &sweep{Simulation: s, routes: s.milestones(), company: make([]period, len(s.tracks))}
	for i, partners := range s.partners() {
		own, company := s.aboveGround(i), period{math.Inf(1), math.Inf(-1)}
		for _, j := range partners {
			if both := own.and(s.aboveGround(int(j))); !both.empty() {
				company = company.cover(both)
			}
		}
		w.company[i] = company
		if !company.empty() {
			w.waiting = append(w.waiting, int32(i))
		}
	}
	slices.SortFunc(w.waiting, func(i, j int32) int { return cmp.Compare(w.company[i].start, w.company[j].start) })
	return w
}

// step measures the step from time t, and names tracks in place of lines. It is
// not ok if there is nothing to measure.
func (w *sweep) step(t float64) (step Step, ok bool) {
	for len(w.waiting) > 0 && w.company[w.waiting[0]].start < t+1 {
		w.running, w.waiting = append(w.running, w.waiting[0]), w.waiting[1:]
	}
	step = Step{Time: t, Clearance: math.Inf(1)}
	if w.last.I != w.last.J {
		w.measure(&step, w.last.I, w.last.J) // likely to be close still
	}
	for k := 0; k < len(w.running) && step.Clearance > 0; {
		if i := w.running[k]; w.company[i].end > t {
			w.lookAround(&step, int(i))
			k++
		} else {
			end := len(w.running) - 1
			w.running[k], w.running = w.running[end], w.running[:end]
		}
	}
	w.last = step
	return step, step.I != step.J
}

// lookAround lowers the step's clearance with the crossings ahead of and behind train i.
func (w *sweep) lookAround(step *Step, i int) {
	track, stones, sine := &w.tracks[i], w.routes[i].milestones, w.routes[i].sine
	front := (step.Time + 1 - w.departures[i].value) * track.speed.value
	back := front - track.speed.value - track.trainLength
	next := sort.Search(len(stones), func(k int) bool { return stones[k].distance >= back })
	for k := next; k < len(stones) && max(stones[k].distance-front, 0)*sine < step.Clearance; k++ {
		w.measure(step, i, int(stones[k].other))
	}
	for k := next - 1; k >= 0 && (back-stones[k].distance)*sine < step.Clearance; k-- {
		w.measure(step, i, int(stones[k].other))
	}
}

// measure lowers the step's clearance to that of trains i and j, if theirs is less.
func (w *sweep) measure(step *Step, i, j int) {
	during := period{step.Time, step.Time + 1}.and(w.aboveGround(i)).and(w.aboveGround(j))
	if during.empty() {
		return
	}
	clearance, _ := w.clearance(i, j, during, step.Clearance)
	if clearance < step.Clearance {
		step.Clearance, step.I, step.J = clearance, min(i, j), max(i, j)
	}
}
