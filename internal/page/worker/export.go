package worker

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"example.com/latticetrains/internal/figure"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/timetable"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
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

// export writes a file. The reply's Texts warn of what is wrong with one that was written all the same.
func (t *task) export() (reply protocol.Reply, err error) {
	file := &boundedText{ctx: t}
	document := &network.Document{Network: t.net, Delays: t.request.Delays}
	switch format := t.request.Format; format {
	case "graph":
		err = t.writeInWholeDelays(file, solver.WriteDIMACSGraph)
	case "cnf":
		err = t.writeInWholeDelays(file, solver.WriteCNF)
	case "smt":
		err = solver.WriteSMT(file, t.net, t.request.Bound, t.request.Goal.Options())
	case "svg":
		err = figure.SVG(file, document, figureOptions(t.request.Figure))
	case "tikz":
		err = figure.TikZ(file, document, figureOptions(t.request.Figure))
	case "timetable":
		err = timetable.WriteCSV(t, file, t.scene(), document.Delays)
	case "show":
		err = t.writeShow(file, document)
	case "waypoints":
		err = fleet.WriteWaypoints(file, document)
	case "delays":
		err = fleet.WriteDelays(file, document, t.request.Goal.Step)
	default:
		err = fmt.Errorf("unknown format %q", format)
	}
	if err == nil && t.request.Figure == nil && document.Delays != nil {
		reply.Texts, err = t.warnings()
	}
	reply.Text = file.String()
	return reply, err
}

func (t *task) writeInWholeDelays(file io.Writer, write func(io.Writer, *network.Network, int) error) error {
	if !t.request.Goal.Equal(edit.Goal{}) {
		return errors.New("that format knows neither a step nor a finish, but SMT does")
	}
	return write(file, t.net, int(min(t.request.Bound.Floor().Float64(), math.MaxInt32)))
}

// warnings are for a file that holds delays which are not safe.
func (t *task) warnings() (warnings []string, err error) {
	simulation, err := t.simulation.WithDelays(t.request.Delays)
	if err == nil && !simulation.Safe() {
		warnings = []string{"the file is saved, but its delays are not safe"}
	}
	return warnings, err
}

func (t *task) writeShow(file io.Writer, document *network.Document) error {
	show := fleet.Show{Interval: t.request.Fleet.Interval, Lights: map[string][]fleet.Light{}}
	for _, line := range t.lines {
		show.Lights[line.Label] = line.Lights
	}
	checked, err := report.WriteShow(show, document, func() { _ = t.Err() }) // a sign of life
	if err == nil {
		_, err = file.Write(checked.ZIP)
	}
	return err
}

func figureOptions(f *protocol.Figure) figure.Options {
	return figure.Options{
		Axes: f.Axes, Yaw: f.Yaw, Pitch: f.Pitch, Flat: f.Flat, Perspective: f.Perspective,
		Time: f.Time, Highlight: f.Highlight, Colours: f.Colours,
	}
}
