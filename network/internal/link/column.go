package link

import (
	"encoding/binary"
	"strings"
)

// A Column is a run of values of one kind. Keeping the kinds apart puts like
// bytes together, which is what makes a link short.
type Column struct {
	bytes  []byte
	broken bool // a read went past the end
}

// Join returns the columns as one payload, each after its size.
func Join(columns []Column) (payload []byte) {
	for _, c := range columns {
		payload = append(binary.AppendUvarint(payload, uint64(len(c.bytes))), c.bytes...)
	}
	return payload
}

// Split undoes [Join], and reports whether the payload fills columns exactly.
func Split(payload []byte, columns []Column) bool {
	whole := Column{bytes: payload}
	for i := range columns {
		columns[i].bytes = whole.take(whole.Uint())
	}
	return whole.Finished()
}

// Len returns the number of bytes not yet read.
func (c *Column) Len() int { return len(c.bytes) }

// Broken reports whether a read has failed. Such a read gives 0 or "".
func (c *Column) Broken() bool { return c.broken }

// Finished reports whether the column has been read to its end and no further.
func (c *Column) Finished() bool { return !c.broken && len(c.bytes) == 0 }

// PutUint adds a number.
func (c *Column) PutUint(n uint64) { c.bytes = binary.AppendUvarint(c.bytes, n) }

// Uint reads a number.
func (c *Column) Uint() uint64 {
	n, size := binary.Uvarint(c.bytes)
	if size <= 0 {
		c.broken = true
		return 0
	}
	c.bytes = c.bytes[size:]
	return n
}

// PutText adds text, but not its size.
func (c *Column) PutText(s string) { c.bytes = append(c.bytes, s...) }

// Text reads size bytes.
func (c *Column) Text(size uint64) string { return string(c.take(size)) }

func (c *Column) take(size uint64) (taken []byte) {
	if size > uint64(len(c.bytes)) {
		c.broken = true
		return nil
	}
	taken, c.bytes = c.bytes[:size], c.bytes[size:]
	return taken
}

// PutLabel adds a label, as a single 0 if it is the one after previous.
func (c *Column) PutLabel(label, previous string) {
	var scratch [maxCounted + 1]byte
	if label == string(appendNext(scratch[:0], previous)) {
		c.PutUint(0)
		return
	}
	c.PutUint(uint64(len(label)))
	c.PutText(label)
}

// Label reads a label.
func (c *Column) Label(previous string) string {
	if size := c.Uint(); size > 0 {
		return c.Text(size)
	}
	var scratch [maxCounted + 1]byte
	return string(appendNext(scratch[:0], previous))
}

// maxCounted keeps one byte of a link from standing for a huge label.
const maxCounted = 32

// appendNext counts on in a label's last digits or capitals: L9 is followed by
// L10, and Z by AA. After any other label comes A.
func appendNext(b []byte, label string) []byte {
	first, last, carry := byte('0'), byte('9'), byte('1')
	stem := strings.TrimRight(label, "0123456789")
	if stem == label {
		first, last, carry = 'A', 'Z', 'A'
		stem = strings.TrimRightFunc(label, func(r rune) bool { return 'A' <= r && r <= 'Z' })
	}
	if stem == label || len(label) > maxCounted {
		return append(b, 'A')
	}
	b = append(b, label...)
	for i := len(b) - 1; i >= len(stem); i-- {
		if b[i] != last {
			b[i]++
			return b
		}
		b[i] = first
	}
	b[len(stem)] = carry
	return append(b, first)
}
