package conflict

import (
	"math"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
)

// MostUnits bounds the counts that floats hold exactly, with room for a few sums.
const MostUnits = 1 << 50

// A lattice is a network whose legs are all axis-parallel, in whole numbers:
// distances in pitches from its first departure point, and times in ticks.
type lattice struct {
	tick network.Number
	// A leg's record has its fields and then the point where it begins, side by
	// side, since on a large network each crossing misses the cache for each array it reads.
	records  []float64
	stride   int
	firstLeg []int32 // of each line; nil if no track is bent
}

// The fields of a record.
const (
	axisField    = iota
	beginField   // when the head enters the leg
	paceField    // ticks for one pitch
	passingField // ticks for the train's length
	pointField
)

// newLattice returns nil if a leg is oblique, the counts would be too large, or pace stops it.
func newLattice(net *network.Network, pace *effort.Pace) *lattice {
	if net.Len() == 0 {
		return &lattice{tick: network.Int(1)}
	}
	pitch, legs := commonPitch(net, pace)
	if legs == 0 {
		return nil
	}
	tick, ok := commonTick(net, pitch, pace)
	if !ok {
		return nil
	}
	stride := pointField + net.Dim()
	l := &lattice{tick: tick, stride: stride, records: make([]float64, 0, legs*stride)}
	var furthest, slowest, longest float64
	origin := net.Line(0).From
	for i := range net.Len() {
		line := net.Line(i)
		if legs > net.Len() {
			l.firstLeg = append(l.firstLeg, int32(len(l.records)/stride))
		}
		ticks := pitch.Div(line.Speed).Div(tick).Float64()
		begin, clear := 0.0, line.Length.Div(pitch).Float64()*ticks
		for k := range line.Legs() {
			from, to := line.Leg(k)
			axis, _ := axisOf(from, to)
			l.records = append(l.records, float64(axis), begin, ticks, clear)
			for a, x := range from {
				coordinate := x.Sub(origin[a]).Div(pitch).Float64()
				l.records, furthest = append(l.records, coordinate), max(furthest, math.Abs(coordinate))
			}
			longest = max(longest, begin+clear)
			if k+1 < line.Legs() {
				begin += abs(to[axis].Sub(from[axis])).Div(pitch).Float64() * ticks
			}
		}
		slowest = max(slowest, ticks)
		if pace.Spend(40 * line.Legs()) {
			return nil
		}
	}
	if !(longest+2*furthest*slowest <= MostUnits) {
		return nil
	}
	return l
}

func axisOf(from, to network.Point) (axis int, parallel bool) {
	axis, _, parallel = network.Line{From: from, To: to}.Axis()
	return axis, parallel
}

// commonPitch returns the longest distance that divides every train length and
// every offset between the points where legs begin, and the number of legs.
// That is 0 if there is no such pitch of use.
func commonPitch(net *network.Network, pace *effort.Pace) (pitch network.Number, legs int) {
	first := net.Line(0)
	pitch = first.Length
	finest := pitch.Div(network.Int(MostUnits))
	for i := range net.Len() {
		line := net.Line(i)
		pitch = commonMeasure(line.Length, pitch, finest)
		for k := range line.Legs() {
			from, to := line.Leg(k)
			if _, parallel := axisOf(from, to); !parallel || pitch.Cmp(finest) < 0 || pace.Spend(30) {
				return pitch, 0
			}
			for axis, x := range from {
				pitch = commonMeasure(x.Sub(first.From[axis]), pitch, finest)
			}
		}
		legs += line.Legs()
	}
	if pitch.Cmp(finest) < 0 {
		return pitch, 0
	}
	return pitch, legs
}

// commonTick returns the longest time that divides every earliest delay, and
// the time in which each train covers a pitch.
func commonTick(net *network.Network, pitch network.Number, pace *effort.Pace) (tick network.Number, ok bool) {
	speed := net.Line(0).Speed
	tick = pitch.Div(speed)
	finest := tick.Div(network.Int(MostUnits))
	for i := range net.Len() {
		line := net.Line(i)
		if line.Speed.Cmp(speed) != 0 {
			tick = commonMeasure(pitch.Div(line.Speed), tick, finest)
		}
		if line.Earliest.Sign() != 0 {
			tick = commonMeasure(line.Earliest, tick, finest)
		}
		if tick.Cmp(finest) < 0 || pace.Spend(10) {
			return tick, false
		}
	}
	return tick, true
}

func (l *lattice) record(line, leg int) []float64 {
	if l.firstLeg != nil {
		line = int(l.firstLeg[line]) + leg
	}
	return l.records[line*l.stride:][:l.stride]
}

func (l *lattice) ends(c network.Crossing) (low, high float64) {
	legI, legJ := c.Legs()
	i, j := l.record(c.I, legI), l.record(c.J, legJ)
	axisI, axisJ := pointField+int(i[axisField]), pointField+int(j[axisField])
	alongI, alongJ := math.Abs(j[axisI]-i[axisI]), math.Abs(i[axisJ]-j[axisJ])
	lead := i[beginField] + alongI*i[paceField] - j[beginField] - alongJ*j[paceField]
	return Forbidden(lead, lead, i[passingField], j[passingField])
}

// InPitches returns a line's train length and departure point as whole numbers,
// with each tick taking it one further. It is not ok unless the problem is that
// of a straight, axis-parallel line which covers a pitch in a tick.
func (p *Problem) InPitches(line int) (length int64, from []int64, ok bool) {
	if p.lattice == nil || p.lattice.firstLeg != nil {
		return 0, nil, false
	}
	record := p.lattice.record(line, 0)
	for _, x := range record[pointField:] {
		from = append(from, int64(x))
	}
	return int64(record[passingField]), from, record[paceField] == 1
}
