package network

import "example.com/latticetrains/network/internal/link"

// ParseLink reads a share link: a whole URL or only its fragment, alone or
// amid the text of a message. A link that is cut off, one that is damaged and
// one from a newer version each get their own error, of type [Errors].
func ParseLink(s string) (*Document, error) { return parseLink(s, Defaults{}) }

func parseLink(s string, defaults Defaults) (*Document, error) {
	if len(s) > maxInput {
		return nil, refusal(tooMuchInput)
	}
	version, payload, err := link.Open(s, maxInput)
	if err != nil {
		return nil, refusal(err.Error())
	}
	var r linkReader
	r.defaults = defaults
	if !link.Split(payload, r.columnsOf(version)) {
		return nil, refusal(link.ErrDamaged.Error())
	}
	if r.columns[kindColumn].Len() > maxLines {
		return nil, refusal(tooManyLines)
	}
	if r.countPoints() > maxPoints {
		return nil, refusal(tooManyPoints)
	}
	doc := r.read(version)
	if r.fault != nil {
		return nil, refusal(r.fault.Error())
	}
	doc.Network, err = r.network()
	if err != nil {
		return nil, err
	}
	if err := doc.checkDelays(); err != nil {
		return nil, refusal(err.Error())
	}
	doc.Notes = r.Notes()
	return doc, nil
}

type linkReader struct {
	linkCoder
	builder
	fault error
}

// read fills in the lines, and returns the rest of the document.
func (r *linkReader) read(version int) *Document {
	head, kinds, delays := &r.columns[headColumn], &r.columns[kindColumn], &r.columns[delayColumn]
	dim := head.Uint()
	r.expect(2 <= dim && dim <= maxDim)
	r.dim = int(dim)
	doc := &Document{View: head.Text(uint64(head.Len()))}
	r.lines = make([]Line, 0, kinds.Len())
	for hasDelays := delays.Len() > 0; kinds.Len() > 0 && r.fault == nil; {
		r.readLine(trackKind(kinds.Uint()))
		r.expect(!kinds.Broken())
		if version > 1 && r.fault == nil {
			r.readRoute(&r.lines[len(r.lines)-1])
		}
		if hasDelays {
			doc.Delays = append(doc.Delays, r.number(delays, new(int64)))
		}
	}
	for i := range r.columns {
		r.expect(r.columns[i].Finished())
	}
	return doc
}

func (r *linkReader) expect(sound bool) bool {
	if !sound && r.fault == nil {
		r.fault = link.ErrDamaged
	}
	return sound
}

func (r *linkReader) readLine(kind trackKind) {
	if !r.expect(kind == 0 || 4 <= kind && kind < 4*trackKind(r.dim+1)) {
		return
	}
	r.lastLabel = r.columns[labelColumn].Label(r.lastLabel)
	l := Line{
		Label:     r.lastLabel,
		Length:    r.number(&r.columns[lengthColumn], &r.length),
		Speed:     r.number(&r.columns[speedColumn], &r.speed),
		From:      r.points.copy(nil, r.dim),
		To:        r.points.copy(nil, r.dim),
		OpenEnded: kind&openEndedKind != 0,
	}
	for axis := range r.dim {
		column, last := r.from(kind, axis)
		l.From[axis] = r.number(column, last)
		switch from := *last; {
		case kind != 0 && axis != kind.axis():
			l.To[axis] = l.From[axis]
		case !l.OpenEnded:
			l.To[axis] = r.number(&r.columns[endColumn], &from)
		case kind&negativeKind != 0:
			l.To[axis] = l.From[axis].Sub(Int(1))
		default:
			l.To[axis] = l.From[axis].Add(Int(1))
		}
	}
	r.lines = append(r.lines, l)
}

// number undoes putNumber.
func (r *linkReader) number(column *link.Column, last *int64) Number {
	code := column.Uint()
	if !r.expect(!column.Broken()) {
		return Number{}
	}
	if code&1 == 0 {
		*last += int64(code>>2) ^ -int64(code>>1&1)
		return Int(*last)
	}
	x, err := ParseNumber(column.Text(code >> 1))
	if r.expect(!column.Broken()) && r.fault == nil {
		r.fault = err
	}
	return x
}
