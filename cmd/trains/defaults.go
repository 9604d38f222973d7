package main

import (
	"fmt"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
)

// idleDefaults names the flags that some lines did not take. A verdict must not
// seem to hold for a distance that was never applied.
func idleDefaults(net *network.Network, d network.Defaults) (notes []string) {
	twice := func(n network.Number) network.Number { return n.Add(n) }
	for _, flag := range []struct {
		name, unless string
		given        bool
		taken        func(network.Line) bool
	}{
		{"distance", "a radius of its own", d.Distance.Sign() > 0,
			func(l network.Line) bool { return twice(l.Radius).Cmp(d.Distance) == 0 }},
		{"zdistance", "a zradius of its own, or no radius", d.ZDistance.Sign() > 0,
			func(l network.Line) bool { return twice(l.ZRadius).Cmp(d.ZDistance) == 0 }},
		{"floor", "a floor of its own, a length, or no radius", d.Floor != nil,
			func(l network.Line) bool { return l.Floor != nil && l.Floor.Cmp(*d.Floor) == 0 }},
		{"parks", "parks= of its own, a length, no radius, or no end", d.Parks != nil,
			func(l network.Line) bool { return l.Parks == *d.Parks }},
	} {
		left := 0
		for i := 0; flag.given && i < net.Len(); i++ {
			if !flag.taken(net.Line(i)) {
				left++
			}
		}
		if left > 0 {
			notes = append(notes, fmt.Sprintf("--%s has no effect on %d of the %s, as each has %s",
				flag.name, left, report.Count(net.Len(), "line"), flag.unless))
		}
	}
	return notes
}
