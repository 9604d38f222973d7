package chart

import (
	"fmt"
	"strings"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/network"
)

// Thumbnail sketches a network in the stage's colours: its tracks, a dot at each departure, and its crossings.
func Thumbnail(net *network.Network) string {
	axes, flat := scene.AxesFor(net.Axes())
	lines := scene.New(edit.NewPlan(net, nil), axes)
	view := camera.Perspective
	if flat {
		view = camera.Flat
	}
	lens := camera.Camera{Size: camera.Pixel{X: 200, Y: 124}}.Aim(view).FitPoints(lines.Outline(), camera.Pixel{X: 12, Y: 12}, 30).Lens()
	width := max(1.5, min(3.5, lens.Scale/3.5))

	var svg strings.Builder
	fmt.Fprintf(&svg, `<svg viewBox="0 0 200 124" aria-hidden="true" style="stroke-width:%.1f">`, width)
	for _, track := range lines.Tracks {
		a, b := lens.Project(track.Start), lens.Project(track.End)
		fmt.Fprintf(&svg, `<g class="c%d"><path d="M%.1f %.1fL%.1f %.1f"/><circle cx="%.1[2]f" cy="%.1[3]f" r="%.1[6]f"/></g>`, track.Colour, a.X, a.Y, b.X, b.Y, width*1.3)
	}
	if crossings := lines.Crossings(); len(crossings) <= 100 {
		for _, crossing := range crossings {
			at := lens.Project(crossing)
			fmt.Fprintf(&svg, `<circle class="crossing" cx="%.1f" cy="%.1f" r="%.1f"/>`, at.X, at.Y, width*0.85)
		}
	}
	return svg.String() + "</svg>"
}
