package network

import (
	"bufio"
	"strings"

	"example.com/latticetrains/network/internal/table"
)

// tableColumns says which of the optional columns a table needs.
type tableColumns struct {
	dim                            int
	direction, arrival, run, speed bool
}

func (d *Document) tableColumns() tableColumns {
	c := tableColumns{dim: 2, direction: len(d.lines()) == 0}
	for _, l := range d.lines() {
		direction, _ := l.heading()
		c.dim = l.dim()
		c.direction = c.direction || direction != ""
		c.arrival = c.arrival || direction == ""
		c.run = c.run || direction != "" && !l.OpenEnded
		c.speed = c.speed || l.hasOwnSpeed()
	}
	return c
}

func (d *Document) writeTable(w *bufio.Writer, delimiter byte) {
	c := d.tableColumns()
	writeRow := func(cells []string) {
		for i, cell := range cells {
			if i > 0 {
				w.WriteByte(delimiter)
			}
			w.WriteString(cell)
			// Between tabs, 1.250 could be taken for thousands.
			if _, decimals, _ := strings.Cut(cell, "."); i > 0 && delimiter == '\t' && len(decimals) == 3 {
				w.WriteByte('0')
			}
		}
		w.WriteByte('\n')
	}
	row := c.header()
	writeRow(appendIf(row, d.Delays != nil, "delay"))
	for i, l := range d.lines() {
		if row = c.appendCells(row[:0], &l); d.Delays != nil {
			row = append(row, d.Delays[i].String())
		}
		writeRow(row)
	}
}

func (c tableColumns) header() []string {
	row := appendIf([]string{"label", "length"}, c.direction, "direction")
	for axis := range c.dim {
		row = append(row, AxisName(axis))
	}
	for axis := range c.dim {
		row = appendIf(row, c.arrival, "to_"+AxisName(axis))
	}
	return appendIf(appendIf(row, c.run, "run"), c.speed, "speed")
}

func (c tableColumns) appendCells(row []string, l *Line) []string {
	direction, run := l.heading()
	row = appendIf(append(row, table.LabelCell(l.Label), l.Length.String()), c.direction, direction)
	for _, x := range l.From {
		row = append(row, x.String())
	}
	if c.arrival {
		for _, x := range l.To {
			row = append(row, cellIf(direction == "", x))
		}
	}
	row = appendIf(row, c.run, cellIf(direction != "" && !l.OpenEnded, run))
	return appendIf(row, c.speed, cellIf(c.speed, l.Speed))
}

func appendIf(row []string, wanted bool, cell string) []string {
	if !wanted {
		return row
	}
	return append(row, cell)
}

func cellIf(wanted bool, x Number) string {
	if !wanted {
		return ""
	}
	return x.String()
}
