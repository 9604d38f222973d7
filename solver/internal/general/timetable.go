package general

import (
	"cmp"
	"math"
	"slices"

	"example.com/latticetrains/network"
)

const none = -1

// A timetable holds delays, exactly and as floats. A negative float marks a
// train that has no delay yet.
type timetable struct {
	*model
	delays   []network.Number
	rough    []float64
	spans    []span
	pushedBy []int32 // after settle, the order that holds each line back, or none
}

func (m *model) newTimetable() *timetable {
	return &timetable{model: m, delays: make([]network.Number, len(m.lines)), rough: make([]float64, len(m.lines))}
}

func (t *timetable) set(line int, delay network.Number) {
	t.delays[line], t.rough[line] = delay, delay.Float64()
}

// An instant is a delay, plus or minus the safe gap of an order. It is worked
// out exactly only when its float is not enough.
type instant struct {
	rough, error float64
	base         *network.Number
	order        int32 // or none
	before       bool  // subtract the gap
}

func instantOf(x *network.Number, rough float64) instant {
	return instant{rough, roundoff*rough + underflow, x, none, false}
}

// safeRounding bounds how far a safe gap is from the true one.
const safeRounding = 1e-13

// after is the earliest delay of the order's second train.
func (t *timetable) after(order int32) instant {
	first, _ := t.ends(order)
	gap, within := t.roughGap(order)
	within = within + roundoff*t.rough[first] + safeRounding
	return instant{t.rough[first] + gap, within, &t.delays[first], order, false}
}

// before is the latest delay of the order's first train.
func (t *timetable) before(order int32) instant {
	_, second := t.ends(order)
	gap, within := t.roughGap(order)
	within = within + roundoff*t.rough[second] + safeRounding
	return instant{t.rough[second] - gap, within, &t.delays[second], order, true}
}

func (t *timetable) exact(x instant) network.Number {
	t.pace.Spend(exactWork / 10)
	switch {
	case x.order == none:
		return *x.base
	case x.before:
		return x.base.Sub(t.safeGap(x.order))
	}
	return x.base.Add(t.safeGap(x.order))
}

func (t *timetable) less(x, y instant) bool {
	if math.Abs(x.rough-y.rough) > x.error+y.error {
		return x.rough < y.rough
	}
	return (x.base != y.base || x.order != y.order) && t.exact(x).Cmp(t.exact(y)) < 0
}

// A span is an open interval of delays at which a train collides with another.
type span struct {
	from  float64 // at most the true start
	order int32   // in which the train goes first
}

// earliest returns the least delay of a line, not below from, at which it meets
// no train that it could avoid by waiting.
func (t *timetable) earliest(line int, from network.Number) network.Number {
	at := instantOf(&from, from.Float64())
	t.spans = t.spans[:0]
	for _, order := range t.lines[line].leading {
		if _, other := t.ends(order); t.rough[other] < 0 || !t.possible(order^1) {
			continue
		}
		if end := t.after(order ^ 1); end.rough+end.error >= at.rough-at.error {
			start := t.before(order)
			t.spans = append(t.spans, span{start.rough - start.error, order})
		}
	}
	slices.SortFunc(t.spans, func(a, b span) int { return cmp.Compare(a.from, b.from) })
	t.pace.Spend(10*len(t.lines[line].leading) + 20*len(t.spans) + 10)
	// Floats may misorder spans that start close together, so look again after a move.
	for moved := true; moved; {
		moved = false
		for _, s := range t.spans {
			if s.from > at.rough+at.error {
				break
			}
			if end := t.after(s.order ^ 1); t.less(at, end) && t.less(t.before(s.order), at) {
				at, moved = end, true
			}
		}
	}
	return t.exact(at)
}

// place gives each train in turn its earliest safe delay from its wish on, if it
// has one. It returns nil if the pace stops it or some train finds no place.
func (m *model) place(wishes []network.Number) *timetable {
	t := m.newTimetable()
	for i := range t.rough {
		t.rough[i] = -1
	}
	for i, l := range m.lines {
		from := l.earliest
		if i < len(wishes) && wishes[i].Cmp(from) > 0 {
			from = wishes[i]
		}
		t.set(i, t.earliest(i, from))
		if m.pace.Stopped() || l.late(t.delays[i]) || t.missedItsTurn(i) {
			return nil
		}
	}
	return t
}

// missedItsTurn reports whether a line is too late for a conflict at which it must go first.
func (t *timetable) missedItsTurn(line int) bool {
	at := instantOf(&t.delays[line], t.rough[line])
	return slices.ContainsFunc(t.lines[line].leading, func(order int32) bool {
		_, other := t.ends(order)
		return t.rough[other] >= 0 && !t.possible(order^1) && t.less(t.before(order), at)
	})
}

// compact moves trains until none could leave earlier with the others
// unchanged. It reports false if the pace stops it first.
func (t *timetable) compact() bool {
	for !t.pace.Stopped() {
		moved := false
		for i := 0; i < len(t.delays) && !t.pace.Stopped(); i++ {
			from := t.lines[i].earliest
			if t.delays[i].Cmp(from) == 0 {
				continue
			}
			if sooner := t.earliest(i, from); sooner.Add(t.tolerance()).Cmp(t.delays[i]) < 0 {
				t.set(i, sooner)
				moved = true
			}
		}
		if !moved {
			return !t.pace.Stopped()
		}
		// Trains that hold each other back would descend in steps that may be tiny.
		if least, _ := t.settle(t.orders()); least != nil && least.nowhereLaterThan(t) {
			t.delays, t.rough = least.delays, least.rough
		}
	}
	return false
}

func (t *timetable) nowhereLaterThan(other *timetable) bool {
	return slices.EqualFunc(t.delays, other.delays, func(a, b network.Number) bool { return a.Cmp(b) <= 0 })
}

// orders marks who goes first at each conflict.
func (t *timetable) orders() []bool {
	chosen := make([]bool, 2*t.count)
	for order := int32(0); order < 2*t.count && !t.pace.Spend(5); order += 2 {
		_, second := t.ends(order)
		lowerFirst := t.less(t.before(order^1), instantOf(&t.delays[second], t.rough[second]))
		chosen[order], chosen[order^1] = lowerFirst, !lowerFirst
	}
	return chosen
}
