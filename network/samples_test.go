package network_test

import (
	"strings"
	"testing"

	"example.com/latticetrains/network"
)

// The files in testdata/v1 are what version 1 wrote. Never write them again:
// every later release must read them as they are.
func TestVersion1SamplesStillRead(t *testing.T) {
	const want = `"A" 2 1 [0 1 0] [1 1 0] true 3
"B" 2 1 [5 2 0] [4 2 0] true 0
"L9" 2.5 1.37 [1 -4 0] [1 4 0] false 1/3
"L10" 1/7 1 [0 0 0] [3 4 -0.5] false 0.25
"Zürich \"Nord\"" 1000000000000000000 1 [-1000000000000 1000000000000 7] [-1000000000000 1000000000000 6.5] false 0
"=1+1" 1 2 [9 9 9] [9 9 10] true 0
"a\tb" 1 1 [8 8 8] [8 7 8] true 0
`
	for name, view := range map[string]string{"txt": "", "csv": "", "tsv": "", "json": "camera=3d", "link": "camera=3d"} {
		doc := parse(t, string(readFile(t, "testdata/v1/sample."+name)))
		if got := describe(doc); got != want || doc.View != view {
			t.Errorf("sample.%s has the view %q and the lines\n%s", name, doc.View, got)
		}
	}
}

// The files in testdata/v2 are what version 2 wrote, and as final.
func TestVersion2SamplesStillRead(t *testing.T) {
	const want = `"A" 2 1 [0 1 0] [1 1 0] true 3
"Bent" 2.5 1.37 [1 -4 0] [5 4 0] false [[1 0.125 0] [5 1/3 0]] [] 0 0 none <nil> 0 <nil> 1/3
"Drone 1" 0 1 [500000.1 5400000.25 0] [500004 5400000 10] false [[500000.1 5400000.25 5] [500000.1 5400000.25 5]] [2.5 4 7.125] 1.5 3 both 2.5 0 <nil> 0
"Wide" 3 1 [0 1 0] [-1 1 0] true [] [] 0.35 0 none <nil> 0.5 0.5 0.5
"Still" 0 1 [7 7 7] [7 7 7] false [] [] 1 0 start 0 0 0 0
`
	for name, view := range map[string]string{"txt": "", "csv": "", "tsv": "", "json": "camera=3d", "link": "camera=3d"} {
		doc := parse(t, string(readFile(t, "testdata/v2/sample."+name)))
		if got := describe(doc); got != want || doc.View != view {
			t.Errorf("sample.%s has the view %q and the lines\n%s", name, doc.View, got)
		}
	}
}

func TestNetworksWithoutRoutesAreStillWrittenAsVersion1(t *testing.T) {
	doc := parse(t, string(readFile(t, "testdata/v1/sample.json")))
	written := map[string]string{"link": doc.Link()}
	for name, f := range map[string]network.Format{"txt": network.Text, "csv": network.CSV, "tsv": network.TSV, "json": network.JSON} {
		written[name] = write(t, doc, f)
	}
	for name, got := range written {
		if want := string(readFile(t, "testdata/v1/sample."+name)); strings.TrimSpace(got) != strings.TrimSpace(want) {
			t.Errorf("sample.%s is now written as\n%s", name, got)
		}
	}
}
