package bounds

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
)

// formula collects clauses, since the DIMACS header must count them first.
type formula struct {
	variables, clauses int
	text               []byte
}

// newVariables returns the first of so many.
func (f *formula) newVariables(count int) int {
	f.variables += count
	return f.variables - count + 1
}

func (f *formula) add(literals ...int) {
	for _, literal := range literals {
		f.text = strconv.AppendInt(f.text, int64(literal), 10)
		f.text = append(f.text, ' ')
	}
	f.text = append(f.text, "0\n"...)
	f.clauses++
}

func (f *formula) write(w io.Writer, comment string) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "c %s\np cnf %d %d\n", comment, f.variables, f.clauses)
	out.Write(f.text)
	return out.Flush()
}
