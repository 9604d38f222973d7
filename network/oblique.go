package network

import (
	"math"

	"example.com/latticetrains/network/internal/oblique"
)

// obliqueCrossings yields the crossings in which a track is oblique.
func (n *Network) obliqueCrossings(yield func(i, j int) bool) {
	if len(n.oblique) == 0 {
		return
	}
	if n.obliquePairs != nil {
		for _, pair := range n.obliquePairs {
			if !yield(int(pair[0]), int(pair[1])) {
				return
			}
		}
		return
	}
	n.obliqueOnce.Do(func() { n.obliqueIndex = n.indexObliqueTracks() })
	n.obliqueIndex.Pairs(func(i, j int, certain bool) bool {
		if l, m := &n.lines[i], &n.lines[j]; l.HasRadius() || m.HasRadius() || l.Bent() || m.Bent() {
			return true
		}
		return !certain && !cross(&n.lines[i], &n.lines[j]) || yield(i, j)
	})
}

// countObliqueCrossings counts until it has passed limit. Only a builder may call
// it: if the crossings are few, it keeps them in place of a second search.
func (n *Network) countObliqueCrossings(limit int64) (count int64) {
	const few = 1 << 20
	pairs := [][2]int32{}
	n.obliqueCrossings(func(i, j int) bool {
		if count++; count <= few {
			pairs = append(pairs, [2]int32{int32(i), int32(j)})
		}
		return count <= limit
	})
	if count <= min(few, limit) {
		n.obliquePairs, n.obliqueIndex = pairs, nil
	}
	return count
}

// indexObliqueTracks hands the index all tracks in floating point, on as few
// axes as tell their points apart.
func (n *Network) indexObliqueTracks() *oblique.Index {
	axes, planar := n.plane()
	if !planar {
		axes = n.Axes()
	}
	scale := n.commonDenominator()
	tracks := make([]oblique.Track, len(n.lines))
	store := make([]float64, 0, 2*len(axes)*len(tracks))
	for i := range tracks {
		l, t, start := &n.lines[i], &tracks[i], len(store)
		for end, p := range [2]Point{l.From, l.To} {
			t.Whole[end] = true
			for _, axis := range axes {
				x := p[axis].Mul(scale)
				_, whole := x.Int64()
				t.Whole[end] = t.Whole[end] && whole
				store = append(store, x.Float64())
			}
		}
		t.Line, t.Ends, t.Oblique = int32(i), store[start:], n.courses[i].sign == 0
		for k, axis := range axes {
			if c := n.courses[i]; l.OpenEnded && int(c.axis) == axis {
				t.Ends[len(axes)+k] = math.Inf(int(c.sign))
			}
		}
	}
	return oblique.New(tracks, len(axes))
}

// commonDenominator returns a factor that makes all coordinates integers that
// the index can hold exactly, or 1 if there is none.
func (n *Network) commonDenominator() Number {
	common, largest := int64(1), 1.0
	for i := range n.lines {
		for _, p := range [2]Point{n.lines[i].From, n.lines[i].To} {
			for _, x := range p {
				var ok bool
				if common, ok = mul64(common, x.den()/gcd(common, x.den())); !ok || x.large != nil {
					return Int(1)
				}
				largest = max(largest, math.Abs(float64(x.num)/float64(x.den())))
			}
		}
	}
	if largest*float64(common) > oblique.MaxWhole {
		return Int(1)
	}
	return Int(common)
}
