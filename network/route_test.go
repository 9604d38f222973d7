package network_test

import (
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"pgregory.net/rapid"
)

func TestRoutesAreWrittenAsRead(t *testing.T) {
	for _, row := range []string{
		"A 2 from 0 1 via 5 1 via 5 2 to 4 6",
		"A 2 from 0 0 via 3 0 to 0 0 speed=2 earliest=1/3 latest=4",
		"A 0 from -4 0 via 0 0 @4 via 0 0 @7 to 4 0 @11.5 radius=0.5 parks=both",
		"A 0 from 0 0 0 to 0 0 6 @2 radius=1.5 zradius=3 parks=start floor=0 latest=0 delay=0",
		"A 0 from 1 1 to 1 1 radius=1 parks=end",
		"A 3 x- 0 1 radius=0.25",
		"via 1 from 0 0" + strings.Repeat(" via 1 0 via 0 1", 500) + " to 9 9",
	} {
		wantText(t, row, row)
	}
}

func TestSpellingsOfOneRoute(t *testing.T) {
	for _, input := range []string{
		"0 FROM (0, 0) Via (3,0)@2 TO (3, 4) @ 5 Radius = 0,5 PARKS=Both",
		"A 0 from 0 0 via 3 0@2 to 3 4@5 parks=both earliest=0 radius=1/2",
		"A\t0\tfrom\t0\t0\tvia\t3\t0\t@2\tto\t3\t4\t@5\tradius=0.5\tparks=both",
		"A,0,from,0,0,via,3,0,@2,to,3,4,@5,radius=0.5,parks=both",
		"length;from;via;to;radius;parks\n0;0 0;3 0 @2;3 4 @5;0,5;both",
		"length,from,via,to,radius,parks\n0,0 0,via (3 0) @2,(3 4)@5,0.5,both",
		"length\tfrom\tbends\tto\ttimes\tradius\tparks\n0\t0 0\t(3,0);\t3 4\t2, 5\t0.5\tboth",
		`[{"length": 0, "from": [0, 0], "via": [[3, 0]], "to": [3, 4], "times": [2, 5], "radius": 0.5, "parks": "both"}]`,
	} {
		wantText(t, input, "A 0 from 0 0 via 3 0 @2 to 3 4 @5 radius=0.5 parks=both")
	}
}

func TestFaultyRoutesNameTheirLineAndCause(t *testing.T) {
	for row, want := range map[string]string{
		"0 from 0 0 via 1 0 @2 to 1 1 @2 radius=1":  "the times do not rise: bend 1 is at @2, but the arrival point is at @2",
		"0 from 0 0 to 1 1 @0 radius=1":             "the times do not rise",
		"0 from 0 0 via 1 0 to 1 1 @2 radius=1":     "bend 1 has no @time",
		"0 from 0 0 via 1 0 @1 to 1 1 radius=1":     "the arrival point has no @time",
		"0 from 0 0 @0 to 1 1 @2 radius=1":          "the departure point takes no @time",
		"0 from 0 0 to 1 1 @ radius=1":              "@ has no time",
		"0 from 0 0 to 1 1 @2 radius=1 speed=2":     "both times and a speed",
		"1 from 0 0 to 1 1 @2 radius=1":             "@time needs a radius and length 0, but the train length is 1",
		"1 from 0 0 to 1 1 @2":                      "the line has no radius",
		"0 from 0 0 to 1 1 radius=-1":               "the radius is -1",
		"0 from 0 0 to 1 1 radius=1e13":             "limits of 10^-18 and 10^12",
		"0 from 0 0 to 1 1":                         "or 0 with a radius",
		"1 from 0 0 to 1 1 zradius=1":               "zradius= needs a radius",
		"1 from 0 0 to 1 1 radius=1 zradius=0":      "the zradius is 0",
		"1 x+ 0 0 earliest=2 latest=1":              "latest=1 is before earliest=2",
		"1 x+ 0 0 earliest=-2":                      "earliest=-2 is negative",
		"1 x+ 0 0 parks=start":                      "parks= needs a radius",
		"0 x+ 0 0 radius=1 parks=both":              "needs a track that ends",
		"0 x+ 0 0 radius=1 parks=here":              `"here" is not a place to park`,
		"0 x+ 0 0 radius=1 floor=1":                 "needs 3 dimensions",
		"2 x+ 0 0 0 radius=1 floor=1":               "floor= needs a radius and length 0",
		"0 x+ 0 0 0 0 radius=1":                     "a radius needs 2 or 3 dimensions",
		"1 x+ 0 0 via 1 1":                          `a direction takes no "via"`,
		"1 from 0 0 via 1 1":                        `"to" must follow`,
		"1 from 0 0 to 1 1 to 2 0":                  `"to" must come last`,
		"1 from 0 0 via 1 1 1 to 2 0":               "but bend 1 has 3",
		"1 from 0 0 via 1 q to 2 0":                 `bend 1: y of the point: "q" is not a number`,
		"1 from 0 0 via 1 1 via 1 1 to 2 0":         "bend 2 repeats the point before it",
		"1 from 0 0 via 1 2000000000000 to 2 0":     "limit of ±10^12",
		"1 from -9 -9 to -5 -9\n1 x- -7 -9 run=0.5": "unless one of the two has a radius",
	} {
		wantRefusal(t, "# a route\n"+row, "line 2", want)
	}
}

func TestDefaultsComeBeforeTheChecks(t *testing.T) {
	opts := network.ParseOptions{Defaults: network.Defaults{Distance: network.Int(3)}}
	doc, err := network.ParseWith([]byte("A 0 x+ 0 0\nB 1 x+ 0 0 radius=1"), opts)
	if err != nil {
		t.Fatal(err)
	}
	wantSame(t, doc, parse(t, "A 0 x+ 0 0 radius=1.5\nB 1 x+ 0 0 radius=1"))
}

func drawRoute(t *rapid.T, dim int) network.Line {
	coordinates := rapid.OneOf(positives(), rapid.Map(positives(), network.Number.Neg), rapid.Just(network.Int(0)))
	maybe := func(name string) bool { return rapid.Bool().Draw(t, name) }
	positive := func() network.Number { return positives().Draw(t, "value") }
	l := drawLine(t, dim, coordinates)
	if maybe("bent") || samePoint(l.From, l.To) {
		l = drawBentLine(t, dim, rapid.Map(coordinates, func(x network.Number) network.Number { return x.Div(network.Int(2)) }))
	}
	if maybe("limits") {
		l.Earliest = positive()
		l.Latest = new(l.Earliest.Mul(network.Int(rapid.Int64Range(1, 2).Draw(t, "factor"))))
	}
	if maybe("speed") {
		l.Speed = positive()
	}
	if maybe("thin") {
		return l
	}
	l.Radius = positive()
	if maybe("zradius") {
		l.ZRadius = positive()
	}
	if l.OpenEnded || maybe("long") {
		return l
	}
	l.Length, l.Parks = network.Int(0), network.Parks(rapid.IntRange(0, 3).Draw(t, "parks"))
	if dim == 3 && maybe("floor") {
		l.Floor = new(coordinates.Draw(t, "z"))
	}
	for time, timed := network.Int(0), maybe("timed"); timed && len(l.Times) < l.Legs(); {
		time = time.Add(positive())
		l.Times = append(l.Times, time)
	}
	return l
}

func TestRoutesRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		dim := rapid.IntRange(2, 3).Draw(t, "dim")
		var lines []network.Line
		for range rapid.IntRange(1, 4).Draw(t, "count") {
			if l := drawRoute(t, dim); !slices.ContainsFunc(lines, l.Overlaps) {
				lines = append(lines, l)
			}
		}
		checkRoundTrips(t, &network.Document{Network: mustNew(t, lines)})
	})
}

func TestLongRoutesRoundTrip(t *testing.T) {
	checkRoundTrips(t, parse(t, "1 from 0 0"+strings.Repeat(" via 1.5 0 via 0 1", 500)+" to 9 9"))
}
