package curve_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/curve"
)

// sharpestTurn is in degrees.
func sharpestTurn(points []camera.Vec) (sharpest float64) {
	for k := 2; k < len(points); k++ {
		in, out := points[k-1].Sub(points[k-2]).Direction(), points[k].Sub(points[k-1]).Direction()
		sharpest = max(sharpest, math.Acos(min(1, in.Dot(out)))*180/math.Pi)
	}
	return sharpest
}

func TestAShakyStrokeBecomesASmoothCurve(t *testing.T) {
	const radius, pixel = 4, 0.02
	random := rand.New(rand.NewPCG(1, 2))
	var stroke []camera.Vec
	for angle := 0.0; angle < math.Pi; angle += 0.03 {
		shaken := radius + 4*pixel*(random.Float64()-0.5)
		stroke = append(stroke, camera.Vec{shaken * math.Cos(angle), shaken * math.Sin(angle)})
	}
	track := curve.FromStroke(stroke, pixel)
	if track[0] != stroke[0] || track[len(track)-1] != stroke[len(stroke)-1] {
		t.Errorf("the ends moved: %v", track)
	}
	if len(track) > 36 || sharpestTurn(track) > 25 {
		t.Errorf("%d points, with a turn of %.0f°", len(track), sharpestTurn(track))
	}
	for _, point := range track {
		if math.Abs(point.Len()-radius) > 3*pixel {
			t.Errorf("%v is off the arc", point)
		}
	}
}

func TestAStraightStrokeHasNoBend(t *testing.T) {
	if track := curve.FromStroke([]camera.Vec{{0, 0}, {1, 1}, {1, 1}, {5, 5}}, 0.02); len(track) != 2 {
		t.Errorf("the track is %v", track)
	}
}

func TestACurvePassesThroughItsPoints(t *testing.T) {
	points := []camera.Vec{{0, 0}, {4, 0}, {4, 4}, {8, 4, 2}}
	track := curve.Through(points, 0.02)
	for _, point := range points {
		if !slices.Contains(track, point) {
			t.Errorf("it misses %v", point)
		}
	}
	if turn := sharpestTurn(track); turn > 30 {
		t.Errorf("it turns by %.0f°", turn)
	}
}
