package figure

import "math"

// An oval is the outline on the paper of the room that a vehicle needs:
// the points a·cos θ + b·sin θ about its centre.
type oval struct{ a, b point }

func (s *scene) oval(l *line, at vec) oval {
	var xx, xy, yy float64
	zoom := s.view.spot(at).Zoom
	for axis, radius := range l.radii {
		arm := s.view.stride(axis).Times(radius * zoom)
		xx, xy, yy = xx+arm.X*arm.X, xy+arm.X*arm.Y, yy+arm.Y*arm.Y
	}
	// The axes of the ellipse are the eigenvectors of that matrix.
	mean, spread := (xx+yy)/2, math.Hypot((xx-yy)/2, xy)
	sin, cos := math.Sincos(math.Atan2(2*xy, xx-yy) / 2)
	major := point{X: cos, Y: sin}
	return oval{major.Times(math.Sqrt(mean + spread)), major.Perpendicular().Times(math.Sqrt(max(mean-spread, 0)))}
}

func (o oval) round() bool { return o.a.Len()-o.b.Len() < 0.05 }

func (o oval) shrunk(by float64) oval {
	return oval{o.a.Direction().Times(max(o.a.Len()-by, 0)), o.b.Direction().Times(max(o.b.Len()-by, 0))}
}

// outline returns a closed polygon.
func (o oval) outline(centre point) []point {
	sides := int(clamp(8*math.Sqrt(o.a.Len()), 10, 72))
	corners := make([]point, sides+1)
	for k := range corners {
		sin, cos := math.Sincos(2 * math.Pi * float64(k) / float64(sides))
		corners[k] = centre.Add(o.a.Times(cos)).Add(o.b.Times(sin))
	}
	return corners
}

// farthest returns the offset of the point that lies farthest in a direction.
func (o oval) farthest(direction point) point {
	weights := point{X: o.a.Dot(direction), Y: o.b.Dot(direction)}.Direction()
	return o.a.Times(weights.X).Add(o.b.Times(weights.Y))
}

// sweep fills all that the oval covers with its centre on a polyline.
func (o oval) sweep(c canvas, colour colour, points []point) {
	if o.round() {
		c.stroke(pen{colour: colour, width: 2 * o.a.Len()}, points...)
		return
	}
	c.fill(colour, o.outline(points[0])...)
	for k, to := range points[1:] {
		from := points[k]
		if from == to {
			continue
		}
		side := o.farthest(to.Sub(from).Perpendicular())
		c.fill(colour, from.Add(side), to.Add(side), to.Sub(side), from.Sub(side))
		c.fill(colour, o.outline(to)...)
	}
}

// room returns the oval of line i where its train is shown.
func (s *scene) room(i int) oval {
	l := &s.lines[i]
	head, _ := l.headAt(s.elapsed(i))
	return s.oval(l, head)
}

func (s *scene) rimWidth() float64 { return clamp(0.3*s.trackWidth(), 0.25, 0.6) }

// paintRoom shows a vehicle with a radius at its true size. Two that overlap collide.
func (s *scene) paintRoom(c canvas, i int, train trace) {
	const paleness = 0.72
	own, room, points := s.lines[i].colour, s.room(i), train.points()
	room.sweep(c, own, points)
	if room.b.Len() > 3*s.rimWidth() {
		room.shrunk(s.rimWidth()).sweep(c, own.towards(paper, paleness), points)
	}
}

// paintParking outlines the room that each vehicle takes where it parks.
func (s *scene) paintParking(c canvas) {
	for i := range s.lines {
		l := &s.lines[i]
		for _, place := range l.parkingPlaces() {
			s.paintParkingPlace(c, l.colour, s.oval(l, place), s.view.point(place))
		}
	}
}

func (l *line) parkingPlaces() (places []vec) {
	if l.parks.AtStart() {
		places = append(places, l.start())
	}
	if l.parks.AtEnd() {
		places = append(places, l.end())
	}
	return places
}

func (s *scene) paintParkingPlace(c canvas, colour colour, room oval, centre point) {
	c.stroke(pen{colour: colour, width: s.rimWidth()}, room.shrunk(s.rimWidth()/2).outline(centre)...)
}
