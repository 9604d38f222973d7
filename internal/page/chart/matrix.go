package chart

import (
	"fmt"
	"strings"
)

const (
	matrixCorner, matrixSide = -144, 318
	stripWidth               = 5  // of the colours along two sides
	blockForAName            = 11 // a line's rows must be this high to be named
	letterWidth              = 8
)

// matrix draws a dense graph as its adjacency matrix, in which it is the missing edges that stand out.
func (g *graphPicture) matrix() {
	cell := matrixSide / float64(g.Vertices)
	block := cell * float64(g.perLine)
	// Inside this group a cell is one unit.
	fmt.Fprintf(g, `<g transform="translate(%d %[1]d) scale(%.4f)">`, matrixCorner, cell)
	for _, vertex := range g.Clique {
		fmt.Fprintf(g, `<path class="band" d="M0 %dh%dv1H0zM%[1]d 0v%[2]dh1V0z"/>`, vertex-1, g.Vertices)
	}
	var own, grid strings.Builder
	for at := 0; at < g.Vertices; at += g.perLine {
		fmt.Fprintf(&own, "M%d %[1]dh%dv%[2]dH%[1]dz", at, g.perLine)
		fmt.Fprintf(&grid, "M%d 0V%dM0 %[1]dH%[2]d", at+g.perLine, g.Vertices)
	}
	fmt.Fprintf(g, `<path class="own" d="%s"/><path class="missing" d="%s"/><path class="grid" d="%s"/></g>`,
		own.String(), g.missingCells(), grid.String())

	for line := range g.tracks {
		g.openLine(line)
		start := matrixCorner + block*float64(line)
		const strip, names = matrixCorner - stripWidth - 2, matrixCorner - 19
		fmt.Fprintf(g, `<path class="strip" d="M%.1f %dh%.1fv%dH%.1[1]fzM%[2]d %.1[1]fv%.1[3]fh%[4]dV%.1[1]fz"/>`,
			start+0.5, strip, block-1, stripWidth)
		if block >= blockForAName {
			fmt.Fprintf(g, `<text class="name small" x="%d" y="%.1f">%s</text>`, names, start+block/2, g.name(line, 3))
			across := g.name(line, max(1, int(block/letterWidth)))
			fmt.Fprintf(g, `<text class="name small" x="%.1f" y="%d">%s</text>`, start+block/2, names+3, across)
		}
		for delay := range g.perLine {
			if g.chosen(line, delay) {
				fmt.Fprintf(g, `<g class="chosen"><circle cx="%.1f" cy="%.1[1]f" r="%.1f"/></g>`,
					start+cell*(float64(delay)+0.5), max(2, 0.4*cell))
			}
		}
		g.WriteString("</g>")
	}
}

// missingCells outlines the pairs of vertices, from different lines, that no edge joins.
func (g *graphPicture) missingCells() string {
	joined := make(map[[2]int]bool, len(g.Edges))
	for _, edge := range g.Edges {
		joined[[2]int{min(edge[0], edge[1]) - 1, max(edge[0], edge[1]) - 1}] = true
	}
	var cells strings.Builder
	for u := range g.Vertices {
		for v := u + 1; v < g.Vertices; v++ {
			if u/g.perLine != v/g.perLine && !joined[[2]int{u, v}] {
				fmt.Fprintf(&cells, "M%d %dh1v1h-1zM%[2]d %[1]dh1v1h-1z", u, v)
			}
		}
	}
	return cells.String()
}
