// Package paint draws lists of rounded boxes and text in one batch of triangles.
package paint

import (
	"cmp"
	"image"
	"math"
	"slices"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
)

// Box is a rectangle with rounded ends, in CSS pixels.
type Box struct {
	Centre, Heading       camera.Pixel
	HalfLength, HalfWidth float64
	Rear, Front           float64 // corner radii
}

// Span is the box from a to b, with square ends.
func Span(a, b camera.Pixel, width float64) Box {
	along := b.Sub(a)
	return Box{Centre: a.Mix(b, 0.5), Heading: along.Direction(), HalfLength: along.Len() / 2, HalfWidth: width / 2}
}

// Grown is larger by a margin all round. Square ends stay square, and where they are.
func (b Box) Grown(margin float64) Box {
	b.HalfWidth += margin
	if b.Rear > 0 {
		b.Rear += margin
		b = b.Stretched(margin, 0)
	}
	if b.Front > 0 {
		b.Front += margin
		b = b.Stretched(0, margin)
	}
	return b
}

// Capped has a round cap beyond its rear, its front or both.
func (b Box) Capped(rear, front bool) Box {
	if rear {
		b.Rear = b.HalfWidth
	}
	if front {
		b.Front = b.HalfWidth
	}
	return b.Stretched(b.Rear, b.Front)
}

// Stretched is longer at the rear and at the front.
func (b Box) Stretched(rear, front float64) Box {
	b.HalfLength += (rear + front) / 2
	b.Centre = b.Centre.Add(b.Heading.Times((front - rear) / 2))
	return b
}

type shape struct {
	Box
	colour look.Colour
	rear   look.Colour // the colour at that end
	depth  float64
	extra  *extra
}

// extra makes a shape text or a quadrilateral.
type extra struct {
	text    image.Rectangle
	corners *[4]camera.Pixel
}

// List is shapes in the order of drawing.
type List struct {
	// Depth is given to the shapes that are added next.
	Depth float64
	// Behind puts them behind all others, whatever their depth.
	Behind bool
	shapes []shape
}

func (l *List) Reset() { l.shapes, l.Depth, l.Behind = l.shapes[:0], 0, false }

func (l *List) depth() float64 {
	if l.Behind {
		return math.MaxFloat64
	}
	return l.Depth
}

// SortByDepth puts the farthest shape first, and keeps the order of those at one depth.
func (l *List) SortByDepth() {
	slices.SortStableFunc(l.shapes, func(a, b shape) int { return cmp.Compare(b.depth, a.depth) })
}

func (l *List) Box(b Box, colour look.Colour) {
	if b.HalfLength > 0 {
		l.shapes = append(l.shapes, shape{Box: b, colour: colour, rear: colour, depth: l.depth()})
	}
}

// Stroke is a line with round caps.
func (l *List) Stroke(a, b camera.Pixel, width float64, colour look.Colour) {
	l.Box(Span(a, b, width).Capped(true, true), colour)
}

// Streak is a line whose colour changes from one end to the other.
func (l *List) Streak(a, b camera.Pixel, width float64, from, to look.Colour) {
	if box := Span(a, b, width); box.HalfLength > 0 {
		l.shapes = append(l.shapes, shape{Box: box, colour: to, rear: from, depth: l.depth()})
	}
}

// The shader takes a negative rear radius for an oval, and then a negative front one for a glow.
const oval, glow = -1, -1

// Oval is an upright ellipse with half a width and half a height.
func (l *List) Oval(at, half camera.Pixel, colour look.Colour) { l.Rim(at, half, 0, colour) }

// Rim is the edge of an oval.
func (l *List) Rim(at, half camera.Pixel, width float64, colour look.Colour) {
	l.Box(Box{at, camera.Pixel{X: 1}, half.X, half.Y, oval, width}, colour)
}

// Glow fades from its middle to nothing at a radius.
func (l *List) Glow(at camera.Pixel, radius float64, colour look.Colour) {
	l.Box(Box{at, camera.Pixel{X: 1}, radius, radius, oval, glow}, colour)
}

func (l *List) Disc(at camera.Pixel, radius float64, colour look.Colour) {
	l.Box(Box{at, camera.Pixel{X: 1}, radius, radius, radius, radius}, colour)
}

// Ring is a disc with a rim of another colour.
func (l *List) Ring(at camera.Pixel, radius, rim float64, rimColour, fill look.Colour) {
	l.Disc(at, radius, rimColour)
	l.Disc(at, radius-rim, fill)
}

// Chevron is an arrowhead whose tip is size/2 ahead of at.
func (l *List) Chevron(at, heading camera.Pixel, size, width float64, colour look.Colour) {
	tip, back := at.Add(heading.Times(size/2)), at.Sub(heading.Times(size/2))
	side := heading.Perpendicular().Times(size)
	l.Stroke(back.Add(side), tip, width, colour)
	l.Stroke(back.Sub(side), tip, width, colour)
}

// Dots is a dotted line.
func (l *List) Dots(a, b camera.Pixel, width float64, colour look.Colour) {
	count := min(int(b.Sub(a).Len()/(3*width)), 400)
	for i := range count + 1 {
		l.Disc(a.Mix(b, float64(i)/float64(max(count, 1))), width/2, colour)
	}
}

// Quad fills four corners, given in order round the edge. Its edges are not smoothed.
func (l *List) Quad(corners [4]camera.Pixel, colour look.Colour) {
	l.shapes = append(l.shapes, shape{colour: colour, depth: l.depth(), extra: &extra{corners: &corners}})
}

// Text centres a label on a point.
func (l *List) Text(label Label, at camera.Pixel, colour look.Colour) {
	if label.source != nil {
		l.shapes = append(l.shapes, shape{Box: Box{Centre: at}, colour: colour, depth: l.depth(), extra: label.source})
	}
}
