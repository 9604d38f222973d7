package session

import (
	"slices"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/scene"
)

// Tool is what a drag on empty ground does.
type Tool string

const (
	Draw    Tool = "draw"
	Oblique Tool = "oblique"
	Box     Tool = "select"
	Hand    Tool = "hand"
)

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
	Secondary
)

// slack is how far a pointer may miss a thing, or wander before a press becomes a drag.
func (p Pointer) slack() float64 {
	if p.Touch {
		return 10
	}
	return 4
}

// Target is what a press would take hold of, for the shape of the mouse pointer.
type Target string

const (
	OnGround Target = "ground"
	OnSky    Target = "sky"
	OnTrack  Target = "track"
	OnEnd    Target = "end"
	OnHandle Target = "handle"
	// OnCrossing is on a track, in an orbiting view, where another can be laid through it.
	OnCrossing Target = "crossing"
)

func (s *Session) Press(p Pointer) {
	s.pointers = append(slices.DeleteFunc(s.pointers, func(q Pointer) bool { return q.ID == p.ID || !p.Touch || !q.Touch }), p)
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
	look := &look{start: start, last: p.At, orbit: s.View.Orbits() && !p.Shift && p.Button != Middle}
	if p.Button != Primary || s.Locked {
		return look
	}
	if s.Tool == Hand {
		look.orbit = false
		return look
	}
	target, hit := s.pick(p)
	switch target {
	case OnHandle:
		handle, _ := s.LiftHandle()
		return &move{start: start, grabbed: handle.Foot, lift: true}
	case OnTrack:
		return &move{start: start, grabbed: hit.Point, id: hit.ID}
	case OnCrossing:
		return &pierce{move: move{start: start, grabbed: hit.Point, id: hit.ID}}
	case OnEnd:
		return &resize{start: start, hit: hit, track: s.Scene.Tracks[s.Plan.Index(hit.ID)]}
	}
	if p.Shift || s.Tool == Box {
		return &box{start: start}
	}
	if from, ok := s.ground(p.At); ok {
		return &lay{start: start, from: from}
	}
	return look
}

func (s *Session) pick(p Pointer) (Target, scene.Hit) {
	if handle, ok := s.LiftHandle(); ok && handle.Grip.Sub(p.At).Len() < 11+p.slack() {
		return OnHandle, scene.Hit{}
	}
	hit := s.Scene.Pick(s.Camera.Lens(), p.At, p.slack(), s.Selected)
	switch {
	case hit.Part == scene.Body || hit.Part != scene.Nothing && len(s.Selected) > 1 && s.Selected[hit.ID]:
		hit.Part = scene.Body
		if crossing, ok := s.crossingAt(p); ok {
			hit.Point = crossing
			return OnCrossing, hit
		}
		return OnTrack, hit
	case hit.Part != scene.Nothing:
		return OnEnd, hit
	}
	if _, ok := s.ground(p.At); ok {
		return OnGround, hit
	}
	return OnSky, hit
}

// crossingAt finds a crossing at a lattice point under the pointer.
func (s *Session) crossingAt(p Pointer) (camera.Vec, bool) {
	const mostLines = 200
	if s.View.Orbits() && len(s.Scene.Tracks) <= mostLines && s.Plan.Dim <= 3 {
		lens := s.Camera.Lens()
		for _, point := range s.Scene.Crossings() {
			if point == point.Round() && lens.Project(point).Sub(p.At).Len() < min(5+p.slack(), lens.Scale/3) {
				return point, true
			}
		}
	}
	return camera.Vec{}, false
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
		s.gesture.drag(s, p)
	}
}

func (s *Session) hover(p Pointer) {
	s.Leave()
	if s.Locked || s.Tool == Hand || p.Touch {
		return
	}
	s.Sketch.Target, s.Hover = s.pick(p)
	if s.Sketch.Target == OnCrossing {
		s.Sketch.Snap, s.Sketch.Snapped, s.Hover = s.Hover.Point, true, scene.Hit{}
	}
	s.Hover.Point = camera.Vec{} // or every movement along a track would count as a change
	if s.Sketch.Target == OnGround && s.Tool != Box {
		s.Sketch.Snap, s.Sketch.Snapped = s.ground(p.At)
	}
}

// Leave forgets what the pointer was over.
func (s *Session) Leave() {
	s.Hover, s.Sketch.Snapped, s.Sketch.Snap, s.Sketch.Target = scene.Hit{}, false, camera.Vec{}, OnSky
}

func (s *Session) Release(p Pointer) {
	if !slices.ContainsFunc(s.pointers, func(q Pointer) bool { return q.ID == p.ID }) {
		return
	}
	s.Move(p)
	s.pointers = slices.DeleteFunc(s.pointers, func(q Pointer) bool { return q.ID == p.ID })
	if s.gesture != nil && !s.gesture.origin().dragged && p.Button == Primary && len(s.pointers) == 0 {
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
	switch {
	case s.Locked || target == OnHandle:
	case hit.Part != scene.Nothing:
		s.Select(hit.ID, p.Shift)
	case !p.Shift:
		s.Selected = nil
	}
}
