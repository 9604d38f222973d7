package network

// Defaults are keys for the lines that lack them. The zero value changes nothing.
type Defaults struct {
	Distance  Number  // twice the radius
	ZDistance Number  // twice the radius along z
	Floor     *Number // nil for no default
	Parks     *Parks  // nil for no default
}

// With returns l with each default that it has no value for. As ZDistance,
// Floor and Parks need a radius, a line that is left without one does not take
// them; nor does a train with a length take Floor or Parks, nor an open-ended
// track a place to park at its end.
func (l Line) With(d Defaults) Line {
	half := Frac(1, 2)
	if !l.HasRadius() {
		l.Radius = d.Distance.Mul(half)
	}
	if !l.HasRadius() {
		return l
	}
	if l.ZRadius.Sign() == 0 {
		l.ZRadius = d.ZDistance.Mul(half)
	}
	if l.Length.Sign() != 0 {
		return l
	}
	if l.Floor == nil && d.Floor != nil {
		l.Floor = new(*d.Floor)
	}
	if l.Parks == ParksNone && d.Parks != nil {
		l.Parks = *d.Parks
		if l.OpenEnded {
			l.Parks &^= ParksEnd
		}
	}
	return l
}
