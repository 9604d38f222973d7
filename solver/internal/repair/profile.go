package repair

import (
	"math/bits"
	"slices"
)

// mostCellBits bounds the cells of a profile.
const mostCellBits = 10

// A profile adds up weights over open intervals of delays, and finds where the
// sum is least. It sorts nothing: cells of delays tell where the least sum can
// be, and only those few are looked into.
type profile struct {
	first, last int64
	shift       uint
	cells       []cell
	steps       []step
	atFirst     int64 // the sum at first
}

// A step changes the sum from some delay on.
type step struct {
	at, change int64
	next       int32 // in its cell, plus one
}

type cell struct {
	change, fall int64 // of all its steps, and of those that go down
	head         int32 // its first step, plus one
}

func (p *profile) reset(first, last int64, intervals int) {
	cellBits := min(mostCellBits, bits.Len(uint(intervals)))
	p.first, p.last, p.steps, p.atFirst = first, last, p.steps[:0], 0
	p.shift = uint(max(0, bits.Len64(uint64(last-first))-cellBits))
	count := int((last-first)>>p.shift) + 1
	p.cells = slices.Grow(p.cells[:0], count)[:count]
	clear(p.cells)
}

// add weights the delays strictly between from and until.
func (p *profile) add(from, until, weight int64) {
	from++
	if until <= p.first || from > p.last || from >= until {
		return
	}
	if from <= p.first {
		p.atFirst += weight
	} else {
		c := &p.cells[(from-p.first)>>(p.shift&63)]
		p.steps = append(p.steps, step{from, weight, c.head})
		c.change, c.head = c.change+weight, int32(len(p.steps))
	}
	if until <= p.last {
		c := &p.cells[(until-p.first)>>(p.shift&63)]
		p.steps = append(p.steps, step{until, -weight, c.head})
		c.change, c.fall, c.head = c.change-weight, c.fall-weight, int32(len(p.steps))
	}
}

// lowest returns the first delay of a stretch with the least sum, and that sum. Ties fall at random.
func (p *profile) lowest(random dice) (delay, least int64) {
	sum, reached := p.atFirst, p.atFirst
	for k := range p.cells {
		sum += p.cells[k].change
		reached = min(reached, sum)
	}
	delay, least, sum = p.first, p.atFirst, p.atFirst
	ties := 1
	for k := range p.cells {
		c := &p.cells[k]
		for down := c.head; down != 0 && sum+c.fall <= reached; down = p.steps[down-1].next {
			s := &p.steps[down-1]
			if s.change > 0 {
				continue
			}
			here := sum + p.changeUpTo(c, s.at)
			if here < least {
				least, ties, reached = here, 0, min(reached, here)
			}
			if here == least {
				ties++
				if random.below(ties) == 0 {
					delay = s.at
				}
			}
		}
		sum += c.change
	}
	return delay, least
}

func (p *profile) changeUpTo(c *cell, delay int64) (change int64) {
	for k := c.head; k != 0; k = p.steps[k-1].next {
		if s := &p.steps[k-1]; s.at <= delay {
			change += s.change
		}
	}
	return change
}
