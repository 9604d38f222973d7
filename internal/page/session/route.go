package session

import (
	"math"
	"slices"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/curve"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/network"
)

// route is a track that is being laid click by click. From its second point it is in the plan, so that the
// schedule follows, and the view can be moved between clicks. All of it is one step of undo.
type route struct {
	points []camera.Vec
	// base is the plan without it, and made the plan with it. Any other edit ends the laying.
	base, made *edit.Plan
}

// Laid lists the points of the route that is being laid, if one is.
func (s *Session) Laid() []camera.Vec {
	if s.route.made != s.Plan {
		s.route = route{}
	}
	return s.route.points
}

// laysRoutes reports whether a click places a point.
func (s *Session) laysRoutes() bool { return !s.Locked && (s.Tool == Polyline || s.Tool == Pen) }

// place adds a point to the route. The last point a second time finishes it.
func (s *Session) place(point camera.Vec) {
	laid := s.Laid()
	switch {
	case len(laid) == 0:
		s.route, s.Selected = route{[]camera.Vec{point}, s.Plan, s.Plan}, nil
	case point == laid[len(laid)-1]:
		s.FinishRoute()
	default:
		s.relay(append(slices.Clip(laid), point))
	}
}

// relay replaces the route's points by two or more, unless that makes no network.
func (s *Session) relay(points []camera.Vec) {
	track := points
	if s.Tool == Pen {
		track = s.tidied(curve.Through(points, 1/s.Camera.Scale))
	}
	plan, added := s.route.base.Add(s.newLine(track))
	if fault := check(plan, added); fault != nil {
		s.refuse(fault, plan, added)
		return
	}
	if s.Plan == s.route.base {
		s.history.Push(record{plan: s.Plan, best: s.record().best})
	}
	s.Plan, s.Selected, s.route.points, s.route.made = plan, nil, points, plan
	s.Edits++
	s.show(plan, s.Schedule.Mode, nil)
}

// TakeBackPoint drops the last point of the route that is being laid, and reports whether there is one.
func (s *Session) TakeBackPoint() bool {
	s.CancelGesture()
	laid := s.Laid()
	switch len(laid) {
	case 0:
		return false
	case 1:
		s.route = route{}
	case 2:
		s.Undo()
		s.route = route{laid[:1], s.Plan, s.Plan}
	default:
		s.relay(laid[:len(laid)-1])
	}
	return true
}

// FinishRoute selects the route that is being laid, and reports whether there is one.
func (s *Session) FinishRoute() bool {
	laid := s.Laid()
	s.route = route{}
	if len(laid) > 1 {
		s.Select(s.Plan.Lines[len(s.Plan.Lines)-1].ID, false)
		s.Tell(Describe(&s.Scene.Tracks[s.Only()]), false)
	}
	return len(laid) > 0
}

// newLine is like the first line in its size and parking, and joins it on the axes that are not shown.
func (s *Session) newLine(track []camera.Vec) network.Line {
	line := network.Line{Length: s.TrainLength, Speed: network.Int(1)}
	var base network.Point
	if len(s.Plan.Lines) > 0 {
		first := s.Plan.Lines[0]
		base = first.From
		line.Radius, line.ZRadius, line.Parks, line.Floor = first.Radius, first.ZRadius, first.Parks, first.Floor
	}
	if line.Length.Sign() == 0 && !line.HasRadius() {
		line.Length = network.Int(defaultLength)
	}
	points := make([]network.Point, len(track))
	for k, point := range track {
		points[k] = s.Axes.Place(edit.Padded(base, 2), point)
	}
	return edit.Through(line, points)
}

// snapping reports whether points go on the lattice. Only the tools that show the switch obey it.
func (s *Session) snapping() bool { return !s.OffLattice || !s.laysRoutes() }

// rounded is the nearest lattice point or, off the lattice, a point with no more decimals than can be seen.
func (s *Session) rounded(point camera.Vec, onLattice bool) camera.Vec {
	const finest = 4 // pixels
	if onLattice {
		return point.Round()
	}
	return toDecimals(point, finest/s.Camera.Scale)
}

func toDecimals(point camera.Vec, grain float64) camera.Vec {
	perUnit := math.Pow(10, max(0, -math.Floor(math.Log10(grain))))
	point = point.Times(perUnit).Round()
	return camera.Vec{point[0] / perUnit, point[1] / perUnit, point[2] / perUnit}
}

// tidied gives a curve's points short coordinates, and drops those that then repeat.
func (s *Session) tidied(points []camera.Vec) []camera.Vec {
	for k, point := range points {
		points[k] = toDecimals(point, 1/s.Camera.Scale)
	}
	return slices.Compact(points)
}

// stroke draws a curve freehand on the working plane.
type stroke struct {
	start
	path []camera.Vec
}

func (g *stroke) drag(s *Session, p Pointer) {
	point, ok := s.Camera.Lens().OnPlane(p.At, s.Plane.Normal, s.Plane.Level)
	if !ok || !s.Camera.Lens().Sees(point, s.Camera.Size.X) {
		return
	}
	g.path = append(g.path, point)
	if track := s.tidied(curve.FromStroke(g.path, 1/s.Camera.Scale)); len(track) > 1 {
		s.draft(s.Plan.Add(s.newLine(track)))
	}
}

// placing is a press that adds a point to the route wherever it is released.
type placing struct{ start }

func (*placing) drag(s *Session, p Pointer) { s.Sketch.Snap, s.Sketch.Snapped = s.routePoint(p) }

// routePoint is where a click would put the route's next point. Near the last one it is that, which finishes.
func (s *Session) routePoint(p Pointer) (camera.Vec, bool) {
	if laid := s.Laid(); len(laid) > 0 {
		if last := laid[len(laid)-1]; s.Camera.Lens().Project(last).Sub(p.At).Len() < handleRadius+p.slack() {
			return last, true
		}
	}
	point, ok := s.ground(p.At)
	return s.rounded(point, s.snapping() && !p.Alt), ok
}
