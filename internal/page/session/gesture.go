package session

import (
	"maps"
	"math"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/network"
)

// Sketch is what the stage draws for a pointer or an unfinished gesture.
type Sketch struct {
	Target Target
	// Snap is the point where a press would start a track.
	Snap    camera.Vec
	Snapped bool
	// Guides shows the axes through Snap, along which a track can be laid.
	Guides bool
	// Corners spans the selection box while Boxing.
	Corners [2]camera.Pixel
	Boxing  bool
	// Fault is why the drag would be refused, and Refused is what it would make.
	Fault   *edit.Fault
	Refused *scene.Scene
}

// gesture lives from a press to its release. It shows drafts, and becomes an edit only when finished.
type gesture interface {
	origin() *start
	drag(s *Session, p Pointer)
}

// start is what every gesture remembers of its beginning.
type start struct {
	pointer Pointer
	before  record
	bounds  camera.Box
	plane   Plane
	dragged bool
	drafted bool
	refused record // the last draft that had a fault, and its changed lines
}

func (g *start) origin() *start { return g }

func (s *Session) begin(p Pointer) start {
	return start{pointer: p, before: s.record(), bounds: s.Scene.Bounds, plane: s.Plane}
}

// Dragging reports whether a gesture is under way.
func (s *Session) Dragging() bool { return s.gesture != nil && s.gesture.origin().dragged }

// Looking reports whether the gesture only moves the view.
func (s *Session) Looking() bool {
	switch s.gesture.(type) {
	case *viewing, *pinch:
		return true
	}
	return false
}

// draft shows what releasing now would make. With a fault that is the plan as it was, and the draft is drawn over it.
func (s *Session) draft(plan *edit.Plan, changed edit.Selection) {
	s.gesture.origin().drafted = true
	s.Sketch.Fault, s.Sketch.Refused = check(plan, changed), nil
	if s.Sketch.Fault == nil {
		s.Selected = changed
		s.show(plan, s.Schedule.Mode, nil)
		return
	}
	s.gesture.origin().refused = record{plan: plan, selected: changed}
	s.Sketch.Refused = scene.New(plan.Remove(func(line *edit.Line) bool { return !changed[line.ID] }), s.Axes)
	s.revert()
}

// revert shows the last finished edit again, with the schedule that it had.
func (s *Session) revert() {
	before := s.gesture.origin().before
	if s.Scene.Plan.SameLines(s.Plan) {
		before.best = nil
	}
	s.Selected = before.selected
	s.show(s.Plan, before.mode, before.best)
}

func (s *Session) finishGesture() {
	if s.gesture == nil {
		return
	}
	if fault := s.Sketch.Fault; fault != nil {
		refused := s.gesture.origin().refused
		s.CancelGesture()
		s.refuse(fault, refused.plan, refused.selected)
		return
	}
	start := s.gesture.origin()
	s.gesture, s.Sketch = nil, Sketch{}
	if start.drafted {
		s.commit(s.Scene.Plan, s.Selected, s.Schedule.Mode, start.before)
	}
}

// CancelGesture puts back whatever the current gesture has changed, and reports whether there was one.
func (s *Session) CancelGesture() bool {
	if s.gesture == nil {
		return false
	}
	s.revert()
	s.Plane, s.gesture, s.Sketch = s.gesture.origin().plane, nil, Sketch{}
	return true
}

// viewing pans or orbits.
type viewing struct {
	start
	last  camera.Pixel
	orbit bool
}

func (g *viewing) drag(s *Session, p Pointer) {
	if g.orbit {
		s.orbit(p.At.Sub(g.last))
	} else {
		s.Pan(p.At.Sub(g.last))
	}
	g.last = p.At
}

// pinch pans and zooms with two fingers.
type pinch struct {
	start
	fingers [2]Pointer
}

func (g *pinch) drag(s *Session, _ Pointer) {
	was, now := g.fingers, [2]Pointer(s.pointers)
	middle := now[0].At.Mix(now[1].At, 0.5)
	s.Pan(middle.Sub(was[0].At.Mix(was[1].At, 0.5)))
	s.ZoomAt(max(now[0].At.Sub(now[1].At).Len(), 1)/max(was[0].At.Sub(was[1].At).Len(), 1), middle)
	g.fingers = now
}

// box selects the tracks that a rectangle touches.
type box struct{ start }

func (g *box) drag(s *Session, p Pointer) {
	s.Sketch.Corners, s.Sketch.Boxing = [2]camera.Pixel{g.pointer.At, p.At}, true
	s.Selected = s.Scene.Within(s.probe(p), g.pointer.At)
	if g.pointer.Shift {
		maps.Copy(s.Selected, g.before.selected)
	}
}

// retime drags one line's delay in the timeline.
type retime struct {
	start
	index  int
	delays []network.Number
}

func (*retime) drag(*Session, Pointer) {}

// BeginRetime takes hold of the delay of the line at an index.
func (s *Session) BeginRetime(index int) {
	s.CancelGesture()
	s.Select(s.Plan.Lines[index].ID, false)
	s.gesture = &retime{start: s.begin(Pointer{}), index: index, delays: s.shownDelays()}
}

// Retime shows the delay that was taken hold of, changed by about an amount, to a round value.
func (s *Session) Retime(by float64) {
	g, ok := s.gesture.(*retime)
	if !ok {
		return
	}
	// Whole delays are enough wherever a closed form applies. Other networks need finer steps.
	perUnit := network.Int(1).Div(s.grain())
	if s.Schedule.LacksFormula() && s.Plan.Goal.Step.Sign() == 0 {
		perUnit = network.Int(10)
	}
	delay, steps := g.delays[g.index], network.Int(int64(math.Round(by*perUnit.Float64())))
	if steps.Sign() != 0 {
		g.dragged, g.drafted = true, true
		delay = delay.Mul(perUnit).Add(network.Frac(1, 2)).Floor().Add(steps).Div(perUnit)
	}
	if g.dragged {
		s.show(s.withDelay(g.delays, g.index, atLeastZero(delay)), schedule.Own, nil)
	}
}

func (s *Session) FinishRetime() { s.finishGesture() }
