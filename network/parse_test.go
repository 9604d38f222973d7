package network_test

import (
	"os"
	"strings"
	"testing"

	"example.com/latticetrains/network"
)

func wantText(t *testing.T, input, want string) {
	t.Helper()
	doc, err := network.Parse([]byte(input))
	if err != nil {
		t.Errorf("Parse(%q):\n%v", input, err)
	} else if got := strings.TrimSpace(write(t, doc, network.Text)); got != want {
		t.Errorf("Parse(%q) gave\n%s\nwant\n%s", input, got, want)
	}
}

func TestEveryInputIsNetwork1(t *testing.T) {
	const network1 = "A 2 x+ 0 1 0\nB 2 x+ 0 2 0\nC 2 y+ 1 0 0\nD 2 y+ 2 0 0"
	differences := map[string][]string{
		"cp1252-labels.txt":                {"A", "Zürich", "B", "Genève"},
		"pasted-from-pdf.txt":              {"+ 0 ", "- 0 -", "y+ ", "y- -"},
		"spreadsheet-title-semicolons.csv": {"A", `"Line A"`, "B", `"Line B"`, "C", `"Line C"`, "D", `"Line D"`},
	}
	files, err := os.ReadDir("../testdata/inputs")
	if err != nil || len(files) < 8 {
		t.Fatalf("%d inputs, %v", len(files), err)
	}
	for _, f := range files {
		wantText(t, string(readFile(t, "../testdata/inputs/"+f.Name())), strings.NewReplacer(differences[f.Name()]...).Replace(network1))
	}
}

func TestSpellingsOfOneNetwork(t *testing.T) {
	for _, input := range []string{
		"2.5 x+ 0 1\r2.5 y- -1 3\r",
		"\ufeffA 2.5 x+ 0 1\r\r\n\ufeffB 2.5 y- -1 3\x1a",
		"A\u00a05/2\u2003+X 0 1 # first, x+, a, b\u2028B ２.５ y − \u200e−1 3e0",
		"```text\nA 2,5 x+ (0, 1)\nB 2,5 y- (-1,3)\n```",
		"A\t\t2.5\tx+\t\t0\t\t1\nB\t2.5\ty-\t-1 3\t\t# second",
		"A 2.5 x+ 0 1\t\t\t\nB 2.5\ty-\t-1\t3\t\t",
		"length,direction,x,y,comment\n2.5,x+,0,1\n,,,,then the other\n2.5,y-,-1,3",
		"# label, length, direction, x, y\nA 2.5 x+ 0, 1\nB 2.5 y- -1 3",
		"label length direction y x\nA 2.5 x+ 1 0\nB  2.5 y- 3 -1",

		"\\noindent \\texttt{2.5 x+ 0 1\\\\\n2.5 y- -1 3\\\\}",
		`A 2.5 x+ 0 1 \\[2pt] B~$\frac{5}{2}$ $y^{-}$ $-1$ 3 % second`,
		"\\begin{tabular}{l|r}\\toprule\nLine & $\\ell$ & Direction & $y$ & $x$ \\\\ \\hline\nA & 2.5 & $x+$ & 1 & 0\\\\\nB & 2{,}5 & y-- & 3 & -1\\\\\n\\end{tabular}",

		"A,2.5,x+,0,1\nB,2.5,y-,-1,3,,",
		"Plan;;;\n;2,5;x+;0;1\n;;;;\n;2,5;y-;-1;3",
		"Plan\t\t\t\t\nA\t2,5\tx+\t0\t1\nB\t2,5\ty-\t-1\t3",
		"sep=;\nLine, length and so on\nExported;2024-01-02;12:00\n\n Y ;X;Train length (m);Dir;Notes\n1;0;2,5;x+;\"two\nlines\"\n3;-1;\"2,50\" ;y-",
		",label,length,axis,sign,x,y\n0,A,2.5,x,+,0,1\n,label,length,axis,sign,x,y\n# a, b, c, d\n1,B,2.5,y,-1,-1,3",
		"\"\",\"length\",\"direction\",\"start x\",\"start y\",\"delay\"\n=\"A\",\"2,5\",x+,0,1,\nB,\"2,5\",y-,-1,3",
		"# length,direction,y,x\n2.5,x+,1,0\n2.5,y-,3,-1",
		"\t\tname\tlength\tdirection\tfrom\n\t\tA\t2.5\tx+\t(0, 1)\n\t\tB\t2.5\ty-\t-1 3",
		"| label | length | direction | x | y |\n|---|--:|---|---|---|\n| A | 2.5 | x+ | 0 | 1 |\n| B | 2.5 | y- | -1 | 3 |",

		`{"lines":[{"length":2.5,"direction":"x+","from":[0,1],"run":null},{"label":"\u0042","length":"5/2","direction":"-y","from":[-1,3]}],"version":1.0}`,
		"// mine\n[{\"Length\": 25e-1, \"direction\": \"x+\", \"x\": 0, \"y\": 1,},\n/* second */ {\"length\": 2.5, \"direction\": \"y-\", \"x\": -1, \"y\": 3}]",
		"{\"length\": 2.5, \"direction\": \"x+\", \"from\": [0, 1]}\n{\"length\": 2.5, \"direction\": \"y-\", \"from\": [-1, 3]}\n",
	} {
		wantText(t, input, "A 2.5 x+ 0 1\nB 2.5 y- -1 3")
	}
}

func TestFurtherSpellings(t *testing.T) {
	const header = "label;length;direction;x;y\n"
	for input, want := range map[string]string{
		"":                                  "# no lines",
		"label,length,direction,x,y":        "# no lines",
		"7 2 x+ 0 1\nx+ 2 y+ 1 0\n2 y+ 2 0": "7 2 x+ 0 1\nx+ 2 y+ 1 0\nC 2 y+ 2 0",
		"B 1 x+ 0 0\n1 x+ 0 1":              "B 1 x+ 0 0\nC 1 x+ 0 1",
		"[A] 2 x+ 0 1 RUN = 3 Speed= 2":     `"[A]" 2 x+ 0 1 run=3 speed=2`,
		"“Line A” 2 FROM 0 0 to 3 4 delay=1/3": `"Line A" 2 from 0 0 to 3 4 delay=1/3`,
		"Line 1\t2\tx+\t0\t1":                  `"Line 1" 2 x+ 0 1`,
		"A\t2\tx+\t0\t1\t\trun=3":              "A 2 x+ 0 1 run=3",
		"A 2 x+ 1\u202f000 5\u20092":           "A 2 x+ 1000 5 2",
		`Main\_1 & 2 & x+ & 0 & 1 \\`:          "Main_1 2 x+ 0 1",
		"1 s- 1 2 3 4 5 6 7 8":                 "A 1 s- 1 2 3 4 5 6 7 8",
		"x,2,from,0,0,to,3,4,speed=2":          "x 2 from 0 0 to 3 4 speed=2",
		"x1,y1,x2,y2,length\n0,0,3,4,1":        "A 1 from 0 0 to 3 4",
		header + "#1;1,250;x+;1.234,5;1 000":   `"#1" 1.25 x+ 1234.5 1000`,
		header + "'s-H;1.250;x+;0.5;1,234,567": `"'s-H" 1.25 x+ 0.5 1234567`,
		header + "007;2;x+;1’000;1E+03":        "007 2 x+ 1000 1000",
	} {
		wantText(t, input, want)
	}
}
