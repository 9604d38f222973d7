package edit

import (
	"errors"
	"fmt"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
)

// pairwiseLimit is how many pairs are worth comparing before validating the whole network is cheaper.
const pairwiseLimit = 400_000

// Fault is the reason why a plan is not a network.
type Fault struct {
	Reason string
	Lines  Selection
}

func (f *Fault) Error() string { return f.Reason }

// Check finds a fault among the changed lines, or between them and the others. It returns nil if there is none.
func (p *Plan) Check(changed Selection) *Fault {
	if len(changed)*len(p.Lines) > pairwiseLimit {
		_, err := p.Network()
		return faultOf(err, changed)
	}
	for _, line := range p.Lines {
		if !changed[line.ID] {
			continue
		}
		if _, err := network.New([]network.Line{line.Line}); err != nil {
			return faultOf(err, Selection{line.ID: true})
		}
		if fault := p.clash(line); fault != nil {
			return fault
		}
	}
	return nil
}

func (p *Plan) clash(line *Line) *Fault {
	for _, other := range p.Lines {
		switch {
		case other == line:
		case other.Label == line.Label:
			return &Fault{fmt.Sprintf("Another line is already called %s.", line.Label), Selection{line.ID: true, other.ID: true}}
		case line.Overlaps(other.Line):
			reason := fmt.Sprintf("%s would overlap %s. Tracks may cross, but not share a stretch.", line.Label, other.Label)
			return &Fault{reason, Selection{line.ID: true, other.ID: true}}
		}
	}
	return nil
}

func faultOf(err error, lines Selection) *Fault {
	if err == nil {
		return nil
	}
	if list, ok := errors.AsType[network.Errors](err); ok && len(list) > 0 {
		return &Fault{list[0].Cause, lines}
	}
	return &Fault{err.Error(), lines}
}

// MostLines is the largest network that the page opens.
const MostLines = 100_000

// CheckSize refuses more lines than that.
func CheckSize(lines int) error {
	if lines > MostLines {
		return fmt.Errorf("%s are too many: the page takes %s, and the trains command takes more",
			report.Count(lines, "line"), report.Count(MostLines, "line"))
	}
	return nil
}
