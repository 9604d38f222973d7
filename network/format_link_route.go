package network

import (
	"slices"

	"example.com/latticetrains/network/internal/link"
)

// A keySet says which parts of a route a line has. Its two lowest bits are Parks.
type keySet uint64

const (
	hasRadius keySet = 4 << iota
	hasZRadius
	hasFloor
	hasEarliest
	hasLatest
	hasTimes
	allKeys = 2*hasTimes - 1
)

// putRoute stores what version 2 adds to a line.
func (c *linkCoder) putRoute(l *Line) {
	keys := keySet(l.Parks)
	put := func(key keySet, present bool, x Number) {
		if present {
			keys |= key
			putNumber(&c.columns[valueColumn], new(int64), x)
		}
	}
	put(hasRadius, l.HasRadius(), l.Radius)
	put(hasZRadius, l.ZRadius.Sign() != 0, l.ZRadius)
	put(hasFloor, l.Floor != nil, orZero(l.Floor))
	put(hasEarliest, l.Earliest.Sign() != 0, l.Earliest)
	put(hasLatest, l.Latest != nil, orZero(l.Latest))
	if len(l.Times) > 0 {
		keys |= hasTimes
		times := c.putScale(commonDenominator(slices.Values([]Point{l.Times}), maxMeasure))
		for _, time := range l.Times {
			putNumber(&c.columns[timeColumn], &times.last[0], time.Mul(times.scale))
		}
	}
	c.columns[keysColumn].PutUint(uint64(keys))
	c.columns[bendCountColumn].PutUint(uint64(len(l.Via)))
	if !l.Bent() {
		return
	}
	bends := c.putScale(commonDenominator(slices.Values(l.Via), maxMeasure))
	for _, p := range l.Via {
		for axis, x := range p {
			putNumber(&c.columns[bendColumn+axis], &bends.last[axis], x.Mul(bends.scale))
		}
	}
}

// A series is a line's bends or times, each stored against the one before.
// Multiplied by the scale, decimals become integers, which are far shorter.
type series struct {
	scale Number
	last  [maxDim]int64
}

func (c *linkCoder) putScale(scale Number) series {
	c.columns[scaleColumn].PutUint(uint64(scale.num))
	return series{scale: scale}
}

func (r *linkReader) readScale() series {
	scale := int64(r.columns[scaleColumn].Uint())
	r.expect(scale > 0)
	return series{scale: Int(max(scale, 1))}
}

// readRoute undoes putRoute.
func (r *linkReader) readRoute(l *Line) {
	keys := keySet(r.columns[keysColumn].Uint())
	bendCount := r.columns[bendCountColumn].Uint()
	r.expect(keys <= allKeys && bendCount <= uint64(r.columns[bendColumn].Len()))
	if r.fault != nil {
		return
	}
	value := func(key keySet) *Number {
		if keys&key == 0 {
			return nil
		}
		return new(r.number(&r.columns[valueColumn], new(int64)))
	}
	l.Parks = Parks(keys) & ParksBoth
	l.Radius = orZero(value(hasRadius))
	l.ZRadius = orZero(value(hasZRadius))
	l.Floor = value(hasFloor)
	l.Earliest = orZero(value(hasEarliest))
	l.Latest = value(hasLatest)
	if keys&hasTimes != 0 {
		times := r.readScale()
		l.Times = make([]Number, bendCount+1)
		for k := range l.Times {
			l.Times[k] = r.number(&r.columns[timeColumn], &times.last[0]).Div(times.scale)
		}
	}
	if bendCount == 0 {
		return
	}
	bends := r.readScale()
	l.Via = make([]Point, bendCount)
	for k := 0; k < len(l.Via) && r.fault == nil; k++ {
		l.Via[k] = r.points.copy(nil, r.dim)
		for axis := range r.dim {
			l.Via[k][axis] = r.number(&r.columns[bendColumn+axis], &bends.last[axis]).Div(bends.scale)
		}
	}
}

// countPoints tells from the columns alone, so that a refusal costs no memory.
func (r *linkReader) countPoints() (count uint64) {
	count = 2 * uint64(r.columns[kindColumn].Len())
	for bendCounts := r.columns[bendCountColumn]; bendCounts.Len() > 0 && !bendCounts.Broken(); {
		count += min(bendCounts.Uint(), maxPoints)
	}
	return count
}

// columnsOf returns the columns that a link of the given version has.
func (c *linkCoder) columnsOf(version int) []link.Column {
	if version == 1 {
		return c.columns[:keysColumn]
	}
	return c.columns[:]
}
