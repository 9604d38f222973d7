// Package families generates seeded networks for the tests, the benchmark and
// the page. The lattice families fill the rows of a cube along each of its axes;
// the oblique ones have straight tracks at any angle; the fleets are vehicles on routes.
package families

import (
	"iter"
	"strconv"

	"example.com/latticetrains/network"
)

// Spec describes one network of a family. The caller keeps it within the
// limits of package network; the generators panic beyond them.
type Spec struct {
	Dim       int  // axes of the cube, at least 2
	Side      int  // rows along each edge of the cube
	Length    int  // train length
	MaxLength int  // if above Length, lengths are drawn from Length to MaxLength
	Jitter    int  // Block and Wave: how far a departure may be set back
	Run       int  // City: the longest track, at least 2
	Mixed     bool // Block: draw each line's sign; otherwise all are positive
	Seed      uint64
}

// Block lays one open-ended line through every row of the cube, departing up
// to Jitter outside it.
func Block(s Spec) *network.Network {
	b := newBuilder(s)
	for axis, row := range s.rows() {
		sign := 1
		if s.Mixed {
			sign = b.random.sign()
		}
		from := -b.random.between(0, s.Jitter)
		if sign < 0 {
			from = s.Side + 1 - from
		}
		b.add(axis, row, from, sign, openEnded)
	}
	return mustBuild(b.lines)
}

// Wave is a block whose departures lie on diagonals, so that the trains of one
// sign reach each crossing at nearly the same time.
func Wave(s Spec) *network.Network {
	b := newBuilder(s)
	for axis, row := range s.rows() {
		sign := b.random.sign()
		from := -b.random.between(0, s.Jitter)
		if sign < 0 {
			from = s.Dim*(s.Side+1) - from
		}
		for _, c := range row {
			from -= c
		}
		b.add(axis, row, from, sign, openEnded)
	}
	return mustBuild(b.lines)
}

// City cuts every row of the cube into short tracks of random direction.
func City(s Spec) *network.Network {
	b := newBuilder(s)
	longest := max(2, s.Run)
	for axis, row := range s.rows() {
		for at := -b.random.between(0, longest/2); at < s.Side; {
			run := b.random.between(max(2, longest/2), longest)
			if b.random.sign() > 0 {
				b.add(axis, row, at, 1, run)
			} else {
				b.add(axis, row, at+run, -1, run)
			}
			at += run + b.random.between(0, 1)
		}
	}
	return mustBuild(b.lines)
}

// Grid lays positive rows across positive columns, all departing from the rim.
// Grid(2, 2, 2) is the paper's Network 1, and Grid(ℓ, ℓ, ℓ) needs delay 2ℓ − 1.
func Grid(rows, columns, length int) *network.Network {
	b := newBuilder(Spec{Dim: 2, Length: length})
	for axis, count := range []int{rows, columns} {
		for at := 1; at <= count; at++ {
			b.add(axis, []int{at}, 0, 1, openEnded)
		}
	}
	for i := range b.lines {
		b.lines[i].Label = network.DefaultLabel(i)
	}
	return mustBuild(b.lines)
}

// rows yields each axis with the other coordinates of each row along it. The
// slice is reused.
func (s Spec) rows() iter.Seq2[int, []int] {
	return func(yield func(int, []int) bool) {
		row := make([]int, s.Dim-1)
		count := 1
		for range row {
			count *= s.Side
		}
		for axis := range s.Dim {
			for index := range count {
				for k, rest := len(row)-1, index; k >= 0; k, rest = k-1, rest/s.Side {
					row[k] = rest%s.Side + 1
				}
				if !yield(axis, row) {
					return
				}
			}
		}
	}
}

// openEnded stands for the run of a track that has no arrival point.
const openEnded = 0

type builder struct {
	spec   Spec
	random *twister
	lines  []network.Line
}

func newBuilder(s Spec) *builder { return &builder{spec: s, random: newTwister(s.Seed)} }

// add draws a train length and lays a track that departs from coordinate from of the row.
func (b *builder) add(axis int, row []int, from, sign, run int) {
	length := b.random.between(b.spec.Length, max(b.spec.Length, b.spec.MaxLength))
	b.lines = append(b.lines, network.Line{
		Label:     "L" + strconv.Itoa(len(b.lines)),
		Length:    network.Int(int64(length)),
		From:      pointOn(axis, row, from),
		To:        pointOn(axis, row, from+sign*max(run, 1)),
		OpenEnded: run == openEnded,
	})
}

func pointOn(axis int, row []int, at int) network.Point {
	p := make(network.Point, len(row)+1)
	p[axis] = network.Int(int64(at))
	for k, c := range row {
		if k >= axis {
			k++
		}
		p[k] = network.Int(int64(c))
	}
	return p
}

func mustBuild(lines []network.Line) *network.Network {
	net, err := network.New(lines)
	if err != nil {
		panic("families: " + err.Error())
	}
	return net
}
