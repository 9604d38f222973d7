// Package hunt searches for regular networks that need a large delay.
//
// It plays against a local search. To make a delay impossible, it takes a line
// out, samples schedules of the others, and puts back whichever line those
// schedules leave the least room for. Once the sampler finds no schedule, the
// exact search is asked for a proof.
package hunt

import (
	"slices"

	"example.com/latticetrains/internal/conflict"
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/ticks"
)

// MaxDim is the most dimensions that a network can have.
const MaxDim = 8

// A row is a whole lattice line. Its own coordinate in At is 0.
type row struct {
	Axis int
	At   [MaxDim]int32
}

// Line runs the whole length of a row. With delay t, its head passes
// coordinate x at time Offset + t + Sign·x.
//
// This is no network.Line: it has no departure point to keep before its crossings,
// so a hunt can move it in time and space freely. Only a find becomes a network.
type Line struct {
	row
	Sign, Offset int32
}

func (r row) crosses(other row) bool {
	if r.Axis == other.Axis {
		return false
	}
	r.At[r.Axis], other.At[other.Axis] = other.At[r.Axis], r.At[other.Axis]
	return r.At == other.At
}

// reaches is when the head, undelayed, gets to a crossing row.
func (l Line) reaches(other row) int32 { return l.Offset + l.Sign*other.At[l.Axis] }

// shift moves a line along an axis, and keeps its times at the moved crossings.
func (l *Line) shift(axis int, by int32) {
	if l.Axis == axis {
		l.Offset -= l.Sign * by
	} else {
		l.At[axis] += by
	}
}

func problemOf(lines []Line, length int32, pace *effort.Pace) *ticks.Problem {
	var conflicts []ticks.Conflict
	for j, b := range lines {
		for i, a := range lines[:j] {
			if a.crosses(b.row) {
				lead := a.reaches(b.row) - b.reaches(a.row)
				low, high := conflict.Forbidden(lead, lead, length, length)
				c := ticks.Conflict{I: int32(i), J: int32(j), Low: int64(low), High: int64(high)}
				conflicts = append(conflicts, c)
			}
		}
		pace.Spend(2 * j)
	}
	return ticks.New(ticks.Plain(len(lines)), conflicts, &effort.Pace{})
}

// Network lays the lines as open-ended tracks.
func Network(lines []Line, dim, length int) *network.Network {
	tracks := make([]network.Line, len(lines))
	for i, from := range departures(lines) {
		to := from
		to[lines[i].Axis] += lines[i].Sign
		tracks[i] = network.Line{
			Length: network.Int(int64(length)), From: pointOf(from[:dim]), To: pointOf(to[:dim]), OpenEnded: true,
		}
	}
	net, err := network.New(tracks)
	if err != nil {
		panic(err) // each line has a row to itself
	}
	return net
}

func pointOf(coordinates []int32) (p network.Point) {
	for _, x := range coordinates {
		p = append(p, network.Int(int64(x)))
	}
	return p
}

// departures returns where each line starts: as late as lets all of them leave
// together before their first crossing, and shifted so that no coordinate is negative.
func departures(lines []Line) [][MaxDim]int32 {
	var start int32 = 1 << 30
	for _, a := range lines {
		for _, b := range lines {
			if a.crosses(b.row) {
				start = min(start, a.reaches(b.row)-1)
			}
		}
	}
	points := make([][MaxDim]int32, len(lines))
	for i, l := range lines {
		points[i] = l.At
		points[i][l.Axis] = l.Sign * (start - l.Offset)
	}
	for axis := range MaxDim {
		least := slices.MinFunc(points, func(p, q [MaxDim]int32) int { return int(p[axis] - q[axis]) })[axis]
		for i := range points {
			points[i][axis] -= least
		}
	}
	return points
}

func without[T any](all []T, i int) []T { return slices.Concat(all[:i], all[i+1:]) }
