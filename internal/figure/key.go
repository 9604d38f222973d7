package figure

import (
	"slices"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
)

// placeKey says under the figure what the picture alone does not.
func (p *sheet) placeKey() {
	start, right := point{X: p.bounds.min.X, Y: p.bounds.max.Y + 11}, point{X: 1}
	if p.view.flat {
		start.X = p.ground.floor[0].X
	}
	for _, i := range p.unlabelled {
		line := p.doc.Network.Line(i)
		note := strings.TrimPrefix(p.note(i)+", from "+pointText(line.From), ", ")
		p.add(text{name: printable(line.Label), note: note, size: tickSize, colour: ink}.beside(start, right, 0))
		start.Y += 1.4 * tickSize
	}
	if len(p.lines) == 0 {
		return
	}
	left := start.X
	// say starts a new row when one is full. It returns the place for a sign before the words.
	say := func(words string, signWidth float64) *point {
		t := text{note: words, size: tickSize, colour: muted}
		if start.X > left && start.X+signWidth+t.width() > left+plotWidth {
			start = point{X: left, Y: start.Y + 1.5*tickSize}
		}
		sign := start.Add(right.Times(keyBurstSize))
		p.add(t.beside(start, right, signWidth))
		p.bounds = p.bounds.with(start)
		start.X += signWidth + t.width() + 1.5*tickSize
		return &sign
	}
	const signWidth = 2*keyBurstSize + 3
	if len(p.collisions) > 0 {
		p.ground.burst = say("collision", signWidth)
	}
	if slices.ContainsFunc(p.lines, func(l line) bool { return l.parks != network.ParksNone }) {
		p.ground.parking = say("parking place", signWidth)
	}
	for _, fact := range p.facts() {
		say(fact, 0)
	}
}

func pointText(p network.Point) string {
	coordinates := make([]string, len(p))
	for axis, x := range p {
		coordinates[axis] = short(x)
	}
	return "(" + strings.Join(coordinates, ", ") + ")"
}

func (s *scene) facts() (facts []string) {
	if s.Time != nil {
		facts = append(facts, "time "+strconv.FormatFloat(*s.Time, 'g', 13, 64))
	}
	facts = append(facts, s.sizes()...)
	if s.doc.Delays != nil {
		facts = append(facts, "largest delay "+short(report.Largest(s.doc.Delays)))
	}
	var hidden []string
	for _, axis := range s.doc.Network.Axes() {
		k := slices.Index(s.Axes[:], axis)
		switch {
		case k < 0:
			hidden = append(hidden, network.AxisName(axis))
		case s.view.lens.Facing(k) == -1:
			facts = append(facts, network.AxisName(axis)+" towards the viewer")
		case s.view.lens.Facing(k) == 1:
			facts = append(facts, network.AxisName(axis)+" away from the viewer")
		}
	}
	if hidden != nil {
		facts = append(facts, strings.Join(hidden, ", ")+" not shown")
	}
	return facts
}

// sizes gives the measures that all vehicles share.
func (s *scene) sizes() (facts []string) {
	length, sameLength := s.common(func(l network.Line) *network.Number { return &l.Length })
	anyThin := slices.ContainsFunc(s.lines, func(l line) bool { return !l.wide })
	if sameLength && length.Sign() > 0 {
		facts = append(facts, "train length "+short(length))
	} else if s.Time == nil && !s.toScale && anyThin {
		facts = append(facts, "trains not to scale")
	}
	radius, sameRadius := s.common(func(l network.Line) *network.Number { return &l.Radius })
	if sameRadius && radius.Sign() > 0 {
		facts = append(facts, "radius "+short(radius))
	}
	zRadius, sameZRadius := s.common(func(l network.Line) *network.Number { return &l.ZRadius })
	if sameZRadius && zRadius.Sign() > 0 && zRadius.Cmp(radius) != 0 {
		facts = append(facts, "z radius "+short(zRadius))
	}
	if height, same := s.common(func(l network.Line) *network.Number { return l.Floor }); same {
		facts = append(facts, "no collisions below z = "+short(height))
	}
	return facts
}

// common returns a number if every line has it.
func (s *scene) common(of func(network.Line) *network.Number) (value network.Number, same bool) {
	for i := range s.lines {
		own := of(s.doc.Network.Line(i))
		if own == nil || i > 0 && own.Cmp(value) != 0 {
			return network.Number{}, false
		}
		value = *own
	}
	return value, true
}
