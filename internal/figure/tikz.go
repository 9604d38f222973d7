package figure

import (
	"bytes"
	"fmt"
	"strings"
)

// The file wraps itself in a document of its own size, unless it is inside one.
const tikzOpening = `% Compile this file alone, or \input it in a document that loads tikz.
\def\trainsOpen#1{}\def\trainsClose{}%
\expandafter\ifx\csname @nodocument\endcsname\relax\else
  \def\trainsOpen#1{\documentclass{article}\usepackage{tikz}\usepackage[papersize={#1},margin=0pt]{geometry}%
    \pagestyle{empty}\begin{document}\noindent}%
  \def\trainsClose{\end{document}}%
\fi
`

const tikzMacros = `\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round, inner sep=0pt, outer sep=0pt]
% A character that the font lacks shows as its code, in a box. For other scripts,
% compile with lualatex or xelatex, and choose a font with \setsansfont.
\def\trainsChar#1#2#3{\ifdefined\Umathcode\iffontchar\font"#2 #1\else#3\fi\else#3\fi}
\def\trainsCode#1#2{{\fboxsep=.5pt\fboxrule=.2pt\kern.3pt\fbox{\scalebox{.45}{\mdseries\ttfamily\shortstack{#1\\#2}}}}}
% \trainsAbove{accent}{letter} and the like build the letters that the font lacks.
\def\trainsAbove#1#2{{\sbox2{#2}\dimen2=\ht2\advance\dimen2-1.05ex\leavevmode
  \rlap{\raise\dimen2\hbox to\wd2{\hss#1\hss}}\box2}}
\def\trainsBelow#1#2{{\sbox2{#2}\sbox4{#1}\dimen2=\ht4\ifdim\ht4>0pt\advance\dimen2.2ex\fi\leavevmode
  \rlap{\lower\dimen2\hbox to\wd2{\hss\box4\hss}}\box2}}
\def\trainsHorn#1{{\sbox2{#1}\dimen2=\ht2\leavevmode\box2
  \kern-.13em\smash{\raise\dimen2\hbox{\scalebox{.8}{,}}}\kern-.06em}}
\def\trainsBar#1#2{{\sbox2{#2}\leavevmode\rlap{\raise#1\hbox{\vrule width\wd2 height.55ex depth-.4ex}}\box2}}
% \trainsText{scale}{greatest width}{text}
\def\trainsText#1#2#3{\normalfont\sffamily\fontsize{10}{10}\selectfont\sbox0{\scalebox{#1}{#3}}%
  \ifdim\wd0>#2pt\resizebox{#2pt}{\height}{\usebox0}\else\usebox0\fi}
`

type tikzCanvas struct {
	out     *bytes.Buffer
	defined map[colour]bool
}

func (c *tikzCanvas) begin(bounds rect, description string) {
	c.out.WriteString("% " + description + ".\n" + tikzOpening)
	fmt.Fprintf(c.out, "\\trainsOpen{%.0fpt,%.0fpt}%%\n", bounds.size().X+1, bounds.size().Y+1)
	c.out.WriteString(tikzMacros)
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
	const pointsInRow = 100 // TeX reads a row at a time, into a buffer of fixed size
	var path strings.Builder
	for k, p := range points {
		if k > 0 {
			path.WriteString("--")
		}
		path.WriteString(tikzPoint(p))
		if (k+1)%pointsInRow == 0 {
			path.WriteByte('\n')
		}
	}
	return path.String()
}

func (c *tikzCanvas) stroke(p pen, points ...point) {
	style := "draw=" + c.colourName(p.colour) + ", line width=" + decimal(p.width) + "pt"
	if p.blunt {
		style += ", line cap=butt"
	}
	if p.dotted {
		style += ", dash pattern=on 0pt off 2pt"
	}
	fmt.Fprintf(c.out, "\\draw[%s] %s;\n", style, tikzPath(points))
}

func (c *tikzCanvas) fill(colour colour, corners ...point) {
	fmt.Fprintf(c.out, "\\fill[fill=%s] %s--cycle;\n", c.colourName(colour), tikzPath(corners))
}

// disc draws a dot with a round pen, which costs TeX far less memory than a circle.
func (c *tikzCanvas) disc(colour colour, centre point, radius float64) {
	c.stroke(pen{colour: colour, width: 2 * radius}, centre, centre)
}

func (c *tikzCanvas) text(t text) {
	anchor := [...]string{"base west", "base", "base east"}[int(t.align)+1]
	style := "text=" + c.colourName(t.colour) + ", anchor=" + anchor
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
		content = `\textbf{\boldmath ` + escapeTeX(t.name) + "}" + content
	}
	fmt.Fprintf(c.out, "\\node[%s] at %s {\\trainsText{%s}{%s}{%s}};\n",
		style, tikzPoint(t.anchor()), decimal(t.size/10), decimal(t.width()+1), content)
}

func (c *tikzCanvas) end() { c.out.WriteString("\\end{tikzpicture}%\n\\trainsClose\n") }
