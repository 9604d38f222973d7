package bounds

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"os"
	"os/exec"
	"strings"
	"testing"

	"example.com/latticetrains/solver"
)

var everyRow = flag.Bool("every-row", false, "also check the rows whose proofs take seconds")

// quickRows leaves out the long proofs, unless -every-row asks for them.
func quickRows(t *testing.T) (rows []Row) {
	for _, row := range classes() {
		if row.Paper || row.Dim == 3 || *everyRow {
			if err := row.compute(context.Background()); err != nil {
				t.Fatal(err)
			}
			rows = append(rows, row)
		}
	}
	return rows
}

func TestThePapersRows(t *testing.T) {
	type class struct {
		dim, length int
		positive    bool
	}
	want := map[class]int64{{2, 1, false}: 1, {2, 2, false}: 7, {3, 1, true}: 2}
	for length := 1; length <= 10; length++ {
		want[class{2, length, true}] = int64(2*length - 1)
	}
	for _, row := range quickRows(t) {
		c := class{row.Dim, row.Length, row.Positive}
		if lower, _ := row.Lower.Int64(); row.Paper && (lower != want[c] || !row.Tight()) {
			t.Errorf("got %+v, want both bounds at %d", row, want[c])
		}
		delete(want, c)
	}
	if len(want) > 0 {
		t.Errorf("rows are missing: %v", want)
	}
}

func TestCadicalConfirmsTheLowerBounds(t *testing.T) {
	if _, err := exec.LookPath("cadical"); err != nil && os.Getenv("CI") == "true" {
		t.Fatal(err)
	} else if err != nil {
		t.Skip(err)
	}
	for _, row := range quickRows(t) {
		doc, _ := row.load()
		lower, _ := row.Lower.Int64()
		var cnf bytes.Buffer
		if err := solver.WriteCNF(&cnf, doc.Network, int(lower-1)); err != nil {
			t.Fatal(err)
		}
		cadical := exec.Command("cadical", "-q")
		cadical.Stdin = &cnf
		if output, _ := cadical.Output(); !strings.Contains(string(output), "UNSATISFIABLE") {
			t.Errorf("%s at delay %d: CaDiCaL says %q", row.File, lower-1, output)
		}
	}
}

func TestEveryNetworkIsInItsClass(t *testing.T) {
	for _, row := range classes() {
		if _, err := row.load(); err != nil {
			t.Error(err)
		}
	}
}

func TestTableStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	if rows, err := Table(ctx); len(rows) > 0 || !errors.Is(err, context.Canceled) {
		t.Errorf("got %d rows and the error %v", len(rows), err)
	}
}
