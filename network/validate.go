package network

import (
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"

	"example.com/latticetrains/network/internal/words"
)

// A builder turns lines that it owns into a network, or into a list of faults.
type builder struct {
	faults
	lines  []Line
	rows   []int // each line's row in the input; nil if there is no such thing
	points pointStore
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
	b.label()
	b.dropFaultyLines()
	if cap(b.lines) > 2*len(b.lines) {
		b.lines = slices.Clone(b.lines)
	}
	n := &Network{lines: b.lines, dim: 2}
	for i := range n.lines {
		n.dim = max(n.dim, n.lines[i].dim())
	}
	n.courses = make([]course, len(n.lines))
	for i := range n.lines {
		if n.courses[i] = b.complete(&n.lines[i], n.dim); n.courses[i].sign == 0 {
			n.oblique = append(n.oblique, i)
		}
	}
	n.parallel = n.indexParallelTracks()
	for i, j := range n.overlaps() {
		if b.full() {
			break
		}
		b.addf(b.row(j), "the track of %s overlaps the track of %s; tracks may cross or share an end, but not a stretch",
			words.Mention(b.lines[j].Label), b.name(i))
	}
	if err := b.err(); err != nil {
		return nil, err
	}
	if n.crossesMoreThan(maxCrossings) {
		return nil, refusal(tooManyCrossings)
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
			b.addf(b.row(i), "duplicate label %s, first used on line %d; each line needs its own", words.Cite(label), b.row(int(first)))
		default:
			b.addf(0, "duplicate label %s; each line needs its own", words.Cite(label))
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

// dropFaultyLines reports the lines that are wrong in themselves, and removes
// them so that the rest can still be checked for overlaps.
func (b *builder) dropFaultyLines() {
	kept := 0
	for i := range b.lines {
		if err := b.lines[i].check(); err != nil {
			b.addf(b.row(i), "%s: %v", words.Mention(b.lines[i].Label), err)
			continue
		}
		if kept < i {
			if b.lines[kept] = b.lines[i]; b.rows != nil {
				b.rows[kept] = b.rows[i]
			}
		}
		kept++
	}
	b.lines = b.lines[:kept]
}

// complete gives a valid line its defaults and dim coordinates.
func (b *builder) complete(l *Line, dim int) course {
	if l.Speed.Sign() == 0 {
		l.Speed = Int(1)
	}
	if len(l.From) < dim || len(l.To) < dim {
		l.From, l.To = b.points.copy(l.From, dim), b.points.copy(l.To, dim)
	}
	axis, sign, _ := l.Axis()
	if l.OpenEnded {
		l.To[axis] = l.From[axis].Add(Int(int64(sign)))
	}
	return course{int8(axis), int8(sign)}
}

func (l *Line) check() error {
	switch {
	case !utf8.ValidString(l.Label):
		return errors.New("the label is not UTF-8, and its code page is not clear; save the file as UTF-8")
	case l.Length.tooLong() || l.Speed.tooLong() || slices.ContainsFunc(l.From, Number.tooLong) || !l.OpenEnded && slices.ContainsFunc(l.To, Number.tooLong):
		return errTooLong
	case l.Length.Sign() <= 0:
		return fmt.Errorf("the train length is %s; it must be greater than 0", l.Length.brief())
	case l.Length.Cmp(Int(maxMeasure)) > 0:
		return errors.New("the train length is beyond the limit of 10^18")
	case l.Speed.Sign() < 0:
		return errSpeed(l.Speed)
	case l.Speed.Cmp(Int(maxMeasure)) > 0 || l.Speed.Sign() > 0 && l.Speed.Cmp(Number{num: 1, denLessOne: maxMeasure - 1}) < 0:
		return errors.New("the speed is outside the limits of 10^-18 and 10^18")
	}
	return l.checkTrack()
}

func errSpeed(speed Number) error {
	return fmt.Errorf("the speed is %s; it must be greater than 0", speed.brief())
}

func errDimensions(count int) error {
	return fmt.Errorf("a point has %d coordinates, beyond the limit of 8 dimensions", count)
}

func (l *Line) checkTrack() error {
	if l.dim() > maxDim {
		return errDimensions(l.dim())
	}
	if i := slices.IndexFunc(l.From, outOfRange); i >= 0 {
		return fmt.Errorf("the coordinate %s is beyond the limit of ±10^12", l.From[i].brief())
	}
	if i := slices.IndexFunc(l.To, outOfRange); i >= 0 && !l.OpenEnded {
		return fmt.Errorf("the track ends at the coordinate %s, beyond the limit of ±10^12", l.To[i].brief())
	}
	if _, _, ok := l.Axis(); ok {
		return nil
	}
	if direction := difference(l.To, l.From); direction.firstAxis() < 0 {
		return errors.New("the track ends where it starts; it needs two different points")
	}
	if l.OpenEnded {
		return errors.New("an open-ended track must be parallel to an axis")
	}
	return nil
}

func outOfRange(x Number) bool { return x.abs().Cmp(Int(maxCoordinate)) > 0 }

// brief returns x for a message.
func (x Number) brief() string { return words.Shorten(x.String()) }
