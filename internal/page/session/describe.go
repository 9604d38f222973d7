package session

import (
	"strings"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/report"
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
	course := from + " to (" + Coordinates(track.To) + ")"
	if track.Bent() {
		course += ", " + report.Count(len(track.Via), "bend")
	}
	return course
}

// Coordinates writes a point as the user may type it.
func Coordinates(point network.Point) string {
	words := make([]string, len(point))
	for axis, x := range point {
		words[axis] = x.String()
	}
	return strings.Join(words, ", ")
}

// Words writes a point of the stage to two decimals, with no more coordinates than the view calls for.
func Words(point camera.Vec, deep bool) string {
	words := []string{short(point[0]), short(point[1])}
	if deep {
		words = append(words, short(point[2]))
	}
	return "(" + strings.Join(words, ", ") + ")"
}

// short writes a number with at most two decimal places.
func short(x float64) string {
	if text := decimal(x, 2); text != "-0" {
		return text
	}
	return "0"
}
