package sim

import (
	"math"
	"slices"
)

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
		extent = max(extent, t.magnitude)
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
		var own *tree
		if g == obliques {
			own = newTree(l, group, extent, math.MaxUint8)
		} else {
			own = newTree(l, l.fromBends(group), extent, 1<<g)
		}
		for _, i := range group {
			near = near[:0]
			for _, tree := range trees {
				near = tree.appendNear(near, &l.tracks[i], 0)
			}
			// Two of one group would find each other, so the later leaves it to the earlier.
			near = own.appendNear(near, &l.tracks[i], i+1)
			partners[i] = store.keep(slices.DeleteFunc(near, func(j int32) bool { return !l.cross(int(i), int(j)) }))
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
