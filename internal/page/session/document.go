package session

import (
	"bytes"
	"math"
	"strings"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/look"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/palette"
	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

// Parse reads anything that the user may open or paste. An empty text is an empty network.
func Parse(data []byte) (*network.Document, error) {
	if len(bytes.TrimSpace(data)) == 0 {
		return &network.Document{Network: &network.Network{}}, nil
	}
	return withinLimit(edit.Parse(data, edit.Distance{}))
}

func ParseLink(link string) (*network.Document, error) { return withinLimit(network.ParseLink(link)) }

func withinLimit(document *network.Document, err error) (*network.Document, error) {
	if err == nil {
		err = edit.CheckSize(document.Network.Len())
	}
	if err != nil {
		return nil, err
	}
	return document, nil
}

// Load replaces the network, as one step of undo, and shows it as its document asks or else whole.
func (s *Session) Load(document *network.Document) { s.LoadContents(protocol.ContentsOf(document)) }

// LoadContents is Load for what the worker has read.
func (s *Session) LoadContents(contents *protocol.Contents) {
	s.CancelGesture()
	before := s.record()
	before.framing = new(s.Framing)
	s.history.Push(before)
	s.OpenContents(contents)
}

// Open is Load for the first network, before which there is nothing to go back to.
func (s *Session) Open(document *network.Document) { s.OpenContents(protocol.ContentsOf(document)) }

// OpenContents is Open for what the worker has read.
func (s *Session) OpenContents(contents *protocol.Contents) {
	saved := parseSettings(contents.View)
	mode, own, start := schedule.Least, saved.own, []network.Number(contents.Delays)
	switch {
	case saved.mode.Known():
		mode = saved.mode
	case start != nil && contents.View == "":
		mode = schedule.Own
	}
	if mode == schedule.Own {
		own = start
	}
	if len(own) != len(contents.Lines) {
		own = nil
	}
	if start == nil {
		start = []network.Number{} // the last network's delays mean nothing here
	}

	axes, flat := scene.AxesFor(contents.Spanned)
	s.View, s.Axes = camera.Perspective, axes
	if flat {
		s.View = camera.Flat
	}
	if saved.view.Known() {
		s.View = saved.view
	}
	if saved.axes != nil {
		s.Axes = *saved.axes
	}
	s.Plan = edit.PlanOf(contents.Lines).WithOwnDelays(own)
	s.Plan.Goal, s.Plan.Fleet = saved.goal, saved.fleet
	if contents.Fleet != nil {
		s.Plan.Goal, s.Plan.Fleet = edit.Goal{Step: contents.Fleet.Interval}, *contents.Fleet
	}
	s.Selected, s.Hover, s.Cursor, s.Scene = nil, scene.Hit{}, Cursor{}, nil
	s.Edits++
	s.opened = s.Plan
	s.show(s.Plan, mode, start)
	s.SetPlane(s.View.Normal())
	s.Goal, s.Slicing, s.Isolating = s.Goal.Aim(s.View), saved.slicing, false
	s.suitTool()
	s.Clock.rewind()
	s.restore(saved)
	s.Camera = s.Goal
}

// AsOpened reports whether the user has yet to change the lines or delays of the last file or link.
func (s *Session) AsOpened() bool { return s.Scene.Plan == s.opened }

// Rewrite takes the network from the text editor, and leaves a view that the user chose alone,
// unless part of it would be out of sight.
func (s *Session) Rewrite(document *network.Document, source string) {
	s.CancelGesture()
	plan := edit.NewPlan(document.Network, document.Delays).Succeeding(s.Plan).WithComments(source)
	mode := s.Schedule.Mode
	if document.Delays != nil {
		mode = schedule.Own
	} else if mode != schedule.Own && len(plan.Lines) == len(s.Plan.Lines) {
		plan = plan.WithOwnDelays(s.Plan.OwnDelays())
	}
	wasDeep := s.Deep()
	s.Hover = scene.Hit{}
	s.commit(plan, nil, mode, s.record())
	if !wasDeep && s.Deep() {
		s.SetView(camera.Perspective)
	}
	if s.Fitted || !s.seesAll(s.Goal) {
		s.Fit()
	}
}

// Delays are the ones that a saved file or link carries: those on the stage, unless it shows none.
func (s *Session) Delays() []network.Number {
	noSchedule := s.Schedule.Mode == schedule.None || s.Schedule.ShowsFailure()
	if noSchedule || len(s.Plan.Lines) == 0 || s.Scene.Plan != s.Plan {
		return nil
	}
	return s.Schedule.Delays()
}

// Document is the whole state, as a link holds it.
func (s *Session) Document() (*network.Document, error) {
	net, err := s.Plan.Network()
	view := edit.WithLights(s.Settings(), s.Plan.Lines)
	return &network.Document{Network: net, Delays: s.Delays(), View: view}, err
}

// Source is the text for the editor. It has delays only when they are the user's own.
func (s *Session) Source() string {
	var text strings.Builder
	if net, err := s.Plan.Network(); err == nil && s.Schedule.Mode == schedule.Own {
		if (&network.Document{Network: net, Delays: s.Plan.OwnDelays()}).Write(&text, network.Text) == nil {
			return s.Plan.Commented(text.String())
		}
	}
	return s.Plan.Commented(s.Plan.Text())
}

// Figure describes this view for export. A paused stage gives that moment, and a running one the start.
func (s *Session) Figure() *protocol.Figure {
	figure := &protocol.Figure{
		Axes: s.Axes, Yaw: s.Goal.Yaw, Pitch: s.Goal.Pitch, Flat: !s.Deep(), Perspective: s.Goal.Perspective,
		Highlight: s.Forcing(),
	}
	if !s.Clock.Playing && s.Clock.Time > 0 {
		figure.Time = new(s.Clock.Time)
	}
	delays := s.Delays()
	for i := range s.Scene.Tracks {
		elapsed := 0.0
		if figure.Time != nil {
			elapsed = *figure.Time
		}
		if delays != nil {
			elapsed -= delays[i].Float64()
		}
		figure.Colours = append(figure.Colours, figureColour(&s.Scene.Tracks[i], elapsed))
	}
	return figure
}

// figureColour is a drone's own light at a time since its departure, or else the line's colour.
func figureColour(track *scene.Track, elapsed float64) uint32 {
	if len(track.Lights) == 0 {
		return palette.Line(track.Colour)
	}
	light := fleet.LightAt(track.Lights, elapsed)
	return look.ByDay(look.RGB(light.R, light.G, light.B)).Packed()
}

// restore sets the camera and the clock. A stage of another size shows as much as the sender's did.
func (s *Session) restore(saved settings) {
	if saved.angles != nil && s.View.Orbits() {
		s.Goal.Yaw, s.Goal.Pitch = saved.angles[0], max(-math.Pi/2, min(math.Pi/2, saved.angles[1]))
	}
	if saved.plane != nil && (s.View.Orbits() || saved.plane.Normal == s.View.Normal()) {
		s.Plane = *saved.plane
	}
	if saved.time != nil {
		s.Clock.Time, s.Clock.Playing = *saved.time, false
	}
	s.Fit()
	if saved.place == nil {
		return
	}
	sender, size := s.Goal, s.Goal.Size
	sender.Centre, sender.Scale, sender.Size = saved.place.Centre, saved.place.Scale, saved.place.Size
	shrink := min(size.X/sender.Size.X, size.Y/sender.Size.Y)
	if sender.Size.Sub(size).Len() < 2 || !s.seesAll(sender) {
		sender.Size = size
		s.jump(sender.Zoom(shrink, size.Times(0.5)))
	}
}
