package motion

import (
	"cmp"
	"math"
	"slices"
)

func (t *Traffic) searchAllTime() *search {
	return &search{Traffic: t, window: period{beforeAll, math.Inf(1)}, share: 1}
}

// Safe reports whether all vehicles keep the distance that they need.
func (t *Traffic) Safe() bool {
	s := t.searchAllTime()
	s.visit = func(m moment) {
		if m.collides() {
			s.share = 0
		}
	}
	s.run()
	return s.share > 0
}

// An Encounter is an unbroken period in which two vehicles are too close.
type Encounter struct {
	Approach           // the closest in it
	Start, End float64 // End is +Inf if they never part
}

// Encounters returns all of them, earliest first and then by lines.
func (t *Traffic) Encounters() []Encounter {
	var all []Encounter
	latest := map[[2]int32]int{} // a long encounter grows in place, pass by pass
	s := t.searchAllTime()
	s.visit = func(m moment) {
		if !m.collides() {
			return
		}
		during := s.pass.tooClose(m.time)
		e := Encounter{s.pair.approach(&s.pass, m), s.pass.time(during.begin), s.pass.time(during.end)}
		lines := [2]int32{int32(e.I), int32(e.J)}
		if k, ok := latest[lines]; ok && all[k].joins(&e) {
			all[k].absorb(&e)
			return
		}
		latest[lines] = len(all)
		all = append(all, e)
	}
	s.run()
	all = joined(all)
	slices.SortFunc(all, func(a, b Encounter) int { return cmp.Or(cmp.Compare(a.Start, b.Start), a.I-b.I, a.J-b.J) })
	return all
}

// joined merges the encounters that are parts of one, in place.
func joined(parts []Encounter) []Encounter {
	slices.SortFunc(parts, func(a, b Encounter) int { return cmp.Or(a.I-b.I, a.J-b.J, cmp.Compare(a.Start, b.Start)) })
	whole := parts[:0]
	for _, e := range parts {
		if last := len(whole) - 1; last >= 0 && whole[last].joins(&e) {
			whole[last].absorb(&e)
		} else {
			whole = append(whole, e)
		}
	}
	return whole
}

func (e *Encounter) joins(other *Encounter) bool {
	return e.I == other.I && e.J == other.J && max(e.Start, other.Start) <= min(e.End, other.End)*(1+rounding)
}

func (e *Encounter) absorb(other *Encounter) {
	e.Start, e.End = min(e.Start, other.Start), max(e.End, other.End)
	if other.Share < e.Share {
		e.Approach = other.Approach
	}
}
