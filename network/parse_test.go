package network_test

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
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
		"":                                  "",
		"label,length,direction,x,y":        "",
		"7 2 x+ 0 1\nx+ 2 y+ 1 0\n2 y+ 2 0": "7 2 x+ 0 1\nx+ 2 y+ 1 0\nC 2 y+ 2 0",
		"B 1 x+ 0 0\n1 x+ 0 1":              "B 1 x+ 0 0\nC 1 x+ 0 1",
		"[A] 2 x+ 0 1 RUN = 3 Speed= 2":     `"[A]" 2 x+ 0 1 run=3 speed=2`,
		"“Line A” 2 FROM 0 0 to 3 4 delay=1/3": `"Line A" 2 from 0 0 to 3 4 delay=1/3`,
		"Line 1\t2\tx+\t0\t1":                  `"Line 1" 2 x+ 0 1`,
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

func encode(t *testing.T, e encoding.Encoding, text string) string {
	encoded, err := e.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func TestUnicodeEncodings(t *testing.T) {
	const text = "東京🚂 2 x+ 0 1"
	for _, e := range slices.Concat(unicode.All, []encoding.Encoding{
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
	}) {
		wantText(t, encode(t, e, text+"\r\n"), text)
	}
}

func TestCodePages(t *testing.T) {
	for e, labels := range map[*charmap.Charmap][]string{
		charmap.Windows1252: {"Zürich", "São–João", "Ä", "L’Étang", "Þórshöfn", "STRAßE", "5€"},
		charmap.Windows1250: {"Łódź", "Třebíč"},
		charmap.Windows1251: {"Москва", "Київ", "Линия-А"},
		charmap.Windows1253: {"Αθήνα"},
		charmap.Windows1254: {"Gümüşhane"},
		charmap.Windows1257: {"Šiaulių"},
		charmap.CodePage850: {"Zürich"},
	} {
		for _, label := range labels {
			input := encode(t, e, label+" 2 x+ 0 1")
			if wantText(t, input, label+" 2 x+ 0 1"); !t.Failed() && len(parse(t, input).Notes) != 1 {
				t.Errorf("%s: no note of the guess", label)
			}
		}
	}
}

func TestUnclearCodePagesAreRefusedOutsideComments(t *testing.T) {
	for e, label := range map[encoding.Encoding]string{japanese.ShiftJIS: "東京", simplifiedchinese.GBK: "北京", charmap.Windows1251: "Б"} {
		wantRefusal(t, encode(t, e, "1 x+ 0 0\n\""+label+"\" 2 x+ 0 1"), "line 2", "save the file as UTF-8")
		wantText(t, encode(t, e, "1 x+ 0 0 # "+label), "A 1 x+ 0 0")
	}
}

func TestFaultsNameTheirLineAndCause(t *testing.T) {
	const header = "label,length,direction,x,y,z\n"
	for input, want := range map[string]string{
		"\nA 0 x+ 0 1":                    "line 2: A: the train length is 0; it must be greater than 0",
		"A -2 x+ 0 1":                     "train length is -2",
		"A x+ 0 1":                        `the train length: "A" is not a number`,
		"A 2 q+ 0 1":                      `"q+" is not a direction`,
		"A 2 z+ 0 1":                      "needs 3 coordinates",
		"A 2 x+ 0,1":                      "at least 2 coordinates",
		"A 2 x+ 0,5, 1":                   "is not a number",
		"A 2 x+ 0 1 colour=3":             `unknown key "colour"`,
		"A 2 x+ 0 1 run=1 run=2":          "given twice",
		"A 2 x+ 0 1 speed=0":              "speed is 0",
		"A 2 x+ 0 1 delay=-1":             "delay is -1",
		"A 2 x+ 0 1/0":                    "divides by zero",
		"A 2 x+ 0 1,000":                  `"1,000" is ambiguous`,
		"Line A 2 x+ 0 1":                 "quotes around a label",
		`"A 2 x+ 0 1`:                     "never closed",
		"A 2 from 1 1 to 1 1":             "ends where it starts",
		"A 2 x+ 0 1\nA 2 x+ 0 2":          `line 2: duplicate label "A", first used on line 1`,
		"A 2 x+ 0 1\n\nB 2 x- 5 1":        "line 3: the track of B overlaps the track of A (line 1)",
		"A 2 x+ 0 1\\\\ B 2 x+ 0 2\nC 2":  "line 2:",
		"A\t2\tx+\t0\t\t5":                "a cell is empty",
		"7,,x+,0,1":                       "a cell is empty",
		"A,2,x+,0,1\nB,2,x+,0,2,5":        "line 2: the row has 3 coordinates",
		"0;1;0;A;x+;2":                    "add a header",
		"A 2 x+ 0 5\nB,2,x+,0,1":          "line 1:",
		header + "A,2,x+,0,,1":            "line 2: the departure point has a coordinate z but no y",
		header + "A,2,5,x+,0,1,0":         "7 cells but the header has 6",
		header + "A,,x+,0,1,0":            "train length is missing",
		header + "A,2,x+,1 2,1":           `"1 2" is not a number`,
		header + "\"A,2,x+,0,1\nB,2":      "line 2: a quote does not close",
		header + "\"A\nB\",2,x+,0,1\nSum": "line 4:",
		"A,2,x+,0,1,0\n" + header:         "line 1: this row looks like a line",

		"label,length,direction,x,y,colour\nA,2,x+,0,1,red": `line 1: unknown column "colour"`,
		"label,length,direction,x,y,X\nA,2,x+,0,1,1":        "mean the same",
		"label,direction,x,y\nA,x+,0,1":                     "no column for the train length",
		"length,,direction,x,y\n2,7,x+,0,1":                 "column 2, which has no name",
		"length,direction,x,y,v\n2,x+,0,1,3":                "coordinate v but no z",
		"length;direction;x;y\n2;x+;1.000;1":                `line 2: "1.000" is ambiguous`,

		`{"lines": [], "colour": 1}`:                  `unknown key "colour"`,
		`{"lines": [], "lines": []}`:                  "given twice",
		`{"status": "optimal"}`:                       `no "lines"`,
		`{"lines": 3}`:                                "wrong type",
		`{"lines": []} []`:                            "more after the end",
		"{\"lines\": [\n{\"length\": 2,":              "line 2: the JSON is cut off",
		"[\n\n{'length': 2}]":                         "line 3: the JSON is not valid",
		`[{"label": "\ud800"}]`:                       "an escape",
		`[{"length": 1, "length": 2}]`:                "repeats",
		`[{"length": 1, "from": [0, 1, null]}]`:       "not a number",
		`[{"length": 1, "x": 2, "from": [0, 1]}]`:     "given twice",
		`[[2, "x+", 0, 1]]`:                           "not an object",
		`{"lines": [{"wheels": 4}], "version": 2}`:    "newer version",
		`{"version": 2, "tracks": {"lines": "new"}} `: "newer version",

		"PK\x03\x04\x14\x00": "save the network as CSV",
		"\x00\x01\x02\x03":   "binary file",
		"\xff\xfeA\x00 ":     "cut off or damaged",
		"\x1b[2J 2 x+ 0":     "at least 2",
	} {
		wantRefusal(t, input, want)
	}
}

func TestAllFaultsAreListedUpToTwenty(t *testing.T) {
	faultyLines := func(input string) (lines []int) {
		_, err := network.Parse([]byte(input))
		list, _ := errors.AsType[network.Errors](err)
		for _, e := range list {
			lines = append(lines, e.Line)
		}
		return lines
	}
	if got := faultyLines("A 1 x+ 0 0\nA 1 x+ 0 1\nB 1 x+\nC 0 y+ 0 0\nD 1 x- 9 0"); !slices.Equal(got, []int{2, 3, 4, 5}) {
		t.Errorf("faults on lines %v, want 2 to 5", got)
	}
	if got := faultyLines(strings.Repeat("nonsense\n", 100)); len(got) != 21 || got[19] != 20 || got[20] != 0 {
		t.Errorf("faults on lines %v, want 1 to 20 and a last entry", got)
	}
}
