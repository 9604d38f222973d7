package fleet_test

import (
	"bytes"
	"io"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

func writeShow(t *testing.T, show fleet.Show, doc *network.Document) []byte {
	t.Helper()
	var archive bytes.Buffer
	if _, err := show.Write(&archive, doc); err != nil {
		t.Fatal(err)
	}
	return archive.Bytes()
}

func TestADelayedShowHoldsItsPlacesAndColours(t *testing.T) {
	f, doc := mustLoad(t, distanceOne, "a.csv", eastward, "b.csv", northward)
	doc.Delays = []network.Number{network.Frac(1, 2), {}}
	want := []string{
		"a.csv", showHeader + "0,-4,0,5,255,0,0\n250,-4,0,5,255,0,0\n500,-4,0,5,255,0,0\n" +
			"750,-1,0,5,255,0,0\n1000,0,0,5,0,255,0\n1250,4,0,5,0,0,255\n",
		"b.csv", northward + "1000,0,4,5,9,9,9\n1250,0,4,5,9,9,9\n",
	}
	if got := unzipped(t, writeShow(t, f.Show, doc)); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestSamplesThatWereMergedComeBack(t *testing.T) {
	const straight = showHeader + "0,0.1,0,5,1,2,3\n200,0.2,0,5,1,2,3\n400,0.3,0,5,4,5,6\n600,0.4,0,5,4,5,6\n"
	f, doc := mustLoad(t, distanceOne, "a.csv", straight)
	if got := unzipped(t, writeShow(t, f.Show, doc)); got[1] != straight || doc.Network.Line(0).Legs() != 1 {
		t.Errorf("got %q from %v", got, rows(doc))
	}
}

func TestLabelsBecomeSafeDistinctNames(t *testing.T) {
	labels := []string{"../up", "Drone 1", "drone 1", "東京", "大阪", "NUL", "a/b", "a_b", ".hidden", strings.Repeat("x", 300)}
	want := []string{"_up", "Drone 1", "drone 1-2", "drone", "drone-2", "_NUL", "a_b-2", "a_b", "hidden", strings.Repeat("x", 64)}
	var lines []network.Line
	for i, label := range labels {
		y := network.Int(int64(i))
		from, to := network.Point{{}, y}, network.Point{network.Int(1), y}
		lines = append(lines, network.Line{Label: label, From: from, To: to}.With(distanceOne))
	}
	net, err := network.New(lines)
	if err != nil {
		t.Fatal(err)
	}
	var archive bytes.Buffer
	names, err := fleet.Show{}.Write(&archive, &network.Document{Network: net})
	if err != nil || !slices.Equal(names, want) {
		t.Errorf("got %q and %v", names, err)
	}
	if f, _ := mustLoad(t, distanceOne, "show.zip", archive.String()); f.Len() != len(labels) {
		t.Errorf("%d drones are read back", f.Len())
	}
}

func TestWrittenFilesFlyTheSchedule(t *testing.T) {
	doc := &network.Document{Network: families.Takeoff(9, 1)}
	for i := range doc.Network.Len() {
		doc.Delays = append(doc.Delays, network.Frac(int64(i*i), 7))
	}
	var table strings.Builder
	if err := fleet.WriteWaypoints(&table, doc); err != nil {
		t.Fatal(err)
	}
	for name, content := range map[string]string{
		"table": table.String(),
		"bends": string(writeShow(t, fleet.Show{}, doc)),
		"grid":  string(writeShow(t, fleet.Show{Interval: network.Frac(1, 4)}, doc)),
	} {
		_, flown := mustLoad(t, distanceOne, name, content)
		for i, delay := range doc.Delays {
			planned := doc.Network.Line(i)
			for time := 0.0; time < 30; time += 0.07 {
				want, got := placeAt(planned, time-delay.Float64()), placeAt(flown.Network.Line(i), time)
				if separation(got, want) > 1e-12 {
					t.Fatalf("%s: at time %v, %s is at %v, not %v", name, time, planned.Label, got, want)
				}
			}
		}
	}
}

func TestTables(t *testing.T) {
	doc := parse(t, `"=A, B" 0 from 0 0 via 3 0 to 3 4 speed=2 radius=0.5 parks=both delay=1/4`+"\n"+
		"C 0 from 9 9 to 9 8 @2 radius=1 delay=1")
	var table, delays, frames strings.Builder
	fleet.WriteWaypoints(&table, doc)
	fleet.WriteDelays(&delays, doc, network.Number{})
	fleet.WriteDelays(&frames, doc, network.Frac(1, 24))
	const label = `"'=A, B"`
	for got, want := range map[string]string{
		table.String(): "id,x[m],y[m],t[s],radius[m]\n" + label + ",0,0,0,0.5\n" + label + ",0,0,0.25,0.5\n" +
			label + ",3,0,1.75,0.5\n" + label + ",3,4,3.75,0.5\nC,9,9,1,1\nC,9,8,3,1\n",
		delays.String(): "label,delay,arrival\n" + label + ",0.25,3.75\nC,1,3\n",
		frames.String(): "label,delay,arrival,delay_steps,remaining_steps\n" + label + ",0.25,3.75,6,18\nC,1,3,24,0\n",
	} {
		if got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
	if _, again := mustLoad(t, network.Defaults{}, "a.csv", table.String()); again.Network.Line(0).Label != "=A, B" {
		t.Errorf("it reads back as\n%s", rows(again))
	}
}

func TestWhatAShowCannotHold(t *testing.T) {
	for want, doc := range map[string]*network.Document{
		"A has length 2":     parse(t, "A 2 from 0 0 to 1 1"),
		"that of A does not": parse(t, "A 0 x+ 0 0 radius=1"),
		"the network has 4":  parse(t, "A 1 x+ 0 0 0 0"),
		"no lines":           {},
		"no document":        nil,
	} {
		_, showErr := fleet.Show{}.Write(io.Discard, doc)
		for _, err := range []error{showErr, fleet.WriteWaypoints(io.Discard, doc)} {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("got %v, want %q", err, want)
			}
		}
	}
}
