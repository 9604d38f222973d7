package sim

const leafSize = 8

// A tree finds the tracks that may cross a given one. A track is a key of 2·dim
// coordinates, one end after the other, and a node holds the range of each
// coordinate: a box around its tracks' first ends and a box around their second
// ends. The tracks lie in the hull of the two boxes, which stays thin even for
// long diagonal tracks, where a single box would not.
type tree struct {
	*layout
	extent float64 // no coordinate is larger, so no crossing lies farther out
	free   uint8   // the axes along which a track or a query may move
	lines  []int32
	keys   []float64 // 2·dim for each of lines
	nodes  []node
	ranges []float64 // for each node, the least key and then the greatest
}

// Nodes are stored with each parent before its children.
type node struct {
	first, last int32 // the node holds lines[first:last]
	skip        int32 // the first node that is not below this one
}

func newTree(l *layout, lines []int32, extent float64, free uint8) *tree {
	t := &tree{layout: l, extent: extent, free: free, lines: append([]int32(nil), lines...)}
	t.keys = make([]float64, 2*t.dim*len(lines))
	for k, i := range lines {
		t.setKey(t.key(k), &l.tracks[i])
	}
	if len(lines) > 0 {
		t.build(0, len(lines))
	}
	return t
}

func (t *tree) key(k int) []float64 { return t.keys[2*t.dim*k:][:2*t.dim] }

// setKey puts the lower end first, so that opposed neighbours get similar keys.
func (t *tree) setKey(key []float64, track *track) {
	from, to := key[:t.dim], key[t.dim:]
	if track.sign < 0 {
		from, to = to, from
	}
	copy(from, track.from)
	copy(to, track.to)
	if track.open {
		to[track.axis] = track.sign * t.extent
	}
}

func (t *tree) build(first, last int) {
	index := len(t.nodes)
	t.nodes = append(t.nodes, node{first: int32(first), last: int32(last)})
	t.ranges = append(append(t.ranges, t.key(first)...), t.key(first)...)
	low, high := t.rangeOf(index)
	for k := first + 1; k < last; k++ {
		for c, x := range t.key(k) {
			if x < low[c] {
				low[c] = x
			} else if x > high[c] {
				high[c] = x
			}
		}
	}
	if last-first > leafSize {
		c := t.splitCoordinate(low, high)
		middle := t.partition(first, last, c, (low[c]+high[c])/2)
		if first < middle && middle < last {
			t.build(first, middle)
			t.build(middle, last)
		}
	}
	t.nodes[index].skip = int32(len(t.nodes))
}

func (t *tree) rangeOf(index int) (low, high []float64) {
	both := t.ranges[4*t.dim*index:][:4*t.dim]
	return both[:2*t.dim], both[2*t.dim:]
}

// splitCoordinate picks the widest range, but first exhausts the axes along
// which nothing moves: a query follows only one side of such a split.
func (t *tree) splitCoordinate(low, high []float64) int {
	widest := 0
	for c := range low {
		if c < t.dim && t.free>>c&1 == 0 && high[c] > low[c] {
			return c
		}
		if high[c]-low[c] > high[widest]-low[widest] {
			widest = c
		}
	}
	return widest
}

// partition moves the keys whose coordinate c is at most pivot to the front, and
// returns where the others start.
func (t *tree) partition(first, last, c int, pivot float64) int {
	for first < last {
		switch a, b := t.key(first), t.key(last-1); {
		case a[c] <= pivot:
			first++
		case b[c] > pivot:
			last--
		default:
			for k := range a {
				a[k], b[k] = b[k], a[k]
			}
			t.lines[first], t.lines[last-1] = t.lines[last-1], t.lines[first]
		}
	}
	return first
}

// appendNear appends every track from number least on that crosses the given one, and a few more.
func (t *tree) appendNear(near []int32, track *track, least int32) []int32 {
	q := t.newQuery(track)
	for index := 0; index < len(t.nodes); {
		n := t.nodes[index]
		if q.misses(t.rangeOf(index)) {
			index = int(n.skip)
			continue
		}
		index++
		if index < int(n.skip) {
			continue
		}
		for k := int(n.first); k < int(n.last); k++ {
			if key := t.key(k); t.lines[k] >= least && !q.misses(key, key) {
				near = append(near, t.lines[k])
			}
		}
	}
	return near
}
