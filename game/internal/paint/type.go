package paint

import (
	"image"
	"image/draw"
	"math"
	"strings"

	"github.com/golang/freetype/truetype"
	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/gobold"
	"golang.org/x/image/math/fixed"

	"example.com/latticetrains/internal/camera"
)

const atlasSide = 2040

// Label is a text that is ready to draw.
type Label struct {
	Size   camera.Pixel
	source *extra
}

// Type rasterises whole texts, at the screen's own resolution, and keeps them in an atlas.
type Type struct {
	// Generation changes when the atlas is emptied. Labels from before that are void.
	Generation int

	fallback func(text string, size int) *image.Alpha
	font     *truetype.Font
	faces    map[int]font.Face
	ratio    float64
	atlas    *ebiten.Image
	labels   map[labelKey]Label
	shelf    image.Rectangle // the used part of the atlas's last row
	full     bool
}

type labelKey struct {
	text string
	size int
}

// NewType takes a fallback that draws texts for which the font lacks a character, with their capitals centred.
func NewType(fallback func(text string, size int) *image.Alpha) (*Type, error) {
	parsed, err := truetype.Parse(gobold.TTF)
	return &Type{fallback: fallback, font: parsed, faces: map[int]font.Face{}}, err
}

// Prepare is called before each frame with the device's pixel ratio.
func (t *Type) Prepare(ratio float64) {
	if t.atlas == nil {
		bounds := image.Rect(0, 0, atlasSide, atlasSide)
		t.atlas = ebiten.NewImageWithOptions(bounds, &ebiten.NewImageOptions{Unmanaged: true})
	}
	if ratio != t.ratio || t.full {
		t.ratio, t.labels, t.shelf, t.full = ratio, map[labelKey]Label{}, image.Rectangle{}, false
		t.Generation++
	}
}

// Forget empties the atlas, whose pixels have been lost.
func (t *Type) Forget() {
	if t.atlas != nil {
		t.atlas.Deallocate()
	}
	t.full = true
}

// Label returns a text at a size in CSS pixels.
func (t *Type) Label(text string, size float64) Label {
	key := labelKey{text, int(math.Round(size * t.ratio))}
	label, known := t.labels[key]
	if !known {
		label = t.store(t.rasterise(key))
		t.labels[key] = label
	}
	return label
}

func (t *Type) rasterise(key labelKey) *image.Alpha {
	if strings.ContainsFunc(key.text, func(r rune) bool { return t.font.Index(r) == 0 }) {
		return t.fallback(key.text, key.size)
	}
	if t.faces[key.size] == nil {
		t.faces[key.size] = truetype.NewFace(t.font, &truetype.Options{Size: float64(key.size), GlyphCacheEntries: 64})
	}
	face := t.faces[key.size]
	capital := int(math.Round(0.72 * float64(key.size)))
	margin := key.size/3 + 1
	mask := image.NewAlpha(image.Rect(0, 0, font.MeasureString(face, key.text).Round()+2, capital+2*margin))
	(&font.Drawer{Dst: mask, Src: image.Opaque, Face: face, Dot: fixed.P(1, margin+capital)}).DrawString(key.text)
	return mask
}

func (t *Type) store(mask *image.Alpha) Label {
	size := mask.Rect.Size()
	if t.shelf.Max.X+size.X > atlasSide {
		t.shelf = image.Rect(0, t.shelf.Max.Y, 0, t.shelf.Max.Y)
	}
	place := mask.Rect.Add(image.Pt(t.shelf.Max.X, t.shelf.Min.Y))
	if !place.In(t.atlas.Bounds()) {
		t.full = t.full || size.X <= atlasSide
		return Label{}
	}
	t.shelf.Max = image.Pt(place.Max.X, max(t.shelf.Max.Y, place.Max.Y))
	pixels := image.NewRGBA(mask.Rect)
	draw.Draw(pixels, mask.Rect, mask, image.Point{}, draw.Src)
	t.atlas.SubImage(place).(*ebiten.Image).WritePixels(pixels.Pix)
	return Label{camera.Pixel{X: float64(size.X), Y: float64(size.Y)}.Times(1 / t.ratio), &extra{text: place}}
}
