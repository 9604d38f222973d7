package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"strings"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

// The formats that package fleet writes.
const (
	showFormat      = "skybrush"
	waypointsFormat = "waypoints"
	delaysFormat    = "delays"
)

// A printer writes a command's network in the format that --format or -o asks for.
type printer struct {
	flags  *flag.FlagSet
	format func() string
	show   fleet.Show     // the colours and the sample interval, for a show
	step   network.Number // for the delays format to count in
}

func printerFlags(flags *flag.FlagSet) *printer {
	byExtension := map[string]string{".csv": "csv", ".tsv": "tsv", ".json": "json", ".zip": showFormat}
	formats := []string{"text", "csv", "tsv", "json", showFormat, waypointsFormat, delaysFormat}
	return &printer{flags: flags, format: formatFlag(flags, byExtension, formats...)}
}

// prepare takes what the input has for the output. It fails if the format cannot
// hold the network, which must not first come to light after a long search.
func (p *printer) prepare(in input) error {
	p.show, p.step = in.show, in.show.Interval
	if p.format() == showFormat && isStandardOutput(outputPath(p.flags)) && isTerminal(os.Stdout) {
		return usagef("a show is a ZIP; name it with -o, as in -o show.zip")
	}
	if p.needsPoints() {
		return fleet.CheckPoints(in.Network)
	}
	return nil
}

func (p *printer) needsPoints() bool {
	return p.format() == showFormat || p.format() == waypointsFormat
}

// print answers with a document. The text format has the comments at its top.
func (p *printer) print(doc *network.Document, comments ...string) answer {
	a := answer{aside: commentRows(comments)}
	switch format := p.format(); format {
	case showFormat:
		a.write = func(w io.Writer) error { return p.writeShow(w, doc) }
	case waypointsFormat:
		a.write = func(w io.Writer) error { return writeWaypoints(w, doc) }
	case delaysFormat:
		a.write = func(w io.Writer) error { return fleet.WriteDelays(w, doc, p.step) }
	case string(network.Text):
		return answer{write: func(w io.Writer) error {
			_, err := io.WriteString(w, a.aside)
			if err != nil {
				return err
			}
			return doc.Write(w, network.Text)
		}}
	default:
		a.write = func(w io.Writer) error { return doc.Write(w, network.Format(format)) }
	}
	return a
}

func (p *printer) writeShow(w io.Writer, doc *network.Document) error {
	status := startProgress("writing the show", 0)
	written, err := report.WriteShow(p.show, doc, func() { status.set("reading the show back, and checking it") })
	status.end()
	if errors.Is(err, report.ErrShowParks) {
		err = fmt.Errorf("%w; solve with --parks both", err)
	}
	if err != nil {
		return err
	}
	if written.Warning != "" {
		note(written.Warning)
	}
	if len(p.show.Lights) == 0 {
		note("the input has no colours, so the drones are white")
	}
	if flags := showFlags(doc.Network); flags != "" {
		note("a show does not say what distance to keep; check it with " + flags)
	}
	_, err = w.Write(written.ZIP)
	return err
}

// showFlags returns the flags that give a written show the keys of its network,
// where all the lines have the same ones and a show's defaults differ.
func showFlags(net *network.Network) string {
	ground := lowestHeight(net).Floor()
	keys := func(l network.Line) string {
		radius, zRadius := l.Radii()
		text := "--distance " + radius.Add(radius).String()
		if radius.Cmp(zRadius) != 0 {
			text += " --zdistance " + zRadius.Add(zRadius).String()
		}
		if l.Floor == nil {
			return text + " --floor " + ground.String()
		}
		return text + " --floor " + l.Floor.String()
	}
	first := keys(net.Line(0))
	for i := range net.Len() {
		if keys(net.Line(i)) != first {
			return "the largest of the lines' distances"
		}
	}
	usual := (&fleet.Fleet{Kind: fleet.Skybrush}).Defaults()
	if first == keys(network.Line{}.With(usual)) {
		return ""
	}
	return first
}

func lowestHeight(net *network.Network) (lowest network.Number) {
	for i := 0; i < net.Len() && net.Dim() > 2; i++ {
		l := net.Line(i)
		for k := range l.Legs() + 1 {
			if z := l.Point(k)[2]; z.Cmp(lowest) < 0 {
				lowest = z
			}
		}
	}
	return lowest
}

func writeWaypoints(w io.Writer, doc *network.Document) error {
	for i := range doc.Network.Len() {
		if doc.Network.Line(i).Parks != network.ParksBoth {
			note("not every line parks, but a waypoint table is read as if all did; check it before it is flown")
			break
		}
	}
	return fleet.WriteWaypoints(w, doc)
}

// remark answers with comments alone.
func remark(code int, comments ...string) answer {
	a := say(code, commentRows(comments))
	a.remark = true
	return a
}

func commentRows(comments []string) string {
	var b strings.Builder
	for _, comment := range comments {
		if comment != "" {
			b.WriteString("# " + comment + "\n")
		}
	}
	return b.String()
}
