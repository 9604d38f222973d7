package ticks

import "example.com/latticetrains/internal/effort"

const chunkSize = 1 << 14

// A Builder collects conflicts whose number is not known. It keeps them in
// chunks, since growing one slice would copy millions of them again and again,
// with no chance to poll.
type Builder struct {
	full [][]Conflict
	last []Conflict
}

// Add adds a conflict.
func (b *Builder) Add(c Conflict) {
	if len(b.last) >= chunkSize {
		b.full, b.last = append(b.full, b.last), make([]Conflict, 0, chunkSize)
	}
	b.last = append(b.last, c)
}

// Problem ends the collecting. It returns nil if pace stops it.
func (b *Builder) Problem(terms Terms, pace *effort.Pace) *Problem {
	all := make([]Conflict, 0, len(b.full)*chunkSize+len(b.last))
	for _, chunk := range append(b.full, b.last) {
		all = append(all, chunk...)
		if pace.Spend(2 * len(chunk)) {
			return nil
		}
	}
	*b = Builder{}
	return New(terms, all, pace)
}
