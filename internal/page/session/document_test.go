package session_test

import (
	"testing"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
)

func TestCommentsFollowTheirLines(t *testing.T) {
	const source = "# depot\n\n\"a # b\" 2 x+ 0 1  # main\n# spare\nB 2 x+ 0 2\nC 2 y+ 1 0 # last\n# end"
	r := newRig(t, square)
	document, err := session.Parse([]byte(source))
	if err != nil {
		t.Fatal(err)
	}
	r.Rewrite(document, source)
	r.Select(r.Plan.Lines[1].ID, false)
	r.Delete()
	r.Lengthen(1)
	if got, want := r.Source(), "# depot\n\n\"a # b\" 3 x+ 0 1  # main\nC 3 y+ 1 0 # last\n# end\n"; got != want {
		t.Errorf("after two edits the text is\n%s", got)
	}
	r.SetMode(schedule.Own)
	r.SetDelay(1, "4")
	if got, want := r.Source(), "# depot\n\n\"a # b\" 3 x+ 0 1 delay=0  # main\nC 3 y+ 1 0 delay=4 # last\n# end\n"; got != want {
		t.Errorf("with delays the text is\n%s", got)
	}
	r.Load(document)
	if got := r.Source(); got != r.Plan.Text() {
		t.Errorf("another network has the comments:\n%s", got)
	}
}

func TestRetimingLandsOnRoundDelays(t *testing.T) {
	r := newRig(t, "A 1 x+ 0 1 speed=3 delay=1/3\nB 1 y+ 1 0 delay=0")
	for _, drag := range []struct {
		by   float64
		want string
	}{{0.01, "1/3"}, {0.22, "0.5"}, {-7, "0"}} {
		r.BeginRetime(0)
		r.Retime(drag.by)
		r.FinishRetime()
		if r.settle(); r.Schedule.Delays()[0].String() != drag.want {
			t.Errorf("a drag by %v gives %s, want %s", drag.by, r.Schedule.Delays()[0], drag.want)
		}
	}
}

func TestALinkKeepsAPlaneAboveTheLowestTrack(t *testing.T) {
	r := newRig(t, "A 1 z+ 0 0 -2\nB 1 x+ -1 0 1\nC 1 y+ 0 -1 1")
	r.RaisePlane(2)
	document, _ := r.Document()
	if got := newRig(t, document.Link()).Plane; got != (session.Plane{Normal: 2}) {
		t.Errorf("the link opens with the plane %+v", got)
	}
}

func TestAKeyDuringAClickLeavesNoDraft(t *testing.T) {
	r, ground := newRig(t, square), camera.Vec{-1, -1, 0}
	r.hold(ground, ground)
	r.Arrow(camera.Pixel{X: 1}, false)
	r.Release(r.pointer(ground))
	if r.Scene.Plan != r.Plan {
		t.Errorf("the stage shows\n%s", r.Scene.Plan.Text())
	}
}
