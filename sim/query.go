package sim

import (
	"math"
	"slices"

	"example.com/latticetrains/network"
)

// A query is a track that is looked up in a tree.
type query struct {
	*track
	// Its bounding box needs no slack, since rounding keeps numbers in order.
	low, high [maxDim]float64
	magnitude float64 // of its largest coordinate
	faithful  bool    // equal floats stand for equal coordinates
}

func (t *tree) newQuery(track *track) query {
	var key [2 * maxDim]float64
	t.setKey(key[:2*t.dim], track)
	q := query{track: track, faithful: track.oblique() && t.faithful()}
	for a := range t.dim {
		q.low[a], q.high[a] = min(key[a], key[t.dim+a]), max(key[a], key[t.dim+a])
		q.magnitude = max(q.magnitude, -q.low[a], q.high[a])
	}
	return q
}

// misses reports whether the query crosses none of the tracks with keys in a range.
func (q *query) misses(low, high []float64) bool {
	dim := len(q.from)
	for a := range dim {
		if low[a] > q.high[a] && low[dim+a] > q.high[a] || high[a] < q.low[a] && high[dim+a] < q.low[a] {
			return true
		}
	}
	if !q.oblique() {
		return false
	}
	// Seen along the query, it is a point, and a track that crosses it runs through that point.
	var lastFirst, lastSecond estimate
	for a := range dim {
		if a == q.axis {
			continue
		}
		first, second := q.side(a, low, high), q.side(a, low[dim:], high[dim:])
		if sameSign(first, second) || offCentre(first, second, lastFirst, lastSecond) {
			return true
		}
		lastFirst, lastSecond = first, second
	}
	// Tracks that share an end meet nowhere else. Thousands may leave from one hub.
	return q.faithful && (q.endsAt(low[:dim], high[:dim]) || q.endsAt(low[dim:], high[dim:]))
}

// endsAt reports whether a box is a single point, and an end of the query that cannot be a crossing.
func (q *query) endsAt(low, high []float64) bool {
	return (!q.fromBend() && slices.Equal(low, q.from) || slices.Equal(low, q.to)) && slices.Equal(low, high)
}

func sameSign(a, b estimate) bool {
	return a.value > a.margin && b.value > b.margin || a.value < -a.margin && b.value < -b.margin
}

// offCentre reports whether the line through (x0, y0) and (x1, y1) surely misses the origin.
func offCentre(x0, x1, y0, y1 estimate) bool {
	// The margins are wide enough to cover the rounding here too.
	spread := func(a, b estimate) float64 { return math.Abs(a.value)*b.margin + (math.Abs(b.value)+b.margin)*a.margin }
	return math.Abs(x0.value*y1.value-x1.value*y0.value) > spread(x0, y1)+spread(x1, y0)+underflow
}

// side returns how far to the side of the query a box lies, times the query's
// length, seen in the plane of its main axis and axis a.
func (q *query) side(a int, low, high []float64) estimate {
	p := q.axis
	size := q.magnitude + math.Abs(low[a]) + math.Abs(high[a]) + math.Abs(low[p]) + math.Abs(high[p])
	slack := 16*roundoff*size + underflow
	stepP, stepA := q.to[p]-q.from[p], q.to[a]-q.from[a]
	centre := stepP*((low[a]+high[a])/2-q.from[a]) - stepA*((low[p]+high[p])/2-q.from[p])
	spread := math.Abs(stepP)*((high[a]-low[a])/2+slack) + math.Abs(stepA)*((high[p]-low[p])/2+slack)
	return estimate{centre, spread + underflow}
}

// roundsFaithfully reports whether no two different coordinates become one float.
func (l *layout) roundsFaithfully() bool {
	seen := map[float64]network.Number{}
	for i := range l.tracks {
		if l.tracks[i].whole {
			continue
		}
		start, end := l.ends(i)
		for _, x := range slices.Concat(start, end) {
			if _, whole := x.Int64(); whole {
				continue
			}
			value := x.Float64()
			other, ok := seen[value]
			if ok && other.Cmp(x) != 0 || value == math.Floor(value) {
				return false
			}
			seen[value] = x
		}
	}
	return true
}
