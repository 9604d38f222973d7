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
	for a := range dim {
		if a != q.axis && q.side(a, low, high)*q.side(a, low[dim:], high[dim:]) > 0 {
			return true
		}
	}
	// Tracks that share an end meet nowhere else. Thousands may leave from one hub.
	return q.faithful && (q.endsAt(low[:dim], high[:dim]) || q.endsAt(low[dim:], high[dim:]))
}

// endsAt reports whether a box is a single point, and an end of the query that cannot be a crossing.
func (q *query) endsAt(low, high []float64) bool {
	return (!q.fromBend() && slices.Equal(low, q.from) || slices.Equal(low, q.to)) && slices.Equal(low, high)
}

// side tells on which side of the query a box lies, seen in the plane of its
// main axis and axis a: 1 or -1, or 0 if rounding leaves any doubt.
func (q *query) side(a int, low, high []float64) int {
	p := q.axis
	size := q.magnitude + math.Abs(low[a]) + math.Abs(high[a]) + math.Abs(low[p]) + math.Abs(high[p])
	slack := 16*roundoff*size + underflow
	stepP, stepA := q.to[p]-q.from[p], q.to[a]-q.from[a]
	centre := stepP*((low[a]+high[a])/2-q.from[a]) - stepA*((low[p]+high[p])/2-q.from[p])
	spread := math.Abs(stepP)*((high[a]-low[a])/2+slack) + math.Abs(stepA)*((high[p]-low[p])/2+slack)
	sign, _ := estimate{centre, spread + underflow}.sign()
	return sign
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
