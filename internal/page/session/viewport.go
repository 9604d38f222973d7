package session

import (
	"cmp"
	"math"
	"slices"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/scene"
)

const (
	comfortableScale = 48
	largestFitScale  = 84
	largestFitRadius = 24  // pixels
	shortStage       = 420 // has no hint, as in the style sheet
	narrowStage      = 620 // has the view's controls all across its foot, unless it is also short
	controlsHeight   = 138
	rulerHeight      = 26
	labelHeight      = 36
	toolsHeight      = 110 // with room for a label under them
)

// Framing is how a network is looked at.
type Framing struct {
	View  camera.View
	Axes  scene.Axes
	Plane Plane
	// Slicing shows only the layer at the working plane.
	Slicing bool
	// Room holds the network as it was when last fitted, so that the floor stays still under an edit.
	Room camera.Box
	// Goal is where the camera is, or is gliding to.
	Goal camera.Camera
	// Fitted keeps the whole network in view when the stage changes size, until the user moves the camera.
	Fitted bool
}

// Viewport is the camera and its motion.
type Viewport struct {
	Framing
	Camera camera.Camera
	// Still is set for users who have asked for reduced motion.
	Still bool

	explained   bool // the camera has been to the explanation that is shown
	wholeWanted bool // the user has turned the slice off
}

func (v *Viewport) reframe(f Framing) {
	f.Goal.Size = v.Goal.Size
	v.Framing, v.Camera = f, f.Goal
}

func (v *Viewport) glide(seconds float64) {
	if v.Camera == v.Goal {
		return
	}
	c := v.Camera.Towards(v.Goal, 1-math.Exp(-14*seconds))
	distance := c.Centre.Sub(v.Goal.Centre).Len()*c.Scale/400 + math.Abs(math.Log(c.Scale/v.Goal.Scale)) +
		math.Abs(math.Remainder(c.Yaw-v.Goal.Yaw, 2*math.Pi)) + math.Abs(c.Pitch-v.Goal.Pitch) +
		math.Abs(c.Perspective-v.Goal.Perspective)
	if v.Still || distance < 0.004 || c == v.Camera && seconds > 0 {
		c = v.Goal
	}
	v.Camera = c
}

// jump puts the camera where the user's hand has taken it.
func (v *Viewport) jump(to camera.Camera) { v.Camera, v.Goal, v.Fitted = to, to, false }

// Resize follows the stage's size in CSS pixels.
func (s *Session) Resize(size camera.Pixel) {
	if size == s.Goal.Size {
		return
	}
	s.Goal.Size, s.Camera.Size = size, size
	if s.Fitted && s.gesture == nil {
		s.Fit()
		s.Camera = s.Goal
	}
}

// Fit brings the whole network into view, and lays the floor under it.
func (s *Session) Fit() {
	s.Room, s.Fitted = roomFor(s.Scene), true
	points := s.Scene.Outline()
	if !s.View.Orbits() {
		if len(s.Scene.Tracks) == 0 {
			points = append(points, camera.Vec{12, 8, 0})
		}
		if reach := s.Scene.Bounds.Grown(s.Scene.Girth); s.Scene.Girth[0] > 0 {
			points = append(points, reach.Min, reach.Max)
		}
		s.fitPoints(points, toolsHeight)
		return
	}
	// A label in space finds room on any side. The rulers' room is in pixels, so it takes a first fit to measure.
	floor, rulers := s.floorOutline()
	points = append(points, floor...)
	if room := s.Room.Corners(); !s.Scene.Solid() && s.Scene.Girth[0] == 0 {
		points = append(points, room[:]...) // a flat drawing has been turned in order to build on it
	}
	s.fitPoints(points, toolsHeight-labelHeight)
	for _, ruler := range rulers {
		ruler[2] -= rulerHeight / s.Goal.Scale
		points = append(points, ruler)
	}
	s.fitPoints(points, toolsHeight-labelHeight)
}

// fitPoints keeps clear of the tools, or an embedded page's result, which float over the top of the stage.
// On a phone it also keeps a model between the hint and the view's controls.
func (s *Session) fitPoints(points []camera.Vec, tools float64) {
	size, margin := s.Goal.Size, s.margin()
	top, bottom := max(margin.Y, min(tools, size.Y/3.6)), margin.Y
	if s.View.Orbits() && !s.Locked && size.X <= narrowStage && size.Y > shortStage {
		top, bottom = toolsHeight, controlsHeight
	}
	margin.Y = (top + bottom) / 2
	s.Goal = s.Goal.FitPoints(points, margin, s.largestFit()).Pan(camera.Pixel{Y: (top - bottom) / 2})
}

// largestFit keeps a network of a few tracks from being blown up, unless it is smaller than the lattice's step.
func (s *Session) largestFit() float64 {
	largest := float64(largestFitScale)
	if s.View.Orbits() {
		largest *= 2
	}
	switch size := s.Scene.Bounds.Size().Len(); {
	case s.Scene.Girth[0] > 0:
		return max(largest, largestFitRadius/s.Scene.Girth[0])
	case size > 0 && size < 1:
		return largest * 4 / size
	}
	return largest
}

// floorOutline is what must be seen of the floor and its post, and the middles of the two edges with rulers.
// The nearest corner is bare, and may be cut off.
func (s *Session) floorOutline() (outline, rulers []camera.Vec) {
	const cut = 0.3
	floor, distant := s.Room, s.Goal
	distant.Centre, distant.Scale, distant.Perspective = floor.Centre(), 1, 0 // only the direction may matter
	lens := distant.Lens()
	floor.Max[2] = floor.Min[2]
	all := floor.Corners()
	corners := all[:4]
	by := func(measure func(camera.Spot) float64) camera.Vec {
		return slices.MinFunc(corners, func(a, b camera.Vec) int {
			return cmp.Compare(measure(lens.Project(a)), measure(lens.Project(b)))
		})
	}
	post := by(func(at camera.Spot) float64 { return at.X })
	nearest := by(func(at camera.Spot) float64 { return at.Depth })
	post[2] = s.Room.Max[2]
	corners[slices.Index(corners, nearest)] = nearest.Mix(floor.Centre(), cut)
	rulers = []camera.Vec{nearest, nearest}
	rulers[0][0], rulers[1][1] = floor.Centre()[0], floor.Centre()[1]
	return append(corners, post), rulers
}

// margin leaves room for tunnels, labels and the controls that float over the stage.
func (s *Session) margin() camera.Pixel {
	size := s.Goal.Size
	switch {
	case s.View.Orbits():
		return camera.Pixel{X: min(250, 24+size.X*size.X/7500), Y: min(20, size.Y/12)}
	case s.Scene.Girth[0] > 0: // the larger such vehicles are drawn, the better their size is seen
		return camera.Pixel{X: min(130, 30+size.X/20), Y: min(80, size.Y/8)}
	case size.Y <= shortStage:
		return camera.Pixel{X: min(130, 20+size.X/12), Y: size.Y / 6.5}
	}
	return camera.Pixel{X: min(130, 20+size.X/12), Y: min(135, size.Y/4.5)}
}

// Centre moves the selection to the middle, and zooms if it would not be seen well.
func (s *Session) Centre() {
	if box, found := s.Scene.BoundsOf(s.Selected); found {
		s.Goal, s.Fitted = s.Goal.Fit(box, s.margin(), max(s.Goal.Scale, comfortableScale/2)), false
	}
}

// Lost reports whether the whole network lies beyond one edge of the stage.
func (s *Session) Lost() bool {
	seen := s.onStage(s.Scene.Bounds)
	stage := camera.Box{Max: camera.Vec{s.Goal.Size.X, s.Goal.Size.Y}}
	return len(s.Scene.Tracks) > 0 && !s.Dragging() && !seen.Meets(stage)
}

// onStage is the rectangle of pixels round a box.
func (s *Session) onStage(box camera.Box) camera.Box {
	lens, corners := s.Goal.Lens(), box.Corners()
	for i, corner := range corners {
		at := lens.Project(corner)
		corners[i] = camera.Vec{at.X, at.Y}
	}
	return camera.Around(corners[:])
}

// revealForcing goes to the lines of an explanation as it arrives, if they are out of sight or a speck in a crowd.
func (s *Session) revealForcing() {
	const speck = 100 // pixels
	var forcing []int
	if s.Explaining {
		forcing = s.Forcing()
	}
	arrived := len(forcing) > 0 && !s.explained
	s.explained = len(forcing) > 0
	if !arrived {
		return
	}
	box, hidden := s.Scene.Tracks[forcing[0]].Bounds, false
	for _, index := range forcing {
		box = box.Join(s.Scene.Tracks[index].Bounds)
		hidden = hidden || !s.Goal.Lens().Sees(s.Scene.Tracks[index].Start, 0)
	}
	s.Slicing = false
	if hidden || s.onStage(box).Size().Len() < speck {
		s.Goal, s.Fitted = s.Goal.Fit(box, s.margin(), max(s.Goal.Scale, comfortableScale)), false
	}
}

// reveal pans to a point that is off the stage.
func (s *Session) reveal(point camera.Vec) {
	if !s.Goal.Lens().Sees(point, -30) {
		s.Goal.Centre, s.Fitted = point, false
	}
}

func (s *Session) Pan(by camera.Pixel) { s.jump(s.Goal.Pan(by)) }

func (s *Session) ZoomAt(factor float64, at camera.Pixel) { s.jump(s.Goal.Zoom(factor, at)) }

// Zoom glides towards or away from the middle.
func (s *Session) Zoom(factor float64) {
	s.Goal, s.Fitted = s.Goal.Zoom(factor, s.Goal.Size.Times(0.5)), false
}

func (s *Session) orbit(by camera.Pixel) {
	fitted := s.Fitted
	s.jump(s.Goal.Orbit(by))
	s.Fitted = fitted
}

func (s *Session) SetView(view camera.View) {
	s.CancelGesture()
	whole := s.Fitted || s.seesAll(s.Goal)
	s.turnTo(view)
	if s.Plane.Normal != view.Normal() {
		s.SetPlane(view.Normal())
	}
	if whole {
		s.Fit()
	}
}

func (s *Session) turnTo(view camera.View) {
	orbited := s.View.Orbits()
	s.View, s.Goal = view, s.Goal.Aim(view)
	if orbited != view.Orbits() && len(s.Laid()) == 0 {
		s.Room = roomFor(s.Scene)
		s.suitTool()
	}
}

// suitTool makes a drag safe in an orbiting view, where it is meant to turn the model, and lets it draw in a flat one.
func (s *Session) suitTool() {
	if s.View.Orbits() {
		s.Tool = Hand
	} else if s.Tool == Hand {
		s.Tool = Draw
	}
}

func (s *Session) seesAll(c camera.Camera) bool {
	lens := c.Lens()
	hidden := func(point camera.Vec) bool { return !lens.Sees(point, 0) }
	return len(s.Scene.Tracks) == 0 || !slices.ContainsFunc(s.Scene.Outline(), hidden)
}

// SetAxis shows one of the network's axes as the stage's x, y or z. If it is shown already, the two trade places.
func (s *Session) SetAxis(shown, axis int) {
	s.CancelGesture()
	for other := range s.Axes {
		if s.Axes[other] == axis {
			s.Axes[other] = s.Axes[shown]
		}
	}
	s.Axes[shown] = axis
	s.show(s.Plan, s.Schedule.Mode, nil)
	s.SetPlane(s.Plane.Normal)
	s.Fit()
}

// Deep reports whether there is more to the network than a flat view shows.
func (s *Session) Deep() bool {
	return s.View != camera.Flat || s.Scene.Solid()
}
