// Package figure draws a network for print, as SVG or TikZ.
//
// Both formats get the same picture. It is laid out in typographic points, fits
// the width of a page whatever the coordinates are, and loses detail as the
// tracks get denser.
package figure

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/network"
)

// Options choose the view and the moment.
type Options struct {
	Axes       [3]int   // the network's axes shown as x, y, z; -1 for none
	Yaw, Pitch float64  // radians, as in package camera
	Flat       bool     // draw the first two of Axes from above
	Auto       bool     // choose Axes, Flat, Yaw and Pitch from the network
	AutoAngle  bool     // choose only Yaw and Pitch
	Time       *float64 // draw the trains where they are at this time; nil: waiting at their departures
	Highlight  []int    // if not empty, the other lines fade

	Perspective float64  // as in package camera; 0 is orthographic
	Colours     []uint32 // 0xRRGGBB for each line; nil: those that the page gives a file
}

// These keep a picture within TeX's memory and its user's patience.
const (
	maxTikZLines = 2000
	maxTikZBytes = 2_500_000 // pdfLaTeX needs about a word for each, and has 3,000,000 to spare
)

// SVG writes the figure as a self-contained image. Collisions under the
// document's delays are marked. On an error in the options it writes nothing.
func SVG(w io.Writer, doc *network.Document, o Options) error {
	out := bufio.NewWriter(w)
	if err := draw(&svgCanvas{out}, doc, o); err != nil {
		return err
	}
	return out.Flush()
}

// TikZ writes the figure as LaTeX, which compiles alone and can be \input too.
func TikZ(w io.Writer, doc *network.Document, o Options) error {
	if doc.Network != nil && doc.Network.Len() > maxTikZLines {
		return errors.New("TikZ takes at most 2,000 lines, as TeX would need minutes for more; SVG has no such limit")
	}
	var out bytes.Buffer
	if err := draw(&tikzCanvas{out: &out, defined: map[colour]bool{}}, doc, o); err != nil {
		return err
	}
	if out.Len() > maxTikZBytes {
		return errors.New("these routes have too many bends for TeX's memory; SVG has no such limit")
	}
	_, err := out.WriteTo(w)
	return err
}

func draw(c canvas, doc *network.Document, o Options) error {
	if doc.Network == nil {
		doc = &network.Document{Network: &network.Network{}}
	}
	if o.Auto {
		axes := append(doc.Network.Axes(), -1)
		o.Axes, o.Flat, o.AutoAngle = [3]int(axes), axes[2] < 0, true
	}
	if err := o.check(doc.Network.Len()); err != nil {
		return err
	}
	s, err := newScene(doc, o)
	if err != nil {
		return err
	}
	page := layOut(s)
	s.shade()

	c.begin(page.bounds, s.description())
	page.ground.paint(c)
	s.paintTracks(c)
	s.paintCrossings(c)
	s.paintParking(c)
	// A star shows from under a train, which runs into its tunnel. A vehicle of
	// true size would hide the star, and is wider than the tunnel.
	layers := []func(canvas){s.paintCollisions, s.paintTrains, s.paintMouths}
	if doc.Network.HasRadius() {
		slices.Reverse(layers)
	}
	for _, paint := range layers {
		paint(c)
	}
	for _, leader := range page.leaders {
		c.stroke(pen{colour: ink, width: leaderWidth}, leader.from, leader.to)
	}
	for _, t := range page.texts {
		c.text(t)
	}
	c.end()
	return nil
}

func (o Options) check(lines int) error {
	for k, axis := range o.Axes {
		if axis >= 0 && axis == o.Axes[(k+1)%3] {
			return fmt.Errorf("the figure cannot show axis %s twice", network.AxisName(axis))
		}
	}
	for _, i := range o.Highlight {
		if i < 0 || i >= lines {
			return fmt.Errorf("there is no line %d to highlight", i)
		}
	}
	if o.Colours != nil && len(o.Colours) != lines {
		return fmt.Errorf("the figure has %d colours for %d lines", len(o.Colours), lines)
	}
	if math.IsNaN(o.Yaw*0+o.Pitch*0) || o.Time != nil && math.IsNaN(*o.Time*0) {
		return errors.New("the figure's time and angles must be finite")
	}
	return nil
}

type (
	vec   = camera.Vec   // a place in space
	point = camera.Pixel // a place on the paper, in points, with y running down
)
