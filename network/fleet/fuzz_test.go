package fleet_test

import (
	"bytes"
	"io"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

// fuzzReader asks that whatever is read can be written, and read again whole.
func fuzzReader(f *testing.F, wrap func(string) []fleet.File, seeds ...string) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	small := fleet.Options{MaxPoints: 2000, MaxBytes: 1 << 20}
	f.Fuzz(func(t *testing.T, content string) {
		vehicles, doc, err := load(wrap(content), small, distanceOne)
		if err != nil {
			return
		}
		if err := fleet.WriteDelays(io.Discard, doc, network.Int(1)); err != nil {
			t.Fatal(err)
		}
		var table, archive bytes.Buffer
		if fleet.WriteWaypoints(&table, doc) != nil {
			return // it lasts too long
		}
		if _, err := (fleet.Show{Lights: vehicles.Show.Lights}).Write(&archive, doc); err != nil {
			t.Fatal(err)
		}
		for _, written := range []string{table.String(), archive.String()} {
			again, err := fleet.Read(t.Context(), files("written", written), fleet.Options{})
			if err != nil || again.Len() != vehicles.Len() {
				t.Fatalf("reading back gives %v, for\n%s", err, &table)
			}
		}
	})
}

func alone(content string) []fleet.File { return files("a.csv", content) }

func FuzzWaypoints(f *testing.F) {
	fuzzReader(f, alone, "id,x[m],y[m],z[m],t[s]\n1,0,0,1,0\n1,0,1,1,2\n2,1,0,1,0.5\n",
		"Title\r\nname;x_cm;y_cm;speed (km/h);radius_cm\r\n\"A\";0,5;0;2;1\r\n\"A\";3;4;5;\r\n",
		"# id x y t floor\n,m,m,ms\n1.0e+00 1/2 0 0 1\n")
}

func FuzzShow(f *testing.F) {
	beside := func(content string) []fleet.File { return files("a.csv", content, "b.csv", northward) }
	fuzzReader(f, beside, eastward, "0,1,2,3\n42,1,2,4\n83,1,2,5\n", "Time_msec;x;y;z\n500;0,5;0;0\n")
}

func FuzzCurves(f *testing.F) {
	fuzzReader(f, alone, curveHeader+curveRow("1.5", "0 1 -0.5", "2 0 0 1")+curveRow("0.25", "1e-3"), curveRow("0"))
}

func FuzzPlan(f *testing.F) {
	fuzzReader(f, alone, "agents=2\nsolution=\n0:(0,0),(1,1),\n1:(0,1),(1,1,X_PLUS),\n", "Agent 0: (0,0)->(0,1)->\n")
}

func FuzzArchive(f *testing.F) {
	fuzzReader(f, alone, zipped("s/a.csv", eastward, "__MACOSX/._a", "x"), claiming(uint64(len(eastward)), eastward))
}
