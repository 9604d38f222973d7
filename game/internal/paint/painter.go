package paint

import (
	_ "embed"
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/look"
)

//go:embed shape.kage
var shapeShader []byte

// Target is an image or the screen.
type Target interface {
	DrawTrianglesShader32([]ebiten.Vertex, []uint32, *ebiten.Shader, *ebiten.DrawTrianglesShaderOptions)
}

// Painter turns lists into triangles.
type Painter struct {
	Type     *Type
	shader   *ebiten.Shader
	vertices []ebiten.Vertex
	indices  []uint32
}

func NewPainter(t *Type) (*Painter, error) {
	shader, err := ebiten.NewShader(shapeShader)
	return &Painter{Type: t, shader: shader}, err
}

// Add queues a list.
func (p *Painter) Add(list *List) {
	for i := range list.shapes {
		p.add(&list.shapes[i])
	}
}

// Merge queues two lists that are sorted by depth as one.
func (p *Painter) Merge(a, b *List) {
	next := 0
	for i := range a.shapes {
		for ; next < len(b.shapes) && b.shapes[next].depth > a.shapes[i].depth; next++ {
			p.add(&b.shapes[next])
		}
		p.add(&a.shapes[i])
	}
	for ; next < len(b.shapes); next++ {
		p.add(&b.shapes[next])
	}
}

// Flush draws what is queued.
func (p *Painter) Flush(target Target) {
	quads := len(p.vertices) / 4
	for first := uint32(len(p.indices) / 6 * 4); len(p.indices) < quads*6; first += 4 {
		p.indices = append(p.indices, first, first+1, first+2, first, first+2, first+3)
	}
	if quads > 0 {
		options := &ebiten.DrawTrianglesShaderOptions{Images: [4]*ebiten.Image{p.Type.atlas}}
		target.DrawTrianglesShader32(p.vertices, p.indices[:quads*6], p.shader, options)
	}
	p.vertices = p.vertices[:0]
}

var cornerSigns = [4]camera.Pixel{{X: -1, Y: -1}, {X: 1, Y: -1}, {X: 1, Y: 1}, {X: -1, Y: 1}}

func (p *Painter) add(s *shape) {
	switch {
	case s.extra == nil:
		p.addBox(s)
	case s.extra.corners != nil:
		for _, corner := range s.extra.corners {
			p.vertex(corner.Times(p.Type.ratio), camera.Pixel{}, s.colour, [4]float32{4, 4})
		}
	default:
		p.addText(s)
	}
}

func (p *Painter) addBox(s *shape) {
	const fringe = 0.6 // room for the smooth edge
	ratio, colours := p.Type.ratio, [2]look.Colour{s.rear, s.colour}
	length, width := s.HalfLength*ratio, s.HalfWidth*ratio
	if width < 0.5 {
		// A line thinner than a pixel is drawn fainter instead, or it would shimmer.
		colours, width = [2]look.Colour{s.rear.Fade(width * 2), s.colour.Fade(width * 2)}, 0.5
	}
	limit := float32(min(length, width))
	rear, front := min(float32(s.Rear*ratio), limit), min(float32(s.Front*ratio), limit)
	box := [4]float32{float32(length), float32(width), rear, front}
	centre, side := s.Centre.Times(ratio), s.Heading.Perpendicular()
	for _, sign := range &cornerSigns {
		x, y := sign.X*(length+fringe), sign.Y*(width+fringe)
		at := centre.Add(s.Heading.Times(x)).Add(side.Times(y))
		p.vertex(at, camera.Pixel{X: x, Y: y}, colours[int(sign.X+1)/2], box)
	}
}

// addText lands on whole pixels, where the glyphs are sharp.
func (p *Painter) addText(s *shape) {
	source := s.extra.text
	size := camera.Pixel{X: float64(source.Dx()), Y: float64(source.Dy())}
	corner := s.Centre.Times(p.Type.ratio).Sub(size.Times(0.5))
	corner = camera.Pixel{X: math.Round(corner.X), Y: math.Round(corner.Y)}
	for _, sign := range &cornerSigns {
		offset := camera.Pixel{X: (sign.X + 1) / 2 * size.X, Y: (sign.Y + 1) / 2 * size.Y}
		inAtlas := offset.Add(camera.Pixel{X: float64(source.Min.X), Y: float64(source.Min.Y)})
		p.vertex(corner.Add(offset), inAtlas, s.colour, [4]float32{-1})
	}
}

func (p *Painter) vertex(at, source camera.Pixel, c look.Colour, box [4]float32) {
	p.vertices = append(p.vertices, ebiten.Vertex{
		DstX: float32(at.X), DstY: float32(at.Y), SrcX: float32(source.X), SrcY: float32(source.Y),
		ColorR: c.R, ColorG: c.G, ColorB: c.B, ColorA: c.A,
		Custom0: box[0], Custom1: box[1], Custom2: box[2], Custom3: box[3],
	})
}
