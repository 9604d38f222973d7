package session

import (
	"slices"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/scene"
)

// Tool is what a drag on empty ground does.
type Tool string

const (
	Draw     Tool = "draw"
	Polyline Tool = "route"
	Pen      Tool = "pen"
	Box      Tool = "select"
	// Hand pans a flat view. In an orbiting one it turns the view, and moves only what is already selected.
	Hand Tool = "hand"
)

// Draws reports whether the tool lays tracks.
func (t Tool) Draws() bool { return t == Draw || t == Polyline || t == Pen }

func (s *Session) SetTool(tool Tool) {
	s.CancelGesture()
	if tool != s.Tool {
		s.FinishRoute()
	}
	s.Tool = tool
	s.Leave()
}

// Pointer is a mouse, a pen or one finger.
type Pointer struct {
	ID         int
	At         camera.Pixel
	Button     Button
	Shift, Alt bool
	Touch      bool
}

type Button int

const (
	Primary Button = iota
	Middle
)

// slack is how far a pointer may miss a thing, or wander before a press becomes a drag.
func (p Pointer) slack() float64 {
	if p.Touch {
		return 10
	}
	return 4
}

// Target is what a drag would take hold of.
type Target string

const (
	OnGround Target = "ground"
	// OnSky is anywhere that a drag moves the view.
	OnSky   Target = "sky"
	OnTrack Target = "track"
	// OnPoint is on an end, a bend or a ghost.
	OnPoint Target = "point"
	OnLift  Target = "lift"
	// OnCrossing is where, in an orbiting view, a track can be laid through a crossing.
	OnCrossing Target = "crossing"
)

func (s *Session) Press(p Pointer) {
	replaced := func(q Pointer) bool { return q.ID == p.ID || !p.Touch || !q.Touch }
	s.pointers = append(slices.DeleteFunc(s.pointers, replaced), p)
	s.CancelGesture()
	s.Cursor.Shown = false
	s.Camera = s.Goal
	if len(s.pointers) > 1 {
		s.gesture = &pinch{start: s.begin(p), fingers: [2]Pointer(s.pointers)}
		return
	}
	s.gesture = s.gestureFor(p)
}

func (s *Session) gestureFor(p Pointer) gesture {
	start := s.begin(p)
	target, hit := s.pick(p)
	switch {
	case target == OnSky || p.Button != Primary:
		return &viewing{start: start, last: p.At, orbit: s.View.Orbits() && !p.Shift && p.Button != Middle}
	case len(s.Laid()) > 0:
		return &placing{start}
	case target == OnLift && s.Point() >= 0:
		track := s.Scene.Tracks[s.Only()]
		hit = scene.Hit{Part: scene.Bend, ID: track.ID, Point: track.Points[s.Point()], Index: s.Point()}
		return &reshape{start: start, hit: hit, track: track, lift: true}
	case target == OnLift:
		handle, _ := s.LiftHandle()
		return &move{start: start, grabbed: handle.Foot, lift: true}
	case target == OnTrack:
		return &move{start: start, grabbed: hit.Point, id: hit.ID, loose: s.Scene.Tracks[s.Plan.Index(hit.ID)].Loose()}
	case target == OnCrossing:
		return &pierce{lay: lay{start: start, from: hit.Point}, through: hit.Point}
	case target == OnPoint:
		return &reshape{start: start, hit: hit, track: s.Scene.Tracks[s.Plan.Index(hit.ID)]}
	case p.Shift || s.Tool == Box:
		return &box{start: start}
	}
	from, _ := s.ground(p.At)
	if s.Tool == Pen {
		return &stroke{start: start, path: []camera.Vec{from}}
	}
	return &lay{start: start, from: s.rounded(from, s.snapping())}
}

func (s *Session) probe(p Pointer) scene.Probe {
	return scene.Probe{
		Lens: s.Camera.Lens(), At: p.At, Slack: p.slack(), Selected: s.Selected, Slab: s.Slab(),
		Time: s.Clock.Time, Delays: s.Schedule.Times(),
	}
}

// pick finds what a drag would take hold of, and what a click would select.
func (s *Session) pick(p Pointer) (Target, scene.Hit) {
	hit, orbits := s.Scene.Pick(s.probe(p)), s.View.Orbits()
	if s.Locked || s.Tool == Hand && !orbits {
		return OnSky, hit
	}
	if handle, ok := s.LiftHandle(); ok && handle.Grip.Sub(p.At).Len() < liftRadius+p.slack() {
		return OnLift, scene.Hit{}
	}
	if handle, ok := s.handleAt(p); ok {
		return OnPoint, handle
	}
	if crossing, ok := s.crossingAt(p, hit); ok {
		hit.Point = crossing
		return OnCrossing, hit
	}
	// In space it is too easy to hit a track by accident, and the pen must be able to start on one.
	guarded := orbits || s.Tool == Pen || len(s.Laid()) > 0
	selected := s.Selected[hit.ID]
	switch {
	case hit.Part == scene.Nothing || guarded && !selected:
	case hit.Part == scene.Body || selected && len(s.Selected) > 1:
		hit.Part = scene.Body
		return OnTrack, hit
	default:
		return OnPoint, hit
	}
	if _, ok := s.ground(p.At); s.Tool == Box || ok && s.Tool.Draws() {
		return OnGround, hit
	}
	return OnSky, hit
}

// crossingAt finds a crossing at a lattice point under the pointer, if a track can be laid through it.
func (s *Session) crossingAt(p Pointer, hit scene.Hit) (camera.Vec, bool) {
	if !s.View.Orbits() || s.Tool != Draw || s.Plan.Dim > 3 {
		return camera.Vec{}, false
	}
	focus := s.meetingAt(p, hit)
	if focus == nil {
		return camera.Vec{}, false
	}
	return focus.Point, focus.Point == focus.Point.Round()
}

// Move follows a pointer, pressed or not.
func (s *Session) Move(p Pointer) {
	index := slices.IndexFunc(s.pointers, func(q Pointer) bool { return q.ID == p.ID })
	if index >= 0 {
		s.pointers[index] = p
	}
	if s.gesture == nil {
		s.hover(p)
		return
	}
	start := s.gesture.origin()
	if index >= 0 && (start.dragged || p.At.Sub(start.pointer.At).Len() > p.slack()) {
		start.dragged, s.Hover, s.Sketch.Snapped = true, scene.Hit{}, false
		s.attention.pointAt(nil)
		s.gesture.drag(s, p)
	}
}

func (s *Session) hover(p Pointer) {
	if p.Touch {
		s.Leave()
		return
	}
	target, hit := s.pick(p)
	s.Sketch = Sketch{Target: target}
	var meeting *Focus
	switch {
	case target == OnCrossing:
		s.Sketch.Snap, s.Sketch.Snapped = hit.Point, true
	case target == OnGround && s.laysRoutes():
		s.Sketch.Snap, s.Sketch.Snapped = s.routePoint(p)
		hit = scene.Hit{}
	case target == OnGround && s.Tool == Draw:
		point, _ := s.ground(p.At)
		s.Sketch.Snap, s.Sketch.Snapped = point.Round(), true
	}
	if !s.laysRoutes() && target != OnPoint && target != OnLift {
		meeting = s.meetingAt(p, hit)
	}
	if meeting != nil || s.Locked {
		hit = scene.Hit{}
	}
	if hit.Part == scene.Body {
		hit.Point = camera.Vec{} // or every movement along a track would count as a change
	}
	s.Hover = hit
	s.attention.pointAt(meeting)
}

// Leave forgets what the pointer was over.
func (s *Session) Leave() {
	s.Hover, s.Sketch.Snapped, s.Sketch.Snap, s.Sketch.Target = scene.Hit{}, false, camera.Vec{}, OnSky
	s.attention.pointAt(nil)
}

func (s *Session) Release(p Pointer) {
	if !slices.ContainsFunc(s.pointers, func(q Pointer) bool { return q.ID == p.ID }) {
		return
	}
	s.Move(p)
	s.pointers = slices.DeleteFunc(s.pointers, func(q Pointer) bool { return q.ID == p.ID })
	_, places := s.gesture.(*placing)
	if s.gesture != nil && (places || !s.gesture.origin().dragged) && p.Button == Primary && len(s.pointers) == 0 {
		s.CancelGesture() // a key may have drafted something meanwhile
		s.click(p)
	}
	s.finishGesture()
	s.hover(p)
}

// Abandon ends a press that the browser has taken over.
func (s *Session) Abandon() {
	s.pointers = nil
	s.CancelGesture()
}

func (s *Session) click(p Pointer) {
	target, hit := s.pick(p)
	if target == OnLift {
		return
	}
	s.attention, s.chosen = attention{}, chosenPoint{}
	s.clicked = [2]scene.Part{s.clicked[1], hit.Part}
	switch {
	case hit.Part == scene.Ghost:
		s.split(hit.Index)
	case hit.Part == scene.Bend:
		s.choose(hit.Index)
	case s.laysRoutes() && !p.Shift:
		if point, ok := s.routePoint(p); ok {
			s.place(point)
		}
	case p.Touch && s.meetingAt(p, hit) != nil:
		s.pin(s.meetingAt(p, hit)) // a finger cannot hover
	case s.Locked:
	case hit.Part != scene.Nothing:
		s.Select(hit.ID, p.Shift)
	case !p.Shift:
		s.Selected, s.Isolating = nil, false
	}
}

// DoubleClick follows the two clicks. It removes a bend, or reverses a track.
func (s *Session) DoubleClick() {
	onTrack := func(part scene.Part) bool { return part != scene.Nothing && part != scene.Bend && part != scene.Ghost }
	switch first, second := s.clicked[0], s.clicked[1]; {
	case first == scene.Bend && second == scene.Bend:
		s.RemoveBend()
	case onTrack(first) && onTrack(second) && s.Only() >= 0 && !s.laysRoutes():
		s.Reverse()
	}
}
