package network_test

import (
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
)

const (
	crossText   = "A 2 x+ 0 1\nB 2 y+ 1 0"
	crossHeader = "label,length,direction,x,y"
	crossTable  = crossHeader + "\nA,2,x+,0,1\nB,2,y+,1,0\n"
	slantText   = "A 2 from 0 2 to 5 3\nB 2 from 1 -1 to 2 5"
	slantRows   = "\nA,2,0,2,5,3\nB,2,1,-1,2,5\n"
	slantTable  = "label,length,x1,y1,x2,y2" + slantRows
)

func TestWhatIsDroppedFilledInOrGuessedIsNoted(t *testing.T) {
	for _, c := range []struct{ input, want, note string }{
		{slantTable + "Total,4,1,1,7,8", slantText, "line 4 is skipped as a row of totals"},
		{slantTable + "Summe:,4,,,,\nMean,2,0.5,0.5,3.5,4", slantText, "lines 4 and 5 are skipped as rows of totals"},
		{slantTable + ",4", slantText, "totals"},
		{slantTable + "Total,3,0,0,1,1", slantText + "\nTotal 3 from 0 0 to 1 1", "line 4 is read as a line, though"},
		{slantTable + "Всё,4,1,1,7,8", slantText + "\nВсё 4 from 1 1 to 7 8", "looks like a row of totals"},
		{crossHeader + "\nA,2,x+,0,1\nSubtotal,2\nB,2,y+,1,0\nTotal,4,,1,1", crossText, "lines 3 and 5"},
		{"A;2;x+;0;1\nB;2;y+;1;0\nTotal;4;;1;1", crossText, "totals"},
		{"A\t2\tx+\t0\t1\nB\t2\ty+\t1\t0\nTotal\t4\t\t1\t1", crossText, "totals"},
		{crossTable + "\nExported from Planner,2024-01-02\nPage 1 of 1", crossText, "lines 5 and 6 are skipped as a footer"},
		{"A 0 from 1 1 to 1 1 radius=1", "A 0 from 1 1 to 1 1 radius=1", "A neither moves nor parks"},
		{"Depot plan\n" + crossTable, crossText, `line 1 is skipped as a title: "Depot plan"`},
		{crossHeader + "\nA,2,x+,0,1\n" + crossHeader + "\nB,2,y+,1,0", crossText, "line 3 repeats the header"},

		{"#1 2 x+ 0 1\n#2 2 y+ 1 0\nC 2 x+ 0 3", "C 2 x+ 0 3", "lines 1 and 2 start with # and are skipped, though these 2 comments look like lines"},
		{crossText + "\n  # C 2,5 from 0 0 via 1 0 to 4 4", crossText, "line 3 starts with #"},
		{crossTable + "#C 2 x+ 0 3", crossText, "line 4 starts with #"},

		{crossHeader + ",z\nA,2,x+,0,1,5\nB,2,y+,1,0,", "A 2 x+ 0 1 5\nB 2 y+ 1 0 0", "line 3 has another number of coordinates"},
		{`[{"length": 2, "dir": "x+", "from": [0, 1, 5]}, {"length": 2, "dir": "y+", "from": [1, 0]}]`, "A 2 x+ 0 1 5\nB 2 y+ 1 0 0", "another number"},
		{crossHeader + ",speed\nA,2,x+,0,1,\nB,2,y+,1,0,3", crossText + " speed=3", "on line 2, the speed is blank"},
		{crossHeader + ",notes\nA,2,x+,0,1,\"\nB,2,y+,1,0,\"", crossText, "on lines 2 and 3, a lone \""},
		{"notes;label;length;direction;x;y\n\";A;2;x+;0;1\n\";B;2;y+;1;0", crossText, "ditto"},
		{crossHeader + ",notes\nA,2,x+,0,1,fast\nB,2,y+,1,0,\"", crossText, "ditto"},

		{"No.,label,length,direction,x,y,description\n1,A,2,x+,0,1,red\n2,B,2,y+,1,0,", crossText, `ignored: "No.", "description"`},
		{crossHeader + ",speed,max speed,delay reason\nA,2,x+,0,1,1,9,snow\nB,2,y+,1,0,1,9,", crossText, `"max speed"`},
		{"id,name,length,direction,x,y\n7,A,2,x+,0,1\n8,B,2,y+,1,0", crossText, `ignored: "id"`},
		{"id,name,length,direction,x,y\nA,Local,2,x+,0,1\nB,Local,2,y+,1,0", crossText, `ignored: "name"`},
		{crossHeader + ",origin,destination\nA,2,x+,0,1,Ely,Diss\nB,2,y+,1,0,Rye,Hull", crossText, `such as "Ely"`},
		{`[{"length": 2, "dir": "x+", "from": [0, 1], "colour": "red"}, {"length": 2, "dir": "y+", "from": [1, 0]}]`, crossText, `"colour"`},

		{"label,length_m,direction,x (metres),y [m],speed_m_s\nA,2,x+,0,1,1\nB,2,y+,1,0,1", crossText, "line 1 names units"},
		{crossHeader + ",speed\n,m,,[m],m,m/s\nA,2,x+,0,1,1\nB,2,y+,1,0,1", crossText, "line 2 names units"},
		{crossHeader + "\nA,2,E,0,1\nB,2,north,1,0", crossText, "N is y+"},
		{"A,2,E,0,1\nB,2,N,1,0", crossText, "N is y+"},
		{"E 2 W 0 1\nN 2 s 1 0", "E 2 x- 0 1\nN 2 y- 1 0", "S is y-"},
	} {
		wantText(t, c.input, c.want)
		if doc, err := network.Parse([]byte(c.input)); err == nil && !strings.Contains(strings.Join(doc.Notes, "\n"), c.note) {
			t.Errorf("%q has the notes %q, want %q", c.input, doc.Notes, c.note)
		}
	}
}

func TestWhatCouldChangeTheAnswerIsRefused(t *testing.T) {
	for _, c := range [][]string{
		{"A 2 x+ (0, 1,500)\nB 2 y+ (1, 1499)", "line 1", "ambiguous"},
		{"A 2 x+ 0, 1,5", "ambiguous"},
		{"A 2 x+ (0, 1 500)", "ambiguous"},
		{"A 2, x+ 0 1,500", "ambiguous"},
		{"A 2 x+ (7,1,500)\nB 2 y+ (1,1499)", "line 1", "ambiguous"},
		{"A 2 x+ 0 1 500\nB 2 y+ 1 1499", "line 1", "ambiguous"},
		{"A 2 x+ 1 000 5", "ambiguous"},
		{"label;length;from;to\nA;2;1 000 500;2 000 500", "line 2", "ambiguous"},
		{"label;length;from;to\nA;2;1 250 40;2 750 40", "line 2", "ambiguous"},

		{"label,length (m),direction,x,y,speed (km/h)\nA,2,x+,0,1,1", "line 1", `"m"`, `"km/h"`},
		{"label,length_m,direction,x,y,speed_kmh\nA,2,x+,0,1,1", `"m"`, `"kmh"`},
		{crossHeader + ",speed (m/s),delay (min)\nA,2,x+,0,1,1,1", `"m/s"`, `"min"`, "all times"},
		{crossHeader + ",speed\n,m,,m,m,mph\nA,2,x+,0,1,1", "line 2", `"m"`, `"mph"`},
		{"label,length (m),direction,x,y\n,ft\nA,2,x+,0,1", `"m"`, `"ft"`},

		{crossHeader + ",sped\nA,2,x+,0,1,3", `unknown column "sped", which looks like "speed"`},
		{crossHeader + ",dealy (s)\nA,2,x+,0,1,3", `looks like "delay"`},
		{crossHeader + ",top speed\nA,2,x+,0,1,3", `looks like "speed"`},
		{crossHeader + ",altitude\nA,2,x+,0,1,3", `looks like "z"`},
		{`[{"length": 2, "dir": "x+", "from": [0, 1], "raduis": 1}]`, `unknown key "raduis", which looks like "radius"`},

		{crossHeader + ",notes\nA,2,x+,0,1,\"fast\nB,2,y+,1,0,gauge 56\"", "line 2", "a quote does not close"},
		{crossHeader + ",notes,speed,owner\nA,2,x+,0,1,\",3,\"", "line 2", "ditto"},
		{crossTable + "C,2", "line 4"},
		{"Plan\nC 2 x+ 0 3\n" + crossTable, "line 2", "above the header"},
		{crossHeader + "\nA,n/a,,n/a,n/a\nB,2,y+,1,0", "line 2"},
		{crossTable + "C 2 x+ 0 3", "line 4"},
		{crossHeader + "\nA,2,x+,0,1\nNight trains\nB,2,y+,1,0", "line 3", "lines follow it"},

		{"Zug;Länge;Richtung;Ost;Nord\nA;2;x+;0;1", "line 1: this row looks like a header", `"Länge"`},
		{"Zug,Länge,a,b,c,d" + slantRows, "line 1: this row looks like a header", `"Zug"`},
		{"Zug\tLänge\tRichtung\tOst\tNord\nA\t2\tx+\t0\t1", "line 1: this row looks like a header"},
		{"Zug,Länge,x1,y1,x2,y2" + slantRows, "no column for the train length", `not understood: "Zug", "Länge"`},
	} {
		wantRefusal(t, c[0], c[1:]...)
	}
}

func TestOrdinaryFilesNeedNoNote(t *testing.T) {
	for input, want := range map[string]string{
		"Train ID,length,x0,y0,x1,y1" + slantRows:                                     slantText,
		"name,length,origin x,origin y,destination x,destination y" + slantRows:       slantText,
		"name;length;origin;destination\nA;2;0 2;5 3\nB;2;[1, -1];( 2 5 )":            slantText,
		crossHeader + "\n,-,,-,-\nA,2,x+,0,1":                                         "A 2 x+ 0 1",
		crossHeader + ",start delay\nA,2,x+,0,1,3":                                    "A 2 x+ 0 1 delay=3",
		crossHeader + ",notes\nA,2,x+,0,1,\"stops 1, 2, 3\nand more\"\nB,2,y+,1,0":    crossText,
		"label,length,direction,x,y\nTotal,2,x+,0,1\nSum,2,y+,0,1":                    "Total 2 x+ 0 1\nSum 2 y+ 0 1",
		"A 2 x+ 100 200 300 # from 1 to 2":                                            "A 2 x+ 100 200 300",
		"label;length;from;to\nA;2;1 250 500;2 350 500\nB;2;0 0 0;1 1 1":              "A 2 from 1 250 500 to 2 350 500\nB 2 from 0 0 0 to 1 1 1",
		"label;length;from;to\nA;2;(1, 250, 500);(2, 350, 500)":                       "A 2 from 1 250 500 to 2 350 500",
		"# 2 lines from 1 depot to 2\n# label, length, direction, x, y\n" + crossText: crossText,
	} {
		wantText(t, input, want)
		if doc, err := network.Parse([]byte(input)); err == nil && len(doc.Notes) > 0 {
			t.Errorf("%q has the notes %q", input, doc.Notes)
		}
	}
}

func TestGivenEncodings(t *testing.T) {
	for e, label := range map[encoding.Encoding]string{japanese.ShiftJIS: "東京ソ表", simplifiedchinese.GBK: "北京"} {
		text := label + " 2 x+ 0 1"
		for _, input := range []string{encode(t, e, text), "\ufeff" + text} {
			doc, err := network.ParseWith([]byte(input), network.ParseOptions{Encoding: e})
			if err != nil || doc.Network.Line(0).Label != label || len(doc.Notes) > 0 {
				t.Errorf("%q gave %v, %v", input, doc, err)
			}
		}
		_, err := network.ParseWith([]byte("A 1 x+ 0 0\n\x81 2 x+ 0 1"), network.ParseOptions{Encoding: e})
		if err == nil || !strings.Contains(err.Error(), "line 2 is not in the given encoding") {
			t.Errorf("a broken character gave %v", err)
		}
	}
}
