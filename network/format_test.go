package network_test

import (
	"encoding/csv"
	"encoding/json"
	"errors"
	"io"
	"slices"
	"strconv"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"pgregory.net/rapid"
)

var formats = []network.Format{network.Text, network.CSV, network.TSV, network.JSON}

// checkRoundTrips also checks that no output has a character that a terminal would act on.
func checkRoundTrips(t failer, doc *network.Document) {
	t.Helper()
	outputs := []string{doc.Link()}
	for _, f := range formats {
		outputs = append(outputs, write(t, doc, f))
	}
	for _, output := range outputs {
		got, err := network.Parse([]byte(output))
		if err != nil || slices.ContainsFunc(got.Notes, isAboutSpelling) && got.Network.Len() > 0 {
			t.Fatalf("%.2000s\ngave %v, %v", output, got, err)
		}
		wantSame(t, got, doc)
		if strings.ContainsFunc(output, func(r rune) bool { return !strconv.IsGraphic(r) && !strings.ContainsRune("\n\t\u200c\u200d", r) }) {
			t.Fatalf("%q has a control character", output)
		}
	}
}

// isAboutSpelling is false for the notes that a network earns however it is written.
func isAboutSpelling(note string) bool {
	return !strings.Contains(note, "never in the way") && !strings.Contains(note, "delete it if it is one")
}

func TestFormatsRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { checkRoundTrips(t, drawDocument(t)) })
}

func labelled(t failer, label string) *network.Document {
	l := segment(0, 0, 0, 0, -5, 0)
	l.Label = label
	return &network.Document{Network: mustNew(t, []network.Line{l})}
}

func TestAwkwardLabelsRoundTrip(t *testing.T) {
	for _, label := range append(awkwardLabels, "a,2,x+,0,1,b", `a",2,x+,0,"`, "label,length,direction,x,y", "a\t2\tx+\t0\t1", `a\\`, "$x+$", "//", "/*") {
		checkRoundTrips(t, labelled(t, label))
	}
}

func TestLongestNumbersRoundTrip(t *testing.T) {
	nines := strings.Repeat("9", 9999)
	checkRoundTrips(t, parse(t, "A 0."+nines+" from 1/"+nines+" 0 to 1/7"+nines+" 0 delay=1e100"))
}

func TestOtherProgramsReadOurTables(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc := drawDocument(t)
		for f, comma := range map[network.Format]rune{network.CSV: ',', network.TSV: '\t'} {
			r := csv.NewReader(strings.NewReader(write(t, doc, f)))
			r.Comma = comma
			rows, err := r.ReadAll()
			if err != nil || len(rows) != doc.Network.Len()+1 {
				t.Fatalf("%d rows, %v", len(rows), err)
			}
			for _, row := range rows {
				if strings.IndexAny(row[0], "=+-@\t\r ") == 0 {
					t.Fatalf("a spreadsheet would run the label %q", row[0])
				}
			}
		}
	})
}

func TestOtherProgramsReadOurJSON(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		doc := drawDocument(t)
		var got struct {
			View  string
			Lines []struct{ Label string }
		}
		if err := json.Unmarshal([]byte(write(t, doc, network.JSON)), &got); err != nil || got.View != doc.View {
			t.Fatalf("view %q, %v", got.View, err)
		}
		for i, l := range doc.Network.Lines() {
			if got.Lines[i].Label != l.Label {
				t.Fatalf("label %q, want %q", got.Lines[i].Label, l.Label)
			}
		}
	})
}

func TestWriteReportsFaults(t *testing.T) {
	doc := labelled(t, "A")
	r, w := io.Pipe()
	r.Close()
	if err := doc.Write(w, network.CSV); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("writing to a closed pipe gave %v", err)
	}
	if doc.Write(io.Discard, "xml") == nil {
		t.Error("an unknown format gave no error")
	}
	for _, doc.Delays = range [][]network.Number{{network.Int(-1)}, {network.Int(1), network.Int(1)}} {
		var b strings.Builder
		if err := doc.Write(&b, network.Text); err == nil || b.Len() > 0 {
			t.Errorf("delays %v gave %q, %v", doc.Delays, b.String(), err)
		}
	}
}
