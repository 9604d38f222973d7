package chart

import (
	"fmt"
	"strings"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/network"
)

// With more crossings than this, their marks would hide the tracks.
const mostMarks = 100

// Thumbnail sketches a network in the stage's colours: its tracks, a dot at each departure, and its crossings.
// Drones with lights are shown where they end.
func Thumbnail(document *network.Document) string {
	all, _ := edit.LinesOf(document)
	axes, flat := scene.AxesFor(document.Network.Axes())
	lines := scene.New(edit.PlanOf(all), axes)
	if len(all) > 0 && all[0].Lights != nil {
		return thumbnailOfLights(lines)
	}
	view := camera.Perspective
	if flat {
		view = camera.Flat
	}
	lens := thumbnailLens(view, lines.Outline())
	width := max(1.5, min(3.5, lens.Scale/3.5))

	var svg strings.Builder
	fmt.Fprintf(&svg, `<svg viewBox="0 0 200 124" aria-hidden="true" style="stroke-width:%.1f">`, width)
	for _, track := range lines.Tracks {
		start := lens.Project(track.Start)
		fmt.Fprintf(&svg, `<g class="c%d"><path d="M%.1f %.1f`, track.Colour, start.X, start.Y)
		for _, point := range track.Points[1:] {
			at := lens.Project(point)
			fmt.Fprintf(&svg, " %.1f %.1f", at.X, at.Y)
		}
		fmt.Fprintf(&svg, `"/><circle cx="%.1f" cy="%.1f" r="%.1f"/></g>`,
			start.X, start.Y, max(width*1.3, track.Radius.Float64()*lens.Scale))
	}
	if crossings := lines.Meetings(); len(crossings) <= mostMarks && !document.Network.HasRadius() {
		for _, crossing := range crossings {
			at := lens.Project(crossing.Point)
			fmt.Fprintf(&svg, `<circle class="crossing" cx="%.1f" cy="%.1f" r="%.1f"/>`, at.X, at.Y, width*0.85)
		}
	}
	return svg.String() + "</svg>"
}

func thumbnailLens(view camera.View, points []camera.Vec) *camera.Lens {
	const margin, largestScale = 12, 30
	aimed := camera.Camera{Size: camera.Pixel{X: 200, Y: 124}}.Aim(view)
	return aimed.FitPoints(points, camera.Pixel{X: margin, Y: margin}, largestScale).Lens()
}

func thumbnailOfLights(lines *scene.Scene) string {
	ends := make([]camera.Vec, len(lines.Tracks))
	for i, track := range lines.Tracks {
		ends[i] = track.End
	}
	lens := thumbnailLens(camera.Front, ends)
	var svg strings.Builder
	svg.WriteString(`<svg class="night" viewBox="0 0 200 124" aria-hidden="true">`)
	for i, track := range lines.Tracks {
		at, light := lens.Project(ends[i]), track.Lights[len(track.Lights)-1]
		fmt.Fprintf(&svg, `<circle cx="%.1f" cy="%.1f" r="1.6" style="fill:#%02x%02x%02x"/>`,
			at.X, at.Y, light.R, light.G, light.B)
	}
	return svg.String() + "</svg>"
}
