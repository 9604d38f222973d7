package edit

import "example.com/latticetrains/network"

// Distance is how far apart vehicles stay. Upright is the same along z, where 0 means Across.
type Distance struct{ Across, Upright network.Number }

// Least is the smaller of the two.
func (d Distance) Least() network.Number {
	if d.Upright.Sign() > 0 && d.Upright.Cmp(d.Across) < 0 {
		return d.Upright
	}
	return d.Across
}

// Defaults give the distance to lines that have none.
func (d Distance) Defaults() network.Defaults {
	return network.Defaults{Distance: d.Across, ZDistance: d.Upright}
}

func (d Distance) times(factor network.Number) Distance {
	return Distance{d.Across.Mul(factor), d.Upright.Mul(factor)}
}

// margin is what the least distance grows by, so that an answer for legs holds for the curves that they stand for.
func (p *Plan) margin() network.Number { return p.Fleet.Tolerance.Mul(network.Int(2)) }

// HasRadius reports whether any vehicle keeps a distance.
func (p *Plan) HasRadius() bool {
	for _, line := range p.Lines {
		if line.HasRadius() {
			return true
		}
	}
	return false
}

// HighestFloor is the height from which every vehicle is checked, or nil if none has a floor.
func (p *Plan) HighestFloor() (floor *network.Number) {
	for _, line := range p.Lines {
		if line.Floor != nil && (floor == nil || line.Floor.Cmp(*floor) > 0) {
			floor = line.Floor
		}
	}
	return floor
}

// Distance is the one that all vehicles keep, if they keep the same.
func (p *Plan) Distance() (distance Distance, same bool) {
	if len(p.Lines) == 0 {
		return Distance{}, true
	}
	first := p.Lines[0]
	for _, line := range p.Lines {
		if line.Radius.Cmp(first.Radius) != 0 || line.ZRadius.Cmp(first.ZRadius) != 0 {
			return Distance{}, false
		}
	}
	grown := Distance{first.Radius, first.ZRadius}.times(network.Int(2))
	least := grown.Least()
	if least.Cmp(p.margin()) <= 0 {
		return grown, true
	}
	return grown.times(least.Sub(p.margin()).Div(least)), true
}

// WithDistance gives every vehicle the radii that keep a distance. At 0 they have none.
func (p *Plan) WithDistance(distance Distance) *Plan {
	var radii Distance
	if distance.Across.Sign() > 0 {
		least := distance.Least()
		radii = distance.times(least.Add(p.margin()).Div(least).Div(network.Int(2)))
	}
	return p.Change(p.All(), func(_ int, line network.Line) network.Line {
		line.Radius, line.ZRadius = radii.Across, radii.Upright
		return line
	})
}

// CheckDistance is Check after WithDistance. Where all have a radius none can overlap, and all have the same,
// so one line shows what is wrong. That spares a large fleet a long wait.
func (p *Plan) CheckDistance() *Fault {
	if !p.HasRadius() {
		return p.Check(p.All())
	}
	_, err := network.New([]network.Line{p.Lines[0].Line})
	return faultOf(err, nil)
}
