package sim

import "math"

// findCrossings sorts the tracks into groups, one for each axis and one for the
// oblique tracks, and looks each track up in a tree of every earlier group.
// Within a group, only oblique tracks cross, and those that leave one bend.
func (l *layout) findCrossings() [][]int32 {
	obliques := l.dim
	groups := make([][]int32, l.dim+1)
	extent := 0.0
	for i := range l.tracks {
		t := &l.tracks[i]
		groups[t.group()] = append(groups[t.group()], int32(i))
		for a := range l.dim {
			extent = max(extent, math.Abs(t.from[a]), math.Abs(t.to[a]))
		}
	}

	partners := make([][]int32, len(l.tracks))
	var store listStore
	var near []int32
	for g, group := range groups {
		if len(group) == 0 {
			continue
		}
		var trees []*tree
		for h, other := range groups[:g] {
			free := uint8(1<<g | 1<<h)
			if g == obliques {
				free = math.MaxUint8
			}
			trees = append(trees, newTree(l, other, extent, free))
		}
		if g == obliques {
			trees = append(trees, newTree(l, group, extent, math.MaxUint8))
		} else {
			trees = append(trees, newTree(l, l.fromBends(group), extent, 1<<g))
		}
		for _, i := range group {
			near = near[:0]
			for _, tree := range trees {
				near = tree.appendNear(near, &l.tracks[i])
			}
			partners[i] = store.keep(l.filterCrossing(i, near))
		}
	}
	return partners
}

func (l *layout) fromBends(tracks []int32) (bent []int32) {
	for _, i := range tracks {
		if l.tracks[i].fromBend() {
			bent = append(bent, i)
		}
	}
	return bent
}

// group returns the axis that a track is parallel to, or the number of axes if it is oblique.
func (t *track) group() int {
	if t.oblique() {
		return len(t.from)
	}
	return t.axis
}

// filterCrossing keeps the tracks that cross track i, in place. Two of one group
// find each other, so the later one leaves the crossing to the earlier.
func (l *layout) filterCrossing(i int32, lines []int32) []int32 {
	kept, group := lines[:0], l.tracks[i].group()
	for _, j := range lines {
		if (j > i || l.tracks[j].group() != group) && l.cross(int(i), int(j)) {
			kept = append(kept, j)
		}
	}
	return kept
}

// A listStore packs many short lists into few allocations.
type listStore struct{ block []int32 }

func (s *listStore) keep(list []int32) []int32 {
	if len(list) > cap(s.block)-len(s.block) {
		s.block = make([]int32, 0, max(len(list), min(2*cap(s.block), 1<<18), 256))
	}
	start := len(s.block)
	s.block = append(s.block, list...)
	return s.block[start:]
}
