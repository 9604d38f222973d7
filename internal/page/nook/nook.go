// Package nook finds a place for a message among the controls that float over the stage.
package nook

import (
	"image"
	"math"
	"slices"
)

// Margin is the room left round a message, in pixels.
const Margin = 8

// Find returns the place nearest the middle of the area's top edge for a box that touches no obstacle.
func Find(area image.Rectangle, obstacles []image.Rectangle, size image.Point) (corner image.Point, found bool) {
	area = area.Inset(Margin)
	centred := area.Min.X + (area.Dx()-size.X)/2
	tops, lefts := []int{area.Min.Y}, []int{centred}
	for _, obstacle := range obstacles {
		tops = append(tops, obstacle.Max.Y+Margin)
		lefts = append(lefts, obstacle.Max.X+Margin, obstacle.Min.X-Margin-size.X)
	}
	least := math.MaxInt
	for _, top := range tops {
		for _, left := range lefts {
			box := image.Rect(left, top, left+size.X, top+size.Y)
			distance := top + max(left-centred, centred-left)
			if distance < least && box.In(area) && !slices.ContainsFunc(obstacles, box.Inset(-Margin).Overlaps) {
				corner, least, found = box.Min, distance, true
			}
		}
	}
	return corner, found
}
