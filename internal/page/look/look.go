// Package look holds the stage's colours. The style sheet chooses them, so that the panels always match.
package look

import (
	"strconv"
	"strings"
)

// Colours is the number of line colours in a theme.
const Colours = 8

// Colour has its opacity multiplied in.
type Colour struct{ R, G, B, A float32 }

// Hex reads an opaque colour such as "#1769c4".
func Hex(text string) Colour {
	n, _ := strconv.ParseUint(strings.TrimPrefix(strings.TrimSpace(text), "#"), 16, 32)
	return RGB(uint8(n>>16), uint8(n>>8), uint8(n))
}

func (c Colour) Fade(opacity float64) Colour {
	k := float32(opacity)
	return Colour{c.R * k, c.G * k, c.B * k, c.A * k}
}

// Mix is the colour a fraction t of the way to another.
func (c Colour) Mix(d Colour, t float64) Colour {
	k := float32(t)
	return Colour{c.R + (d.R-c.R)*k, c.G + (d.G-c.G)*k, c.B + (d.B-c.B)*k, c.A + (d.A-c.A)*k}
}

type Theme struct {
	Ground, Card, Lattice Colour
	Ink, Muted, Tunnel    Colour
	Accent, Danger        Colour
	// OnLines are the colours of text on Lines.
	Lines, OnLines [Colours]Colour
}

// Read builds a theme from named colours.
func Read(named func(name string) string) Theme {
	get := func(name string) Colour { return Hex(named("--" + name)) }
	theme := Theme{
		Ground: get("ground"), Card: get("surface"), Lattice: get("lattice"),
		Ink: get("ink"), Muted: get("muted"), Tunnel: get("tunnel"),
		Accent: get("accent"), Danger: get("danger"),
	}
	for i := range theme.Lines {
		theme.Lines[i], theme.OnLines[i] = get("line-"+strconv.Itoa(i)), get("on-line-"+strconv.Itoa(i))
	}
	return theme
}
