package chart

import (
	"fmt"
	"html"
	"math"
	"slices"
	"strings"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/solver"
)

// Graph draws a compatibility graph round a circle, with each line's vertices together and the clique picked out.
func Graph(graph *solver.Graph, lines *scene.Scene, selected edit.Selection) string {
	const radius, labelRadius = 140, 164
	perLine := graph.Vertices / len(lines.Tracks)
	slots := float64(len(lines.Tracks) * (perLine + 1))
	// at places a vertex, counted from 1, or a point between two.
	at := func(line int, delay, radius float64) (x, y float64) {
		sin, cos := math.Sincos(2 * math.Pi * (float64(line*(perLine+1)) + delay - float64(perLine-1)/2) / slots)
		return radius * sin, -radius * cos
	}
	join := func(path *strings.Builder, u, v int) {
		x1, y1 := at((u-1)/perLine, float64((u-1)%perLine), radius)
		x2, y2 := at((v-1)/perLine, float64((v-1)%perLine), radius)
		fmt.Fprintf(path, "M%.0f %.0fL%.0f %.0f", x1, y1, x2, y2)
	}

	var edges, clique, svg strings.Builder
	for _, edge := range graph.Edges {
		join(&edges, edge[0], edge[1])
	}
	for i, u := range graph.Clique {
		for _, v := range graph.Clique[:i] {
			join(&clique, u, v)
		}
	}
	fmt.Fprintf(&svg, `<svg viewBox="-176 -176 352 352" role="img" aria-label="A graph of %d vertices and %d edges"><path class="edges" opacity="%.2f" d="%s"/><path class="clique" stroke-width="%.2f" d="%s"/>`,
		graph.Vertices, len(graph.Edges), min(0.55, 4.5/math.Sqrt(float64(len(graph.Edges)+1))), edges.String(), min(1.8, 8/float64(len(lines.Tracks))), clique.String())

	dot := min(10, math.Pi*radius/slots-0.9)
	for line := range lines.Tracks {
		track, class := &lines.Tracks[line], ""
		if selected[track.ID] {
			class = " selected"
		}
		name := []rune(track.Label)
		x, y := at(line, float64(perLine-1)/2, labelRadius)
		fmt.Fprintf(&svg, `<g class="line c%d%s" data-action="select" data-value="%d"><text class="name" x="%.0f" y="%.0f">%s</text>`,
			track.Colour, class, track.ID, x, y, html.EscapeString(string(name[:min(len(name), 3)])))
		for delay := range perLine {
			class, number := "", ""
			if slices.Contains(graph.Clique, line*perLine+delay+1) {
				class = "chosen"
			}
			x, y := at(line, float64(delay), radius)
			if dot >= 6 {
				number = fmt.Sprintf(`<text x="%.0f" y="%.0f">%d</text>`, x, y, delay)
			}
			fmt.Fprintf(&svg, `<g class="%s"><title>%s waits %d</title><circle cx="%.0f" cy="%.0f" r="%.1f"/>%s</g>`,
				class, html.EscapeString(track.Label), delay, x, y, dot, number)
		}
		svg.WriteString("</g>")
	}
	return svg.String() + "</svg>"
}
