// Package nook finds a place for a message among the controls that float over the stage.
package nook

import (
	"image"
	"slices"
)

// Margin is the room left round a message, in pixels.
const Margin = 8

// Find returns the highest place in the area, and then the most central, for a box that touches no obstacle.
func Find(area image.Rectangle, obstacles []image.Rectangle, size image.Point) (corner image.Point, found bool) {
	area = area.Inset(Margin)
	centred := area.Min.X + (area.Dx()-size.X)/2
	tops, lefts := []int{area.Min.Y}, []int{centred}
	for _, obstacle := range obstacles {
		tops = append(tops, obstacle.Max.Y+Margin)
		lefts = append(lefts, obstacle.Max.X+Margin, obstacle.Min.X-Margin-size.X)
	}
	slices.Sort(tops)
	slices.SortFunc(lefts, func(a, b int) int { return max(a-centred, centred-a) - max(b-centred, centred-b) })
	for _, top := range tops {
		for _, left := range lefts {
			box := image.Rect(left, top, left+size.X, top+size.Y)
			if box.In(area) && !slices.ContainsFunc(obstacles, box.Inset(-Margin).Overlaps) {
				return box.Min, true
			}
		}
	}
	return image.Point{}, false
}
