// Package session is the page as a plain state machine: the network being edited, how it is seen, and the clock.
// It knows neither Ebitengine nor the browser.
package session

import (
	"maps"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/network"
)

const defaultLength = 2

// Session is everything that the user has made and chosen.
type Session struct {
	// Plan is the network as of the last finished edit. Scene shows it, or the draft of a drag.
	Plan     *edit.Plan
	Scene    *scene.Scene
	Schedule schedule.Board
	Selected edit.Selection
	Hover    scene.Hit
	Tool     Tool
	// TrainLength is given to new lines. It follows the first line's.
	TrainLength network.Number
	// Explaining fades all but the lines that force the delay.
	Explaining bool
	// Isolating dims all but the selected lines.
	Isolating bool
	// OffLattice lets the tools for routes put points anywhere.
	OffLattice bool
	// Locked allows looking but no editing, for an embedded page.
	Locked bool

	Viewport
	Clock  Clock
	Cursor Cursor
	Sketch Sketch

	// Tell receives what the user should hear of: a refusal if fault is set, or else what a key has done.
	Tell func(message string, fault bool)
	// Offer, if set, is Tell for a refusal that a button can mend.
	Offer func(message, button string, accept func())
	// Edits counts the finished edits, undone and redone ones too.
	Edits int

	history  edit.History[record]
	opened   *edit.Plan
	copied   *edit.Plan
	gesture  gesture
	pointers []Pointer
	waited   float64 // seconds since the network changed

	route     route
	chosen    chosenPoint
	clicked   [2]scene.Part // by the last two clicks
	attention attention
}

// record is what undo restores.
type record struct {
	plan     *edit.Plan
	selected edit.Selection
	best     []network.Number
	mode     schedule.Mode // empty if the edit kept the mode
	framing  *Framing      // nil unless the edit replaced the network
}

// New starts with an empty network. send reaches the worker.
func New(send func(message string)) *Session {
	s := &Session{
		Schedule: schedule.Board{Client: &protocol.Client{Send: send}, Mode: schedule.Least},
		Tool:     Draw, TrainLength: network.Int(defaultLength), Tell: func(string, bool) {},
		Clock: Clock{Playing: true, Loop: true, Speed: 1},
	}
	s.Framing = Framing{View: camera.Flat, Axes: scene.Axes{0, 1, 2}, Plane: Plane{Normal: 2}, Fitted: true}
	s.Goal = camera.Camera{Scale: comfortableScale, Size: camera.Pixel{X: 800, Y: 600}}.Aim(camera.Flat)
	s.Camera = s.Goal
	s.Plan = edit.NewPlan(&network.Network{}, nil)
	s.show(s.Plan, schedule.Least, nil)
	return s
}

// Advance moves the clock and the camera on by some seconds.
func (s *Session) Advance(seconds float64) {
	s.waited += seconds
	s.attention.rested += seconds
	s.revealForcing()
	s.glide(seconds)
	if s.Schedule.Times() != nil {
		s.Clock.advance(seconds, s.Horizon())
	}
}

// Awaiting is true for a moment after an edit, until its schedule arrives.
// Keeping the last picture that long spares the trains a blink.
func (s *Session) Awaiting() bool {
	const patience, mostLines = 0.1, 300
	soon := s.waited < patience && len(s.Scene.Tracks) <= mostLines
	return soon && s.Schedule.Delays() == nil && s.Schedule.Client.Waiting()
}

// show puts a plan on the stage and before the solver.
func (s *Session) show(plan *edit.Plan, mode schedule.Mode, start []network.Number) {
	if s.Scene == nil || s.Scene.Axes != s.Axes || !s.Scene.Plan.SameLines(plan) {
		s.Scene, s.Explaining, s.attention = s.Scene.Next(plan, s.Axes), false, attention{}
		if s.Schedule.Delays() != nil {
			s.waited = 0
		}
	}
	s.Scene.Plan = plan
	if len(plan.Lines) > 0 {
		s.TrainLength = plan.Lines[0].Length
	}
	s.Schedule.Show(plan, mode, start)
}

// commit finishes an edit, as one step of undo.
func (s *Session) commit(plan *edit.Plan, selected edit.Selection, mode schedule.Mode, before record) {
	if !plan.Equal(s.Plan) || mode != before.mode {
		if before.mode == mode {
			before.mode = ""
		}
		s.history.Push(before)
		s.Edits++
	}
	s.Plan, s.Selected = plan, selected
	s.show(plan, mode, nil)
}

// apply commits a plan unless its changed lines make it no network.
func (s *Session) apply(plan *edit.Plan, changed edit.Selection) bool {
	s.CancelGesture()
	if fault := check(plan, changed); fault != nil {
		s.refuse(fault, plan, changed)
		return false
	}
	s.commit(plan, changed, s.Schedule.Mode, s.record())
	return true
}

// refuse tells the user why a plan with some changed lines was not taken, and offers a width if that would mend it.
func (s *Session) refuse(fault *edit.Fault, plan *edit.Plan, changed edit.Selection) {
	if fault.Overlap && s.Offer != nil {
		if wide := plan.Widened(); check(wide, changed) == nil {
			s.Offer(fault.Reason, "Give the trains a width", func() { s.apply(wide, changed) })
			return
		}
	}
	s.Tell(fault.Reason, true)
}

func check(plan *edit.Plan, changed edit.Selection) *edit.Fault {
	if err := edit.CheckSize(len(plan.Lines)); err != nil {
		return &edit.Fault{Reason: err.Error()}
	}
	return plan.Check(changed)
}

func (s *Session) record() record {
	r := record{plan: s.Plan, selected: s.Selected, mode: s.Schedule.Mode}
	if best := s.Schedule.Best(); best != nil {
		r.best = best.Delays
	}
	return r
}

func (s *Session) CanUndo() bool { return s.history.CanUndo() }
func (s *Session) CanRedo() bool { return s.history.CanRedo() }
func (s *Session) Undo()         { s.travel(s.history.Undo) }
func (s *Session) Redo()         { s.travel(s.history.Redo) }

func (s *Session) travel(step func(func(record) record) (record, bool)) {
	if s.CancelGesture() {
		return
	}
	arriving, ok := step(func(arriving record) record {
		leaving := s.record()
		if arriving.mode == "" {
			leaving.mode = ""
		}
		if arriving.framing != nil {
			leaving.framing = new(s.Framing)
		}
		return leaving
	})
	if !ok {
		return
	}
	if arriving.mode == "" {
		arriving.mode = s.Schedule.Mode
	}
	if arriving.framing != nil {
		s.reframe(*arriving.framing)
		s.suitTool()
	}
	if arriving.plan.SameLines(s.Plan) && arriving.plan.Goal.Equal(s.Plan.Goal) {
		arriving.best = nil
	}
	s.Plan, s.Selected, s.Hover = arriving.plan, arriving.selected, scene.Hit{}
	s.Edits++
	s.show(s.Plan, arriving.mode, arriving.best)
}

func (s *Session) SetMode(mode schedule.Mode) {
	s.CancelGesture()
	s.show(s.Plan, mode, nil)
}

// Select picks a line alone or, with toggle, adds it to the selection or takes it out.
func (s *Session) Select(id int, toggle bool) {
	selected := edit.Selection{id: true}
	if toggle {
		maps.Copy(selected, s.Selected)
		if s.Selected[id] {
			delete(selected, id)
		}
	}
	s.Selected, s.chosen = selected, chosenPoint{}
	s.followSelection()
}

// Only is the index on the stage of the one selected line, or -1.
func (s *Session) Only() int {
	if len(s.Selected) == 1 {
		for id := range s.Selected {
			return s.Scene.Plan.Index(id)
		}
	}
	return -1
}

// Forcing lists the indices of the lines that force the delay, while they are being shown.
func (s *Session) Forcing() []int {
	switch {
	case s.Schedule.Impossible() != nil && (s.Explaining || s.Schedule.Mode == schedule.Least):
		return s.Schedule.Culprits()
	case !s.Explaining:
		return nil
	}
	return s.Schedule.Explanation().Lines
}
