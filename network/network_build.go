package network

import (
	"fmt"
	"slices"

	"example.com/latticetrains/network/internal/remark"
	"example.com/latticetrains/network/internal/words"
)

// A builder turns lines that it owns into a network, or into a list of faults.
type builder struct {
	remark.Log
	lines  []Line
	rows   []int // each line's row in the input; nil if there is no such thing
	points pointStore

	defaults Defaults
}

func (b *builder) row(i int) int {
	if b.rows == nil {
		return 0
	}
	return b.rows[i]
}

// name names line i in a message about some other row.
func (b *builder) name(i int) string {
	name := words.Mention(b.lines[i].Label)
	if row := b.row(i); row > 0 {
		name += fmt.Sprintf(" (line %d)", row)
	}
	return name
}

func (b *builder) network() (*Network, error) {
	if err := checkSize(b.lines); err != nil {
		return nil, err
	}
	b.label()
	b.dropLines(func(l *Line) error {
		*l = l.With(b.defaults)
		return l.check()
	})
	dim := 2
	for i := range b.lines {
		dim = max(dim, b.lines[i].dim())
	}
	b.dropLines(func(l *Line) error { return l.checkSpace(dim) })
	if cap(b.lines) > 2*len(b.lines) {
		b.lines = slices.Clone(b.lines)
	}
	for i := range b.lines {
		b.complete(&b.lines[i], dim)
		if b.lines[i].takesNoTime() {
			b.Report(remark.NeverThere, b.row(i), words.Mention(b.lines[i].Label))
		}
	}
	n := &Network{lines: b.lines, dim: dim}
	n.index = newIndex(n)
	for i, j := range n.index.overlaps {
		if b.Full() {
			break
		}
		b.Refusef(b.row(j), "the track of %s overlaps the track of %s; tracks may cross or share an end, "+
			"but not a stretch, unless one of the two has a radius, as in radius=0.5",
			words.Mention(b.lines[j].Label), b.name(i))
	}
	if err := b.err(); err != nil {
		return nil, err
	}
	if err := n.index.checkCrossings(); err != nil {
		return nil, err
	}
	return n, nil
}

// label refuses repeated labels and fills in missing ones. A line whose
// default label is taken gets one from beyond the last line's.
func (b *builder) label() {
	owner := make(map[string]int32, len(b.lines))
	for i := range b.lines {
		label := b.lines[i].Label
		first, taken := owner[label]
		switch {
		case label == "":
		case !taken:
			owner[label] = int32(i)
		case b.row(int(first)) > 0:
			b.Refusef(b.row(i), "duplicate label %s, first used on line %d; each line needs its own",
				words.Cite(label), b.row(int(first)))
		default:
			b.Refusef(0, "duplicate label %s; each line needs its own", words.Cite(label))
		}
	}
	spare := len(b.lines)
	for i := range b.lines {
		for index := i; b.lines[i].Label == ""; {
			label := DefaultLabel(index)
			if _, taken := owner[label]; taken {
				index, spare = spare, spare+1
			} else {
				b.lines[i].Label = label
			}
		}
	}
}

// dropLines reports the lines that fail a check, and removes
// them so that the rest can still be checked for overlaps.
func (b *builder) dropLines(check func(*Line) error) {
	kept := 0
	for i := range b.lines {
		if err := check(&b.lines[i]); err != nil {
			b.Refusef(b.row(i), "%s: %v", words.Mention(b.lines[i].Label), err)
			continue
		}
		if kept < i {
			b.lines[kept] = b.lines[i]
		}
		if b.rows != nil {
			b.rows[kept] = b.rows[i]
		}
		kept++
	}
	b.lines = b.lines[:kept]
}

// complete gives a valid line its defaults and dim coordinates.
func (b *builder) complete(l *Line, dim int) {
	if l.Speed.Sign() == 0 || len(l.Times) > 0 {
		l.Speed = Int(1)
	}
	if len(l.From) < dim || len(l.To) < dim {
		l.From, l.To = b.points.copy(l.From, dim), b.points.copy(l.To, dim)
	}
	for k, p := range l.Via {
		if len(p) < dim {
			l.Via[k] = b.points.copy(p, dim)
		}
	}
	if l.OpenEnded {
		axis, sign, _ := l.Axis()
		l.To[axis] = l.From[axis].Add(Int(int64(sign)))
	}
}
