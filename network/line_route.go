package network

import (
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/words"
)

// Legs returns the number of straight parts in the track, which is at least 1.
func (l Line) Legs() int { return len(l.Via) + 1 }

// Point returns point k of the track: From for 0, To for [Line.Legs], and a
// bend between them. It is not a copy.
func (l Line) Point(k int) Point {
	switch k {
	case 0:
		return l.From
	case len(l.Via) + 1:
		return l.To
	}
	return l.Via[k-1]
}

// Leg returns the ends of leg k, counted from 0. They are not copies. If there
// are Times, the head reaches its end at Times[k].
func (l Line) Leg(k int) (from, to Point) { return l.Point(k), l.Point(k + 1) }

// Bent reports whether the track has more than one leg.
func (l Line) Bent() bool { return len(l.Via) > 0 }

// HasRadius reports whether the vehicle keeps a distance from others.
func (l Line) HasRadius() bool { return l.Radius.Sign() != 0 }

// Radii returns the radius across and along z, with the default applied.
func (l Line) Radii() (radius, zRadius Number) {
	if l.ZRadius.Sign() == 0 {
		return l.Radius, l.Radius
	}
	return l.Radius, l.ZRadius
}

// HasLimits reports whether Earliest or Latest limits the line's delay.
func (l Line) HasLimits() bool { return l.Earliest.Sign() != 0 || l.Latest != nil }

// IsRoute reports whether the line is more than a train on a straight track:
// it is bent, has a radius, or has limits on its delay.
func (l Line) IsRoute() bool { return l.Bent() || l.HasRadius() || l.HasLimits() }

// takesNoTime reports whether the vehicle is there for an instant only.
func (l *Line) takesNoTime() bool {
	if l.Length.Sign() != 0 || len(l.Times) > 0 || l.Parks != ParksNone || !l.To.equal(l.From) {
		return false
	}
	return !slices.ContainsFunc(l.Via, func(p Point) bool { return !p.equal(l.From) })
}

// Parks is the set of ends at which a vehicle stands. Any other end is a tunnel.
type Parks uint8

// The places to park.
const (
	ParksNone  Parks = 0
	ParksStart Parks = 1 // at From, for all time before it leaves
	ParksEnd   Parks = 2 // at To, for all time after it arrives
	ParksBoth        = ParksStart | ParksEnd
)

var parksNames = []string{"none", "start", "end", "both"}

// AtStart reports whether p includes [ParksStart].
func (p Parks) AtStart() bool { return p&ParksStart != 0 }

// AtEnd reports whether p includes [ParksEnd].
func (p Parks) AtEnd() bool { return p&ParksEnd != 0 }

// String returns "none", "start", "end" or "both".
func (p Parks) String() string {
	if p > ParksBoth {
		return fmt.Sprintf("Parks(%d)", uint8(p))
	}
	return parksNames[p]
}

// ParseParks reads what [Parks.String] writes, in either case.
func ParseParks(s string) (Parks, error) {
	index := slices.Index(parksNames, strings.ToLower(s))
	if index < 0 {
		return ParksNone, fmt.Errorf("%s is not a place to park; expected start, end, both or none", words.Cite(s))
	}
	return Parks(index), nil
}
