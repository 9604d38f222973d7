package fleet

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"errors"
	"io"
	"strings"

	"example.com/latticetrains/network/internal/charset"
)

const (
	chunkSize = 64 << 10 // also how much of a file tells its kind
	maxRow    = 32 << 20 // bytes; holds a time step of a million agents
	maxWide   = 128 << 20
	sniffSize = 4096 // bytes that tell text from anything else

	byteOrderMark = "\ufeff"
)

var errLongRow = errors.New("the row is longer than the limit of 32 MB; a quote may be left open")

// An input is the text of one file, as a stream of UTF-8 with "\n" line ends, so
// that a file past a limit is refused before it is in memory.
type input struct {
	*File
	head    string // the first rows; empty if the file is not text
	isZip   bool
	text    io.Reader
	rowSize int // bytes read since startRow
}

// A meter reports progress, and stops reading once the context is cancelled.
type meter struct {
	*reader
	content io.Reader
}

func (m meter) Read(p []byte) (int, error) {
	if err := m.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := m.content.Read(p)
	m.done += int64(n)
	if m.opts.Progress != nil {
		m.opts.Progress(min(m.done, m.total), m.total)
	}
	return n, err
}

// newInput looks at the start of a file.
func (r *reader) newInput(file File, content io.Reader) (*input, error) {
	r.raw.Reset(meter{r, content})
	start, err := r.raw.Peek(chunkSize)
	if err != nil && err != io.EOF {
		return nil, file.readError(0, err)
	}
	in := &input{File: &file, isZip: isZip(start)}
	isWide := bytes.IndexByte(bytes.TrimRight(start, "\x00"), 0) >= 0
	if _, _, err := charset.Decode(start[:min(len(start), sniffSize)], nil); err != nil {
		return in, nil
	}
	var text io.Reader = r.raw
	switch {
	case isWide:
		text = &wideText{source: r.raw}
	case bytes.HasPrefix(start, []byte(byteOrderMark)):
		r.raw.Discard(len(byteOrderMark))
	case r.opts.Encoding != nil:
		text = r.opts.Encoding.NewDecoder().Reader(r.raw)
	}
	r.text.Reset(&lineEnds{text: text})
	head, err := r.text.Peek(chunkSize)
	if err != nil && err != io.EOF {
		return nil, file.readError(0, err)
	}
	in.head, in.text = string(head), r.text
	return in, nil
}

// wideText decodes UTF-16 or UTF-32, which only a spreadsheet saves, all at once.
type wideText struct{ source, decoded io.Reader }

func (w *wideText) Read(p []byte) (int, error) {
	if w.decoded == nil {
		data, err := io.ReadAll(io.LimitReader(w.source, maxWide+1))
		if err != nil {
			return 0, err
		}
		if len(data) > maxWide {
			return 0, errors.New("the file is larger than the limit of 128 MB for UTF-16; save it as UTF-8")
		}
		text, _, err := charset.Decode(data, nil)
		if err != nil {
			return 0, err
		}
		w.decoded = strings.NewReader(text)
	}
	return w.decoded.Read(p)
}

func (in *input) startRow() { in.rowSize = 0 }

func (in *input) Read(p []byte) (int, error) {
	n, err := in.text.Read(p)
	in.rowSize += n
	if in.rowSize > maxRow {
		return 0, errLongRow
	}
	return n, err
}

// lineEnds turns "\r\n" and "\r" into "\n".
type lineEnds struct {
	text        io.Reader
	afterReturn bool
}

func (l *lineEnds) Read(p []byte) (int, error) {
	n, err := l.text.Read(p)
	if !l.afterReturn && bytes.IndexByte(p[:n], '\r') < 0 {
		return n, err
	}
	kept := p[:0]
	for _, c := range p[:n] {
		switch {
		case c == '\r':
			kept = append(kept, '\n')
		case c != '\n' || !l.afterReturn:
			kept = append(kept, c)
		}
		l.afterReturn = c == '\r'
	}
	return len(kept), err
}

// readError words an error from the file's stream.
func (f File) readError(row int, err error) error {
	_, corrupt := errors.AsType[flate.CorruptInputError](err)
	cutOff := errors.Is(err, io.ErrUnexpectedEOF)
	if corrupt || cutOff || errors.Is(err, zip.ErrChecksum) || errors.Is(err, zip.ErrFormat) {
		return f.errorf(0, damagedZip)
	}
	return f.errorf(row, "%v", err)
}
