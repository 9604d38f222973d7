package nook

import (
	"image"
	"testing"
)

func TestFind(t *testing.T) {
	area := image.Rect(0, 100, 1000, 500)
	tools, inspector := image.Rect(200, 110, 800, 150), image.Rect(600, 110, 990, 400)
	for name, c := range map[string]struct {
		obstacles []image.Rectangle
		size      image.Point
		want      image.Point
		found     bool
	}{
		"an empty stage":       {nil, image.Pt(400, 40), image.Pt(300, 108), true},
		"under the tools":      {[]image.Rectangle{tools}, image.Pt(400, 40), image.Pt(300, 158), true},
		"not beside the tools": {[]image.Rectangle{tools}, image.Pt(100, 40), image.Pt(450, 158), true},
		"beside the inspector": {[]image.Rectangle{tools, inspector}, image.Pt(400, 40), image.Pt(192, 158), true},
		"under the inspector":  {[]image.Rectangle{tools, inspector}, image.Pt(700, 40), image.Pt(150, 408), true},
		"no room":              {[]image.Rectangle{tools, inspector}, image.Pt(700, 90), image.Point{}, false},
	} {
		if got, found := Find(area, c.obstacles, c.size); got != c.want || found != c.found {
			t.Errorf("%s: got %v, %v; want %v, %v", name, got, found, c.want, c.found)
		}
	}
}
