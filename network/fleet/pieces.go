package fleet

import (
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/words"
)

const (
	usedColumns  = 1 + 3*coefficients         // the duration, then x, y and z
	pieceColumns = usedColumns + coefficients // and yaw
)

// pieceRows reads a Crazyswarm trajectory, which has a row for each piece.
type pieceRows struct {
	*sheet
	drone   *vehicle
	indices [usedColumns]int
}

// pieceColumn names column k as Crazyswarm does.
func pieceColumn(k int) string {
	if k == 0 {
		return "duration"
	}
	return fmt.Sprintf("%c^%d", "xyz"[(k-1)/coefficients], (k-1)%coefficients)
}

// findPieceColumn returns -1 if the header lacks column k.
func findPieceColumn(header []string, k int) int {
	name := lettersAndDigits(pieceColumn(k))
	return slices.IndexFunc(header, func(cell string) bool {
		cell = lettersAndDigits(strings.ToLower(cell))
		return cell == name || k == 0 && cell == "durations" // from "duration [s]"
	})
}

func isPieceHeader(header []string) bool {
	const xToTheSeventh = coefficients
	return len(header) > coefficients && findPieceColumn(header, xToTheSeventh) >= 0 && findPieceColumn(header, 0) >= 0
}

func newPieceRows(s *sheet) (*pieceRows, error) {
	p := &pieceRows{sheet: s}
	for k := range p.indices {
		p.indices[k] = k
		if s.header != nil {
			p.indices[k] = findPieceColumn(s.header, k)
		}
		if p.indices[k] < 0 {
			return nil, fmt.Errorf("the header has no column %q", pieceColumn(k))
		}
	}
	for index, cell := range s.header {
		if !slices.Contains(p.indices[:], index) && cell != "" && !strings.HasPrefix(strings.ToLower(cell), "yaw") {
			s.note("ignored the column "+words.Cite(cell), s.in.name, 0)
		}
	}
	return p, nil
}

func (p *pieceRows) readRow() (err error) {
	least, most := pieceColumns, pieceColumns
	if p.header != nil {
		least, most = min(len(p.header), pieceColumns), len(p.header)
	}
	if len(p.cells) < least || len(p.cells) > most {
		return p.wrongWidth(most)
	}
	var values [usedColumns]float64
	for k, index := range p.indices {
		what := "a coefficient"
		if k == 0 {
			what = "the duration"
		}
		values[k], err = p.number(what, index, one)
		if err != nil {
			return err
		}
	}
	if values[0] < 0 {
		return fmt.Errorf("time runs backwards: the duration is %v", exact(values[0]))
	}
	next := piece{duration: values[0], row: p.row}
	for axis := range next.axes {
		copy(next.axes[axis][:], values[1+axis*coefficients:])
	}
	if p.drone == nil {
		p.drone, err = p.vehicle(p.in.stem(), p.in)
	}
	if err != nil {
		return err
	}
	p.drone.pieces = append(p.drone.pieces, next)
	return p.countPoint()
}

func (p *pieceRows) end() { p.dim = 3 }
