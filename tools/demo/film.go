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

type film []image.Image

const (
	unchanged  = 0 // the transparent colour's index
	hundredths = 8 // of a second, for each frame
)

// encode writes a GIF in which each frame holds only what has changed.
func (f film) encode(w io.Writer) error {
	palette, nearest := f.palette(), map[color.Color]uint8{}
	bounds := f[0].Bounds()
	shown := image.NewPaletted(bounds, palette)
	animation := &gif.GIF{Config: image.Config{ColorModel: palette, Width: bounds.Dx(), Height: bounds.Dy()}}
	for _, picture := range f {
		frame := image.NewPaletted(bounds, palette)
		for i := range frame.Pix {
			colour := picture.At(i%bounds.Dx(), i/bounds.Dx())
			if nearest[colour] == unchanged {
				nearest[colour] = uint8(1 + palette[1:].Index(colour))
			}
			if shown.Pix[i] != nearest[colour] {
				shown.Pix[i], frame.Pix[i] = nearest[colour], nearest[colour]
			}
		}
		animation.Image, animation.Delay = append(animation.Image, frame), append(animation.Delay, hundredths)
	}
	return gif.EncodeAll(w, animation)
}

// palette takes the commonest colours that differ enough from those already taken.
func (f film) palette() color.Palette {
	counts := map[color.RGBA]int{}
	for i := 0; i < len(f); i += 8 {
		bounds := f[i].Bounds()
		for pixel := range bounds.Dx() * bounds.Dy() {
			counts[color.RGBAModel.Convert(f[i].At(pixel%bounds.Dx(), pixel/bounds.Dx())).(color.RGBA)]++
		}
	}
	palette := color.Palette{unchanged: color.Transparent}
	for _, colour := range slices.SortedFunc(maps.Keys(counts), func(a, b color.RGBA) int { return cmp.Compare(counts[b], counts[a]) }) {
		near := palette.Convert(colour)
		if len(palette) < 256 && (len(palette) < 24 || distance(colour, near) > 22) {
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
