package fleet

import (
	"bufio"
	"io"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/internal/table"
)

const delaysHeader = "label,delay,arrival"

// WriteWaypoints writes the document as a waypoint table, with its delays applied.
// The columns are Crazyswarm's, and then radius, zradius and floor where a line
// has one. A vehicle that parks at its start has a row there at time 0.
//
// It writes nothing if a train has a length, a track has no end, or there are
// more than 3 dimensions.
func WriteWaypoints(w io.Writer, doc *network.Document) error {
	t, err := pointTimetable(doc)
	if err != nil {
		return err
	}
	header := "id,x[m],y[m],t[s]"
	if t.net.Dim() == 3 {
		header = "id,x[m],y[m],z[m],t[s]"
	}
	keys := keysInUse(t.net)
	for _, r := range keys {
		header += "," + r.String() + "[m]"
	}
	out := bufio.NewWriterSize(w, chunkSize) // keeps the first error for Flush
	out.WriteString(header + "\n")
	for i, delay := range t.delays {
		writeWaypoints(out, t.net.Line(i), delay, keys)
	}
	return out.Flush()
}

func writeWaypoints(out *bufio.Writer, l network.Line, delay network.Number, keys []role) {
	var ending []byte
	for _, r := range keys {
		ending = append(ending, ',')
		if value := keyOf(l, r); value != nil {
			ending = appendDecimal(ending, value.Float64())
		}
	}
	route := stops(l)
	if l.Parks.AtStart() && delay.Sign() > 0 {
		route = append([]stop{{delay.Neg(), l.From}}, route...)
	}
	label := table.LabelCell(l.Label)
	for _, s := range route {
		row := append(out.AvailableBuffer(), label...)
		for _, x := range s.at {
			row = appendDecimal(append(row, ','), x.Float64())
		}
		row = appendDecimal(append(row, ','), s.time.Add(delay).Float64())
		out.Write(append(append(row, ending...), '\n'))
	}
}

func keysInUse(net *network.Network) (keys []role) {
	for r := radiusRole; r <= floorRole; r++ {
		for i := range net.Len() {
			if keyOf(net.Line(i), r) != nil {
				keys = append(keys, r)
				break
			}
		}
	}
	return keys
}

// keyOf returns nil for a key that the line does not have.
func keyOf(l network.Line, r role) *network.Number {
	switch {
	case r == radiusRole && l.HasRadius():
		return &l.Radius
	case r == zRadiusRole && l.ZRadius.Sign() != 0:
		return &l.ZRadius
	case r == floorRole:
		return l.Floor
	}
	return nil
}

// WriteDelays writes a CSV with a row for each line: its label, its delay, and
// when its tail arrives, which is blank if the track has no end.
//
// If step is more than 0, two more columns count in steps: the delay, and what
// it leaves of the largest delay. With a frame as the step, they are the
// departure and arrival delays of Skybrush Studio's manual schedule.
func WriteDelays(w io.Writer, doc *network.Document, step network.Number) error {
	t, err := newTimetable(doc)
	if err != nil {
		return err
	}
	var largest network.Number
	for _, delay := range t.delays {
		if delay.Cmp(largest) > 0 {
			largest = delay
		}
	}
	out := bufio.NewWriterSize(w, chunkSize) // keeps the first error for Flush
	out.WriteString(delaysHeader)
	if step.Sign() > 0 {
		out.WriteString(",delay_steps,remaining_steps")
	}
	for i, delay := range t.delays {
		l := t.net.Line(i)
		row := append(out.AvailableBuffer(), "\n"+table.LabelCell(l.Label)+","...)
		row = append(appendNumber(row, delay), ',')
		if !l.OpenEnded {
			row = appendDecimal(row, arrival(l).Add(delay).Float64())
		}
		if step.Sign() > 0 {
			row = appendNumber(append(row, ','), delay.Div(step))
			row = appendNumber(append(row, ','), largest.Sub(delay).Div(step))
		}
		out.Write(row)
	}
	out.WriteString("\n")
	return out.Flush()
}
