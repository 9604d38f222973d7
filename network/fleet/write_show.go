package fleet

import (
	"archive/zip"
	"compress/flate"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"time"

	"example.com/latticetrains/network"
)

// zipDate is every member's date, so that the same show gives the same bytes.
var zipDate = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)

// Write writes the document as a Skybrush show, with its delays applied: a ZIP
// with a CSV for each drone. Each holds its first place and colour until it
// leaves, and its last until all have arrived, whether or not its line parks.
//
// It returns the name that each line has when the show is read again, which is
// its file's without ".csv". It writes nothing if a train has a length, a track
// has no end, or there are more than 3 dimensions.
func (s Show) Write(w io.Writer, doc *network.Document) (names []string, err error) {
	t, err := pointTimetable(doc)
	if err != nil {
		return nil, err
	}
	var end network.Number
	for i, delay := range t.delays {
		if arrives := arrival(t.net.Line(i)).Add(delay); arrives.Cmp(end) > 0 {
			end = arrives
		}
	}
	if s.Interval.Sign() < 0 {
		return nil, errors.New("the interval between samples is negative")
	}
	if s.Interval.Sign() > 0 && end.Div(s.Interval).Float64()*float64(t.net.Len()) > maxPoints {
		return nil, fmt.Errorf("with a sample every %v s, %w", s.Interval, tooManyPoints(maxPoints))
	}
	archive := newArchive(w)
	names = fileNames(t.net)
	var rows []byte
	for i, name := range names {
		header := zip.FileHeader{Name: name + ".csv", Method: zip.Deflate, Modified: zipDate}
		member, err := archive.CreateHeader(&header)
		if err != nil {
			return nil, err
		}
		rows = s.appendDrone(rows[:0], t.net.Line(i), t.delays[i], end)
		if _, err := member.Write(rows); err != nil {
			return nil, err
		}
	}
	return names, archive.Close()
}

// newArchive packs fast: the default level takes several times as long, to save a sixth.
func newArchive(w io.Writer) *zip.Writer {
	archive := zip.NewWriter(w)
	packer, _ := flate.NewWriter(nil, flate.BestSpeed)
	archive.RegisterCompressor(zip.Deflate, func(member io.Writer) (io.WriteCloser, error) {
		packer.Reset(member)
		return packer, nil
	})
	return archive
}

func (s Show) appendDrone(b []byte, l network.Line, delay, end network.Number) []byte {
	route, lights := stops(l), s.Lights[l.Label]
	b = append(b, showHeader+"\n"...)
	last := -1.0
	for _, t := range s.sampleTimes(route, lights, delay.Neg(), end.Sub(delay)) {
		for len(route) > 1 && route[1].time.Cmp(t) <= 0 {
			route = route[1:]
		}
		milliseconds := t.Add(delay).Mul(network.Int(1000)).Float64()
		if milliseconds/1000 <= last/1000 { // a reader could not tell it from the last
			continue
		}
		b, last = appendDecimal(b, milliseconds), milliseconds
		for axis := range 3 {
			b = appendDecimal(append(b, ','), coordinate(route, t, axis))
		}
		light := LightAt(lights, t.Float64())
		for _, channel := range [...]uint8{light.R, light.G, light.B} {
			b = strconv.AppendUint(append(b, ','), uint64(channel), 10)
		}
		b = append(b, '\n')
	}
	return b
}

// sampleTimes returns, in order, the times from first to last at which a drone
// bends, changes colour or is on the grid. They count from its departure.
func (s Show) sampleTimes(route []stop, lights []Light, first, last network.Number) []network.Number {
	times := []network.Number{first, last}
	for _, stop := range route {
		times = append(times, stop.time)
	}
	for _, light := range lights {
		if 0 < light.Time && light.Time < last.Float64() {
			times = append(times, exact(light.Time))
		}
	}
	if s.Interval.Sign() > 0 {
		earliest := first.Neg().Div(s.Interval).Floor().Mul(s.Interval).Neg()
		for t := earliest; t.Cmp(last) < 0; t = t.Add(s.Interval) {
			times = append(times, t)
		}
	}
	slices.SortFunc(times, network.Number.Cmp)
	return times
}

// coordinate returns where a drone is at time t, which is before route[1] if there is one.
func coordinate(route []stop, t network.Number, axis int) float64 {
	from := route[0]
	if axis >= len(from.at) {
		return 0
	}
	if len(route) == 1 || t.Cmp(from.time) <= 0 {
		return from.at[axis].Float64()
	}
	share := t.Sub(from.time).Div(route[1].time.Sub(from.time))
	return from.at[axis].Add(route[1].at[axis].Sub(from.at[axis]).Mul(share)).Float64()
}
