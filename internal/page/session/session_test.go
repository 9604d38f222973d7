package session_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/page/worker"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

const square = "A 2 x+ 0 1 run=5\nB 2 x+ 0 2 run=5\nC 2 y+ 1 0 run=5\nD 2 y+ 2 0 run=5\n"

type failer interface {
	Helper()
	Fatalf(string, ...any)
}

// rig is a session with a real worker, whose replies arrive only when the test lets them.
type rig struct {
	*session.Session
	t       failer
	replies chan string
	faults  []string
}

func newRig(t failer, text string) *rig {
	r := &rig{t: t, replies: make(chan string, 10_000)}
	solver := &worker.Worker{Post: func(message string) { r.replies <- message }, Yield: func() {}}
	r.Session = session.New(solver.Receive)
	r.Still = true
	r.Tell = func(message string, fault bool) {
		if fault {
			r.faults = append(r.faults, message)
		}
	}
	document, err := session.Parse([]byte(text))
	if err != nil {
		t.Fatalf("%v", err)
	}
	r.Open(document)
	r.settle()
	return r
}

func (r *rig) settle() {
	for r.Schedule.Client.Waiting() {
		r.Schedule.Client.Receive(<-r.replies)
	}
	r.Advance(0)
}

func (r *rig) pointer(at camera.Vec) session.Pointer {
	return session.Pointer{At: r.Camera.Lens().Project(at).Pixel}
}

func (r *rig) hold(from, to camera.Vec) {
	r.Press(r.pointer(from))
	r.Move(r.pointer(to))
}

func (r *rig) drag(from, to camera.Vec) {
	r.hold(from, to)
	r.Release(r.pointer(to))
}

func (r *rig) want(text string) {
	r.t.Helper()
	if got := r.Scene.Plan.Text(); got != text {
		r.t.Fatalf("the network is\n%swant\n%s", got, text)
	}
}

func TestDrags(t *testing.T) {
	for name, test := range map[string]struct {
		before   string
		from, to camera.Vec
		after    string
	}{
		"lay along the nearer axis":      {"A 1 x+ 0 0 run=6\n", camera.Vec{1, 2}, camera.Vec{4.2, 1.1}, "A 1 x+ 0 0 run=6\nB 1 x+ 1 2 run=3\n"},
		"move":                           {"A 1 x+ 0 0 run=6\n", camera.Vec{2.3, 0}, camera.Vec{1.4, 2}, "A 1 x+ -1 2 run=6\n"},
		"shorten":                        {"A 1 x+ 0 0 run=6\n", camera.Vec{6, 0}, camera.Vec{4, 1}, "A 1 x+ 0 0 run=4\n"},
		"pull an end past the other":     {"A 1 x+ 0 0 run=2\n", camera.Vec{2, 0}, camera.Vec{-1, 0}, "A 1 x- 0 0 run=1\n"},
		"an open track stays open":       {"A 1 x+ 0 0\n", camera.Vec{0, 0}, camera.Vec{-1, 0}, "A 1 x+ -1 0\n"},
		"an open end becomes an arrival": {"A 1 x+ 0 0\n", camera.Vec{3, 0}, camera.Vec{4, 0}, "A 1 x+ 0 0 run=4\n"},
		"an oblique end moves freely":    {"A 1 from 0 0 to 3 4\n", camera.Vec{3, 4}, camera.Vec{4, 3}, "A 1 from 0 0 to 4 3\n"},
		"hidden coordinates are kept":    {"A 1 x+ 0 0 7 9 run=6\n", camera.Vec{3, 0}, camera.Vec{3, 1}, "A 1 x+ 0 1 7 9 run=6\n"},
		"far from the origin":            {"A 1 x+ 999999999990 0 run=6\n", camera.Vec{999999999993, 0}, camera.Vec{999999999994, 1}, "A 1 x+ 999999999991 1 run=6\n"},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, test.before)
			r.drag(test.from, test.to)
			r.want(test.after)
			r.Undo()
			r.want(test.before)
			r.Redo()
			r.want(test.after)
		})
	}
}

func TestRefusalsLeaveNoTrace(t *testing.T) {
	r := newRig(t, square)
	r.drag(camera.Vec{4, 2}, camera.Vec{4, 1})
	r.Select(r.Plan.Lines[0].ID, false)
	r.Rename("B")
	r.Rename(" ")
	r.SetLength("0", false)
	r.SetSpeed("fast", false)
	r.SetDelay(0, "-1")
	r.SetEnd(scene.Arrival, "0, 1")
	r.SetEnd(scene.Arrival, "2000000000000, 1")
	r.want(square)
	if len(r.faults) != 8 || r.CanUndo() {
		t.Errorf("undo is %v after these refusals: %q", r.CanUndo(), r.faults)
	}
}

func TestLateAnswerIsNeverShown(t *testing.T) {
	r := newRig(t, square)
	r.hold(camera.Vec{4, 2}, camera.Vec{4, 3})
	late := <-r.replies
	for !strings.Contains(late, "Result") {
		late = <-r.replies
	}
	r.Move(r.pointer(camera.Vec{4, 4}))
	if r.Schedule.Client.Receive(late) || r.Schedule.Delays() != nil {
		t.Fatal("the answer for an earlier step of the drag was taken")
	}
	r.settle()
	if r.Schedule.Delays() == nil {
		t.Fatal("no answer came")
	}
}

func TestUndoBringsBackTheSameSchedule(t *testing.T) {
	r := newRig(t, square)
	before := r.Schedule.Times()
	r.drag(camera.Vec{4, 2}, camera.Vec{4, 4})
	r.settle()
	r.Undo()
	if r.settle(); !slices.Equal(r.Schedule.Times(), before) {
		t.Errorf("delays %v became %v", before, r.Schedule.Times())
	}
}

func TestSettingsFromAnywhereAreHarmless(t *testing.T) {
	for _, view := range []string{"c=0,0,0,0,0,0", "c=NaN,0,0,1,1,1", "c=1e15,0,0,1e-300,1,1", "a=0,0,9", "p=7,1", "v=;m=?;;=", "d=1,2", "d=-1,0,0,0", "o=1", "t=-4"} {
		r := newRig(t, square)
		net, _ := r.Plan.Network()
		r.Load(&network.Document{Network: net, View: view})
		if r.settle(); !(r.Camera.Scale > 0) || r.Plan.HasOwnDelays() || r.Schedule.Best().Delay.String() != "3" {
			t.Errorf("view %q gave camera %+v", view, r.Camera)
		}
	}
}

// act does one thing that a user could.
func (r *rig) act(t *rapid.T) {
	coordinate := func() float64 { return float64(rapid.IntRange(-1, 6).Draw(t, "coordinate")) }
	point := func() camera.Vec { return camera.Vec{coordinate(), coordinate(), r.Plane.Level} }
	actions := []func(){
		func() { r.drag(point(), point()) }, func() { r.hold(point(), point()) }, func() { r.Release(r.pointer(point())) },
		func() { r.Escape() }, func() { r.SelectNext(1) }, func() { r.Rise(1, false) }, func() { r.Lengthen(1) },
		func() { r.Arrow(camera.Pixel{X: 1}, rapid.Bool().Draw(t, "stretch")) }, func() { r.Arrow(camera.Pixel{Y: 1}, false) },
		func() {
			r.SetView(rapid.SampledFrom([]camera.View{camera.Flat, camera.Isometric, camera.Front}).Draw(t, "view"))
		},
		func() {
			r.SetMode(rapid.SampledFrom([]schedule.Mode{schedule.Least, schedule.Formula, schedule.Own}).Draw(t, "mode"))
		},
		func() {
			if len(r.Plan.Lines) > 0 {
				r.NudgeDelay(len(r.Plan.Lines)-1, 2)
			}
		},
		func() {
			if len(r.Plan.Lines) > 0 {
				r.BeginRetime(0)
				r.Retime(coordinate() - 3)
			}
		},
		func() { r.Press(session.Pointer{ID: int(coordinate()) & 1, At: r.pointer(point()).At, Touch: true}) },
		func() { r.Move(session.Pointer{ID: int(coordinate()) & 1, At: r.pointer(point()).At, Touch: true}) },
		func() {
			tools := []session.Tool{session.Draw, session.Polyline, session.Pen, session.Box, session.Hand}
			r.SetTool(rapid.SampledFrom(tools).Draw(t, "tool"))
		},
		func() { r.Explaining = true },
		func() { r.SetTool(session.Polyline); r.click(point(), point(), point()) }, func() { r.click(point()) },
		func() { r.TakeBackPoint() }, func() { r.RemoveBend() }, func() { r.ChooseNextPoint(1) },
		func() { r.SetKey(session.Radius, "0.25", r.Selected) }, func() { r.NextCollision() },
		r.AddBend, r.DoubleClick, r.NextMeeting, r.ToggleSlice,
		r.FinishRetime, r.Abandon, r.TryLess, r.KeepForcing, r.ShareSettings,
		r.Enter, r.SelectAll, r.Reverse, r.Duplicate, r.Delete, r.Undo, r.Redo, r.settle,
	}
	actions[rapid.IntRange(0, len(actions)-1).Draw(t, "action")]()
	r.Advance(0)
	r.Picture()
}

func TestAnyUseKeepsTheStateWhole(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := newRig(t, square)
		for range rapid.IntRange(1, 25).Draw(t, "steps") {
			r.act(t)
			net, err := r.Scene.Plan.Network()
			if err != nil {
				t.Fatalf("the stage shows no network: %v", err)
			}
			if delays, verdict := r.Schedule.Delays(), r.Schedule.Verdict(); verdict != nil {
				if simulation, err := sim.New(net, delays); err != nil || simulation.Safe() != (verdict.Count == 0) {
					t.Fatalf("verdict %+v on delays %v: %v", verdict, delays, err)
				}
			}
		}
		r.CancelGesture()
		r.settle()

		document, _ := r.Document()
		other := newRig(t, document.Link())
		other.want(r.Plan.Text())
		if other.View != r.View || other.Schedule.Mode != r.Schedule.Mode || !slices.Equal(other.Schedule.Times(), r.Schedule.Times()) ||
			other.Source() != r.Source() || other.Plan.HasOwnDelays() != r.Plan.HasOwnDelays() ||
			other.pointer(camera.Vec{3, 2, 1}).At.Sub(r.pointer(camera.Vec{3, 2, 1}).At).Len() > 1 {
			t.Fatalf("the link's view %q opened as %q, with delays %v for %v", document.View, other.Settings(), other.Schedule.Times(), r.Schedule.Times())
		}

		for r.CanUndo() {
			r.Undo()
		}
		r.want(square)
		r.settle()
	})
}
