package solver

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"strconv"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/ticks"
)

const maxClauses = 100_000_000 // about 3 GB of text

// WriteCNF writes "some schedule has delay at most maxDelay" as DIMACS CNF, so
// that any SAT solver can confirm a bound. Variable i·maxDelay + v, for v from
// 1 to maxDelay, says that line i waits at least v.
//
// The network must have unit speeds, whole lengths and axis-parallel tracks
// from lattice points, with any bends at such points, and no radius. If it does not, or the formula would have over
// 100,000,000 clauses, nothing is written and the error says why.
func WriteCNF(w io.Writer, net *network.Network, maxDelay int) error {
	if err := checkIntegerQuestion(net, maxDelay); err != nil {
		return fmt.Errorf("no CNF: %w", err)
	}
	encoding := orderEncoding{newWholeQuestion(net, maxDelay)}
	if encoding.tooLarge() {
		return fmt.Errorf("no CNF: at delay %d it would have over the limit of 100,000,000 clauses", maxDelay)
	}
	count := 0
	for range encoding.clauses() {
		count++
	}
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "p cnf %d %d\n", net.Len()*maxDelay, count)
	for clause := range encoding.clauses() {
		row := out.AvailableBuffer()
		for _, literal := range clause {
			row = append(strconv.AppendInt(row, literal, 10), ' ')
		}
		if _, err := out.Write(append(row, "0\n"...)); err != nil {
			return err
		}
	}
	return out.Flush()
}

type orderEncoding struct{ wholeQuestion }

func (e orderEncoding) tooLarge() bool {
	count := float64(e.Lines) * float64(e.top)
	if count > maxClauses {
		return true // and top may be too large to add to
	}
	for _, c := range e.conflicts {
		first, last := e.threatened(c)
		count += float64(last - first + 1)
	}
	return count > maxClauses
}

// threatened is the range of line i's delays that some delay of line j collides with.
func (e orderEncoding) threatened(c ticks.Conflict) (first, last int64) {
	return max(0, 1-c.High), min(e.top, e.top-c.Low-1)
}

// clauses yields each clause in a buffer that the next one reuses.
func (e orderEncoding) clauses() iter.Seq[[]int64] {
	return func(yield func([]int64) bool) {
		clause := make([]int64, 0, 4)
		// The atLeast literals outside 1 … top are constants, and false wherever they occur here.
		add := func(sign int64, line int, atLeast int64) {
			if 1 <= atLeast && atLeast <= e.top {
				clause = append(clause, sign*(int64(line)*e.top+atLeast))
			}
		}
		for i := range e.Lines {
			for v := int64(2); v <= e.top; v++ {
				clause = clause[:0]
				add(-1, i, v)
				add(+1, i, v-1)
				if !yield(clause) {
					return
				}
			}
		}
		for i := range e.Windows {
			for v := range e.top + 1 {
				clause = clause[:0]
				add(-1, i, v)
				add(+1, i, v+1)
				if !e.allows(i, v) && !yield(clause) {
					return
				}
			}
		}
		for _, c := range e.conflicts {
			first, last := e.threatened(c)
			for v := first; v <= last; v++ {
				// If line i waits exactly v, line j comes after it or before it.
				clause = clause[:0]
				add(-1, int(c.I), v)
				add(+1, int(c.I), v+1)
				add(+1, int(c.J), v+c.High)
				add(-1, int(c.J), v+c.Low+1)
				if !yield(clause) {
					return
				}
			}
		}
	}
}
