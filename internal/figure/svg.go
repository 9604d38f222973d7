package figure

import (
	"bufio"
	"fmt"
	"strings"
)

// screenZoom makes type that suits print large enough for a screen.
const screenZoom = 2

type svgCanvas struct{ out *bufio.Writer }

func (c *svgCanvas) begin(bounds rect, description string) {
	x, y, size := decimal(bounds.min.X), decimal(bounds.min.Y), bounds.size()
	width, height := decimal(size.X), decimal(size.Y)
	fmt.Fprintf(c.out, `<svg xmlns="http://www.w3.org/2000/svg" width="%.0f" height="%.0f"`+
		` viewBox="%s %s %s %s" role="img" fill="none" stroke-linecap="round" stroke-linejoin="round"`+
		` font-family="Helvetica, Arial, 'Liberation Sans', sans-serif" text-rendering="geometricPrecision">`+"\n",
		size.X*screenZoom, size.Y*screenZoom, x, y, width, height)
	fmt.Fprintf(c.out, "<title>%s</title>\n", escapeXML(description))
	fmt.Fprintf(c.out, `<rect x="%s" y="%s" width="%s" height="%s" fill="#%s"/>`+"\n", x, y, width, height, paper.hex())
}

func (c *svgCanvas) path(points []point) {
	c.out.WriteString(`<path d="M`)
	for k, p := range points {
		if k > 0 {
			c.out.WriteByte(' ')
		}
		c.out.WriteString(decimal(p.X) + "," + decimal(p.Y))
	}
}

func (c *svgCanvas) stroke(p pen, points ...point) {
	c.path(points)
	c.out.WriteString(`" stroke="#` + p.colour.hex() + `" stroke-width="` + decimal(p.width) + `"`)
	if p.blunt {
		c.out.WriteString(` stroke-linecap="butt"`)
	}
	if p.dotted {
		c.out.WriteString(` stroke-dasharray="0 2"`)
	}
	c.out.WriteString("/>\n")
}

func (c *svgCanvas) fill(colour colour, corners ...point) {
	c.path(corners)
	c.out.WriteString(`Z" fill="#` + colour.hex() + "\"/>\n")
}

func (c *svgCanvas) disc(colour colour, centre point, radius float64) {
	fmt.Fprintf(c.out, `<circle cx="%s" cy="%s" r="%s" fill="#%s"/>`+"\n",
		decimal(centre.X), decimal(centre.Y), decimal(radius), colour.hex())
}

func (c *svgCanvas) text(t text) {
	x, y := decimal(t.anchor().X), decimal(t.anchor().Y)
	fmt.Fprintf(c.out, `<text x="%s" y="%s" font-size="%s" fill="#%s" text-anchor="%s" xml:space="preserve"`,
		x, y, decimal(t.size), t.colour.hex(), [...]string{"start", "middle", "end"}[int(t.align)+1])
	if angle := decimal(t.angle()); angle != "0" {
		fmt.Fprintf(c.out, ` transform="rotate(%s %s %s)"`, angle, x, y)
	}
	c.out.WriteByte('>')
	switch {
	case t.italic:
		c.out.WriteString(`<tspan font-style="italic">` + escapeXML(t.name) + "</tspan>")
	case t.name != "":
		c.out.WriteString(`<tspan font-weight="bold">` + escapeXML(t.name) + "</tspan>")
	}
	if t.name != "" && t.note != "" {
		// A left-to-right mark keeps a Hebrew or Arabic name from turning "+3" round.
		c.out.WriteString("&#x200e; ")
	}
	c.out.WriteString(escapeXML(t.note) + "</text>\n")
}

func (c *svgCanvas) end() { c.out.WriteString("</svg>\n") }

var escapeXML = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace
