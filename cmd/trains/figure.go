package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/latticetrains/internal/figure"
	"example.com/latticetrains/network"
)

var figureCommand = command{
	name: "figure", operands: "[FILE...]",
	summary: "draw the network for a paper, as SVG or TikZ",
	about: `Draws the tracks and the waiting trains, with their radii and where they park. If the
file has delays, each label shows its line's delay, and a star marks each collision.
The TikZ compiles alone with pdflatex, and can be \input in a document that loads tikz.`,
	examples: `trains solve network.txt | trains figure -o network.svg
trains solve network.txt | trains figure --at 3.5 -o network.tex
trains figure network.txt --axes yx --format tikz`,
	setup: setupFigure,
}

func setupFigure(flags *flag.FlagSet) action {
	format := formatFlag(flags, map[string]string{".tex": "tikz", ".tikz": "tikz"}, "svg", "tikz")
	reader := readerFlags(flags)
	var at *float64
	numberFlag(flags, "at", "draw the trains where they are at time `T`",
		notNegative, func(n network.Number) { at = new(n.Float64()) })
	var axes []int
	const axesUsage = "show these `AXES`: two for a flat view, such as xz, or three (default: those in use)"
	flags.Func("axes", axesUsage, func(text string) (err error) {
		axes, err = parseAxes(text)
		return err
	})
	return func(operands []string) (answer, error) {
		kind := extension(flags)
		if !isSet(flags, "format") && slices.Contains([]string{".png", ".pdf", ".jpg", ".eps"}, kind) {
			return answer{}, usagef("figure writes .svg and .tex, not %s; pdflatex makes a PDF of the .tex", kind)
		}
		in, err := reader.read(operands)
		if err != nil {
			return answer{}, err
		}
		options, err := figureOptions(in.Network, axes)
		options.Time = at
		draw := figure.SVG
		if format() == "tikz" {
			draw = figure.TikZ
		}
		return answer{write: func(w io.Writer) error { return draw(w, in.Document, options) }}, err
	}
}

func parseAxes(text string) (axes []int, err error) {
	letters := ""
	for axis := range 8 {
		letters += network.AxisName(axis)
	}
	mistake := errors.New("expected two or three different letters of " + letters + ", such as xz")
	for _, letter := range strings.ToLower(text) {
		axis := strings.IndexRune(letters, letter)
		if axis < 0 || slices.Contains(axes, axis) {
			return nil, mistake
		}
		axes = append(axes, axis)
	}
	if len(axes) != 2 && len(axes) != 3 {
		return nil, mistake
	}
	return axes, nil
}

func figureOptions(net *network.Network, axes []int) (figure.Options, error) {
	if axes == nil {
		return figure.Options{Auto: true}, nil
	}
	if last := slices.Max(axes); last >= net.Dim() {
		name := network.AxisName(last)
		return figure.Options{}, fmt.Errorf("the network has %d dimensions, and so no axis %s", net.Dim(), name)
	}
	flat := len(axes) == 2
	// In a flat view, the next axis in use decides which track passes in front.
	for _, axis := range append(net.Axes(), -1) {
		if !slices.Contains(axes, axis) {
			axes = append(axes, axis)
		}
	}
	return figure.Options{Axes: [3]int(axes), Flat: flat, AutoAngle: true}, nil
}
