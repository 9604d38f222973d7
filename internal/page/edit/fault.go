package edit

import (
	"errors"
	"fmt"
	"slices"

	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
)

// pairwiseLimit is how many pairs are worth comparing before validating the whole network is cheaper.
const pairwiseLimit = 400_000

// mostWideAxes is the most dimensions that a network with a radius has.
const mostWideAxes = 3

// Fault is the reason why a plan is not a network.
type Fault struct {
	Reason string
	Lines  Selection
	// Overlap is set if a radius would mend it.
	Overlap bool
}

func (f *Fault) Error() string { return f.Reason }

// Check finds a fault among the changed lines, or between them and the others. It returns nil if there is none.
func (p *Plan) Check(changed Selection) *Fault {
	if len(changed)*len(p.Lines) > pairwiseLimit {
		_, err := p.Network()
		return faultOf(err, changed)
	}
	if p.Dim > mostWideAxes && slices.ContainsFunc(p.Lines, func(line *Line) bool { return line.HasRadius() }) {
		return &Fault{Reason: "A radius needs 2 or 3 dimensions.", Lines: changed}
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
			reason := fmt.Sprintf("Another line is already called %s.", line.Label)
			return &Fault{Reason: reason, Lines: Selection{line.ID: true, other.ID: true}}
		case !line.HasRadius() && !other.HasRadius() && line.Overlaps(other.Line):
			reason := line.Label + " would overlap " + other.Label + ". Only trains with a width can share a stretch."
			return &Fault{Reason: reason, Lines: Selection{line.ID: true, other.ID: true}, Overlap: true}
		}
	}
	return nil
}

func faultOf(err error, lines Selection) *Fault {
	if err == nil {
		return nil
	}
	if list, ok := errors.AsType[network.Errors](err); ok && len(list) > 0 {
		return &Fault{Reason: list[0].Cause, Lines: lines}
	}
	return &Fault{Reason: err.Error(), Lines: lines}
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
