package conflict

import (
	"math"

	"example.com/latticetrains/internal/effort"
)

const (
	timeAxis = 3
	leafSize = 8

	// A long oblique leg gets several boxes, each at most so many radii across.
	radiiPerPart, mostParts = 12, 16
	// manyLegs is where parts would cost more memory than they save time.
	manyLegs = 1_000_000
	// partsPerBatch is the share of one worker: some milliseconds of work.
	partsPerBatch = 1024
)

// A box encloses where a vehicle may be, and when.
type box struct{ low, high [4]float32 }

func (a *box) meets(b *box) bool {
	return a.low[0] <= b.high[0] && b.low[0] <= a.high[0] && a.low[1] <= b.high[1] && b.low[1] <= a.high[1] &&
		a.low[2] <= b.high[2] && b.low[2] <= a.high[2] && a.low[3] <= b.high[3] && b.low[3] <= a.high[3]
}

func (a *box) include(b *box) {
	for axis := range a.low {
		if b.low[axis] < a.low[axis] {
			a.low[axis] = b.low[axis]
		}
		if b.high[axis] > a.high[axis] {
			a.high[axis] = b.high[axis]
		}
	}
}

// set rounds a range outward. No end is infinite, so that every box has a middle.
func (a *box) set(axis int, low, high float64) {
	const loss, tiny, huge = 0x1p-22, 1e-30, 1e30
	a.low[axis] = float32(max(-huge, min(huge, low-loss*finite(low)-tiny)))
	a.high[axis] = float32(max(-huge, min(huge, high+loss*finite(high)+tiny)))
}

// A part is a box round some of a leg. As a node of the tree, it is a box round
// many, and has the last of their lines.
type part struct {
	box
	line, leg int32
}

// A tree finds the legs that are near one in both space and time. Node k has the
// children 2k and 2k+1, which halve its parts.
type tree struct {
	*fleet
	windows []span
	width   float64 // of a part
	parts   []part
	nodes   []part
}

// newTree returns nil if pace stops it.
func newTree(f *fleet, windows []span, pace *effort.Pace) *tree {
	t := &tree{fleet: f, windows: windows, parts: make([]part, 0, len(f.legs))}
	for _, r := range f.routes {
		t.width += radiiPerPart * r.radius / float64(len(f.routes))
	}
	if len(f.legs) > manyLegs {
		t.width = math.Inf(1)
	}
	for k := range f.legs {
		l := &f.legs[k]
		count := t.partsOf(l)
		for index := range count {
			t.parts = append(t.parts, part{t.boxOf(l, index, count), l.line, int32(k)})
		}
		if pace.Spend(30 * count) {
			return nil
		}
	}
	size := 2
	for size/2*leafSize < len(t.parts) {
		size *= 2
	}
	t.nodes = make([]part, size)
	if len(t.parts) > 0 && !t.build(1, t.parts, pace) {
		return nil
	}
	return t
}

func (t *tree) partsOf(l *leg) int {
	a, b, c := math.Abs(l.velocity.x), math.Abs(l.velocity.y), math.Abs(l.velocity.z)
	secondLongest := max(min(a, b), min(max(a, b), c)) * l.duration()
	return 1 + int(min(secondLongest/t.width, mostParts-1))
}

func (t *tree) boxOf(l *leg, index, count int) (b box) {
	r, window := &t.routes[l.line], t.windows[l.line]
	from, until := l.duration()*float64(index)/float64(count), l.duration()*float64(index+1)/float64(count)
	origin, at, velocity := r.origin.array(), l.at.array(), l.velocity.array()
	for axis, radius := range [3]float64{r.radius, r.radius, r.zRadius} {
		p, q := at[axis]+from*velocity[axis], at[axis]+until*velocity[axis]
		radius += roundoff * (radius + math.Abs(origin[axis]) + math.Abs(at[axis]))
		b.set(axis, origin[axis]+min(p, q)-radius, origin[axis]+max(p, q)+radius)
	}
	begin, end := l.begin+from, l.begin+until
	if l.still() {
		end = l.end
	} else if l.endless {
		end = math.Inf(1)
	}
	b.set(timeAxis, begin+window.low, end+r.passing+window.high)
	return b
}

func (t *tree) build(node int, parts []part, pace *effort.Pace) bool {
	if len(parts) <= leafSize {
		t.nodes[node] = parts[0]
		for k := range parts {
			t.nodes[node].include(&parts[k].box)
			t.nodes[node].line = max(t.nodes[node].line, parts[k].line)
		}
		return true
	}
	half := len(parts) / 2
	if !partition(parts, half, bestAxis(parts), pace) {
		return false
	}
	if !t.build(2*node, parts[:half], pace) || !t.build(2*node+1, parts[half:], pace) {
		return false
	}
	left, right := t.nodes[2*node], &t.nodes[2*node+1]
	left.include(&right.box)
	left.line = max(left.line, right.line)
	t.nodes[node] = left
	return true
}

// bestAxis is the one along which a sample of pairs of boxes is most often apart.
func bestAxis(parts []part) (best int) {
	const samples = 16
	var apart [4]float64
	stride := max(1, len(parts)/2/samples)
	for k := 0; k < len(parts)/2; k += stride {
		a, b := &parts[k], &parts[len(parts)-1-k*5%(len(parts)/2)]
		for axis := range apart {
			gap := math.Abs(float64(a.middle(axis) - b.middle(axis)))
			width := float64(a.high[axis]-a.low[axis]) + float64(b.high[axis]-b.low[axis])
			apart[axis] += math.Sqrt(gap / width)
		}
	}
	for axis := range apart {
		if apart[axis] > apart[best] {
			best = axis
		}
	}
	return best
}

// middle is twice the middle of the box.
func (a *box) middle(axis int) float32 { return a.low[axis] + a.high[axis] }

// partition puts the count parts with the least middles first. It reports false if pace stops it.
func partition(parts []part, count, axis int, pace *effort.Pace) bool {
	for low, high := 0, len(parts)-1; low < high; {
		a, b, c := parts[low].middle(axis), parts[(low+high)/2].middle(axis), parts[high].middle(axis)
		pivot := max(min(a, b), min(max(a, b), c))
		i, j := low, high
		for i <= j {
			for parts[i].middle(axis) < pivot {
				i++
			}
			for parts[j].middle(axis) > pivot {
				j--
			}
			if i <= j {
				parts[i], parts[j] = parts[j], parts[i]
				i, j = i+1, j-1
			}
			if pace.Spend(4) {
				return false
			}
		}
		switch {
		case count <= j:
			high = j
		case count >= i:
			low = i
		default:
			return true
		}
	}
	return true
}

// near appends the legs of later lines that may be near l, some more than once.
func (t *tree) near(l *leg, found []int32, pace *effort.Pace) []int32 {
	count := t.partsOf(l)
	for index := range count {
		q := query{part: part{box: t.boxOf(l, index, count), line: l.line}, found: found}
		t.search(&q, 1, t.parts)
		found = q.found
		pace.Spend(q.work)
	}
	return found
}

type query struct {
	part
	found []int32
	work  int
}

func (t *tree) search(q *query, node int, parts []part) {
	q.work += 4
	if n := &t.nodes[node]; n.line <= q.line || !n.meets(&q.box) {
		return
	}
	if len(parts) > leafSize {
		t.search(q, 2*node, parts[:len(parts)/2])
		t.search(q, 2*node+1, parts[len(parts)/2:])
		return
	}
	q.work += 2 * len(parts)
	for k := range parts {
		if p := &parts[k]; p.line > q.line && p.meets(&q.box) {
			q.found = append(q.found, p.leg)
		}
	}
}

// endOfBatch is the line after a batch that begins with the given one.
func (t *tree) endOfBatch(line int) int {
	for parts := 0; line < len(t.routes) && parts < partsPerBatch; line++ {
		for k := range t.routes[line].legs {
			parts += t.partsOf(&t.routes[line].legs[k])
		}
	}
	return line
}
