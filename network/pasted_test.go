package network_test

import (
	"encoding/json"
	"errors"
	"strings"
	"testing"

	"example.com/latticetrains/network"
)

func TestPastedCellsKeepTheirBoundaries(t *testing.T) {
	wantText(t, "A\t2\tx+\t0\t1 250\nLine B\t2\ty+\t900\t0\n", "A 2 x+ 0 1250\n\"Line B\" 2 y+ 900 0")
	wantText(t, "A\t2\tx+\t\t0\t1\nB\t2\ty+\t\t1\t0\n", "A 2 x+ 0 1\nB 2 y+ 1 0")
	wantText(t, "A\t\t2\tx+\t0\t1\nLonglabel\t2\ty+\t1\t0\n", "A 2 x+ 0 1\nLonglabel 2 y+ 1 0")
	wantText(t, "A 2\tx+\t0\t1\nB 2\ty+\t1\t0\n", "A 2 x+ 0 1\nB 2 y+ 1 0")
	wantText(t, "A\t2\tx+\t0\t1 run=4\nB\t2\ty+\t1\t0\trun=3 speed=2\n", "A 2 x+ 0 1 run=4\nB 2 y+ 1 0 run=3 speed=2")
	wantText(t, "length (train),x (start),y (start),x (end),y (end)\n2,0,0,3,4", "A 2 from 0 0 to 3 4")
}

func TestDoubtfulInputIsRefusedOrNoted(t *testing.T) {
	for input, want := range map[string]string{
		"A\t2\tx+\t\t1\t5\nB\t2\ty+\t1\t0\t5":           "line 1: a cell is empty",
		"102\t2\ty+\t1\t0\n101\t\tx+\t0\t1":             "line 2: a cell is empty",
		"length (cm),direction,x (m),y (m)\n120,x+,0,1": "one unit for all distances",
		"A 2 x+ 0,1":                        "spaces or brackets",
		`{"status": "optimal", "delay": 3}`: "holds no network",

		"#1\t2\tx+\t0\t1\nC\t2\ty+\t2\t0":            "note: line 1 starts with #",
		"label,length,direction,x,y\n# 1,2,x+,0,1":   "note: line 2 starts with #",
		"label,length,direction,x,y\n#1,2,x+,0,1":    "note: line 2 is read as a line",
		"A 2 x+ 0 1\nB 2 y+ 1 0 3":                   "note: line 2 has another number of coordinates",
		"length\tdirection\tx\ty\n2\tx+\t0\t1.250\n": "note: on line 2, 1.250 is read as a decimal",
	} {
		doc, err := network.Parse([]byte(input))
		said := "nothing"
		if fault, ok := errors.AsType[network.Error](err); ok {
			said = fault.Error()
		} else if len(doc.Notes) > 0 {
			said = "note: " + doc.Notes[0]
		}
		if !strings.Contains(said, want) {
			t.Errorf("%q gets %s, want %q", input, said, want)
		}
	}
}

func TestNumbersSurviveEncodingJSON(t *testing.T) {
	var back []network.Number
	text, err := json.Marshal([]network.Number{network.Frac(6, 7), network.Int(-2)})
	if err = errors.Join(err, json.Unmarshal(text, &back)); err != nil || string(text) != `["6/7","-2"]` || back[0].Cmp(network.Frac(6, 7)) != 0 {
		t.Errorf("wrote %s and read %v, error %v", text, back, err)
	}
}
