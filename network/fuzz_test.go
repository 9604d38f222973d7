package network_test

import (
	"errors"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/internal/link"
)

// checkInput demands either printable Errors or a document that every format keeps.
func checkInput(t *testing.T, data []byte) {
	doc, err := network.Parse(data)
	if err == nil {
		checkRoundTrips(t, doc)
		if doc.Network.Len() <= 20 && len(data) < 2000 {
			checkCrossings(t, doc.Network.Lines())
		}
		return
	}
	list, ok := errors.AsType[network.Errors](err)
	if !ok || len(list) == 0 || len(list) > 21 {
		t.Fatalf("the error is %#v", err)
	}
	for _, e := range list {
		if len(e.Cause) > 2000 || strings.ContainsFunc(e.Cause, func(r rune) bool { return !strconv.IsGraphic(r) && r != '\u200c' && r != '\u200d' }) {
			t.Fatalf("the message is %q", e.Cause)
		}
	}
}

func fuzzFiles(f *testing.F, patterns ...string) {
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			f.Add(readFile(f, path))
		}
	}
	f.Fuzz(checkInput)
}

func FuzzText(f *testing.F) {
	f.Add([]byte("\\begin{tabular}{l}\nA & $\\frac{1}{2}$ & $x^+$ & 0 & 1,5 \\\\[1pt] % a\n"))
	f.Add([]byte("Plan\t\t\t\nLine 1\t2\tx+\t0\t1\n“B” 1 from (0, 0) to (3,4) speed = 2"))
	f.Add([]byte("0 from (0, 0) via (3,0)@2 to 3 4 @ 5 radius=1 parks=both\n#B 1 N 0 0\n1 from 0 2 via 2 2 to 2 4\n1 from 2 0 via 2 2 to 4 2"))
	fuzzFiles(f, "testdata/v?/*.txt", "../testdata/inputs/*.txt", "../testdata/cases/edge/general-*.txt")
}

func FuzzCSV(f *testing.F) {
	f.Add([]byte("Plan\nA;1.234,5;x+;0;1\n=\"B\";2;y-;1 000;3"))
	f.Add([]byte("| name | len (m) | axis | sign | from | notes |\n|--|\n| A | 2 | x | -1 | 0 1 | a |"))
	f.Add([]byte("id,name,length_m,x0,y0,x1,y1,via,No.\n,,m,m,m,m,m\n1,A,2,0,0,3,4,1 0; 2 0,\"\nTotal,,2,0,0,3,4\nEnd"))
	fuzzFiles(f, "testdata/v?/*sv", "../testdata/inputs/*.csv")
}

func FuzzJSON(f *testing.F) {
	f.Add([]byte(`/* a */ [{"label": "\ud83d\ude82\n", "length": "1/2", "x": 0, "y": 1e2, "to": [3, 4], "run": null,}]`))
	f.Add([]byte("{\"length\": 1, \"direction\": \"x+\", \"from\": \"0 1\"}\n{}"))
	fuzzFiles(f, "testdata/v?/*.json")
}

// FuzzLink also seals its input, since no mutation would get past the checksum.
func FuzzLink(f *testing.F) {
	for _, version := range []string{"v1", "v2"} {
		sample := string(readFile(f, "testdata/"+version+"/sample.link"))
		_, payload, err := link.Open(sample, 1<<20)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(payload)
		f.Add([]byte("see <" + site + sample + ">"))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		checkInput(t, data)
		checkInput(t, []byte(link.Seal(1, data)))
		checkInput(t, []byte(link.Seal(2, data)))
	})
}
