package edit_test

import (
	"testing"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/network"
)

func planOf(t *testing.T, text string) *edit.Plan {
	t.Helper()
	document, err := network.Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return edit.NewPlan(document.Network, nil)
}

func TestLinesAreComparedByMoreThanTheirRows(t *testing.T) {
	const text = "A 1 x+ 0 0\n"
	plan := planOf(t, text)
	if !plan.SameLines(planOf(t, text)) {
		t.Error("two readings of one text differ")
	}
	// The row of an open-ended track gives only the direction of To.
	changed := plan.Change(plan.All(), func(_ int, line network.Line) network.Line {
		line.To = edit.Sum(line.To, line.To)
		return line
	})
	if changed.Text() != text {
		t.Fatalf("the row became %q", changed.Text())
	}
	if plan.SameLines(changed) {
		t.Error("a change that the row does not show went unnoticed")
	}
}
