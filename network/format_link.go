package network

import "example.com/latticetrains/network/internal/link"

// The columns of a link.
const (
	headColumn   = iota // the dimension, then the view
	kindColumn          // for each line, its kind of track
	labelColumn         // see link.Column.PutLabel
	lengthColumn        // against the line before
	speedColumn         // against the line before
	delayColumn         // empty if there are no delays
	startColumn         // From on the track's own axis, against the last track of its kind
	endColumn           // To against From: on its own axis, or on all if the track is oblique
	placeColumn         // one for each axis: the rest of From, against the line before

)

// The columns that version 2 adds.
const (
	keysColumn      = placeColumn + maxDim + iota // for each line, a keySet
	valueColumn                                   // the value of each key in that set
	bendCountColumn                               // for each line
	scaleColumn                                   // for each series of times or of bends
	timeColumn
	bendColumn // one for each axis

	columnCount = bendColumn + maxDim
)

// A trackKind is 0 for an oblique or a bent track. Otherwise it is 4 × (axis + 1), plus
// these flags.
type trackKind uint64

const (
	openEndedKind trackKind = 1
	negativeKind  trackKind = 2
	kindCount               = 4 * (maxDim + 1)
)

func (k trackKind) axis() int { return int(k/4) - 1 }

// A linkCoder holds the columns of a link, and the last integers that went
// through them, from which the next are stored as differences.
type linkCoder struct {
	columns [columnCount]link.Column
	dim     int

	lastLabel     string
	length, speed int64
	start         [kindCount]int64
	place         [maxDim]int64
}

// from returns where a coordinate of a departure point is kept.
func (c *linkCoder) from(kind trackKind, axis int) (column *link.Column, last *int64) {
	if axis == kind.axis() {
		return &c.columns[startColumn], &c.start[kind]
	}
	return &c.columns[placeColumn+axis], &c.place[axis]
}

// Link returns the document as the fragment of a share link, without the "#".
// It has only letters, digits, "-", "_" and ".", and ends in a letter or digit.
// Delays that [Document.Write] would refuse are left out.
func (d *Document) Link() string {
	c := linkCoder{dim: d.Network.Dim()}
	version := d.version()
	c.columns[headColumn].PutUint(uint64(c.dim))
	c.columns[headColumn].PutText(d.View)
	for i := range d.lines() {
		c.putLine(&d.Network.lines[i])
		if version > 1 {
			c.putRoute(&d.Network.lines[i])
		}
	}
	if d.checkDelays() == nil {
		for _, delay := range d.Delays {
			putNumber(&c.columns[delayColumn], new(int64), delay)
		}
	}
	return link.Seal(version, link.Join(c.columnsOf(version)))
}

func (c *linkCoder) putLine(l *Line) {
	var kind trackKind
	axis, sign, parallel := l.Axis()
	if parallel {
		kind = 4 * trackKind(axis+1)
	}
	if sign < 0 {
		kind |= negativeKind
	}
	if l.OpenEnded {
		kind |= openEndedKind
	}
	c.columns[kindColumn].PutUint(uint64(kind))
	c.columns[labelColumn].PutLabel(l.Label, c.lastLabel)
	c.lastLabel = l.Label
	putNumber(&c.columns[lengthColumn], &c.length, l.Length)
	putNumber(&c.columns[speedColumn], &c.speed, l.Speed)
	for axis, x := range l.From {
		column, last := c.from(kind, axis)
		putNumber(column, last, x)
		if from := *last; kind == 0 || axis == kind.axis() && !l.OpenEnded {
			putNumber(&c.columns[endColumn], &from, l.To[axis])
		}
	}
}

// putNumber stores an integer as twice its zigzag difference from last, and
// any other number as its text, after twice the size of that plus one.
func putNumber(column *link.Column, last *int64, x Number) {
	if n, ok := x.Int64(); ok && -maxMeasure <= n && n <= maxMeasure {
		step := n - *last
		*last = n
		column.PutUint(uint64(step<<1^step>>63) << 1)
		return
	}
	text := x.String()
	column.PutUint(uint64(len(text))<<1 | 1)
	column.PutText(text)
}
