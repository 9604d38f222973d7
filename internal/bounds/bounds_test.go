package bounds

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"io"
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

func cadicalSatisfies(t *testing.T, cnf io.Reader) bool {
	_, err := exec.LookPath("cadical")
	if err != nil && os.Getenv("CI") != "true" {
		t.Skip(err)
	}
	cadical := exec.Command("cadical", "-q", "-n")
	cadical.Stdin = cnf
	output, err := cadical.Output() // its exit code is never 0
	verdict := strings.TrimSpace(string(output))
	if verdict != "s SATISFIABLE" && verdict != "s UNSATISFIABLE" {
		t.Fatalf("CaDiCaL says %q: %v", verdict, err)
	}
	return verdict == "s SATISFIABLE"
}

func TestCadicalConfirmsTheLowerBounds(t *testing.T) {
	for _, row := range quickRows(t) {
		doc, _ := row.load()
		lower, _ := row.Lower.Int64()
		var cnf bytes.Buffer
		if err := solver.WriteCNF(&cnf, doc.Network, int(lower-1)); err != nil {
			t.Fatal(err)
		}
		if cadicalSatisfies(t, &cnf) {
			t.Errorf("%s has a schedule with delay %d", row.File, lower-1)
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
