//go:build !js

package main

import (
	"cmp"
	"image"
	"image/color"
	"image/gif"
	"io"
	"maps"
	"slices"
)

type film []frame

type frame struct {
	image.Image
	hundredths int // of a second for which it shows
}

const (
	unchanged         = 0 // the transparent colour's index
	hundredthsInFrame = 8
	hundredthsInHold  = 150
)

// hold lingers on the last frame.
func (f film) hold() { f[len(f)-1].hundredths = hundredthsInHold }

// encode writes a GIF in which each frame holds only what has changed.
func (f film) encode(w io.Writer) error {
	palette, nearest := f.palette(), map[color.Color]uint8{}
	bounds := f[0].Bounds()
	shown := image.NewPaletted(bounds, palette)
	animation := &gif.GIF{Config: image.Config{ColorModel: palette, Width: bounds.Dx(), Height: bounds.Dy()}}
	for _, picture := range f {
		changes := image.NewPaletted(bounds, palette)
		for i := range changes.Pix {
			colour := picture.At(i%bounds.Dx(), i/bounds.Dx())
			if nearest[colour] == unchanged {
				nearest[colour] = uint8(1 + palette[1:].Index(colour))
			}
			if shown.Pix[i] != nearest[colour] {
				shown.Pix[i], changes.Pix[i] = nearest[colour], nearest[colour]
			}
		}
		animation.Image = append(animation.Image, changes)
		animation.Delay = append(animation.Delay, picture.hundredths)
	}
	return gif.EncodeAll(w, animation)
}

// palette takes the commonest colours that differ enough from those already taken.
func (f film) palette() color.Palette {
	const (
		mostColours, exactColours = 256, 24
		leastDistance             = 22
		framesInSample            = 8
	)
	counts := map[color.RGBA]int{}
	for i := 0; i < len(f); i += framesInSample {
		bounds := f[i].Bounds()
		for pixel := range bounds.Dx() * bounds.Dy() {
			counts[color.RGBAModel.Convert(f[i].At(pixel%bounds.Dx(), pixel/bounds.Dx())).(color.RGBA)]++
		}
	}
	palette := color.Palette{unchanged: color.Transparent}
	commoner := func(a, b color.RGBA) int { return cmp.Compare(counts[b], counts[a]) }
	for _, colour := range slices.SortedFunc(maps.Keys(counts), commoner) {
		distinct := distance(colour, palette.Convert(colour)) > leastDistance
		if len(palette) < mostColours && (len(palette) < exactColours || distinct) {
			palette = append(palette, colour)
		}
	}
	return palette
}

func distance(a color.RGBA, b color.Color) int {
	c := color.RGBAModel.Convert(b).(color.RGBA)
	gap := func(x, y uint8) int { return int(max(x, y) - min(x, y)) }
	return gap(a.R, c.R) + gap(a.G, c.G) + gap(a.B, c.B)
}
