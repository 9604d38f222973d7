package main

import (
	"fmt"
	"math"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// expectLeast checks the JSON, and that the printed network passes check.
func expectLeast(t *testing.T, path string, want float64) {
	t.Helper()
	got := solveJSON(t, "", path)
	if got.Status != "optimal" || math.Abs(got.Delay-want) > 1e-9 || math.Abs(got.LowerBound-got.Delay) > 1e-9 ||
		slices.Max(append(got.Delays, 0)) != got.Delay || len(got.Delays) != len(got.Labels) {
		t.Errorf("got %+v, want the least delay %v", got, want)
	}
	if verdict := succeed(t, succeed(t, "", "solve", path), "check"); !strings.HasPrefix(verdict, "Safe") {
		t.Errorf("check says %q", verdict)
	}
}

// statedDelay reads the number that follows a heading.
func statedDelay(t *testing.T, text, heading string) (delay float64) {
	t.Helper()
	_, rest, _ := strings.Cut(text, heading)
	if _, err := fmt.Sscan(rest, &delay); err != nil {
		t.Fatalf("no delay after %q", heading)
	}
	return delay
}

func TestEdgeCases(t *testing.T) {
	eachFile(t, "cases/edge/*", func(t *testing.T, path string) {
		if text := readFile(t, path); !strings.Contains(text, "# refused") {
			expectLeast(t, path, statedDelay(t, text, "# least delay:"))
		} else if got := trains(t, "", "solve", path); got.code != exitError || got.stdout != "" ||
			!strings.Contains(got.stderr, " A ") || !strings.Contains(got.stderr, " B ") {
			t.Errorf("got %+v, want a refusal that names A and B", got)
		}
	})
}

func TestSmallCases(t *testing.T) {
	expected := readFile(t, testdata+"cases/expected.tsv")
	eachFile(t, "cases/small/*", func(t *testing.T, path string) {
		_, row, _ := strings.Cut(expected, "small/"+filepath.Base(path))
		var lines, crossings, least float64
		if _, err := fmt.Sscan(row, &lines, &crossings, &least); err != nil {
			t.Fatal(err)
		}
		expectLeast(t, path, least)
		succeed(t, succeed(t, "", "solve", path, "--method", "formula"), "check")
	})
}

func TestInputsAsPeopleBringThem(t *testing.T) {
	eachFile(t, "inputs/*", func(t *testing.T, path string) {
		expectLeast(t, path, 3)
		fromFile, piped := solveJSON(t, "", path), solveJSON(t, readFile(t, path))
		if !slices.Equal(fromFile.Labels, piped.Labels) || len(piped.Labels) != 4 || strings.ContainsRune(strings.Join(piped.Labels, ""), '\ufffd') {
			t.Errorf("the labels are %q from the file, and %q from a pipe", fromFile.Labels, piped.Labels)
		}
	})
	if got := trains(t, "", "solve", testdata+"inputs/cp1252-labels.txt"); !strings.HasPrefix(got.stderr, "trains: note: ") {
		t.Errorf("no note on the assumed code page: %+v", got)
	}
}

func TestConvertAndLinkRoundTrip(t *testing.T) {
	roundTrip := func(t *testing.T, solved string) {
		want := succeed(t, solved, "convert")
		for _, format := range []string{"text", "csv", "tsv", "json"} {
			if got := succeed(t, succeed(t, solved, "convert", "--format", format), "convert", "-"); got != want {
				t.Errorf("through %s:\n%s\nwant:\n%s", format, got, want)
			}
		}
		link := strings.TrimSpace(succeed(t, solved, "link"))
		fragment, ok := strings.CutPrefix(link, "http://127.0.0.1:8080/#")
		if !ok || succeed(t, "", "convert", link) != want || succeed(t, "", "convert", fragment) != want || succeed(t, link+"\n", "convert") != want {
			t.Errorf("%s does not read back as:\n%s", link, want)
		}
	}
	for _, pattern := range []string{"inputs/*", "cases/edge/[efg]*", "cases/small/city3*"} {
		eachFile(t, pattern, func(t *testing.T, path string) { roundTrip(t, succeed(t, "", "solve", path)) })
	}
	roundTrip(t, `"=1+1" 1/3 x+ 0 1 delay=2/7`+"\n<b> 2 y+ 1 0 speed=1.37\n\"東京, 駅\" 1 from 0 0 to 5 7\n")
}

func TestCaDiCaLConfirmsTheBound(t *testing.T) {
	needTools(t, "cadical")
	const satisfiable, unsatisfiable = 10, 20
	for path, least := range map[string]int{network1: 3, testdata + "cases/small/block2-32-l2.txt": 5} {
		for delay, want := range map[int]int{least - 1: unsatisfiable, least: satisfiable} {
			if got := execute(t, exec.Command("cadical", "-q"), succeed(t, "", "cnf", strconv.Itoa(delay), path)); got.code != want {
				t.Errorf("%s at delay %d: %+v", path, delay, got)
			}
		}
	}
}

func TestCliquersCliqueDecodes(t *testing.T) {
	needTools(t, "cliquer")
	// At delay 5 there are more values than lines, which the paper's appendix decodes wrongly.
	for delay, want := range map[string]int{"2": exitNo, "3": exitYes, "5": exitYes} {
		for _, flags := range [][]string{{"-"}, {"-q", "-q", "-a", "-"}, {"-u", "-"}} {
			found := execute(t, exec.Command("cliquer", flags...), succeed(t, "", "graph", delay, network1))
			got := trains(t, found.stderr+found.stdout, "decode", delay, network1)
			if got.code != want {
				t.Fatalf("delay %s, cliquer %v: %+v", delay, flags, got)
			}
			if want == exitYes && !strings.HasPrefix(succeed(t, got.stdout, "check"), "Safe: 4 lines") {
				t.Errorf("delay %s gives:\n%s", delay, got.stdout)
			}
		}
	}
}

// expectMinimal checks that a printed network needs a delay, and each of its lines for that.
func expectMinimal(t *testing.T, text string, delay float64) {
	t.Helper()
	if got := solveJSON(t, text); got.Delay != delay {
		t.Fatalf("the least delay is %v, want %v, for:\n%s", got.Delay, delay, text)
	}
	rows := slices.Collect(strings.Lines(succeed(t, text, "convert")))
	for i := range rows {
		if rest := strings.Join(rows[:i], "") + strings.Join(rows[i+1:], ""); solveJSON(t, rest).Delay >= delay {
			t.Errorf("%q can be dropped from:\n%s", rows[i], text)
		}
	}
}

func TestExplain(t *testing.T) {
	got := succeed(t, readFile(t, network1)+"Idle 2 x+ 0 50 0\n", "explain")
	if !strings.HasPrefix(got, "# Delay 3 is forced by 4 of the 5 lines\n# Minimal") {
		t.Errorf("got:\n%s", got)
	}
	expectMinimal(t, got, 3)
	if got := succeed(t, "", "explain", unsolved, "--time", "1s"); !strings.Contains(got, "may not be minimal") {
		t.Errorf("out of time, it says:\n%.300s", got)
	}
}

func TestHunt(t *testing.T) {
	got := succeed(t, "", "hunt", "--dim", "2", "--length", "2", "--positive", "--time", "1s")
	if !strings.HasPrefix(got, "# Delay 3, proved least") || strings.Contains(got, "x-") || strings.Contains(got, "y-") {
		t.Errorf("got:\n%s", got)
	}
	if succeed(t, got, "check"); !strings.Contains(got, "may not be minimal") {
		expectMinimal(t, got, 3)
	}
}
