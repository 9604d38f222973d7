package figure

import (
	"bytes"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/internal/palette"
	"example.com/latticetrains/network"
)

const network1 = "A 2 x+ 0 1 delay=3; B 2 x+ 0 2 delay=0; C 2 y+ 1 0 delay=1; D 2 y+ 2 0 delay=2"

var colourOfA, colourOfB = colour(palette.Line(0)), colour(palette.Line(1))

var auto = Options{Auto: true}

// parse takes rows separated by semicolons.
func parse(t *testing.T, text string) *network.Document {
	t.Helper()
	doc, err := network.Parse([]byte(strings.ReplaceAll(text, ";", "\n")))
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

// A recording is a canvas that remembers what matters to the tests.
type recording struct {
	bounds        rect
	points        []point
	texts         []text
	rails         map[colour]int // pieces of track
	trains        []rod
	rings, bursts int
}

func record(t *testing.T, doc *network.Document, o Options) *recording {
	t.Helper()
	r := &recording{rails: map[colour]int{}}
	if err := draw(r, doc, o); err != nil {
		t.Fatal(err)
	}
	return r
}

func (r *recording) begin(bounds rect, _ string) { r.bounds = bounds }
func (r *recording) end()                        {}

func (r *recording) stroke(p pen, points ...point) {
	r.points = append(r.points, points...)
	if p.blunt {
		r.rails[p.colour]++
	} else if p.width > 4 && p.colour != paper {
		r.trains = append(r.trains, rod{from: points[0], to: points[1]})
	}
}

func (r *recording) fill(c colour, corners ...point) {
	r.points = append(r.points, corners...)
	if c == alarm {
		r.bursts++
	}
}

func (r *recording) disc(c colour, centre point, _ float64) {
	r.points = append(r.points, centre)
	if c == ink {
		r.rings++
	}
}

func (r *recording) text(t text) {
	corners := t.corners()
	r.texts, r.points = append(r.texts, t), append(r.points, corners[:]...)
}

func (r *recording) labels() (labels []string) {
	for _, t := range r.texts {
		if t.name != "" && !t.italic {
			labels = append(labels, strings.TrimSpace(t.name+" "+t.note))
		}
	}
	return labels
}

// overlap looks for an axis that separates the boxes of two texts.
func overlap(a, b text) bool {
	axes := []point{a.baseline(), a.baseline().Perpendicular(), b.baseline(), b.baseline().Perpendicular()}
	for _, axis := range axes {
		var alongA, alongB []float64
		for k := range 4 {
			alongA, alongB = append(alongA, a.corners()[k].Dot(axis)), append(alongB, b.corners()[k].Dot(axis))
		}
		if slices.Max(alongA) < slices.Min(alongB)+0.1 || slices.Max(alongB) < slices.Min(alongA)+0.1 {
			return false
		}
	}
	return true
}

func TestEveryFigureFitsThePageAndNoTextsOverlap(t *testing.T) {
	docs := map[string]*network.Document{"no network": {}}
	for _, text := range []string{
		"1 x+ 0 0", "1e18 x+ 0 0 run=1e-9", "1 x+ -1e12 -1e12 1e12; 1 y+ 1e12 1e12 -1e12",
		"1 x+ 0 1 run=1e12; 1 x+ 0 2; 1 y+ 5e11 0 run=3", "1 from 1e12 1e12 to 999999999999.999999 999999999999.999",
		"1 from 0 0 to 1e-90 2e-90; 1 from 0 1e-90 to 1e-90 0",
		"1 w+ 0 0 0 0 delay=1/3; 1 w+ 0 0 0 -5 run=2 speed=1e-18",
	} {
		docs[text] = parse(t, text)
	}
	paths, _ := filepath.Glob("../../testdata/cases/[es]*/*.txt")
	for _, path := range paths {
		if data, _ := os.ReadFile(path); !strings.HasSuffix(path, "overlap.txt") {
			docs[path] = parse(t, strings.ReplaceAll(string(data), ";", ","))
		}
	}
	if len(paths) < 20 {
		t.Fatal("the sample networks are missing")
	}
	xyz := [3]int{0, 1, 2}
	for name, doc := range docs {
		checkFit(t, name, doc, auto, Options{Auto: true, Time: new(2.5)}, Options{Axes: xyz},
			Options{Axes: [3]int{1, -1, 3}, Yaw: 4, Pitch: -0.5}, Options{Axes: xyz, Yaw: 1, Pitch: math.Pi / 2},
			Options{Axes: [3]int{2, 3, -1}, Flat: true, Time: new(1e18)},
			Options{Axes: xyz, Yaw: 0.47, Pitch: 0.52, Perspective: 1})
	}
}

func checkFit(t *testing.T, name string, doc *network.Document, views ...Options) {
	t.Helper()
	for k, o := range views {
		r := record(t, doc, o)
		if size := r.bounds.size(); !(size.X <= pageWidth+30 && size.Y <= 480) {
			t.Errorf("%s, view %d: the size is %v", name, k, size)
		}
		if r.bounds.with(r.points...) != r.bounds {
			t.Errorf("%s, view %d: the drawing fills %v, outside %v", name, k, r.bounds.with(r.points...), r.bounds)
		}
		for i, a := range r.texts {
			if j := slices.IndexFunc(r.texts[:i], func(b text) bool { return overlap(a, b) }); j >= 0 {
				t.Errorf("%s, view %d: %+v covers %+v", name, k, a, r.texts[j])
			}
		}
	}
}

func TestNetwork1(t *testing.T) {
	r := record(t, parse(t, network1), auto)
	if want := []string{"A +3", "B +0", "C +1", "D +2"}; !slices.Equal(r.labels(), want) {
		t.Errorf("the labels are %q", r.labels())
	}
	if r.rings != 4 || len(r.trains) != 4 || r.bursts != 0 {
		t.Errorf("%d crossings, %d trains and %d collisions", r.rings, len(r.trains), r.bursts)
	}
}

func TestARoundedDelayIsMarked(t *testing.T) {
	got := record(t, parse(t, "A 1 x+ 0 0 delay=2.4567891"), auto).labels()
	if !slices.Equal(got, []string{"A ≈ +2.457"}) {
		t.Errorf("the labels are %q", got)
	}
}

func TestOnlyTrueCrossingsAreRinged(t *testing.T) {
	above := Options{Axes: [3]int{0, 1, 2}, Flat: true}
	for text, want := range map[string]struct{ rings, piecesOfA, piecesOfB int }{
		"A 1 x+ 0 2 0; B 1 y+ 2 0 0":       {1, 1, 1},
		"A 1 x+ 0 2 0; B 1 y+ 2 0 1":       {0, 2, 1},
		"A 1 x+ 0 2 1; B 1 y+ 2 0 0":       {0, 1, 2},
		"A 1 x+ 0 2 0; B 1 y+ 2 0 0 run=2": {0, 1, 1},
	} {
		r := record(t, parse(t, text), above)
		if r.rings != want.rings || r.rails[colourOfA] != want.piecesOfA || r.rails[colourOfB] != want.piecesOfB {
			t.Errorf("%s: %d rings and pieces %v, want %+v", text, r.rings, r.rails, want)
		}
	}
}

func TestCollisionsAreMarkedWhileTheyLast(t *testing.T) {
	doc := parse(t, "A 2 x+ 0 1 delay=0; B 2 y+ 1 0 delay=1")
	const withKey = 2
	for at, want := range map[*float64]int{nil: withKey, new(2.0): 0, new(2.5): withKey, new(3.0): 0} {
		if r := record(t, doc, Options{Auto: true, Time: at}); r.bursts != want {
			t.Errorf("%d stars at %v, want %d", r.bursts, at, want)
		}
	}
}

func TestTrainsMoveWithTime(t *testing.T) {
	doc := parse(t, "A 2 x+ 0 0 run=10 delay=1 speed=2")
	at := func(time float64) []rod { return record(t, doc, Options{Auto: true, Time: &time}).trains }
	if len(at(1)) > 0 || len(at(7)) > 0 {
		t.Error("a train shows while it is underground")
	}
	early, late := at(3)[0], at(4)[0]
	if moved, length := late.to.X-early.to.X, early.length()+8; math.Abs(moved-length) > 1e-6 {
		t.Errorf("a train of %v points moved %v in the time it takes to pass", length, moved)
	}
}

func TestHighlightFadesTheRest(t *testing.T) {
	r := record(t, parse(t, network1), Options{Auto: true, Highlight: []int{0, 2}})
	if !slices.Equal(r.labels(), []string{"A +3", "C +1"}) || r.rings != 1 || r.rails[colourOfA] != 1 {
		t.Errorf("labels %q, %d dark rings, tracks %v", r.labels(), r.rings, r.rails)
	}
}

func TestRefusalsWriteNothing(t *testing.T) {
	doc, large := parse(t, network1), &network.Document{Network: families.Grid(maxTikZLines, 1, 1)}
	var out bytes.Buffer
	for want, err := range map[string]error{
		"axis x twice": SVG(&out, doc, Options{}),
		"no line 4":    SVG(&out, doc, Options{Auto: true, Highlight: []int{4}}),
		"finite":       SVG(&out, doc, Options{Auto: true, Time: new(math.Inf(1))}),
		"one delay":    SVG(&out, &network.Document{Network: doc.Network, Delays: doc.Delays[:1]}, auto),
		"SVG has no":   TikZ(&out, large, auto),
	} {
		if err == nil || !strings.Contains(err.Error(), want) || out.Len() > 0 {
			t.Errorf("got %v and %d bytes, want an error with %q", err, out.Len(), want)
		}
	}
}

func TestALabelWithNoRoomGoesUnderTheFigure(t *testing.T) {
	doc := &network.Document{Network: families.Block(families.Spec{Dim: 3, Side: 3, Length: 1, Mixed: true, Seed: 1})}
	named, under := map[string]bool{}, 0
	for _, text := range record(t, doc, auto).texts {
		named[text.name] = true
		if strings.HasPrefix(text.note, "from (") {
			under++
		}
	}
	if under == 0 || slices.ContainsFunc(doc.Network.Lines(), func(l network.Line) bool { return !named[l.Label] }) {
		t.Errorf("the figure names %v, %d of them underneath", named, under)
	}
}
