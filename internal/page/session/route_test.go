package session_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
)

func (r *rig) click(points ...camera.Vec) {
	for _, point := range points {
		r.Press(r.pointer(point))
		r.Release(r.pointer(point))
	}
}

func TestNoEditDropsABendOrAKey(t *testing.T) {
	row := func(track, parks string) string {
		track = strings.ReplaceAll(strings.Replace(track, " via", " 0 via", 1), " @", " 0 @") // z is 0 throughout
		return "A 0 from " + track + " radius=0.25 zradius=0.5 parks=" + parks + " floor=-1 earliest=1 latest=9\n"
	}
	before := row("0 0 via 4 0 @1 via 4 4 @3 to 8 4 @7", "end")
	for name, test := range map[string]struct {
		edit  func(r *rig)
		after string
	}{
		"move": {func(r *rig) { r.drag(camera.Vec{1, 0}, camera.Vec{1, 1}) },
			row("0 1 via 4 1 @1 via 4 5 @3 to 8 5 @7", "end")},
		"drag an end": {func(r *rig) { r.drag(camera.Vec{8, 4}, camera.Vec{7, 2}) },
			row("0 0 via 4 0 @1 via 4 4 @3 to 7 2 @7", "end")},
		"drag a bend": {func(r *rig) { r.drag(camera.Vec{4, 0}, camera.Vec{5, 1}) },
			row("0 0 via 5 1 @1 via 4 4 @3 to 8 4 @7", "end")},
		"drag a ghost": {func(r *rig) { r.drag(camera.Vec{4, 2}, camera.Vec{6, 2}) },
			row("0 0 via 4 0 @1 via 6 2 @2 via 4 4 @3 to 8 4 @7", "end")},
		"remove a bend": {func(r *rig) { r.click(camera.Vec{4, 0}, camera.Vec{4, 0}); r.DoubleClick() },
			row("0 0 via 4 4 @3 to 8 4 @7", "end")},
		"type a bend": {func(r *rig) { r.ChooseNextPoint(-1); r.SetEnd(scene.Bend, "1/2, 3") },
			row("0 0 via 4 0 @1 via 0.5 3 @3 to 8 4 @7", "end")},
		"reverse": {func(r *rig) { r.Reverse() }, row("8 4 via 4 4 @4 via 4 0 @6 to 0 0 @7", "start")},
		"stretch": {func(r *rig) { r.Arrow(camera.Pixel{X: 1}, true) },
			row("0 0 via 4 0 @1 via 4 4 @3 to 9 4 @7", "end")},
		"duplicate": {func(r *rig) { r.Duplicate() },
			before + "B" + row("1 0 via 5 0 @1 via 5 4 @3 to 9 4 @7", "end")[1:]},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, before)
			r.SelectNext(1)
			test.edit(r)
			r.want(test.after)
			r.Undo()
			r.want(before)
		})
	}
}

func TestARouteIsOneStepOfUndo(t *testing.T) {
	r := newRig(t, square)
	r.SetTool(session.Polyline)
	r.click(camera.Vec{3.1, 0}, camera.Vec{3, 3}, camera.Vec{5, 5})
	r.TakeBackPoint()
	r.TakeBackPoint()
	r.want(square)
	r.click(camera.Vec{3, 2.9})
	r.Pan(camera.Pixel{X: 20})
	r.click(camera.Vec{4, 3}, camera.Vec{4, 0}, camera.Vec{4, 0})
	r.want(square + "E 2 from 3 0 via 3 3 via 4 3 to 4 0\n")
	if len(r.Laid()) > 0 || r.Only() != 4 {
		t.Errorf("still laying %v, with selection %v", r.Laid(), r.Selected)
	}
	r.Undo()
	r.want(square)
	if r.CanUndo() {
		t.Error("there is more to undo")
	}
}

func TestAnOverlapOffersAWidth(t *testing.T) {
	r := newRig(t, square)
	var accept func()
	r.Offer = func(_, _ string, mend func()) { accept = mend }
	r.drag(camera.Vec{4, 2}, camera.Vec{4, 1})
	r.want(square)
	accept()
	r.want(strings.ReplaceAll(strings.Replace(square, "0 2", "0 1", 1), "\n", " radius=0.25\n"))
}

func TestBadKeysAreRefused(t *testing.T) {
	r := newRig(t, square)
	r.SetKey(session.Earliest, "2", nil)
	limited := r.Plan.Text()
	bad := map[session.Key]string{
		session.Radius: "-1", session.ZRadius: "1", session.Parks: "both", session.Floor: "2",
		session.Earliest: "soon", session.Latest: "1", session.Length: "0", session.Speed: "",
	}
	for key, text := range bad {
		r.SetKey(key, text, nil)
	}
	r.want(limited)
	if len(r.faults) != len(bad) {
		t.Errorf("the refusals are %q", r.faults)
	}
	r.SetKey(session.Earliest, "", nil)
	r.want(square)
}

func TestNextCollisionVisitsThoseAtOneTime(t *testing.T) {
	r := newRig(t, "A 1 x+ 0 1 run=3\nB 1 y+ 1 0 run=3\nC 1 x+ 10 1 run=3\nD 1 y+ 11 0 run=3\n")
	r.SetMode(schedule.None)
	r.settle()
	for _, want := range [][]int{{0, 1}, {2, 3}, {0, 1}} {
		r.NextCollision()
		if !slices.Equal(r.Bright(), want) || !r.Caption().Collides {
			t.Fatalf("lines %v are bright, want %v: %v", r.Bright(), want, r.Caption())
		}
	}
	r.SetMode(schedule.Least)
	if r.settle(); r.Focus() != nil {
		t.Errorf("the focus outlived its collision: %v", r.Caption())
	}
}

func TestTheFloorStaysStill(t *testing.T) {
	r := newRig(t, "A 1 x+ 0 2 0 run=4\nB 1 z+ 2 2 -1 run=4\nC 1 y+ 3 0 0 run=4\n")
	room, text := r.Room, r.Plan.Text()
	r.SelectNext(1)
	r.drag(camera.Vec{1, 2}, camera.Vec{-3, -3})
	r.Rise(-4, false)
	if r.Plan.Text() == text || r.Room != room {
		t.Errorf("the room went from %v to %v, round\n%s", room, r.Room, r.Plan.Text())
	}
}

func TestASliceHidesTheOtherLayersFromThePointer(t *testing.T) {
	r := newRig(t, "A 1 x+ 0 0 0 run=4\nB 1 y+ 2 -2 3 run=4\n")
	r.RaisePlane(3)
	if r.click(camera.Vec{1, 0, 0}); len(r.Selected) > 0 {
		t.Error("a track outside the slice was selected")
	}
	if r.click(camera.Vec{2, 1, 3}); r.Only() != 1 {
		t.Error("the track in the slice was not selected")
	}
	document, _ := r.Document()
	if other := newRig(t, document.Link()); other.Slab() != r.Slab() {
		t.Errorf("the link opens with slab %v, want %v", other.Slab(), r.Slab())
	}
}

func TestAnExplanationIsBroughtIntoView(t *testing.T) {
	r := newRig(t, square+"E 2 x+ 900 900 run=5\n")
	r.Explaining = true
	r.Forcing()
	r.settle()
	lens := r.Camera.Lens()
	if len(r.Bright()) != 4 || lens.Scale < 20 || !lens.Sees(camera.Vec{0, 1}, 0) || !lens.Sees(camera.Vec{5, 2}, 0) {
		t.Errorf("lines %v are bright, and the camera is %+v", r.Bright(), r.Camera)
	}
}
