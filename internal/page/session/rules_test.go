package session_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/page/worker"
	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

const twoDiscs = "A 0 from -5 0 to 5 0 radius=0.5\nB 0 from 0 -5 to 0 5 radius=0.5\n"

func TestSavedRulesAndLightsOpen(t *testing.T) {
	// A released view. It must open like this for ever.
	const view = "v=2d;s=0.25;g=finish;k=skybrush;i=0.25;e=0.001;l=AP8AANAPAP8A,"
	document, err := session.Parse([]byte(twoDiscs))
	if err != nil {
		t.Fatal(err)
	}
	document.View = view
	r := newRig(t, "#"+document.Link())
	plan := r.Plan
	if !plan.Goal.Equal(edit.Goal{Step: network.Frac(1, 4), Finish: true}) || plan.Fleet.Kind != fleet.Skybrush {
		t.Errorf("the goal is %+v, and the fleet %+v", plan.Goal, plan.Fleet)
	}
	want := []fleet.Light{{R: 255}, {Time: 1, G: 255}}
	if !slices.Equal(plan.Lines[0].Lights, want) || plan.Lines[1].Lights != nil {
		t.Errorf("the lights are %v and %v", plan.Lines[0].Lights, plan.Lines[1].Lights)
	}
	if best := r.Schedule.Proved(); best == nil || best.Value().String() != "11.5" {
		t.Errorf("the result is %+v, want a finish at 11.5", best)
	}
	r.Rewrite(&network.Document{Network: document.Network}, twoDiscs)
	if saved, err := r.Document(); err != nil || saved.View != view {
		t.Errorf("after an edit as text the view is %q: %v", saved.View, err)
	}
}

func TestKeysMoveADelayByTheStep(t *testing.T) {
	r := newRig(t, twoDiscs)
	if err := r.SetStep("1/4"); err != nil {
		t.Fatal(err)
	}
	r.settle()
	r.TryLess()
	late := slices.IndexFunc(r.Schedule.Delays(), func(delay network.Number) bool { return delay.String() == "1.25" })
	if late < 0 {
		t.Fatalf("one step less than 1.5 gave %v", r.Schedule.Delays())
	}
	r.NudgeDelay(late, 1)
	r.settle()
	if !r.Schedule.Verdict().Safe() || r.Schedule.Delays()[late].String() != "1.5" {
		t.Errorf("one step more gave %v", r.Schedule.Delays())
	}
}

// hover is a Crazyswarm trajectory that stays at (x, 0, 1) for a second.
func hover(x string) worker.File {
	return file(x+".csv", "1,"+x+strings.Repeat(",0", 15)+",1"+strings.Repeat(",0", 15)+"\n")
}

func file(name, text string) worker.File {
	return worker.File{Name: name, Size: len(text), Load: func() ([]byte, error) { return []byte(text), nil }}
}

// readFiles opens and solves a fleet. sent collects what the page tells the worker.
func readFiles(t *testing.T, distance int64, files ...worker.File) (r *rig, sent *strings.Builder) {
	replies := make(chan string, 100)
	sent = &strings.Builder{}
	solver := &worker.Worker{Post: func(message string) { replies <- message }, Yield: func() {}}
	r = &rig{t: t, replies: replies, Session: session.New(func(message string) {
		sent.WriteString(message)
		solver.Receive(message)
	})}
	solver.Hand(files)
	r.Schedule.Client.Read(edit.Distance{Across: network.Int(distance)}, func(reply protocol.Reply, _ []*edit.Line) {
		if reply.Contents != nil {
			r.LoadContents(reply.Contents)
		} else if reply.Done {
			t.Fatalf("the files were not read: %+v", reply)
		}
	})
	r.settle()
	return r, sent
}

func TestAShowBelowTheUsualFloorIsNotCalledSafe(t *testing.T) {
	const header = "Time [msec],x [m],y [m],z [m]\n"
	r, _ := readFiles(t, 0, file("a.csv", header+"0,-9,0,1\n9000,9,0,1\n"),
		file("b.csv", header+"0,0,-9,1\n9000,0,9,1\n"))
	if best := r.Schedule.Proved(); best == nil || best.Delay.Sign() == 0 {
		t.Errorf("two drones that meet at a height of 1 gave %+v", best)
	}
}

func TestCurvesKeepTheirMarginWhenTheDistanceChanges(t *testing.T) {
	r, sent := readFiles(t, 1, hover("0"), hover("2"))
	if distance, _ := r.Plan.Distance(); distance.Across.String() != "1" || r.Schedule.Proved() == nil {
		t.Fatalf("the distance is %v, with the result %+v", distance, r.Schedule.Best())
	}
	if strings.Contains(sent.String(), "\n+") {
		t.Errorf("lines that the worker had read were sent back to it:\n%s", sent)
	}
	// The legs are 2 apart, but the curves might be a little less.
	if err := r.SetDistance("2", ""); err != nil {
		t.Fatal(err)
	}
	r.settle()
	if radius := r.Plan.Lines[0].Radius.String(); radius != "1.001" || len(r.Schedule.Culprits()) != 2 {
		t.Errorf("the radius is %s, and the culprits are %v", radius, r.Schedule.Culprits())
	}
}
