package motion

import (
	"math"
	"sort"
)

// A slab holds about as many bends as there are vehicles, times its depth. Deep
// slabs need fewer trees, and shallow ones have thinner tubes.
const (
	firstDepth, leastDepth, mostDepth = 1.0, 0.25, 64.0

	fewVehicles = 16 // any fewer count as this many
	// The depth halves above the first number of passes for each vehicle, and doubles below the second.
	manyPasses, fewPasses = 10, 4
)

// A search goes through a window of time, and visits each pass in which two
// vehicles may come within a share of the distance that they need. It may visit
// a pass more than once.
type search struct {
	*Traffic
	tree
	window period
	share  float64      // visit may lower it, and 0 ends the search
	visit  func(moment) // takes the closest moment of the search's pass

	slab    period
	present []int32 // the paths that may be in the slab
	passes  int     // followed in the slab
	pair    pair
	pass    pass
}

func (s *search) run() {
	s.present = s.present[:0]
	coming, depth := s.byAppearance, firstDepth
	s.slab = period{s.window.begin, s.window.begin}
	for s.share > 0 {
		s.slab.begin = s.slab.end
		coming = s.admit(coming)
		load := max(s.load(), fewVehicles)
		s.slab.end = min(s.afterBends(s.slab.begin, int(depth*float64(load))), s.window.end)
		coming = s.admit(coming)
		s.searchSlab()
		if s.slab.end == s.window.end {
			return
		}
		if s.passes > manyPasses*load {
			depth = max(depth/2, leastDepth)
		} else if s.passes < fewPasses*load {
			depth = min(depth*2, mostDepth)
		}
	}
}

// admit takes in the paths that have appeared by the end of the slab, and returns the rest.
func (s *search) admit(coming []appearance) []appearance {
	for len(coming) > 0 && coming[0].begin <= s.slab.end {
		if coming[0].end >= s.slab.begin {
			s.present = append(s.present, coming[0].path)
		}
		coming = coming[1:]
	}
	return coming
}

// load returns the number of pieces that vehicles are on as the slab begins.
func (s *search) load() int {
	load := len(s.present)
	for _, i := range s.present {
		if p := &s.paths[i]; p.Passing > 0 {
			t := s.departures[p.line].since(s.slab.begin)
			load += p.pieceAt(t) - p.pieceAt(t-p.Passing)
		}
	}
	return load
}

// afterBends returns a time later than begin by which about count more bends are passed.
func (t *Traffic) afterBends(begin float64, count int) float64 {
	next := sort.Search(len(t.bends), func(k int) bool { return t.bends[k] > begin })
	if next == len(t.bends) {
		return math.Inf(1)
	}
	return t.bends[min(next+count/t.bendsPerSample, len(t.bends)-1)]
}

func (s *search) searchSlab() {
	s.reset()
	staying := s.present[:0]
	for _, i := range s.present {
		p := &s.paths[i]
		slab := s.departures[p.line].during(s.slab)
		u, ok := tubeOf(p, slab)
		if ok {
			s.add(i, &u, s.slab.end-s.slab.begin)
		}
		if p.present().widened(0).end >= slab.end {
			staying = append(staying, i)
		}
	}
	s.present, s.passes = staying, 0
	if len(s.leaves) > 1 {
		s.within(s.build(s.leaves))
	}
}
