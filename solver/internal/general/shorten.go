package general

import (
	"cmp"
	"slices"

	"example.com/latticetrains/internal/surd"
	"example.com/latticetrains/network"
)

const (
	// Shortened delays have from fewestPlaces to mostPlaces decimals.
	fewestPlaces, mostPlaces = 9, 16
	// fragileSlack is more than shortening can move a delay.
	fragileSlack = 1e-8
)

// tolerance is the least gain worth having: 0, unless a distance is irrational.
func (m *model) tolerance() network.Number {
	if m.approximate {
		return network.Frac(5, 1e10)
	}
	return network.Number{}
}

// shortened returns the delays of an approximate network with as few decimals
// as keep them safe, within the goal, and nearer than the tolerance to where they were.
func (t *timetable) shortened(g goal) []network.Number {
	if !t.approximate {
		return t.delays
	}
	fragile := t.fragileOrders()
	for places := fewestPlaces; places <= mostPlaces && !t.pace.Stopped(); places++ {
		delays := t.roundedUp(places, fragile)
		if line, _ := t.overdue(delays, g); delays != nil && line == none {
			return delays
		}
	}
	return t.delays
}

// fragileOrders lists those that shortening could break, roughly the earliest first.
func (t *timetable) fragileOrders() (orders []int32) {
	for order, chosen := range t.orders() {
		if t.pace.Spend(4) {
			return nil
		}
		if !chosen {
			continue
		}
		_, second := t.ends(int32(order))
		if earliest := t.after(int32(order)); t.rough[second]-earliest.rough < fragileSlack+2*earliest.error {
			orders = append(orders, int32(order))
		}
	}
	slices.SortFunc(orders, func(a, b int32) int {
		t.pace.Spend(10)
		return cmp.Compare(t.after(a).rough, t.after(b).rough)
	})
	return orders
}

// roundedUp returns nil if the orders push some delay too far, or for too long.
func (t *timetable) roundedUp(places int, orders []int32) []network.Number {
	delays, allowance := make([]network.Number, len(t.delays)), network.Frac(4, 1e10)
	round := func(line int, delay network.Number) bool {
		delays[line] = surd.Ceil(delay, places)
		return !t.pace.Spend(exactWork/4) && delays[line].Sub(t.delays[line]).Cmp(allowance) <= 0
	}
	for i, delay := range t.delays {
		if !round(i, delay) {
			return nil
		}
	}
	const patience = 32
	for range patience {
		moved := false
		for _, order := range orders {
			if t.pace.Spend(exactWork / 10) {
				return nil
			}
			first, second := t.ends(order)
			if least := delays[first].Add(t.safeGap(order)); delays[second].Cmp(least) < 0 {
				moved = true
				if !round(second, least) {
					return nil
				}
			}
		}
		if !moved {
			return delays
		}
	}
	return nil
}
