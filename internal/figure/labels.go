package figure

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/latticetrains/network"
)

const fewLabels = 12

// A lettering is one way to write all the labels.
type lettering struct {
	size    float64
	slanted bool // along the tracks, rather than upright
	roaming bool // anywhere along a track, rather than only at its ends
}

// letterings go from the most readable to the most compact.
var letterings = []lettering{
	{8.5, false, false}, {7, false, false}, {7, true, false}, {7, false, true},
	{5.8, true, false}, {5.8, false, true}, {4.6, true, false}, {5.8, true, true},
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
	var best []text
	var leftOut []int
	trial := p.taken
	trial.cells = slices.Clone(trial.cells)
	for _, style := range letterings {
		// Slanted text suits only the many parallel tracks of a flat view.
		if style.slanted && (!p.view.flat || len(named) <= fewLabels) || cramped && style.size > 7 {
			continue
		}
		copy(trial.cells, p.taken.cells)
		var placed []text
		var missed []int
		for _, i := range named {
			places := p.labelPlaces(i, style)
			if k := slices.IndexFunc(places, trial.isFree); k >= 0 {
				trial.markText(places[k])
				placed = append(placed, places[k])
			} else {
				missed = append(missed, i)
			}
		}
		if len(placed) > len(best) {
			best, leftOut = placed, missed
		}
		if len(best) == len(named) {
			break
		}
	}
	if 2*len(best) >= len(named) || len(named) <= fewLabels {
		for _, t := range best {
			p.add(t)
		}
		if len(leftOut) <= fewLabels {
			p.unlabelled = leftOut
		}
	}
}

// labelPlaces lists where the label of line i may stand, best first.
func (s *scene) labelPlaces(i int, style lettering) []text {
	l := &s.lines[i]
	t := text{name: printable(s.doc.Network.Line(i).Label), note: s.note(i), size: style.size, colour: ink}
	heading := l.track.heading()
	if style.slanted {
		if t.heading = heading; heading.X < -1e-9 || heading.X < 1e-9 && heading.Y > 0 {
			t.heading = heading.Times(-1) // never upside down
		}
	}
	side, clear := heading.Perpendicular(), s.mouthSize()+2
	if side.Y > 0 || side.Y == 0 && side.X < 0 {
		side = side.Times(-1)
	}
	both := func(at point) []text {
		return []text{t.beside(at, side, clear), t.beside(at, side.Times(-1), clear)}
	}
	if l.track.endOn() {
		var places []text
		for k := range 4 {
			sin, cos := math.Sincos(math.Pi * (float64(k)/2 - 0.25))
			places = append(places, t.beside(l.track.from, point{X: cos, Y: sin}, 1.42*s.mouthSize()+1.5))
		}
		return places
	}

	rear := l.track.from
	if s.toScale {
		rear = s.view.point(l.waitingPlace().from)
	}
	places := []text{t.beside(rear, heading.Times(-1), 3)}
	if !style.roaming {
		return places
	}
	places = append(places, both(rear)...)
	if s.toScale {
		places = append(places, both(rear.Mix(l.track.from, 0.5))...)
	}
	// Another line may leave from the same point, so start a little way along.
	for at := min(t.width()/2+4, l.track.length()/2); at < l.track.length(); at += 5 {
		if places = append(places, both(l.track.along(at))...); !s.view.flat {
			break // farther in, it would be unclear whose label it is
		}
	}
	return append(append(places, t.beside(l.track.to, heading, 3)), both(l.track.to)...)
}

// note gives a line's delay, and its speed unless that is 1.
func (s *scene) note(i int) string {
	var parts []string
	if s.doc.Delays != nil {
		parts = append(parts, "+"+short(s.doc.Delays[i]))
	}
	if speed := s.doc.Network.Line(i).Speed; speed.Cmp(network.Int(1)) != 0 {
		parts = append(parts, "speed "+short(speed))
	}
	return strings.Join(parts, ", ")
}

// short writes n exactly if that takes little room, and else marks it as rounded.
func short(n network.Number) string {
	exact := n.String()
	if _, whole := n.Int64(); whole || len(exact) <= 7 {
		return exact
	}
	return "~" + strconv.FormatFloat(n.Float64(), 'g', 4, 64)
}
