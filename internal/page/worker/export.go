package worker

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"example.com/latticetrains/internal/figure"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/solver"
)

const mostBytes = 64 << 20

// boundedText collects a file that must fit in a browser tab's memory.
type boundedText struct {
	ctx  context.Context // may be nil
	text strings.Builder
}

func (b *boundedText) Write(p []byte) (int, error) {
	if b.text.Len()+len(p) > mostBytes {
		return 0, errors.New("the file would be over 64 MB; the trains command can write it")
	}
	if b.ctx != nil && b.ctx.Err() != nil {
		return 0, b.ctx.Err()
	}
	return b.text.Write(p)
}

func (b *boundedText) String() string { return b.text.String() }

func (t *task) export() (protocol.Reply, error) {
	file := &boundedText{ctx: t}
	var err error
	switch format := t.request.Format; format {
	case "graph":
		err = solver.WriteGraph(file, t.net, t.request.MaxDelay)
	case "cnf":
		err = solver.WriteCNF(file, t.net, t.request.MaxDelay)
	case "svg":
		err = figure.SVG(file, t.document(), figureOptions(t.request.Figure))
	case "tikz":
		err = figure.TikZ(file, t.document(), figureOptions(t.request.Figure))
	default:
		err = fmt.Errorf("unknown format %q", format)
	}
	return protocol.Reply{Text: file.String()}, err
}

func figureOptions(f *protocol.Figure) figure.Options {
	return figure.Options{
		Axes: f.Axes, Yaw: f.Yaw, Pitch: f.Pitch, Flat: f.Flat, Perspective: f.Perspective,
		Time: f.Time, Highlight: f.Highlight, Colours: f.Colours,
	}
}
