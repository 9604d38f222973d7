package network_test

import (
	"math/rand/v2"
	"testing"

	"example.com/latticetrains/network"
)

func segment(coordinates ...int64) network.Line {
	var p network.Point
	for _, x := range coordinates {
		p = append(p, network.Int(x))
	}
	return network.Line{Length: network.Int(2), From: p[:len(p)/2], To: p[len(p)/2:]}
}

func generate(count int64, line func(i int64, below func(int64) int64) network.Line) (lines []network.Line) {
	random := rand.New(rand.NewPCG(3, 3))
	for i := range count {
		lines = append(lines, line(i, random.Int64N))
	}
	return lines
}

// city cuts each row and column of a square into short tracks.
func city(side int64) []network.Line {
	return generate(2*side*(side/18), func(i int64, below func(int64) int64) network.Line {
		row, from := i/2%side, i/2/side*18
		to := from + 12 + below(7)
		if below(2) == 0 {
			from, to = to, from
		}
		if i%2 == 0 {
			return segment(from, row, to, row)
		}
		return segment(row, from, row, to)
	})
}

// sticks are oblique tracks of up to the given size, anywhere in a cube.
func sticks(count int64, dim int, size int64) []network.Line {
	return generate(count, func(_ int64, below func(int64) int64) network.Line {
		ends := make([]int64, 2*dim)
		for axis := range dim {
			ends[axis] = below(1e6)
			ends[dim+axis] = ends[axis] + (1+below(size))*(2*below(2)-1)
		}
		return segment(ends...)
	})
}

func scaled(lines []network.Line, factor network.Number) []network.Line {
	for _, l := range lines {
		for axis := range l.From {
			l.From[axis], l.To[axis] = l.From[axis].Mul(factor), l.To[axis].Mul(factor)
		}
	}
	return lines
}

func BenchmarkNewAndCrossings(b *testing.B) {
	for _, c := range []struct {
		name  string
		lines []network.Line
	}{
		{"city-110000", city(1000)},
		{"long-1000", sticks(1000, 2, 1e6)},
		{"long-decimals-1000", scaled(sticks(1000, 2, 1e6), network.Frac(123456789012, 1e17))},
		{"short-100000", sticks(100_000, 2, 5000)},
		{"skew-20000", sticks(20_000, 3, 1e6)},
		{"diagonals-100000", generate(100_000, func(i int64, _ func(int64) int64) network.Line { return segment(i, 0, i+1e6, 1e6) })},
		{"fan-100000", generate(100_000, func(i int64, _ func(int64) int64) network.Line { return segment(0, 0, i-5e4, 1e4) })},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				b.ReportMetric(float64(countCrossings(mustNew(b, c.lines))), "crossings")
			}
		})
	}
}

func mustNew(t failer, lines []network.Line) *network.Network {
	n, err := network.New(lines)
	if err != nil {
		t.Fatalf("New: %v", err)
	}
	return n
}

// BenchmarkEdit is what the page pays after an edit of its largest network.
func BenchmarkEdit(b *testing.B) {
	for name, lines := range map[string][]network.Line{"city": city(430), "oblique": sticks(20_000, 2, 10_000)} {
		lines = mustNew(b, lines).Lines() // with their labels
		b.Run("New-"+name, func(b *testing.B) {
			for b.Loop() {
				mustNew(b, lines)
			}
		})
		doc := network.Document{Network: mustNew(b, lines), Delays: make([]network.Number, len(lines))}
		b.Run("Link-"+name, func(b *testing.B) {
			for b.Loop() {
				doc.Link()
			}
		})
	}
}

func BenchmarkRefuseTooManyCrossings(b *testing.B) {
	for name, lines := range map[string][]network.Line{
		"plane": sticks(100_000, 2, 1e6),
		"space": append(sticks(100_000, 2, 1e6), segment(0, 0, 0, 1, 1, 1)),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := network.New(lines); err == nil {
					b.Fatal("no refusal")
				}
			}
		})
	}
}
