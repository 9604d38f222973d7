package figure

import (
	"bytes"
	"encoding/xml"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
)

var awkward = []string{"<b>", "=1+1", "100%", "$x_1$", `\end`, `\end{document}`, "]]>&amp;", `#~^^M|"'`, "a--b!`",
	"東京", "Москва", "שלום", "αΩ", "Łódź ąħ", "🚂 é ° €",
	"Αθήνα", "Timișoara", "Hà Nội Phước Hải", "Ħamrun Gəncə ĸĿŀŉ", "\u0301%\u0323 ᾧ ǫ ḩ"}

func labelled(t *testing.T, labels []string) *network.Document {
	t.Helper()
	lines := families.Grid(len(labels)-1, 1, 1).Lines()
	for i := range lines {
		lines[i].Label = labels[i]
	}
	net, err := network.New(lines)
	if err != nil {
		t.Fatal(err)
	}
	return &network.Document{Network: net}
}

func TestLabelsStayTextInSVG(t *testing.T) {
	var out, again bytes.Buffer
	doc := labelled(t, awkward)
	if SVG(&out, doc, auto) != nil || SVG(&again, doc, auto) != nil || out.String() != again.String() {
		t.Fatal("the figure failed, or differs from one time to the next")
	}
	var svg struct {
		Names []string `xml:"text>tspan"`
	}
	if err := xml.Unmarshal(out.Bytes(), &svg); err != nil {
		t.Fatal(err)
	}
	if want := append(slices.Clone(awkward), "x", "y"); !slices.Equal(svg.Names, want) {
		t.Errorf("got %q, want %q", svg.Names, want)
	}
}

func TestLabelsStayTextInTikZ(t *testing.T) {
	for label, want := range map[string]string{
		"=1+1": "=1+1",
		"100%": `100\%`,
		`\end`: `{\mdseries\ttfamily\char92}end`,
		"$1":   `{\mdseries\ttfamily\char36}1`,
		"a--b": "a-{}-{}b",
		"éω":   `é\trainsChar{ω}{3C9}{$\omega$}`,
		"東":    `\trainsChar{東}{6771}{\trainsCode{67}{71}}`,
	} {
		if got := escapeTeX(label); got != want {
			t.Errorf("%s: got %s, want %s", label, got, want)
		}
	}
}

func TestTikZPrintsGreekRomanianAndVietnamese(t *testing.T) {
	letters := "ΆΈΉΊΌΎΏΪΫάέήίόύώϊϋΐΰἀᾧ ĂÂÎȘȚăâîșț ĐđƠơƯư Ha\u0300 No\u0323\u0302i ĦħŦŧƏə"
	for c := 'Ạ'; c <= 'ỹ'; c++ {
		letters += string(c)
	}
	for _, word := range strings.Fields(letters) {
		if tex := escapeTeX(word); strings.Contains(tex, `\trainsCode`) {
			t.Errorf("%s has a box: %s", word, tex)
		}
	}
	const want = `\trainsChar{ή}{3AE}{\trainsAbove{\'{}}{\trainsChar{η}{3B7}{$\eta$}}}`
	if got := escapeTeX("ή"); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestPrintable(t *testing.T) {
	got := printable("a\tb\x00\uffff" + strings.Repeat("c", 30))
	if got != "a b\ufffd\ufffd"+strings.Repeat("c", 18)+"…" {
		t.Errorf("got %q", got)
	}
}

// LaTeX is too large for CI to install, so this runs only where it is at hand.
func TestTikZCompilesAloneAndInADocument(t *testing.T) {
	if exec.Command("kpsewhich", "tikz.sty").Run() != nil {
		t.Skip("needs pdflatex with TikZ")
	}
	var out bytes.Buffer
	if err := TikZ(&out, labelled(t, awkward), auto); err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	for _, file := range [][2]string{
		{"figure.tex", out.String()},
		{"paper.tex", `\documentclass{article}\usepackage{tikz}\begin{document}` +
			`\noindent\input{figure}\newpage After.\end{document}`},
	} {
		if err := os.WriteFile(filepath.Join(dir, file[0]), []byte(file[1]), 0o666); err != nil {
			t.Fatal(err)
		}
		latex := exec.Command("pdflatex", "-interaction=nonstopmode", "-halt-on-error", file[0])
		latex.Dir = dir
		log, err := latex.CombinedOutput()
		pages := map[string]string{"figure.tex": "(1 page,", "paper.tex": "(2 pages,"}[file[0]]
		if err != nil || !bytes.Contains(log, []byte(pages)) || bytes.Contains(log, []byte("Overfull")) {
			t.Errorf("%s: %v\n%s", file[0], err, log)
		}
	}
}
