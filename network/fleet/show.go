package fleet

import (
	"math"
	"sort"

	"example.com/latticetrains/network"
)

const showHeader = "Time [msec],x [m],y [m],z [m],Red,Green,Blue"

// A Show is what a Skybrush show has besides its routes. The zero value writes
// white drones, with a sample at each bend.
type Show struct {
	// Interval is the time between samples, or 0 if they are not regular. Delays
	// that are multiples of it keep the samples on their grid. Where frames do
	// not fall on whole milliseconds, it spans as few of them as do.
	Interval network.Number

	// Lights has the colours of each drone that has any, by its label.
	Lights map[string][]Light
}

// A Light is a drone's colour from a time on, counted from its departure.
type Light struct {
	Time    float64
	R, G, B uint8
}

// LightAt returns the light that is on at time t: the first one until then, and
// white if there are none. The lights are in order of time.
func LightAt(lights []Light, t float64) Light {
	if len(lights) == 0 {
		return Light{R: 255, G: 255, B: 255}
	}
	next := sort.Search(len(lights), func(k int) bool { return lights[k].Time > t })
	return lights[max(next-1, 0)]
}

// appendLight keeps only the two ends of a run of one colour. Both are needed by
// a tool that fades from each sample to the next.
func appendLight(lights []Light, light Light) []Light {
	same := func(l Light) bool { return l.R == light.R && l.G == light.G && l.B == light.B }
	if n := len(lights); n >= 2 && same(lights[n-1]) && same(lights[n-2]) {
		lights = lights[:n-1]
	}
	return append(lights, light)
}

func (r *reader) finishShow() {
	r.Show.Lights = map[string][]Light{}
	for _, v := range r.vehicles {
		for k := 0; k < len(v.lights) && r.start.Sign() != 0; k++ {
			v.lights[k].Time = exact(v.lights[k].Time).Sub(r.start).Float64()
		}
		if v.lights != nil {
			r.Show.Lights[v.name] = v.lights
		}
	}
	r.Show.Interval = r.commonInterval()
	if r.Show.Interval.Sign() == 0 {
		r.Show.Interval = r.frameInterval()
		r.keepAll = true // the grid could not bring back a sample that is left out
	}
}

// commonInterval returns the longest time of which the samples' times are
// multiples. A drone's last sample may be off the grid, where the show ends.
func (f *Fleet) commonInterval() network.Number {
	const (
		perSecond = 1_000_000
		sparsest  = 5 // a grid with more points than this for each sample is an accident
	)
	var divisor, gaps int64
	span, start := 0.0, f.start.Float64()
	for _, v := range f.vehicles {
		regular := v.samples[:max(len(v.samples)-1, min(len(v.samples), 2))]
		for _, s := range regular {
			divisor = gcd(divisor, int64(math.Round((s.time-start)*perSecond)))
		}
		span, gaps = span+regular[len(regular)-1].time-regular[0].time, gaps+int64(len(regular)-1)
	}
	if float64(divisor*sparsest)*float64(gaps) < span*perSecond {
		return network.Number{}
	}
	return network.Frac(divisor, perSecond)
}

// frameInterval recognises a whole number of frames a second, whose times were
// rounded to milliseconds.
func (f *Fleet) frameInterval() network.Number {
	const slack = 0.0011 // seconds
	first := f.vehicles[0].samples
	rate := math.Round(float64(len(first)-1) / (first[len(first)-1].time - first[0].time))
	if !(1 <= rate && rate <= 240) {
		return network.Number{}
	}
	start := f.start.Float64()
	for _, v := range f.vehicles {
		for _, s := range v.samples[:len(v.samples)-1] {
			if frames := (s.time - start) * rate; math.Abs(frames-math.Round(frames)) > slack*rate {
				return network.Number{}
			}
		}
	}
	return network.Frac(1, gcd(int64(rate), 1000))
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
