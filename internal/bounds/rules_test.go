package bounds

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"example.com/latticetrains/solver"
)

func satisfiable(t *testing.T, q Question) bool {
	var cnf bytes.Buffer
	err := q.WithDefaults().WriteCNF(&cnf)
	if err != nil {
		t.Fatal(err)
	}
	return cadicalSatisfies(t, &cnf)
}

func TestCadicalRefutesTheRules(t *testing.T) {
	for _, q := range refuted {
		if q.Dim == 3 && q.Length > 2 && !*everyRow {
			continue
		}
		if satisfiable(t, q) {
			t.Errorf("%+v is not refuted", q)
		}
	}
}

// A formula that refuted too much would refute the closed forms, which are rules.
func TestCadicalSatisfiesWhatAClosedFormAchieves(t *testing.T) {
	for _, q := range refuted {
		if q.Dim == 3 && q.Length > 1 {
			continue
		}
		_, guarantee, _ := solver.Guarantee(Row{Dim: q.Dim, Length: q.Length}.typical())
		upper, _ := guarantee.Int64()
		if q.Dim == 2 && int(upper) != q.Delay+1 {
			t.Errorf("%+v does not close its row, whose upper bound is %d", q, upper)
		}
		q.Delay = int(upper)
		if !satisfiable(t, q) {
			t.Errorf("%+v is refuted, though a closed form has that delay", q)
		}
	}
}

func TestTheRuleBoundLiesBetweenTheOthers(t *testing.T) {
	for _, row := range quickRows(t) {
		bound, _ := row.RuleBound()
		lower, _ := row.Lower.Int64()
		upper, _ := row.Upper.Int64()
		open := row.Dim == 3 && row.Length == 2
		if int64(bound) < lower || int64(bound) > upper || row.Closed() == open {
			t.Errorf("%+v has the bound %d from rules", row, bound)
		}
	}
}

func TestEveryRowHasARuleBound(t *testing.T) {
	for _, row := range classes() {
		bound, reason := row.RuleBound()
		if bound < 1 || reason == "" {
			t.Errorf("%+v has the bound %d, by %q", row, bound, reason)
		}
	}
}

func TestBadQuestions(t *testing.T) {
	for want, q := range map[string]Question{
		"dimension": {Dim: 4, Length: 2},
		"length":    {Dim: 2, Length: 0},
		"window":    {Dim: 2, Length: 3, Window: 2},
		"reach":     {Dim: 3, Length: 2, Reach: -1},
		"delay":     {Dim: 2, Length: 2, Delay: 1000},
		"too large": {Dim: 3, Length: 2, Window: 300, Reach: 300},
	} {
		err := q.WithDefaults().WriteCNF(io.Discard)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got the error %v, want %q in it", q, err, want)
		}
	}
}
