package network_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/network"
)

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
		"A 2 x+ 0 5\nB,2,x+,0,1":          "line 2:",
		header + "A,2,x+,0,,1":            "line 2: the departure point has a coordinate z but no y",
		header + "A,2,5,x+,0,1,0":         "7 cells but the header has 6",
		header + "A,,x+,0,1,0":            "train length is missing",
		header + "A,2,x+,1 2,1":           `"1 2" is not a number`,
		header + "\"A,2,x+,0,1\nB,2":      "line 2: a quote does not close",
		header + "\"A\nB\",2,x+,0,1\nC,2": "line 4:",
		"A,2,x+,0,1,0\n" + header:         "line 1: this row looks like a line",

		"label,length,direction,x,y,spede\nA,2,x+,0,1,red": `line 1: unknown column "spede"`,
		"label,length,direction,x,y,X\nA,2,x+,0,1,1":       "mean the same",
		"label,direction,x,y\nA,x+,0,1":                    "no column for the train length",
		"length,,direction,x,y\n2,7,x+,0,1":                "column 2, which has no name",
		"length,direction,x,y,v\n2,x+,0,1,3":               "coordinate v but no z",
		"length;direction;x;y\n2;x+;1.000;1":               `line 2: "1.000" is ambiguous`,

		`{"lines": [], "colour": 1}`:                  `unknown key "colour"`,
		`{"lines": [], "lines": []}`:                  "given twice",
		`{"version": 1}`:                              `no "lines"`,
		`{"lines": 3}`:                                "wrong type",
		`{"lines": []} []`:                            "more after the end",
		"{\"lines\": [\n{\"length\": 2,":              "line 2: the JSON is cut off",
		"[\n\n{'length': 2}]":                         "line 3: the JSON is not valid",
		`[{"label": "\ud800"}]`:                       "an escape",
		`[{"length": 1, "length": 2}]`:                "repeats",
		`[{"length": 1, "from": [0, 1, null]}]`:       "not a number",
		`[{"length": 1, "x": 2, "from": [0, 1]}]`:     "given twice",
		`[[2, "x+", 0, 1]]`:                           "not an object",
		`{"lines": [{"wheels": 4}], "version": 3}`:    "newer version",
		`{"version": 3, "tracks": {"lines": "new"}} `: "newer version",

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

func TestAssumptionsAreNoted(t *testing.T) {
	for input, want := range map[string]string{
		"":                                   "no lines",
		"A,2,x+,0,1,0,3":                     "no header",
		"length (m),direction,x,y\n2,x+,0,1": "unit",
	} {
		if notes := parse(t, input).Notes; len(notes) != 1 || !strings.Contains(notes[0], want) {
			t.Errorf("%q has the notes %q, want one with %q", input, notes, want)
		}
	}
}
