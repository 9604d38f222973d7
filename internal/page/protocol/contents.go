package protocol

import (
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/network"
)

// Contents is what a file or a link holds, in the form that the page opens with no further work.
type Contents struct {
	Lines   []*edit.Line `json:"-"` // they travel ahead, a few at a time
	Spanned []int        // the axes along which the network extends
	Delays  Numbers      `json:",omitempty"`
	View    string       `json:",omitempty"`
	Notes   []string     `json:",omitempty"`
	Fleet   *edit.Fleet  `json:",omitempty"` // set if it was read from fleet files
}

func ContentsOf(document *network.Document) *Contents {
	lines, view := edit.LinesOf(document)
	return &Contents{
		Lines: lines, Spanned: document.Network.Axes(), Delays: document.Delays, View: view, Notes: document.Notes,
	}
}
