package oblique

import "math"

type verdict int

const (
	apart verdict = iota
	doubtful
	crossing
)

// plainlySkew settles most pairs in space quickly, from the first three axes.
func (s *search) plainlySkew(other *Track) bool {
	from, a, b, u := s.track.Ends[:3], other.Ends[:3], other.Ends[s.dim:][:3], &s.step
	ax, ay, az := a[0]-from[0], a[1]-from[1], a[2]-from[2]
	bx, by, bz := b[0]-from[0], b[1]-from[1], b[2]-from[2]
	det := u[0]*(ay*bz-az*by) + u[1]*(az*bx-ax*bz) + u[2]*(ax*by-ay*bx)
	return math.Abs(det) > s.volumeSlack
}

// judge decides whether the search's track crosses another, if rounding allows.
func (s *search) judge(other *Track) verdict {
	dim, own, their := s.dim, s.track.Ends, other.Ends
	// Seen along all axes but p and q, the tracks are furthest from parallel.
	p, q := s.main, (s.main+1)%dim
	if dim > 2 {
		widest := 0.0
		for k := range dim {
			angle := math.Abs(s.step[p]*(their[dim+k]-their[k]) - s.step[k]*(their[dim+p]-their[p]))
			if angle > widest && k != p {
				widest, q = angle, k
			}
		}
	}
	// Relative to the first end of its own track: u is the second end, and a
	// and b are the ends of the other.
	up, uq := s.step[p], s.step[q]
	ap, aq, bp, bq := their[p]-own[p], their[q]-own[q], their[dim+p]-own[p], their[dim+q]-own[q]
	size := s.length + math.Abs(ap) + math.Abs(aq) + math.Abs(bp) + math.Abs(bq)
	margin := 4 * s.slack * size
	sideA, sideB := up*aq-uq*ap, up*bq-uq*bp
	v := straddle(sideA, sideB, margin)
	if v == apart {
		return apart
	}
	sideFrom := ap*bq - aq*bp
	v = min(v, straddle(sideFrom, sideFrom+sideA-sideB, margin))
	if v == apart || dim == 2 {
		return v
	}

	// On each further axis, a determinant is 0 if the tracks lie in one plane.
	whole := s.track.whole() && other.whole()
	for k := range dim {
		if k == p || k == q {
			continue
		}
		uk, ak, bk := s.step[k], their[k]-own[k], their[dim+k]-own[k]
		det := math.Abs(uk*sideFrom - ak*sideB + bk*sideA)
		depth := math.Abs(uk) + math.Abs(ak) + math.Abs(bk)
		exact := whole && depth*size*size < 1<<52 // so that no product was rounded
		if exact && det > 0 || det > 4*margin*(size+depth) {
			return apart
		}
		if !exact {
			v = doubtful
		}
	}
	return v
}

// straddle decides whether two points are on opposite sides of a track, from
// cross products that may be out by margin.
func straddle(a, b, margin float64) verdict {
	switch {
	case math.Abs(a) <= margin || math.Abs(b) <= margin:
		return doubtful
	case (a < 0) == (b < 0):
		return apart
	}
	return crossing
}
