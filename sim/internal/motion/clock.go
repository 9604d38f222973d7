package motion

import (
	"math"
	"math/big"

	"example.com/latticetrains/network"
)

// rounding bounds the relative error of a few operations, with room to spare.
const rounding = 1e-14

// A departure is a delay as the sum of two floats, so that the difference of two
// large delays keeps its precision.
type departure struct {
	large, small float64
	rounded      float64 // the delay, if small leaves out its rounding error
}

func departureOf(delay network.Number, journey *Journey) departure {
	// A delay no longer than this many journeys rounds no worse than the journey does.
	const comparable = 16
	d := departure{large: delay.Float64()}
	if d.large > comparable*journey.times[journey.legs()] && !math.IsInf(d.large, 1) {
		d.small = delay.Sub(exactly(d.large)).Float64()
	} else {
		d.rounded = d.large
	}
	return d
}

// since returns how long after the departure a time is.
func (d departure) since(t float64) float64 { return (t - d.large) - d.small }

// after returns the time that lies a duration after the departure.
func (d departure) after(duration float64) float64 { return d.large + (duration + d.small) }

func (d departure) minus(e departure) float64 { return (d.large - e.large) + (d.small - e.small) }

func exactly(x float64) network.Number {
	if x == math.Trunc(x) && math.Abs(x) < 1<<62 {
		return network.Int(int64(x))
	}
	return network.FromRat(new(big.Rat).SetFloat64(x))
}

// A period is the times from begin to end. Either may be infinite.
type period struct{ begin, end float64 }

func (p period) and(q period) period { return period{max(p.begin, q.begin), min(p.end, q.end)} }

func (p period) moved(by float64) period { return period{p.begin + by, p.end + by} }

// widened makes up for rounding in the ends, and in a sum with a number of the given size.
func (p period) widened(size float64) period {
	size = math.Abs(size)
	return period{p.begin - rounding*(math.Abs(p.begin)+size), p.end + rounding*(math.Abs(p.end)+size)}
}

// during converts a period to time since the departure.
func (d departure) during(p period) period { return period{d.since(p.begin), d.since(p.end)} }
