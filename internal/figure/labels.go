package figure

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/latticetrains/network"
)

const (
	fewLabels   = 12
	leaderWidth = 0.35 // points
)

// A lettering is one way to write all the labels.
type lettering struct {
	size    float64
	slanted bool // along the tracks, rather than upright
	roaming bool // anywhere that is plain, rather than only behind the start
}

// letterings go from the most readable to the most compact.
var letterings = []lettering{
	{8.5, false, false}, {7, false, false}, {7, true, false}, {7, false, true},
	{5.8, true, false}, {5.8, false, true}, {4.6, true, false}, {5.8, true, true},
}

// A label is a text, and the leader that ties it to its line if it stands back.
type label struct {
	text
	leader *rod
}

// placeLabels takes the first lettering that has room for every label, or else
// the one that leaves out fewest. A scattered few would be only noise.
func (p *sheet) placeLabels(cramped bool) {
	var named []int
	for i, l := range p.lines {
		if !l.faded {
			named = append(named, i)
		}
	}
	if len(named) > detailLimit {
		return
	}
	var best []label
	var leftOut []int
	for _, style := range letterings {
		// Slanted text suits only the many parallel tracks of a flat view.
		if style.slanted && (!p.orderly() || len(named) <= fewLabels) || cramped && style.size > 7 {
			continue
		}
		placed, missed := p.tryLettering(named, style)
		if len(placed) > len(best) {
			best, leftOut = placed, missed
		}
		if len(best) == len(named) {
			break
		}
	}
	if 2*len(best) < len(named) && len(named) > fewLabels {
		return
	}
	for _, l := range best {
		p.add(l.text)
		if l.leader != nil {
			p.leaders = append(p.leaders, *l.leader)
			p.taken.markRod(*l.leader, leaderWidth)
		}
	}
	if len(leftOut) <= fewLabels {
		p.unlabelled = leftOut
	}
}

func (p *sheet) tryLettering(named []int, style lettering) (placed []label, missed []int) {
	trial := p.taken
	trial.cells = slices.Clone(trial.cells)
	for _, i := range named {
		places := p.labelPlaces(i, style)
		suits := func(l label) bool { return trial.isFree(l.text) && p.plainlyNames(l, i, placed) }
		k := slices.IndexFunc(places, suits)
		if k < 0 {
			missed = append(missed, i)
			continue
		}
		trial.markText(places[k].text)
		if leader := places[k].leader; leader != nil {
			trial.markRod(*leader, leaderWidth)
		}
		placed = append(placed, places[k])
	}
	return placed, missed
}

// rear returns where line i seems to begin: at the tail of its waiting train, or else at its start.
func (s *scene) rear(i int) point {
	if s.toScale {
		return s.view.point(s.lines[i].waitingPlace().from)
	}
	return s.lines[i].track.first().point
}

// orderly reports whether a label anywhere beside a track is plainly that track's.
// In a slanting view, or among routes, other tracks and tunnels may lie anywhere.
func (s *scene) orderly() bool { return s.view.flat && !s.routes }

// plainlyNames reports whether a label can only be read as that of line i.
func (s *scene) plainlyNames(l label, i int, placed []label) bool {
	if s.orderly() {
		return true
	}
	if l.leader != nil {
		return !slices.ContainsFunc(placed, func(other label) bool { return other.isCutBy(*l.leader) })
	}
	const margin = 1.5
	spine := l.spine(-0.3 * l.size)
	own := spine.distanceTo(s.rear(i))
	for j := range s.lines {
		other := &s.lines[j]
		if j == i || other.faded {
			continue
		}
		for _, end := range [...]point{s.rear(j), other.track.first().point, other.track.last().point} {
			if spine.distanceTo(end) < margin*own {
				return false
			}
		}
	}
	return true
}

func (t text) isCutBy(r rod) bool {
	corners := t.corners()
	for k, from := range corners {
		if _, _, _, meet := r.meet(rod{from: from, to: corners[(k+1)%len(corners)]}); meet {
			return true
		}
	}
	return false
}

// labelPlaces lists where the label of line i may stand, best first.
func (s *scene) labelPlaces(i int, style lettering) []label {
	l := &s.lines[i]
	t := text{name: printable(s.doc.Network.Line(i).Label), note: s.note(i), size: style.size, colour: ink}
	heading, rear := l.track.heading(0), s.rear(i)
	if style.slanted {
		t.heading = heading
		if heading.X < -1e-9 || heading.X < 1e-9 && heading.Y > 0 {
			t.heading = heading.Times(-1) // never upside down
		}
	}
	behind, around := 3.0, s.mouthSize()+2
	if l.wide {
		around = max(s.oval(l, l.start()).a.Len(), s.mouthSize()) + 2.5
		behind = around
	}
	if l.track.endOn() {
		return fanOut(t, rear, point{X: 1, Y: -1}.Direction(), 4, max(1.42*s.mouthSize()+1.5, around))
	}
	places := []label{{text: t.beside(rear, heading.Times(-1), behind)}}
	switch {
	case !style.roaming:
		return places
	case s.orderly():
		return append(places, s.placesAlong(i, t, around)...)
	}
	return append(places, placesRound(t, rear, heading.Times(-1), around)...)
}

// fanOut sets a text in evenly spaced directions round a point, those nearest to a first one first.
func fanOut(t text, centre, first point, directions int, gap float64) (places []label) {
	for k := range directions {
		turn := (k + 1) / 2 * (2*(k%2) - 1)
		sin, cos := math.Sincos(2 * math.Pi * float64(turn) / float64(directions))
		direction := first.Times(cos).Add(first.Perpendicular().Times(sin))
		places = append(places, label{text: t.beside(centre, direction, gap)})
	}
	return places
}

// placesRound ties a label to the start of its line with a short leader.
func placesRound(t text, rear, back point, gap float64) (places []label) {
	const directions = 16
	for _, length := range [...]float64{1, 5, 10, 16, 24} {
		for _, l := range fanOut(t, rear, back, directions, gap+length) {
			reach := rod{from: rear, to: l.spine(-0.3 * t.size).nearest(rear)}
			l.leader = &rod{from: rear, to: reach.at(1 - 0.6*t.size/reach.length())}
			places = append(places, l)
		}
	}
	return places
}

// placesAlong lets a label roam along its track.
func (s *scene) placesAlong(i int, t text, gap float64) (places []label) {
	const stride = 5 // points
	track, rear := s.lines[i].track, s.rear(i)
	bothSides := func(at, heading point) {
		side := heading.Perpendicular()
		if side.Y > 0 || side.Y == 0 && side.X < 0 {
			side = side.Times(-1)
		}
		places = append(places, label{text: t.beside(at, side, gap)}, label{text: t.beside(at, side.Times(-1), gap)})
	}
	bothSides(rear, track.heading(0))
	if s.toScale {
		bothSides(rear.Mix(track.first().point, 0.5), track.heading(0))
	}
	// Another line may leave from the same point, so start a little way along.
	for at := min(t.width()/2+4, track.length()/2); at < track.length(); at += stride {
		bothSides(track.along(at).point, track.heading(at))
	}
	onward := track.heading(track.length())
	places = append(places, label{text: t.beside(track.last().point, onward, 3)})
	bothSides(track.last().point, onward)
	return places
}

// note gives a line's delay, and its speed unless that is 1.
func (s *scene) note(i int) string {
	var parts []string
	if s.doc.Delays != nil {
		delay := "+" + short(s.doc.Delays[i])
		parts = append(parts, strings.Replace(delay, "+"+rounded, rounded+" +", 1))
	}
	if speed := s.doc.Network.Line(i).Speed; speed.Cmp(network.Int(1)) != 0 {
		parts = append(parts, "speed "+short(speed))
	}
	return strings.Join(parts, ", ")
}

const rounded = "≈"

// short writes n exactly if that takes little room, and else marks it as rounded.
func short(n network.Number) string {
	exact := n.String()
	if _, whole := n.Int64(); whole || len(exact) <= 7 {
		return exact
	}
	return rounded + strconv.FormatFloat(n.Float64(), 'g', 4, 64)
}
