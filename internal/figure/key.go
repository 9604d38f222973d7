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
	facts := p.facts()
	if len(p.collisions) > 0 {
		p.ground.burst = new(start.Add(right.Times(keyBurstSize)))
		start = start.Add(right.Times(2*keyBurstSize + 3))
		facts = slices.Insert(facts, 0, "collision")
	}
	if len(p.lines) > 0 && len(facts) > 0 {
		p.add(text{note: strings.Join(facts, "  ·  "), size: tickSize, colour: muted}.beside(start, right, 0))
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
	if length, same := s.commonLength(); same {
		facts = append(facts, "train length "+short(length))
	} else if s.Time == nil && !s.toScale {
		facts = append(facts, "trains not to scale")
	}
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

func (s *scene) commonLength() (length network.Number, same bool) {
	for i := range s.lines {
		own := s.doc.Network.Line(i).Length
		if i > 0 && own.Cmp(length) != 0 {
			return length, false
		}
		length = own
	}
	return length, true
}
