package session

import (
	"math"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

// settings is a document's View: fields such as "m=own" between semicolons. Links hold it, so a key never changes
// its meaning. A field that is unknown or makes no sense is passed over, since the network matters more.
type settings struct {
	mode    schedule.Mode    // m
	view    camera.View      // v
	axes    *scene.Axes      // a: the shown axes
	angles  []float64        // o: yaw and pitch
	plane   *Plane           // p: normal and level
	slicing bool             // x: 1 if only the plane's layer is drawn
	place   *camera.Camera   // c: centre x, y and z, scale, and the stage's width and height
	time    *float64         // t: only when paused
	own     []network.Number // d: the user's delays, when the document's own are another mode's
	goal    edit.Goal        // s: the step; g: "finish"
	fleet   edit.Fleet       // k: the kind of file; i: a show's interval; e: the curves' tolerance
}

// Settings writes what a link needs besides the network and the shown delays.
func (s *Session) Settings() string {
	fields := []string{"v=" + string(s.View)}
	add := func(key string, places int, values ...float64) {
		words := make([]string, len(values))
		for i, value := range values {
			words[i] = decimal(value, places)
		}
		fields = append(fields, key+"="+strings.Join(words, ","))
	}
	if s.Schedule.Mode != schedule.Least {
		fields = append(fields, "m="+string(s.Schedule.Mode))
	}
	solid := s.Plan.Dim > 2 // then the receiver would choose the axes and the plane by the tracks
	if solid || s.Axes != (scene.Axes{0, 1, 2}) {
		add("a", 0, float64(s.Axes[0]), float64(s.Axes[1]), float64(s.Axes[2]))
	}
	c := s.Goal
	if aimed := c.Aim(s.View); aimed != c {
		add("o", 3, c.Yaw, c.Pitch)
	}
	if solid || s.Plane != (Plane{Normal: 2}) {
		add("p", 0, float64(s.Plane.Normal), s.Plane.Level)
	}
	if s.Slicing {
		add("x", 0, 1)
	}
	if !s.isFitted() {
		// Enough places to be right to a fraction of a pixel.
		places := max(3, 3-int(math.Log10(c.Scale)), 1+int(math.Log10(c.Scale)))
		add("c", places, c.Centre[0], c.Centre[1], c.Centre[2], c.Scale, math.Round(c.Size.X), math.Round(c.Size.Y))
	}
	if !s.Clock.Playing {
		add("t", 3, s.Clock.Time)
	}
	if s.Schedule.Mode != schedule.Own && s.Plan.HasOwnDelays() {
		own, _ := protocol.Numbers(s.Plan.OwnDelays()).MarshalText()
		fields = append(fields, "d="+string(own))
	}
	return strings.Join(append(fields, ruleFields(s.Plan)...), ";")
}

// ruleFields are the settings that change the answer or the files that are saved.
func ruleFields(plan *edit.Plan) (fields []string) {
	add := func(key string, n network.Number) {
		if n.Sign() > 0 {
			fields = append(fields, key+"="+n.String())
		}
	}
	add("s", plan.Goal.Step)
	if plan.Goal.Finish {
		fields = append(fields, "g=finish")
	}
	if plan.Fleet.Kind != "" {
		fields = append(fields, "k="+fleetNames[plan.Fleet.Kind])
	}
	add("i", plan.Fleet.Interval)
	add("e", plan.Fleet.Tolerance)
	return fields
}

var fleetNames = map[fleet.Kind]string{
	fleet.Waypoints: "waypoints", fleet.Skybrush: "skybrush", fleet.Crazyswarm: "crazyswarm", fleet.MAPF: "mapf",
}

func fleetNamed(name string) fleet.Kind {
	for kind, known := range fleetNames {
		if known == name {
			return kind
		}
	}
	return ""
}

// amountIn is 0 for anything but a number above 0.
func amountIn(text string) network.Number {
	if n, err := network.ParseNumber(text); err == nil && n.Sign() > 0 {
		return n
	}
	return network.Number{}
}

// isFitted reports whether the receiver can work the camera out for itself.
func (s *Session) isFitted() bool {
	framing := s.Framing
	defer func() { s.Framing = framing }()
	s.Fit()
	return s.Goal == framing.Goal
}

func decimal(x float64, places int) string {
	text := strconv.FormatFloat(x, 'f', places, 64)
	if places > 0 {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return text
}

func parseSettings(text string) (saved settings) {
	for field := range strings.SplitSeq(text, ";") {
		key, value, _ := strings.Cut(field, "=")
		v := decimals(value)
		switch {
		case key == "m":
			saved.mode = schedule.Mode(value)
		case key == "v":
			saved.view = camera.View(value)
		case key == "a" && len(v) == 3:
			axes := scene.Axes{int(v[0]), int(v[1]), int(v[2])}
			distinct := axes[0] != axes[1] && axes[1] != axes[2] && axes[0] != axes[2]
			if distinct && min(axes[0], axes[1], axes[2]) >= 0 && max(axes[0], axes[1], axes[2]) < 8 {
				saved.axes = &axes
			}
		case key == "o" && len(v) == 2:
			saved.angles = v
		case key == "p" && len(v) == 2 && v[0] >= 0 && v[0] < 3:
			saved.plane = &Plane{int(v[0]), math.Round(v[1])}
		case key == "c" && len(v) == 6 && min(v[3], v[4], v[5]) > 0:
			saved.place = &camera.Camera{Centre: camera.Vec(v), Scale: v[3], Size: camera.Pixel{X: v[4], Y: v[5]}}
		case key == "x":
			saved.slicing = value == "1"
		case key == "t" && len(v) == 1 && v[0] >= 0:
			saved.time = &v[0]
		case key == "d":
			saved.own = delaysIn(value)
		case key == "s":
			saved.goal.Step = amountIn(value)
		case key == "g":
			saved.goal.Finish = value == "finish"
		case key == "k":
			saved.fleet.Kind = fleetNamed(value)
		case key == "i":
			saved.fleet.Interval = amountIn(value)
		case key == "e":
			saved.fleet.Tolerance = amountIn(value)
		}
	}
	return saved
}

func decimals(text string) (values []float64) {
	for word := range strings.SplitSeq(text, ",") {
		value, err := strconv.ParseFloat(word, 64)
		if err != nil || !(math.Abs(value) < 1e16) {
			return nil
		}
		values = append(values, value)
	}
	return values
}

func delaysIn(text string) []network.Number {
	var delays protocol.Numbers
	if delays.UnmarshalText([]byte(text)) != nil {
		return nil
	}
	for _, delay := range delays {
		if delay.Sign() < 0 {
			return nil
		}
	}
	return delays
}
