// Package crop cuts a picture of the stage down to the network in it.
package crop

import (
	"image"
	"image/color"
	"image/draw"
)

const (
	// In CSS pixels: ink this near to the network belongs to it, and this much ground is left round it all.
	reach, margin = 14, 20
	// The lattice and its axes differ less than this from the ground, summed over red, green and blue.
	inkContrast = 260
)

// Around keeps the tracks' box and the labels that stand out from it. ratio is device pixels to a CSS pixel.
func Around(picture *image.RGBA, tracks image.Rectangle, ground color.RGBA, ratio float64) *image.RGBA {
	step := int(reach * ratio)
	box := tracks.Inset(-1).Intersect(picture.Rect)
	if box.Empty() {
		box = picture.Rect
	}
	for {
		grown := box.Union(inkWithin(picture, box.Inset(-step), box, ground))
		if grown == box {
			break
		}
		box = grown
	}
	box = box.Inset(-int(margin * ratio)).Intersect(picture.Rect)
	cropped := image.NewRGBA(image.Rectangle{Max: box.Size()})
	draw.Draw(cropped, cropped.Rect, picture, box.Min, draw.Src)
	return cropped
}

// inkWithin bounds the ink between two boxes.
func inkWithin(picture *image.RGBA, outer, inner image.Rectangle, ground color.RGBA) (ink image.Rectangle) {
	outer = outer.Intersect(picture.Rect)
	for y := outer.Min.Y; y < outer.Max.Y; y++ {
		for x := outer.Min.X; x < outer.Max.X; x++ {
			if image.Pt(x, y).In(inner) {
				x = inner.Max.X - 1
			} else if contrast(picture.RGBAAt(x, y), ground) > inkContrast {
				ink = ink.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return ink
}

func contrast(a, b color.RGBA) int {
	gap := func(x, y uint8) int { return int(max(x, y) - min(x, y)) }
	return gap(a.R, b.R) + gap(a.G, b.G) + gap(a.B, b.B)
}
