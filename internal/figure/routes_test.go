package figure

import (
	"bytes"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
)

// A painting is a canvas that keeps every stroke and fill.
type painting struct {
	recording
	strokes []brushStroke
	fills   map[colour][][]point
}

type brushStroke struct {
	pen
	points []point
}

func (p *painting) stroke(pen pen, points ...point) {
	p.strokes = append(p.strokes, brushStroke{pen, points})
}

func (p *painting) fill(c colour, corners ...point) { p.fills[c] = append(p.fills[c], corners) }

// paint also returns the layout, whose view says where things belong.
func paint(t *testing.T, doc *network.Document, o Options) (*painting, *sheet) {
	t.Helper()
	s, err := newScene(doc, o)
	if err != nil {
		t.Fatal(err)
	}
	p := &painting{fills: map[colour][][]point{}}
	if err := draw(p, doc, o); err != nil {
		t.Fatal(err)
	}
	return p, layOut(s)
}

func (p *painting) find(match func(pen) bool) (found []brushStroke) {
	for _, s := range p.strokes {
		if match(s.pen) {
			found = append(found, s)
		}
	}
	return found
}

func (p *painting) rails(c colour) []brushStroke {
	return p.find(func(pen pen) bool { return pen.blunt && pen.colour == c })
}

func near(p, q point) bool { return p.Sub(q).Len() < 0.01 }

var flat = Options{Axes: [3]int{0, 1, -1}, Flat: true}

func flatAt(time float64) Options {
	o := flat
	o.Time = &time
	return o
}

func TestATrackAndItsTrainBend(t *testing.T) {
	p, page := paint(t, parse(t, "A 2 from 0 0 via 4 0 to 4 4"), flatAt(5))
	corner := page.view.point(vec{4, 0})
	rails := p.rails(colourOfA)
	trains := p.find(func(pen pen) bool { return pen.colour == colourOfA && pen.width == page.trainWidth() })
	if len(rails) != 1 || len(trains) != 1 {
		t.Fatalf("tracks %v, trains %v", rails, trains)
	}
	for _, s := range []brushStroke{rails[0], trains[0]} {
		if len(s.points) != 3 || !near(s.points[1], corner) {
			t.Errorf("%v does not turn at %v", s, corner)
		}
	}
}

func TestEveryCrossingOfAPairIsRinged(t *testing.T) {
	if r := record(t, parse(t, "A 1 from 0 1 to 9 1; B 1 from 2 0 via 2 3 via 6 3 to 6 0"), auto); r.rings != 2 {
		t.Errorf("%d rings", r.rings)
	}
}

func TestAVehicleHasItsTrueSizeAndKeepsItsTimes(t *testing.T) {
	const route = "A 0 from 0 0 via 4 0 @1 via 4 0 @3 to 4 8 @7 radius=0.5 delay=2"
	for _, c := range []struct {
		parks string
		time  float64
		want  []vec
	}{
		{"both", 0, []vec{{0, 0}}}, {"end", 1, nil}, {"end", 2.5, []vec{{2, 0}}}, {"end", 4, []vec{{4, 0}}},
		{"start", 6, []vec{{4, 2}}}, {"start", 10, nil}, {"end", 100, []vec{{4, 8}}},
	} {
		p, page := paint(t, parse(t, route+" parks="+c.parks), flatAt(c.time))
		diameter := page.view.stride(0).Len()
		discs := p.find(func(pen pen) bool { return pen.colour == colourOfA && math.Abs(pen.width-diameter) < 1e-9 })
		there := func(disc brushStroke, want vec) bool { return near(disc.points[0], page.view.point(want)) }
		if !slices.EqualFunc(discs, c.want, there) {
			t.Errorf("%+v: got %v", c, discs)
		}
	}
}

func TestAZRadiusMakesAnOval(t *testing.T) {
	front := Options{Axes: [3]int{0, 2, 1}, Flat: true}
	p, page := paint(t, parse(t, "A 0 from 0 0 0 to 9 0 0 radius=0.5 zradius=1.5"), front)
	body := slices.MaxFunc(p.fills[colourOfA], func(a, b []point) int { return len(a) - len(b) })
	size, unit := rect{body[0], body[0]}.with(body...).size(), page.view.stride(0).Len()
	if math.Abs(size.X/unit-1) > 0.01 || math.Abs(size.Y/unit-3) > 0.01 {
		t.Errorf("the vehicle measures %v", size.Times(1/unit))
	}
}

func TestVehiclesThatParkTooCloseCollideForEver(t *testing.T) {
	doc := parse(t, "A 0 from 0 0 to 4 0 radius=1 parks=end; B 0 from 5 9 to 5 0 radius=1 parks=end")
	_, early := paint(t, doc, flatAt(5))
	_, late := paint(t, doc, flatAt(1000))
	between := late.view.point(vec{4.5, 0})
	if len(early.collisions) > 0 || len(late.collisions) != 1 || !near(late.collisions[0], between) {
		t.Errorf("stars at %v, and later at %v", early.collisions, late.collisions)
	}
}

func TestBothTracksOfASharedLaneShow(t *testing.T) {
	p, _ := paint(t, parse(t, "A 1 from 0 0 to 9 0 radius=0.3; B 1 from 9 0 to 0 0 radius=0.3"), flat)
	if under, over := len(p.rails(colourOfA)), len(p.rails(colourOfB)); under != 1 || over < 10 {
		t.Errorf("the lane has %d pieces under %d", under, over)
	}
}

func TestTheStageChoosesColoursAndPerspective(t *testing.T) {
	doc := parse(t, "A 1 from 0 0 0 to 9 0 0; B 1 from 0 9 0 to 9 9 0")
	for perspective, nearerIsLonger := range map[float64]bool{0: false, 1: true} {
		o := Options{Axes: [3]int{0, 1, 2}, Pitch: 0.5, Perspective: perspective, Colours: []uint32{0x123456, 0xffffff}}
		p, page := paint(t, doc, o)
		if longer := page.lines[0].track.length() > 1.1*page.lines[1].track.length(); longer != nearerIsLonger {
			t.Errorf("with perspective %v, the nearer track is longer: %v", perspective, longer)
		}
		if len(p.rails(0x123456)) != 1 || page.lines[1].colour == paper {
			t.Errorf("the colours are %x and %x", page.lines[0].colour, page.lines[1].colour)
		}
	}
}

func TestInSpaceEachLabelIsAtItsOwnStart(t *testing.T) {
	file, err := os.ReadFile("../../assets/examples/storage-cube.txt")
	if err != nil {
		t.Fatal(err)
	}
	doc, err := network.Parse(file)
	if err != nil {
		t.Fatal(err)
	}
	for _, perspective := range []float64{0, 1} {
		_, page := paint(t, doc, Options{Axes: [3]int{0, 1, 2}, Yaw: 0.47, Pitch: 0.52, Perspective: perspective})
		if len(page.unlabelled) > 0 {
			t.Errorf("no room for the labels of %v", page.unlabelled)
		}
		for i, line := range doc.Network.Lines() {
			k := slices.IndexFunc(page.texts, func(t text) bool { return t.name == line.Label })
			if k < 0 || !page.tiedTo(page.texts[k], i) {
				t.Errorf("with perspective %v, %s is not at its start", perspective, line.Label)
			}
		}
	}
}

// tiedTo reports whether a leader joins a label to the start of line i, or no other tunnel is as near.
func (p *sheet) tiedTo(label text, i int) bool {
	spine := label.spine(0)
	for _, leader := range p.leaders {
		if near(leader.from, p.rear(i)) && spine.distanceTo(leader.to) < label.size {
			return true
		}
	}
	for j, other := range p.lines {
		nearest := min(spine.distanceTo(other.track.first().point), spine.distanceTo(other.track.last().point))
		if j != i && nearest < spine.distanceTo(p.rear(i)) {
			return false
		}
	}
	return true
}

func TestFleetsFitThePage(t *testing.T) {
	docs := map[string]*network.Document{
		"standing": parse(t, "A 0 from 1 1 to 1 1 radius=1 parks=both;"+
			"B 9 from 0 0 via 0 0 via 1 0 to 0 0 radius=1e-9"),
		"far away": parse(t, "A 0 from 5400000.25 1e9 0 to 5400000.25 1e9 9 radius=1 floor=2;"+
			"B 1 x+ 5400000 1e9 5 radius=2"),
	}
	for name, generate := range families.Fleets {
		docs[name] = &network.Document{Network: generate(10, 1)}
	}
	for name, doc := range docs {
		inPerspective := Options{Axes: [3]int{0, 1, 2}, Yaw: 2, Pitch: 0.6, Perspective: 1, Time: new(4.0)}
		checkFit(t, name, doc, auto, flatAt(1e9), inPerspective)
	}
}

func TestTikZRefusesMoreBendsThanTeXHolds(t *testing.T) {
	lines := make([]network.Line, 700)
	for i := range lines {
		points := make([]network.Point, 300)
		for k := range points {
			points[k] = network.Point{network.Int(int64(k)), network.Int(int64(3*i + k%2*2))}
		}
		lines[i] = network.Line{From: points[0], Via: points[1:299], To: points[299], Radius: network.Frac(1, 9)}
	}
	net, err := network.New(lines)
	if err != nil {
		t.Fatal(err)
	}
	var out bytes.Buffer
	err = TikZ(&out, &network.Document{Network: net}, auto)
	if err == nil || !strings.Contains(err.Error(), "too many bends") || out.Len() > 0 {
		t.Errorf("got %v and %d bytes", err, out.Len())
	}
}
