package solver

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/latticetrains/internal/conflict"
	"example.com/latticetrains/network"
)

// mostNamed is how many culprits a reason names.
const mostNamed = 8

// reason says in words why some lines have no schedule.
func reason(net *network.Network, culprits []int, step network.Number) string {
	lines := partOf(net, culprits).Lines()
	if len(lines) == 1 {
		return fmt.Sprintf("%s may wait from %s to %s, and no multiple of the step %s lies there",
			lines[0].Label, lines[0].Earliest, lines[0].Latest, step)
	}
	if len(lines) == 2 {
		if why := pairReason(lines[0], lines[1]); why != "" {
			return why
		}
	}
	limited := slices.ContainsFunc(lines, func(l network.Line) bool { return l.Latest != nil })
	parked := slices.ContainsFunc(lines, func(l network.Line) bool { return l.Parks != network.ParksNone })
	why := " cannot keep clear of each other"
	switch {
	case limited:
		why += " within the limits on their delays"
	case parked:
		why += " in any order, because of where they park"
	}
	if step.Sign() != 0 {
		why += fmt.Sprintf(", in steps of %s", step)
	}
	return names(lines) + why
}

func names(lines []network.Line) string {
	var labels []string
	for _, l := range lines[:min(len(lines), mostNamed)] {
		labels = append(labels, l.Label)
	}
	if len(lines) > mostNamed {
		labels[mostNamed-1] = fmt.Sprintf("%d more", len(lines)-mostNamed+1)
	}
	last := len(labels) - 1
	return strings.Join(labels[:last], ", ") + " and " + labels[last]
}

// pairReason covers the simple ways in which parking defeats two lines. It is empty for any other.
func pairReason(a, b network.Line) string {
	const alwaysInTheWay = "%s both starts and ends in the way of %s, which cannot get past in between"
	both := a.Label + " and " + b.Label
	if a.Parks.AtEnd() && b.Parks.AtEnd() {
		if where := tooClose(a, b, a.To, b.To); where != "" {
			return both + " both end at " + where
		}
	}
	if a.Parks.AtStart() && b.Parks.AtStart() {
		if where := tooClose(a, b, a.From, b.From); where != "" {
			return both + " both start at " + where
		}
	}
	var blocks [2][2]bool // by line, and by start or end: it parks there on the other's way
	for _, stay := range conflict.Stays(a, b) {
		for k, times := range [2][2]float64{stay.A, stay.B} {
			blocks[k][0] = blocks[k][0] || math.IsInf(times[0], -1)
			blocks[k][1] = blocks[k][1] || math.IsInf(times[1], 1) && ![]network.Line{a, b}[k].OpenEnded
		}
	}
	switch {
	case a.Latest != nil || b.Latest != nil:
	case blocks[0][0] && blocks[1][0]:
		return both + " each start in the other's way, and cannot get past each other"
	case blocks[0][1] && blocks[1][1]:
		return both + " each end in the other's way, and cannot get past each other"
	case blocks[0][0] && blocks[0][1]:
		return fmt.Sprintf(alwaysInTheWay, a.Label, b.Label)
	case blocks[1][0] && blocks[1][1]:
		return fmt.Sprintf(alwaysInTheWay, b.Label, a.Label)
	}
	return ""
}

// tooClose describes two places at which the vehicles cannot both stand. It is empty if they can.
func tooClose(a, b network.Line, p, q network.Point) string {
	standing := func(l network.Line, at network.Point) network.Line {
		return network.Line{
			From: at, To: at, Radius: l.Radius, ZRadius: l.ZRadius, Floor: l.Floor, Parks: network.ParksBoth,
		}
	}
	if len(conflict.Stays(standing(a, p), standing(b, q))) == 0 {
		return ""
	}
	radiusA, zRadiusA := a.Radii()
	radiusB, zRadiusB := b.Radii()
	across, up := radiusA.Add(radiusB).Float64(), zRadiusA.Add(zRadiusB).Float64()
	var distance, share float64
	for axis := range p {
		d := p[axis].Sub(q[axis]).Float64()
		distance, share = math.Hypot(distance, d), math.Hypot(share, d/[3]float64{across, across, up}[axis])
	}
	if distance == 0 {
		return fmt.Sprintf("%s, 0 apart, and need %.6g", pointText(p), across)
	}
	return fmt.Sprintf("%s and %s, %.6g apart, and need %.6g", pointText(p), pointText(q), distance, distance/share)
}

func pointText(p network.Point) string {
	coordinates := make([]string, len(p))
	for axis, x := range p {
		coordinates[axis] = x.String()
	}
	return "(" + strings.Join(coordinates, ", ") + ")"
}
