package fleet

import (
	"archive/zip"
	"bufio"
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
)

var errLongRow = errors.New("the row is longer than the limit of 32 MB; a quote may be left open")

// An input is the text of one file, as a stream with "\n" line ends, so that a
// file past a limit is refused before it is in memory.
type input struct {
	*File
	head string // the first rows
	text io.Reader

	afterReturn bool
	rowSize     int // bytes read since startRow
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

// newInput looks at the start of a file. The head is empty if it is not text.
func (r *reader) newInput(file File, content io.Reader) (in *input, start []byte, err error) {
	buffered := bufio.NewReaderSize(meter{r, content}, chunkSize)
	start, err = buffered.Peek(chunkSize)
	if err != nil && err != io.EOF {
		return nil, nil, file.readError(0, err)
	}
	in = &input{File: &file, text: buffered}
	in.head, _, _ = charset.Decode(start, nil)
	if wide := bytes.IndexByte(bytes.TrimRight(start, "\x00"), 0) >= 0; wide && in.head != "" {
		in.text = &wideText{source: buffered}
	} else if mark := "\ufeff"; bytes.HasPrefix(start, []byte(mark)) {
		buffered.Discard(len(mark))
	}
	return in, start, nil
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
	if !in.afterReturn && bytes.IndexByte(p[:n], '\r') < 0 {
		return n, err
	}
	kept := p[:0]
	for _, c := range p[:n] {
		switch {
		case c == '\r':
			kept = append(kept, '\n')
		case c != '\n' || !in.afterReturn:
			kept = append(kept, c)
		}
		in.afterReturn = c == '\r'
	}
	return len(kept), err
}

// readError words an error from the file's stream.
func (f File) readError(row int, err error) error {
	_, corrupt := errors.AsType[flate.CorruptInputError](err)
	if corrupt || errors.Is(err, zip.ErrChecksum) || errors.Is(err, zip.ErrFormat) || errors.Is(err, io.ErrUnexpectedEOF) {
		return f.errorf(0, damagedZip)
	}
	return f.errorf(row, "%v", err)
}
