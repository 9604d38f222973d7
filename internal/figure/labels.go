package figure

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
)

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
func (p *sheet) placeLabels() {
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
	trial := p.taken
	trial.cells = slices.Clone(trial.cells)
	for _, style := range letterings {
		if style.slanted && !p.view.flat {
			continue // in space, text at every angle is hard to read
		}
		copy(trial.cells, p.taken.cells)
		var placed []text
		for _, i := range named {
			places := p.labelPlaces(i, style)
			if k := slices.IndexFunc(places, trial.isFree); k >= 0 {
				trial.markText(places[k])
				placed = append(placed, places[k])
			}
		}
		if len(placed) > len(best) {
			best = placed
		}
		if len(best) == len(named) {
			break
		}
	}
	if 2*len(best) >= len(named) || len(named) <= 12 {
		for _, t := range best {
			p.add(t)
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
	if s.toScale {
		places = append(places, both(rear.Mix(l.track.from, 0.5))...)
	}
	places = append(places, both(l.track.from)...)
	places = append(places, t.beside(l.track.to, heading, 3))
	for at := 5.0; s.view.flat && at < l.track.length(); at += 5 {
		places = append(places, both(l.track.along(at))...)
	}
	return places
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

// placeKey says under the figure what the picture alone does not.
func (p *sheet) placeKey() {
	var facts []string
	if p.Time != nil {
		facts = append(facts, "time "+strconv.FormatFloat(*p.Time, 'g', 13, 64))
	}
	if length, same := p.commonLength(); same {
		facts = append(facts, "train length "+short(length))
	} else if p.Time == nil && !p.toScale && len(p.lines) > 0 {
		facts = append(facts, "trains not to scale")
	}
	if p.doc.Delays != nil && len(p.lines) > 0 {
		facts = append(facts, "largest delay "+short(report.Largest(p.doc.Delays)))
	}
	t := text{note: strings.Join(facts, "  ·  "), size: tickSize, colour: muted}
	start, right := point{X: p.bounds.min.X, Y: p.bounds.max.Y + 11}, point{X: 1}
	if p.view.flat {
		start.X = p.ground.floor[0].X
	}
	if len(p.collisions) > 0 {
		p.ground.burst = new(start.Add(right.Times(keyBurstSize)))
		start = start.Add(right.Times(2*keyBurstSize + 3))
		t.note = strings.TrimSuffix("collision  ·  "+t.note, "  ·  ")
	}
	if t.note != "" {
		p.add(t.beside(start, right, 0))
	}
}

func (s *scene) commonLength() (length network.Number, same bool) {
	for i := range s.lines {
		own := s.doc.Network.Line(i).Length
		if i > 0 && own.Cmp(length) != 0 {
			return length, false
		}
		length = own
	}
	return length, len(s.lines) > 0
}
