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

// With more edges than this, a ring would be a grey disc.
const mostRingEdges = 120

// graphPicture is a compatibility graph being drawn. Its vertices count from 1, a line's delays at a time.
type graphPicture struct {
	strings.Builder
	*solver.Graph
	tracks   []scene.Track
	selected edit.Selection
	perLine  int
}

// Graph draws a compatibility graph with its clique picked out, and says how to read the picture.
func Graph(graph *solver.Graph, lines *scene.Scene, selected edit.Selection) (svg, legend string) {
	g := &graphPicture{Graph: graph, tracks: lines.Tracks, selected: selected}
	g.perLine = graph.Vertices / len(lines.Tracks)
	fmt.Fprintf(g, `<svg viewBox="-176 -176 352 352" role="img" aria-label="A graph of %d vertices and %d edges">`,
		graph.Vertices, len(graph.Edges))
	if len(graph.Edges) <= mostRingEdges {
		g.ring()
		legend = "A dot is a line with a delay. Two dots are joined if those trains do not collide. " +
			"A schedule is a clique with a dot from every line."
	} else {
		g.matrix()
		legend = "Each row, and each column, is a line with a delay, from 0 up. A cell is an edge unless it is red, " +
			"where those two trains collide. " +
			"A schedule is a clique: a row from every line, with no red where they meet."
	}
	return g.String() + "</svg>", legend
}

func (g *graphPicture) chosen(line, delay int) bool {
	return slices.Contains(g.Clique, line*g.perLine+delay+1)
}

// openLine starts the group of one line's marks, which selects it when clicked.
func (g *graphPicture) openLine(line int) {
	track, class := &g.tracks[line], ""
	if g.selected[track.ID] {
		class = " selected"
	}
	fmt.Fprintf(g, `<g class="line c%d%s" data-action="select" data-value="%d"><title>%s</title>`,
		track.Colour, class, track.ID, html.EscapeString(track.Label))
}

// name is a line's label in at most some letters.
func (g *graphPicture) name(line, most int) string {
	name := []rune(g.tracks[line].Label)
	if len(name) > most {
		name = append(name[:max(most-1, 1)], '…')
	}
	return html.EscapeString(string(name))
}

const (
	ringRadius, nameRadius    = 138, 162
	largestDot, dotForANumber = 10, 6
)

// onRing places a line's vertex, or a point between two.
func (g *graphPicture) onRing(line int, delay, radius float64) (x, y float64) {
	slots := float64(len(g.tracks) * (g.perLine + 1))
	slot := float64(line*(g.perLine+1)) + delay - float64(g.perLine-1)/2
	sin, cos := math.Sincos(2 * math.Pi * slot / slots)
	return radius * sin, -radius * cos
}

func (g *graphPicture) chord(u, v int) string {
	x1, y1 := g.onRing((u-1)/g.perLine, float64((u-1)%g.perLine), ringRadius)
	x2, y2 := g.onRing((v-1)/g.perLine, float64((v-1)%g.perLine), ringRadius)
	return fmt.Sprintf("M%.0f %.0fL%.0f %.0f", x1, y1, x2, y2)
}

func (g *graphPicture) ring() {
	var edges, clique strings.Builder
	for _, edge := range g.Edges {
		edges.WriteString(g.chord(edge[0], edge[1]))
	}
	for i, u := range g.Clique {
		for _, v := range g.Clique[:i] {
			clique.WriteString(g.chord(u, v))
		}
	}
	fmt.Fprintf(g, `<path class="edges" d="%s"/><path class="clique" stroke-width="%.2f" d="%s"/>`,
		edges.String(), min(1.8, 8/float64(len(g.tracks))), clique.String())
	for line := range g.tracks {
		g.openLine(line)
		x, y := g.onRing(line, float64(g.perLine-1)/2, nameRadius)
		fmt.Fprintf(g, `<text class="name" x="%.0f" y="%.0f">%s</text>`, x, y, g.name(line, 3))
		for delay := range g.perLine {
			g.dot(line, delay)
		}
		g.WriteString("</g>")
	}
}

func (g *graphPicture) dot(line, delay int) {
	size := min(largestDot, math.Pi*ringRadius/float64(len(g.tracks)*(g.perLine+1))-0.9)
	x, y := g.onRing(line, float64(delay), ringRadius)
	class, number := "", ""
	if g.chosen(line, delay) {
		class = "chosen"
	}
	if size >= dotForANumber {
		number = fmt.Sprintf(`<text x="%.0f" y="%.0f">%d</text>`, x, y, delay)
	}
	fmt.Fprintf(g, `<g class="%s"><title>%s waits %d</title><circle cx="%.0f" cy="%.0f" r="%.1f"/>%s</g>`,
		class, html.EscapeString(g.tracks[line].Label), delay, x, y, size, number)
}
