package motion

import "math"

// A tree finds the pairs of tubes that come near each other. Its storage is
// used again from slab to slab.
type tree struct {
	leaves []leaf
	tubes  []tube // of the leaves, in the order of adding
	nodes  []node // each parent is just before its first child
}

type leaf struct {
	key        [6]float64 // its place and its motion, both as lengths
	path, tube int32
}

type node struct {
	tube
	size   int32 // the number of leaves below it
	second int32 // its second child, or the path of a leaf
}

func (t *tree) reset() { t.leaves, t.tubes, t.nodes = t.leaves[:0], t.tubes[:0], t.nodes[:0] }

// add takes the tube of a path in a slab of some duration.
func (t *tree) add(path int32, u *tube, duration float64) {
	// In a slab with no end, motion counts for more than any place.
	const ages = 1e30
	place, motion := u.low.plus(u.high).times(0.5), u.lowRate.plus(u.highRate).times(0.5)
	if math.IsInf(duration, 1) {
		motion = motion.times(ages)
	} else {
		place, motion = place.plus(motion.times(duration/2)), motion.times(duration)
	}
	key := [...]float64{place.x, place.y, place.z, motion.x, motion.y, motion.z}
	t.leaves = append(t.leaves, leaf{key, path, int32(len(t.tubes))})
	t.tubes = append(t.tubes, *u)
}

// build appends the nodes above some leaves, and returns the topmost.
func (t *tree) build(leaves []leaf) int32 {
	index := int32(len(t.nodes))
	if len(leaves) == 1 {
		t.nodes = append(t.nodes, node{t.tubes[leaves[0].tube], 1, leaves[0].path})
		return index
	}
	t.nodes = append(t.nodes, node{size: int32(len(leaves))})
	middle := split(leaves)
	t.build(leaves[:middle])
	second := t.build(leaves[middle:])
	t.nodes[index].second = second
	t.nodes[index].enclose(&t.nodes[index+1].tube, &t.nodes[second].tube)
	return index
}

// split parts the leaves across the middle of their widest key, and returns
// where the second part starts.
func split(leaves []leaf) int {
	const samples = 8 // enough to tell which is widest
	if len(leaves) == 2 {
		return 1
	}
	var widest int
	var width, pivot float64
	stride := max(len(leaves)/samples, 1)
	for c := range leaves[0].key {
		low, high := leaves[0].key[c], leaves[0].key[c]
		for k := stride; k < len(leaves); k += stride {
			low, high = min(low, leaves[k].key[c]), max(high, leaves[k].key[c])
		}
		if high-low > width {
			widest, width, pivot = c, high-low, (low+high)/2
		}
	}
	first, last := 0, len(leaves)
	for first < last {
		switch {
		case leaves[first].key[widest] <= pivot:
			first++
		case leaves[last-1].key[widest] > pivot:
			last--
		default:
			leaves[first], leaves[last-1] = leaves[last-1], leaves[first]
			first, last = first+1, last-1
		}
	}
	if first == 0 || first == len(leaves) {
		return len(leaves) / 2
	}
	return first
}

// within follows the pairs of paths below a node that may come within the search's share.
func (s *search) within(index int32) {
	n := &s.nodes[index]
	if n.size > 1 {
		s.within(index + 1)
		s.within(n.second)
		s.between(index+1, n.second)
	}
}

// between does the same for a path below one node and a path below another.
func (s *search) between(i, j int32) {
	a, b := &s.nodes[i], &s.nodes[j]
	if s.share == 0 || !a.nears(&b.tube, s.share) {
		return
	}
	switch {
	case a.size == 1 && b.size == 1:
		s.follow(a.second, b.second)
	case a.size >= b.size:
		s.between(i+1, j)
		s.between(a.second, j)
	default:
		s.between(i, j+1)
		s.between(i, b.second)
	}
}
