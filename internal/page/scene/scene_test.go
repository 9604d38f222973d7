package scene_test

import (
	"math"
	"testing"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

var xyz = scene.Axes{0, 1, 2}

func sceneOf(t *testing.T, text string) *scene.Scene {
	t.Helper()
	document, err := network.Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return scene.New(edit.NewPlan(document.Network, nil), xyz)
}

func TestVehiclesAreDrawnWhereTheSimulatorHasThem(t *testing.T) {
	for name, family := range families.Fleets {
		net := family(4, 1)
		simulation, err := sim.New(net, make([]network.Number, net.Len()))
		if err != nil {
			t.Fatal(err)
		}
		var train sim.Train
		for i, track := range scene.New(edit.NewPlan(net, nil), xyz).Tracks {
			if math.Abs(track.Journey()-simulation.Arrival(i)) > 1e-9 {
				t.Errorf("%s %d arrives at %v, want %v", name, i, track.Journey(), simulation.Arrival(i))
			}
			for time := 0.1; time < track.Journey(); time += 0.37 {
				simulation.Locate(&train, i, time)
				var head camera.Vec
				copy(head[:], train.Head)
				if drawn := track.Position(time); drawn.Sub(head).Len() > 1e-9 {
					t.Fatalf("%s %d at time %v is drawn at %v, want %v", name, i, time, drawn, head)
				}
			}
		}
	}
}

func TestAPairMayMeetSeveralTimes(t *testing.T) {
	s := sceneOf(t, "A 1 from 0 0 to 9 0\nB 2 from 2 -1 via 2 1 via 5 1 to 5 -1\n")
	want := []scene.Hold{
		{Other: 0, Start: 1, End: 3, OtherStart: 2, OtherEnd: 3, Point: camera.Vec{2, 0}},
		{Other: 0, Start: 6, End: 8, OtherStart: 5, OtherEnd: 6, Point: camera.Vec{5, 0}},
	}
	if holds := s.Holds(1); len(holds) != 2 || [2]scene.Hold(holds) != [2]scene.Hold(want) || len(s.Meetings()) != 2 {
		t.Errorf("holds %v and meetings %v", holds, s.Meetings())
	}
}

func TestSharedLanesAreDrawnApart(t *testing.T) {
	s := sceneOf(t, `
A 1 from 0 0 via 4 0 via 8 0 to 8 5 radius=0.4
B 1 from 9 0 to 2 0 radius=0.4
C 1 from 3 -4 via 3 0 via 6 0 to 6 -4 radius=0.4
D 1 from 20 0 to 30 0 radius=0.4`)
	const pitch = 0.1
	// Each passes x = 5 on the shared lane.
	heights := []float64{s.Tracks[0].RailAt(5, pitch)[1], s.Tracks[1].RailAt(4, pitch)[1], s.Tracks[2].RailAt(6, pitch)[1]}
	for i, height := range heights {
		if gap := math.Abs(height - heights[(i+1)%3]); gap < 0.99*pitch || math.Abs(height) > 1.01*pitch {
			t.Errorf("the rails are at heights %v", heights)
		}
	}
	if alone := s.Tracks[3].RailAt(5, pitch); alone != (camera.Vec{25, 0}) {
		t.Errorf("a track that shares nothing is drawn at %v", alone)
	}
	if x := s.Tracks[0].RailAt(10, pitch)[0]; math.Abs(x-8) > 1e-9 {
		t.Errorf("after the corner the rail is at x = %v", x)
	}
}
