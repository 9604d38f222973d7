package fleet_test

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

func TestOneTableInManyForms(t *testing.T) {
	const plain = "id,x,y,t\n2,0,0,0\n2,1.5,0,2\n10,5,5,0\n10,5,6,1.25\n"
	const want = "2 0 from 0 0 to 1.5 0 @2\n10 0 from 5 5 to 5 6 @1.25"
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(plain)
	for name, c := range map[string]struct{ text, note string }{
		"plain":          {plain, "read a waypoint table of 2 vehicles; by default: parks both"},
		"Excel":          {"\ufeff" + strings.ReplaceAll(plain, "\n", "\r\n"), ""},
		"doubled return": {"Flight 7\r\r\n" + strings.ReplaceAll(plain, "\n", "\r\r\n"), "skipped a title"},
		"old Mac":        {strings.ReplaceAll(plain, "\n", "\r"), ""},
		"UTF-16":         {wide, ""},
		"decimal commas": {strings.NewReplacer(",", ";", ".", ",").Replace(plain), ""},
		"tabs":           {strings.ReplaceAll(plain, ",", "\t"), ""},
		"NumPy":          {"# id x y t\n2.000e+00 0 0 0\n2.000e+00 1.5 0 2\n1.000e+01 5 5 0\n1.000e+01 5 6 1.25\n", ""},
		"by time":        {"t,id,x,y\n0,10,5,5\n0,2,0,0\n1.25,10,5,6\n2,2,1.5,0\n", ""},
		"milliseconds":   {"Drone ID,x[m],y[m],t[ms]\n2,0,0,0\n2,1.5,0,2000\n10,5,5,0\n10,5,6,1250\n", ""},
		"since 1970": {"id,x,y,t\n2,0,0,1700000000.1\n2,1.5,0,1700000002.1\n" +
			"10,5,5,1700000000.1\n10,5,6,1700000001.35\n", ""},
		"centimetres":   {"id,x_cm,y_cm,t\n2,0,0,0\n2,150,0,2\n10,500,500,0\n10,500,600,1.25\n", "to metres"},
		"row of units":  {"id,x,y,t\n,m,m,ms\n2,0,0,0\n2,1.5,0,2000\n10,5,5,0\n10,5,6,1250\n", ""},
		"unused column": {strings.Replace(plain, "t\n", "t,yaw\n", 1), `ignored the column "yaw"`},
		"repeated":      {plain + "10,5,6,1.25\n", "skipped a repeated sample: a.csv, row 6"},
		"joined":        {strings.Replace(plain, "10,", "id,x,y,t\n10,", 1), "skipped a repeated header"},
		"totals":        {plain + "Total,11.5,11,3.25\n", "skipped a row of totals: a.csv, row 6"},
		"fenced":        {"```csv\n" + plain + "```\n", "skipped a title or a comment"},
		"steady":        {strings.Replace(plain, "2,1.5", "2,0.75,0,1\n2,1.5", 1), ""},
	} {
		t.Run(name, func(t *testing.T) {
			_, doc := mustLoad(t, distanceOne, "a.csv", c.text)
			if rows(doc) != want {
				t.Errorf("got\n%s", rows(doc))
			}
			expectNotes(t, doc, c.note)
		})
	}
}

func TestRoutesFromEachKind(t *testing.T) {
	const plan = "0 0 from 1 2 via 2 2 @1 to 2 3 @2\n1 0 from 5 0 via 5 0 @1 to 4 0 @2"
	for text, want := range map[string]string{
		"id,x,y,t\nA,0,0,3\nA,1,0,4\nB,0,5,5\nB,1,5,6": "A 0 from 0 0 to 1 0 @1\nB 0 from 0 5 via 0 5 @2 to 1 5 @3",
		"id,x,y\nA,0,0\nA,3,0\nA,3,4":                  "A 0 from 0 0 via 3 0 to 3 4",
		"id,x,y,speed\nA,0,0,2\nA,3,0,":                "A 0 x+ 0 0 run=3 speed=2",
		"id,x,y,speed\nA,0,0,2\nA,4,0,2\nA,4,4,1":      "A 0 from 0 0 via 4 0 @2 to 4 4 @6",
		"id,x,y,t\nA,7,8,0":                            "A 0 from 7 8 to 7 8 @0.001",
		"id,x,y,t,radius\nA,0,0,0,2\nA,1,0,1,":         "A 0 from 0 0 to 1 0 @1 radius=2 parks=both",
		"x,y,t\n5400000.25,0,0\n5400001.1,0,1":         "a 0 from 5400000.25 0 to 5400001.1 0 @1",

		"0:(1,2),(5,0),\n1:(2,2),(5,0),\n2:(2,3),(4,0),\n":                                        plan,
		"0:(1,2,X_PLUS),(5,0,X_PLUS)\n1:(2,2,X_PLUS),(5,0,X_MINUS)\n2:(2,3,Y_PLUS),(4,0,X_MINUS)": plan,
		"Agent 0: (2,1)->(2,2)->(3,2)->\nAgent 1:(0,5)->(0,5)->(0,4)->\n":                         plan,
		"Plan 7\n```\n0:(1,2),(5,0),\n1:(2,2),(5,0),\n2:(2,3),(4,0),\n```":                        plan,
		"agents=2\nmap_file=a b.map\n\nstarts=(1,2),(5,0),\nsolution=\n" +
			"0:(1,2),(5,0),\n1:(2,2),(5,0),\n2:(2,3),(4,0),\n": plan,
	} {
		if _, doc := mustLoad(t, distanceOne, "a.txt", text); rows(doc) != want {
			t.Errorf("%q gives\n%s\nwant\n%s", text, rows(doc), want)
		}
	}
}

func TestDefaultsAreUsedAndNamed(t *testing.T) {
	_, doc := mustLoad(t, network.Defaults{}, "show.zip", zipped("a.csv", eastward))
	expectNotes(t, doc, "read a Skybrush show of 1 drone; by default: distance 3, floor 2.5, parks both")
	if l := doc.Network.Line(0); l.Radius.String() != "1.5" || l.Floor.String() != "2.5" {
		t.Errorf("got %v", l)
	}
	_, doc = mustLoad(t, network.Defaults{Floor: new(network.Int(9)), Parks: new(network.ParksNone)}, "a.csv", eastward)
	expectNotes(t, doc, "no vehicle rises to the floor of 9")
	if l := doc.Network.Line(0); l.Parks != network.ParksNone {
		t.Errorf("got %v", l)
	}
	low := strings.ReplaceAll(northward, ",5,", ",1,")
	_, doc = mustLoad(t, network.Defaults{}, "a.csv", eastward, "b.csv", low)
	expectNotes(t, doc, "the usual floor of 2.5 would hide this show, so it is checked at every height")
	if l := doc.Network.Line(1); l.Floor != nil {
		t.Errorf("a show below the usual floor got %v", l)
	}
	_, doc = mustLoad(t, network.Defaults{Floor: new(network.Int(2))}, "a.csv", eastward, "b.csv", low)
	expectNotes(t, doc, "only one vehicle rises to the floor of 2,")
	_, doc = mustLoad(t, network.Defaults{}, "a.csv", eastward, "b.csv", low, "c.csv", northward)
	expectNotes(t, doc, "the floor of 2.5 hides 1 of the 3 vehicles")
	_, doc = mustLoad(t, network.Defaults{}, "plan.txt", "0:(0,0),")
	expectNotes(t, doc, "distance 0.7")
	for _, text := range []string{"id,x,y\nA,0,0\nA,1,1", curveHeader + curveRow("1", "0 1")} {
		if _, _, err := load(files("a.csv", text), fleet.Options{}, network.Defaults{}); !errors.Is(err, fleet.ErrNoDistance) {
			t.Errorf("%q gives %v", text, err)
		}
	}
}

func TestAMisspeltIDGetsANote(t *testing.T) {
	const table = "id,x,y,t\nalpha,0,0,0\nAlpha,5,5,1\nalpha,9,0,2\n"
	_, doc := mustLoad(t, network.Defaults{Distance: network.Int(1)}, "routes.csv", table)
	expectNotes(t, doc, "check its spelling: routes.csv, row 3")
}

func TestAShowAsItIsReallySaved(t *testing.T) {
	_, plain := mustLoad(t, distanceOne, "show.zip", zipped("Drone 2.csv", eastward, "Drone 10.csv", northward))
	bare := strings.TrimPrefix(eastward, showHeader)
	for name, c := range map[string]struct {
		members []string
		notes   []string
	}{
		"Finder": {[]string{"show/", "", "show/Drone 10.csv", northward, "show/Drone 2.csv", eastward,
			"show/.DS_Store", "\x00\x00\x00\x01Bud1", "__MACOSX/show/._Drone 2.csv", "\x00\x05\x16\x07"},
			[]string{".DS_Store", "._Drone 2.csv"}},
		"Explorer": {[]string{`show\Drone 2.csv`, eastward, `show\Drone 10.csv`, northward, `show\Thumbs.db`, "x"},
			[]string{"Thumbs.db"}},
		"README": {[]string{"README.md", "# Opening\n" + showHeader + "and so on", "notes.txt", "Take 3, 4 or 5",
			"plot.py", "x, y, z = load()", "Drone 2.csv", eastward, "Drone 10.csv", northward},
			[]string{"skipped, as it holds no route: show.zip/notes.txt; show.zip/plot.py; show.zip/README.md"}},
		"headers": {[]string{"Drone 2.csv", bare,
			"Drone 10.csv", strings.Replace(northward, showHeader, "Time_msec,x_m,y_m,z_m,Red,Green,Blue\n", 1)}, nil},
	} {
		t.Run(name, func(t *testing.T) {
			f, doc := mustLoad(t, distanceOne, "show.zip", zipped(c.members...))
			if rows(doc) != rows(plain) || doc.Network.Line(1).Label != "Drone 10" || f.Show.Interval.String() != "0.25" {
				t.Errorf("got the interval %v and\n%s", f.Show.Interval, rows(doc))
			}
			expectNotes(t, doc, c.notes...)
		})
	}
}

func TestTheSampleInterval(t *testing.T) {
	drone := func(times string) string {
		text := showHeader
		for k, time := range strings.Fields(times) {
			text += time + "," + []string{"0", "1"}[k%2] + ",0,5\n"
		}
		return text
	}
	for want, times := range map[string][2]string{
		"0.25":  {"0 250 500 750 810", "500 1000 1500"},
		"0.05":  {"0 250 500 750", "0 100 200 300"},
		"0.125": {"0 42 83 125 167 208 250 292", "0 42 83 125"},
		"0":     {"0 313 1207 1999", "0 700 1100"},
	} {
		if f, _ := mustLoad(t, distanceOne, "a.csv", drone(times[0]), "b.csv", drone(times[1])); f.Show.Interval.String() != want {
			t.Errorf("%q: got %v, want %s", times, f.Show.Interval, want)
		}
	}
}

func TestAFolderIsReadWithAllBelowIt(t *testing.T) {
	folder := t.TempDir()
	for name, content := range map[string]string{
		"a.csv": eastward, "more/b.csv": northward, "README": "Two drones.", ".git/c.csv": eastward,
	} {
		path := filepath.Join(folder, name)
		os.MkdirAll(filepath.Dir(path), 0o700)
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	os.Symlink(folder, filepath.Join(folder, "more", "loop"))
	list, err := fleet.Files(folder)
	if err != nil {
		t.Fatal(err)
	}
	f, doc, err := load(list, fleet.Options{}, distanceOne)
	if err != nil || f.Len() != 2 {
		t.Fatalf("got %v and %v", f, err)
	}
	expectNotes(t, doc, "README", ".git")
}

func TestAGivenEncoding(t *testing.T) {
	text, _ := japanese.ShiftJIS.NewEncoder().String("id,x,y\n表一,0,0\n表一,1,0\n")
	_, doc, err := load(files("a.csv", text), fleet.Options{Encoding: japanese.ShiftJIS}, distanceOne)
	if err != nil || doc.Network.Line(0).Label != "表一" {
		t.Errorf("got %v and %v", doc, err)
	}
}

// A file that a release has read as a network must never be taken for a fleet.
func TestNetworksAreNotFleets(t *testing.T) {
	texts := []string{
		"", "label,length,direction,x,y,time\nA,2,x+,0,1,5", "id,length,x1,y1,x2,y2\nA,2,0,0,5,0", "1: 2 x+ (0,1)",
		"Zug;Länge;Richtung;X;Y\nA;2;x+;0;1", "Name;Länge;Richtung;X;Y\nA;2;N;0;1",
		"label, length, direction, x, y, to_x, to_y, run, speed\nA, 2, , 0, 1, 5, 2, , 1",
		"# id x y t\nA 2 x+ 0 1", "0: 2 from (0,0) to (1,1)", "2,0,1,0,5,1,0", zipped("[Content_Types].xml", ""),
	}
	for _, pattern := range []string{"../../testdata/inputs/*", "../../testdata/cases/edge/*", "../testdata/v*/*"} {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			t.Errorf("no file matches %s", pattern)
		}
		for _, path := range paths {
			data, _ := os.ReadFile(path)
			texts = append(texts, string(data))
		}
	}
	for _, text := range texts {
		if _, err := fleet.Read(t.Context(), files("a.csv", text), fleet.Options{}); !errors.Is(err, fleet.ErrNotFleet) {
			t.Errorf("%.200q gives %v", text, err)
		}
	}
}

func TestProgressAndCancelling(t *testing.T) {
	long := files("a.csv", "id,x,y\n"+strings.Repeat("A,0,0\nA,1,1\n", 30_000))
	var shares []float64
	record := func(done, total int64) { shares = append(shares, float64(done)/float64(total)) }
	if _, err := fleet.Read(t.Context(), long, fleet.Options{Progress: record}); err != nil || shares[0] > 0.5 || shares[len(shares)-1] != 1 {
		t.Errorf("got %v and %v", shares, err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	if _, err := fleet.Read(ctx, long, fleet.Options{Progress: func(_, _ int64) { cancel() }}); err != context.Canceled {
		t.Errorf("got %v", err)
	}
}
