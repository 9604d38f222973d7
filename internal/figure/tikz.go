package figure

import (
	"bufio"
	"fmt"
)

// The file wraps itself in a document only if it is not inside one already.
const tikzOpening = `% Compile this file alone, or \input it in a document that loads tikz.
\def\trainsOpen{}\def\trainsClose{}%
\expandafter\ifx\csname @nodocument\endcsname\relax\else
  \def\trainsOpen{%
    \IfFileExists{standalone.cls}{\documentclass{standalone}}{\documentclass{article}\pagestyle{empty}}%
    \usepackage{tikz}\begin{document}}%
  \def\trainsClose{\end{document}}%
\fi\trainsOpen
\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt, outer sep=0pt]
% \trainsChar{character}{code}{stand-in}: the stand-in shows if the font lacks the character.
\def\trainsChar#1#2#3{\ifdefined\Umathcode\iffontchar\font"#2 #1\else#3\fi\else#3\fi}
% \trainsText{scale}{greatest width}{text}
\def\trainsText#1#2#3{\normalfont\sffamily\fontsize{10}{10}\selectfont\sbox0{\scalebox{#1}{#3}}%
  \ifdim\wd0>#2pt\resizebox{#2pt}{\height}{\usebox0}\else\usebox0\fi}
`

type tikzCanvas struct {
	out     *bufio.Writer
	defined map[colour]bool
}

func (c *tikzCanvas) begin(bounds rect, description string) {
	c.out.WriteString("% " + description + ".\n" + tikzOpening)
	fmt.Fprintf(c.out, "\\useasboundingbox %s rectangle %s;\n", tikzPoint(bounds.min), tikzPoint(bounds.max))
}

// colourName defines a colour when it is first used.
func (c *tikzCanvas) colourName(colour colour) string {
	name := "trains" + colour.hex()
	if !c.defined[colour] {
		c.defined[colour] = true
		fmt.Fprintf(c.out, "\\definecolor{%s}{RGB}{%d,%d,%d}\n", name, colour>>16, colour>>8&0xff, colour&0xff)
	}
	return name
}

func tikzPoint(p point) string { return "(" + decimal(p.X) + "," + decimal(p.Y) + ")" }

func tikzPath(points []point) string {
	path := tikzPoint(points[0])
	for _, p := range points[1:] {
		path += "--" + tikzPoint(p)
	}
	return path
}

func (c *tikzCanvas) stroke(p pen, points ...point) {
	style := c.colourName(p.colour) + ", line width=" + decimal(p.width) + "pt"
	if p.blunt {
		style += ", line cap=butt"
	}
	if p.dotted {
		style += ", dash pattern=on 0pt off 2pt"
	}
	fmt.Fprintf(c.out, "\\draw[%s] %s;\n", style, tikzPath(points))
}

func (c *tikzCanvas) fill(colour colour, corners ...point) {
	fmt.Fprintf(c.out, "\\fill[%s] %s--cycle;\n", c.colourName(colour), tikzPath(corners))
}

// disc draws a dot with a round pen, which costs TeX far less memory than a circle.
func (c *tikzCanvas) disc(colour colour, centre point, radius float64) {
	c.stroke(pen{colour: colour, width: 2 * radius}, centre, centre)
}

func (c *tikzCanvas) text(t text) {
	style := "text=" + c.colourName(t.colour) + ", anchor=" + [...]string{"base west", "base", "base east"}[int(t.align)+1]
	if angle := decimal(-t.angle()); angle != "0" {
		style += ", rotate=" + angle
	}
	content := escapeTeX(t.note)
	if t.name != "" && t.note != "" {
		content = `\ ` + content
	}
	if t.italic {
		content = `\textit{` + escapeTeX(t.name) + "}" + content
	} else if t.name != "" {
		content = `\textbf{` + escapeTeX(t.name) + "}" + content
	}
	fmt.Fprintf(c.out, "\\node[%s] at %s {\\trainsText{%s}{%s}{%s}};\n",
		style, tikzPoint(t.anchor()), decimal(t.size/10), decimal(t.width()+1), content)
}

func (c *tikzCanvas) end() { c.out.WriteString("\\end{tikzpicture}%\n\\trainsClose\n") }
