package network_test

import (
	"os"
	"strconv"
	"strings"
	"testing"

	"example.com/latticetrains/network"
)

func readFile(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func parse(t testing.TB, input string) *network.Document {
	t.Helper()
	doc, err := network.Parse([]byte(input))
	if err != nil {
		t.Fatalf("Parse(%.200q):\n%v", input, err)
	}
	return doc
}

func parseCase(t testing.TB, name string) *network.Document {
	t.Helper()
	return parse(t, string(readFile(t, "../testdata/cases/"+name)))
}

func countCrossings(n *network.Network) (count int) {
	for range n.Crossings() {
		count++
	}
	return count
}

func TestCasesHaveTheirStatedSize(t *testing.T) {
	rows := strings.Split(strings.TrimSpace(string(readFile(t, "../testdata/cases/expected.tsv"))), "\n")
	for _, row := range rows[1:] {
		cells := strings.Split(row, "\t")
		n := parseCase(t, cells[0]).Network
		if lines, crossings := strconv.Itoa(n.Len()), strconv.Itoa(countCrossings(n)); lines != cells[1] || crossings != cells[2] {
			t.Errorf("%s: %s lines and %s crossings, want %s and %s", cells[0], lines, crossings, cells[1], cells[2])
		}
	}
}

func TestEdgeCasesHaveTheirCrossings(t *testing.T) {
	for name, want := range map[string]int{
		"antiparallel-3d": 0, "arrives-on-track": 0, "back-to-back": 0, "departs-on-track": 0, "empty": 0,
		"far-away": 1, "four-dimensions": 6, "general-irrational": 1, "general-oblique": 1, "general-skew": 0,
		"negative": 4, "network1": 4, "three-at-a-point": 3, "unlabelled": 4,
	} {
		if got := countCrossings(parseCase(t, "edge/"+name+".txt").Network); got != want {
			t.Errorf("%s: %d crossings, want %d", name, got, want)
		}
	}
}
