package fleet_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"sort"
	"strings"
	"testing"

	"example.com/latticetrains/network"
)

// placeAt follows a line that has times.
func placeAt(l network.Line, t float64) (at [3]float64) {
	leg := min(sort.Search(l.Legs(), func(k int) bool { return l.Times[k].Float64() >= t }), l.Legs()-1)
	start := 0.0
	if leg > 0 {
		start = l.Times[leg-1].Float64()
	}
	share := min(max((t-start)/(l.Times[leg].Float64()-start), 0), 1)
	from, to := l.Leg(leg)
	for axis := range from {
		at[axis] = from[axis].Float64() + share*to[axis].Sub(from[axis]).Float64()
	}
	return at
}

func separation(p, q [3]float64) float64 {
	return math.Hypot(math.Hypot(p[0]-q[0], p[1]-q[1]), p[2]-q[2])
}

type polynomials [3][8]float64

func (p *polynomials) at(t float64) (point [3]float64) {
	for axis := range p {
		for power, c := range p[axis] {
			point[axis] += c * math.Pow(t, float64(power))
		}
	}
	return point
}

func TestLegsStayCloseToTheirCurve(t *testing.T) {
	const duration, distance, samples = 1.25, 0.4, 2000
	random := rand.New(rand.NewPCG(1, 2))
	for range 10 {
		var pieces [3]polynomials
		var end [3]float64
		text := curveHeader
		for k := range pieces {
			var axes []string
			for axis := range 3 {
				for power := range 8 {
					pieces[k][axis][power] = random.NormFloat64()
				}
				pieces[k][axis][0] = end[axis]
				axes = append(axes, strings.Trim(fmt.Sprint(pieces[k][axis]), "[]"))
			}
			text, end = text+curveRow(fmt.Sprint(duration), axes...), pieces[k].at(duration)
		}
		_, doc := mustLoad(t, network.Defaults{Distance: network.Frac(2, 5)}, "a.csv", text)
		l, worst := doc.Network.Line(0), 0.0
		for k := range len(pieces) * samples {
			since := duration * float64(k%samples) / samples
			worst = max(worst, separation(pieces[k/samples].at(since), placeAt(l, duration*float64(k/samples)+since)))
		}
		if worst > distance/1000 || l.Radius.Float64() < distance/2+worst {
			t.Fatalf("the legs stray by %v, and the radius is %v", worst, l.Radius)
		}
	}
}

func TestCurvesThatStandOrJump(t *testing.T) {
	_, doc := mustLoad(t, distanceOne, "a.csv", curveRow("2", "1", "2", "3"))
	if want := "a 0 from 1 2 3 to 1 2 3 @2 radius=0.501 parks=both"; rows(doc) != want {
		t.Errorf("got %s", rows(doc))
	}
	swapped := strings.NewReplacer("duration", "x^0", "x^0", "Duration", "yaw^7,", "yaw^7,remark").Replace(curveHeader)
	if _, other := mustLoad(t, distanceOne, "a.csv", swapped+curveRow("1", "2", "2", "3")); rows(other) != rows(doc) {
		t.Errorf("with its columns in another order, it is %s", rows(other))
	}
	_, doc = mustLoad(t, distanceOne, "a.csv", curveHeader+curveRow("1", "0 1")+curveRow("1", "5 1"))
	expectNotes(t, doc, "the drone jumps there: a.csv, row 3")
	if at := placeAt(doc.Network.Line(0), 1.5); separation(at, [3]float64{5.5}) > 1e-3 {
		t.Errorf("after the jump it is at %v", at)
	}
}
