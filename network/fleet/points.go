package fleet

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/latticetrains/network/internal/charset"
	"example.com/latticetrains/network/internal/table"
	"example.com/latticetrains/network/internal/words"
)

// pointRows reads a table with a row for each point: a waypoint table, or one drone of a show.
type pointRows struct {
	*sheet
	columns columns
	width   int // the most cells that a row may have
	started bool
	sumOfX  float64
	earlier int // how many vehicles came from other files

	byID   map[string]*vehicle
	speeds map[*vehicle][]float64 // at each sample; 0 where none is given
}

func newPointRows(s *sheet) (*pointRows, error) {
	header := s.header
	if header == nil {
		header = strings.Split(showHeader, ",")
	}
	columns, unused, err := findColumns(header, s.kind)
	if err != nil {
		return nil, err
	}
	// With times, the rows of several vehicles would not pass for those of one.
	if len(unused) > 0 && len(s.files) == 1 && !columns[idRole].exists() && !columns[timeRole].exists() {
		return nil, notUnderstood(unused[0], idRole)
	}
	for _, name := range unused {
		s.note("ignored the column "+words.Cite(name), s.in.name, 0)
	}
	p := &pointRows{sheet: s, columns: columns, width: len(header), earlier: len(s.vehicles)}
	p.byID, p.speeds = map[string]*vehicle{}, map[*vehicle][]float64{}
	return p, p.settleShape()
}

// settleShape refuses a table that could not be laid beside those read before.
func (p *pointRows) settleShape() error {
	dim := 2
	if p.columns[zRole].exists() {
		dim = 3
	}
	switch {
	case p.kind == Skybrush && dim == 2:
		return errors.New("the header of a show has no z")
	case p.dim != 0 && p.dim != dim:
		return fmt.Errorf("only one of this file and %s has a z column", place(p.firstFile.name, 0))
	case p.dim != 0 && p.timed != p.columns[timeRole].exists():
		return fmt.Errorf("only one of this file and %s has a time column", place(p.firstFile.name, 0))
	}
	p.dim, p.timed = dim, p.columns[timeRole].exists()
	return nil
}

// start looks at the row under the header, and reports whether it only gives units.
func (p *pointRows) start() (givesUnits bool, err error) {
	unitIn := func(c column) string { return strings.ToLower(strings.Trim(p.cell(c.index), "[]() ")) }
	givesUnits = countNumbers(p.cells) == 0 && isUnit(unitIn(p.columns[xRole]))
	for r, c := range p.columns {
		if givesUnits && unitIn(c) != "" && c.unitName == "" {
			p.columns[r].unitName = unitIn(c)
		}
	}
	converted, err := p.columns.resolveUnits()
	if converted {
		p.note("converted the lengths to metres, which is also the unit of the distance", p.in.name, 0)
	}
	if p.kind == Skybrush && !givesUnits && len(p.cells) <= p.columns[redRole].index {
		p.columns[redRole].index = -1 // this drone has no colours
	}
	p.started = true
	return givesUnits, err
}

func (p *pointRows) readRow() error {
	if !p.started {
		if givesUnits, err := p.start(); givesUnits || err != nil {
			return err
		}
	}
	if len(p.cells) > p.width {
		return p.wrongWidth(p.width)
	}
	if p.isTotal() {
		p.skipRow("skipped a row of totals", p.row)
		return nil
	}
	v, err := p.rowVehicle()
	if err != nil {
		return err
	}
	var s sample
	for r, target := range [...]*float64{&s.time, &s.at[0], &s.at[1], &s.at[2]} {
		*target, err = p.value(timeRole + role(r))
		if err != nil {
			return err
		}
	}
	p.sumOfX += s.at[0]
	before := len(v.samples)
	if err := p.add(v, s, p.row); err != nil || len(v.samples) == before {
		return err
	}
	if err := p.readKeys(v); err != nil {
		return err
	}
	return p.readColour(v, s.time)
}

// isTotal reports whether the row is one that a spreadsheet adds below the others.
// A vehicle that is really named so is told by its x, which is not their sum.
func (p *pointRows) isTotal() bool {
	id := p.cell(p.columns[idRole].index)
	if len(p.byID) == 0 || p.byID[id] != nil {
		return false
	}
	word := lettersAndDigits(strings.ToLower(id))
	if !slices.Contains(strings.Fields("total totals grandtotal sum summe gesamt totaal totale"), word) {
		return false
	}
	const rounding = 1e-9
	x, err := p.value(xRole)
	return p.cell(p.columns[xRole].index) == "" || err == nil && math.Abs(x-p.sumOfX) <= rounding*max(1, math.Abs(x))
}

// value returns 0 if the table has no such column.
func (p *pointRows) value(r role) (float64, error) {
	c := &p.columns[r]
	if !c.exists() {
		return 0, nil
	}
	return p.number(r.String(), c.index, c.unit)
}

func (p *pointRows) rowVehicle() (*vehicle, error) {
	id := p.cell(p.columns[idRole].index)
	if v := p.byID[id]; v != nil {
		return v, nil
	}
	name := table.Label(id)
	switch {
	case !p.columns[idRole].exists():
		name = p.in.stem()
	case id == "":
		return nil, errors.New("the id is missing")
	case isNotFinite(id):
		return nil, fmt.Errorf("the id is %s", id)
	case !utf8.ValidString(id):
		name, _, _ = charset.Decode([]byte(name), nil)
		name = strings.ToValidUTF8(name, "_")
		p.note("an id is not UTF-8, and may look wrong", p.in.name, p.row)
	case strings.ContainsAny(id, "\n"):
		return nil, errors.New("the id runs over several rows; a quote may be left open")
	}
	name = wholeID(name)
	v, err := p.vehicle(strings.Clone(name), p.in)
	if err == nil {
		v.untimed, p.byID[strings.Clone(id)] = !p.columns[timeRole].exists(), v
	}
	return v, err
}

// wholeID turns NumPy's "1.000000000000000000e+00" back into "1".
func wholeID(id string) string {
	x, ok := parseFloat(id)
	if ok && strings.Contains(id, "0e+") && x == math.Trunc(x) && math.Abs(x) <= maxMagnitude {
		return exact(x).String()
	}
	return id
}

func (p *pointRows) readColour(v *vehicle, time float64) error {
	if !p.columns[redRole].exists() {
		return nil
	}
	light := Light{Time: time}
	for k, channel := range [...]*uint8{&light.R, &light.G, &light.B} {
		r := redRole + role(k)
		x, err := p.value(r)
		if err != nil {
			return err
		}
		if x < 0 || x > 255 || x != math.Trunc(x) {
			return fmt.Errorf("%s is %v; expected a whole number from 0 to 255", r, exact(x))
		}
		*channel = uint8(x)
	}
	v.lights = appendLight(v.lights, light)
	return nil
}

func (p *pointRows) end() {
	for _, v := range p.vehicles[p.earlier:] {
		if v.applySpeeds(p.speeds[v]) {
			p.note("where the speed changes, a row's speed is that of the leg which ends there", p.in.name, v.lastRow)
		}
		v.samples = slices.Clone(v.samples) // gives back the room to grow
	}
}
