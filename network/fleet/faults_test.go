package fleet_test

import (
	"archive/zip"
	"strings"
	"testing"

	"example.com/latticetrains/network/fleet"
)

func TestRefusalsNameTheFileAndRow(t *testing.T) {
	const table = "id,x,y,t\nA,0,0,1\n"
	show := zipped("a.csv", eastward, "b.csv", northward)
	for want, pairs := range map[string][]string{
		"a.csv, row 3: time runs backwards for A":           {"a.csv", table + "A,1,1,0.5"},
		"a.csv, row 3: A is in two places at one time":      {"a.csv", table + "A,1,1,1"},
		"a.csv, row 3: y is NaN":                            {"a.csv", table + "A,1,NaN,2"},
		"a.csv, row 3: time is missing":                     {"a.csv", table + "A,1,1"},
		"a.csv, row 3: the row has 6 cells, not 4":          {"a.csv", table + "A,1,5,1,5,2"},
		"a.csv, row 3: x is 1e+20":                          {"a.csv", table + "A,1e20,1,2"},
		"a.csv, row 3: the id is missing":                   {"a.csv", table + ",1,1,2"},
		"a.csv, row 3: a quote is left open":                {"a.csv", table + "\"A,1,1,2\nA,2,2,3"},
		`a.csv, row 2: "1,500" is ambiguous`:                {"a.csv", "id\tx\ty\nA\t1,500\t0\nA\t2\t0"},
		"a.csv, row 3: the radius changes":                  {"a.csv", "id,x,y,radius\nA,0,0,1\nA,1,1,2"},
		`a.csv, row 1: the column "frame" is not`:           {"a.csv", "id,x,y,frame\nA,0,0,0"},
		`the unit of the column "t [fortnights]"`:           {"a.csv", "id,x,y,t [fortnights]\nA,0,0,0"},
		"a.csv, row 1: the column \"lon\" is in degrees":    {"a.csv", "id,lat,lon,alt,t\nA,47.4,19.1,5,0"},
		"a.csv, row 2: x and y look like degrees":           {"a.csv", "id,x,y\nA,47.47312,19.06201\nB,47.47342,19.06233"},
		"a.csv, row 1: there is a header but no route":      {"a.csv", showHeader},
		`a.csv, row 3: time: "#DIV/0!" is not`:              {"a.csv", showHeader + "0,0,0,0\n#DIV/0!,1,1,1\n500,2,2,2"},
		`a.csv, row 3: "1,750" is ambiguous`:                {"a.csv", showHeader + "500,0,0,0\n\"1,750\",1,1,1"},
		`a.csv, row 1: the header has no column "z^7"`:      {"a.csv", strings.Replace(curveHeader, "z^7", "w", 1) + curveRow("1")},
		`the column "delay" would change`:                   {"a.csv", "id,x,y,t,delay\nA,0,0,0,5"},
		`"Nr" is not understood; if it gives the id`:        {"a.csv", "Nr,x,y\n1,0,0\n1,5,0\n2,3,-1\n2,3,1"},
		"a.csv, row 2: green is 256":                        {"a.csv", showHeader + "0,0,0,0,0,256,0"},
		"a.csv, row 2: time runs backwards: the duration":   {"a.csv", curveHeader + curveRow("-1")},
		"a.csv, row 3: the row has 3 cells, not 33":         {"a.csv", curveHeader + curveRow("1") + "1,2,3"},
		"a.csv, row 2: the piece is too long, too far away": {"a.csv", curveHeader + curveRow("1000", "0 0 0 0 0 0 0 1")},

		"p.txt, row 2: the step has 1 agent, but the first has 2": {"p.txt", "0:(0,0),(1,1),\n1:(0,1),"},
		`p.txt, row 2: "(0," is not a place`:                      {"p.txt", "0:(0,0),\n1:(0,"},
		"p.txt, row 3: time runs backwards":                       {"p.txt", "0:(0,0),\n2:(0,1),\n1:(0,2),"},
		"p.txt, row 2: \"0:（0,0）,\" is not part of a plan":        {"p.txt", "solution=\n0:（0,0）,\n1:(0,1),"},
		"p.txt, row 2: agent 0 has a path in row 1 too":           {"p.txt", "Agent 0: (0,0)->\nAgent 0: (1,1)->"},
		"the plan has no paths":                                   {"p.txt", "agents=2\nsolved=0\nsolution=\n"},
		"the plan has 1 agent, but says agents=2":                 {"p.txt", "agents=2\nsolution=\n0:(0,0),"},

		"show.zip: the ZIP is cut off":                      {"show.zip", show[:len(show)-30]},
		"show.zip/a.csv: the ZIP is cut off or damaged":     {"show.zip", show[:50] + "damage" + show[56:]},
		"show.skyc: a .skyc file is a compiled show":        {"show.skyc", zipped("show.json", "{}")},
		"export the show as Skybrush CSV":                   {"renamed.zip", zipped("show.json", "{}")},
		"b.txt, row 1: the files are of mixed kinds":        {"a.csv", eastward, "b.txt", "0:(0,0),"},
		"b.txt: the files are of mixed kinds: this is a ne": {"a.csv", eastward, "b.txt", "A 2 x+ 0 1"},
		"there is a vehicle named a in":                     {"show.zip", zipped("1/a.csv", eastward, "2/a.csv", eastward)},
		"show.zip/b.csv: the file is empty":                 {"show.zip", zipped("a.csv", eastward, "b.csv", "")},
		"show.zip/b.csv, row 2: this may be a route":        {"show.zip", zipped("a.csv", eastward, "b.csv", "a,b,c,d\n0,1,2,3")},
		"a ZIP inside a ZIP":                                {"show.zip", zipped("inner.zip", show)},
		"found no waypoint table":                           {"show.zip", zipped("README", "Nothing.")},
		"only one of this file and a.csv has a z":           {"a.csv", table, "b.csv", "id,x,y,z,t\nB,0,0,0,0"},
	} {
		if _, _, err := load(files(pairs...), fleet.Options{}, distanceOne); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

// claiming returns a ZIP whose one member says that it has the given size.
func claiming(size uint64, content string) string {
	var b strings.Builder
	archive := zip.NewWriter(&b)
	header := zip.FileHeader{Name: "a.csv", UncompressedSize64: size, CompressedSize64: uint64(len(content))}
	member, _ := archive.CreateRaw(&header)
	member.Write([]byte(content))
	archive.Close()
	return b.String()
}

func TestLimitsAreNamed(t *testing.T) {
	circle := curveHeader + curveRow("1", "0 0 50", "0 0 0 50")
	for want, c := range map[string]struct {
		content string
		opts    fleet.Options
	}{
		"than the limit of 2 GB":                 {claiming(3<<30, eastward), fleet.Options{}},
		"cut off or damaged":                     {claiming(60, eastward), fleet.Options{}},
		"than the limit of 100 bytes":            {zipped("a.csv", eastward), fleet.Options{MaxBytes: 100}},
		"row 5: the fleet is larger than the li": {eastward, fleet.Options{MaxPoints: 3}},
		"with its curves as legs":                {circle, fleet.Options{MaxPoints: 10}},
		"longer than the limit of 32 MB":         {showHeader + strings.Repeat("1", 33<<20), fleet.Options{}},
	} {
		if _, _, err := load(files("a", c.content), c.opts, distanceOne); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestTooManyPointsAreRefusedEarly(t *testing.T) {
	const rows = 100_000
	table := "id,x,y\n" + strings.Repeat("A,10000.0001,10000.0002\nA,10000.0003,10000.0004\n", rows/2)
	var share float64
	opts := fleet.Options{MaxPoints: rows / 2, Progress: func(done, total int64) { share = float64(done) / float64(total) }}
	_, err := fleet.Read(t.Context(), files("a.csv", table+table+table+table), opts)
	if err == nil || !strings.Contains(err.Error(), "limit of 50,000 points") || share > 0.05 {
		t.Errorf("got %v after a share of %v", err, share)
	}
	// What promises too many points may turn out to be comments.
	padded := table + strings.Repeat("# "+strings.Repeat("x", 99)+"1\n", rows)
	if _, err := fleet.Read(t.Context(), files("a.csv", padded), fleet.Options{MaxPoints: rows}); err != nil {
		t.Error(err)
	}
}
