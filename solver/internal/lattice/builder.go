package lattice

import "example.com/latticetrains/internal/effort"

const chunkSize = 1 << 14

// A Builder collects crossings whose number is not known. It keeps them in
// chunks, since growing one slice would copy millions of them again and again,
// with no chance to poll.
type Builder struct {
	full [][]Crossing
	last []Crossing
}

// Add adds a crossing.
func (b *Builder) Add(c Crossing) {
	if len(b.last) >= chunkSize {
		b.full, b.last = append(b.full, b.last), make([]Crossing, 0, chunkSize)
	}
	b.last = append(b.last, c)
}

// Problem ends the collecting. It returns nil if pace stops it.
func (b *Builder) Problem(lines int, pace *effort.Pace) *Problem {
	all := make([]Crossing, 0, len(b.full)*chunkSize+len(b.last))
	for _, chunk := range append(b.full, b.last) {
		if all = append(all, chunk...); pace.Spend(2 * len(chunk)) {
			return nil
		}
	}
	*b = Builder{}
	return New(lines, all, pace)
}
