package session_test

import (
	"slices"
	"testing"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/palette"
	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

func TestAFigureHasTheStagesColours(t *testing.T) {
	document, err := network.Parse([]byte("A 0 from 0 0 0 to 9 0 0 radius=1\nD 0 from 0 5 0 to 9 5 0 radius=1"))
	if err != nil {
		t.Fatal(err)
	}
	redThenBlue := []fleet.Light{{R: 0xff}, {Time: 2, B: 0xff}}
	document.View = edit.WithLights("v=perspective", []*edit.Line{{Lights: redThenBlue}, {}})
	r := newRig(t, square)
	r.Open(document)
	r.settle()
	for time, light := range map[float64]uint32{1: 0xff0000, 3: 0x0000ff} {
		r.Clock.Playing, r.Clock.Time = false, time
		figure := r.Figure()
		if !slices.Equal(figure.Colours, []uint32{light, palette.Line(3)}) || figure.Perspective != 1 {
			t.Errorf("at time %v: colours %06x, perspective %v", time, figure.Colours, figure.Perspective)
		}
	}
}
