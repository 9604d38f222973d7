package session

import (
	"strings"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/network"
)

// Describe names a line and says where it runs.
func Describe(track *scene.Track) string { return track.Label + ": " + Route(track) }

// Route says where a track runs.
func Route(track *scene.Track) string {
	from := "(" + Coordinates(track.From) + ")"
	if axis, sign, _ := track.Axis(); track.OpenEnded {
		return from + " along " + map[int]string{1: "+", -1: "−"}[sign] + network.AxisName(axis)
	}
	return from + " to (" + Coordinates(track.To) + ")"
}

// Coordinates writes a point as the user may type it.
func Coordinates(point network.Point) string {
	words := make([]string, len(point))
	for axis, x := range point {
		words[axis] = x.String()
	}
	return strings.Join(words, ", ")
}

// Words writes a lattice point of the stage, with no more coordinates than the view calls for.
func Words(point camera.Vec, deep bool) string {
	shown := network.Point{network.Int(int64(point[0])), network.Int(int64(point[1])), network.Int(int64(point[2]))}
	if !deep {
		shown = shown[:2]
	}
	return "(" + Coordinates(shown) + ")"
}
