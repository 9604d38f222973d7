package main

import (
	"fmt"
	"strings"
	"testing"
)

// arguments splits a row, with N for the path of Network 1.
func arguments(row string) []string {
	args := strings.Fields(row)
	for k, arg := range args {
		if arg == "N" {
			args[k] = network1
		}
	}
	return args
}

func TestAnswersAndExitCodes(t *testing.T) {
	for _, c := range []struct {
		args, stdin string
		code        int
		want        string
	}{
		{"solve N", "", exitYes, "# Delay 3, proved least\nA 2 x+ 0 1 0 delay="},
		{"solve N --json --time 5", "", exitYes, `{"status": "optimal", "delay": 3, "lower_bound": 3, "delays": [`},
		{"solve --time=1m -max-delay 3 -- N", "", exitYes, "Delay 3, proved least"},
		{"solve - --time 0", "1 x+ 0 1\n1 y+ 1 0", exitYes, "Delay 1, proved least"},
		{"solve N --max-delay 2.5", "", exitNo, "a delay above 2.5"},
		{"solve N --max-delay 2 --json", "", exitNo, `"status": "infeasible"`},
		{"solve N --method formula", "", exitYes, "Closed form: positive"},
		{"solve N --method formula --max-delay 2", "", exitUndecided, "--method best may find less"},
		{"solve --time 100ms " + unsolved, "", exitYes, "not proved least\n# The search ran out of time"},
		{"solve --time 1ns --max-delay 45 --json " + unsolved, "", exitUndecided, `"status": "unknown"`},
		{"check N", "", exitNo, "A and C collide at (1, 1, 0) from time 1 to 3\n"},
		{"check", "A 2 x+ 0 1 delay=3\nB 2 x+ 0 2\nC 2 y+ 1 0 delay=1\nD 2 y+ 2 0 delay=2", exitYes, "Safe: 4 lines, delay 3\n"},
		{"link N --base https://example.org/t/#old", "", exitYes, "https://example.org/t/#v1."},
		{"graph 3 N", "", exitYes, "p graph 16 0\ne 1 5\n"},
		{"decode 3 N", "4 5 10 15", exitYes, "A 2 x+ 0 1 0 delay=3\nB 2 x+ 0 2 0 delay=0\nC 2 y+ 1 0 0 delay=1\n"},
		{"explain", "1 x+ 0 0", exitYes, "No train has to wait"},
		{"figure N", "", exitYes, "<svg "},
		{"figure N --format TikZ --axes zx --at 1/2", "", exitYes, "time\\ 0.5"},
		{"--version", "", exitYes, "trains "},
		{"help", "", exitYes, "Commands:"},
		{"help link", "", exitYes, "--base URL"},
		{"solve --time nonsense -h", "", exitYes, "Usage: trains solve"},
	} {
		got := trains(t, c.stdin, arguments(c.args)...)
		if got.code != c.code || !strings.Contains(got.stdout, c.want) || got.stderr != "" {
			t.Errorf("trains %s: got %d, %.300q and %q; want %d and %q", c.args, got.code, got.stdout, got.stderr, c.code, c.want)
		}
	}
}

func TestRefusalsSayWhy(t *testing.T) {
	link := strings.TrimSpace(succeed(t, "", "link", network1))
	for _, c := range []struct{ args, stdin, want string }{
		{"", "", "Commands:"},
		{"slove N", "", `did you mean "solve"?`},
		{"frobnicate", "", "the commands are solve, check"},
		{"N", "", "a command must come first"},
		{"--json solve N", "", "a command must come first"},
		{"solve N --jsno", "", "did you mean --json?"},
		{"solve N --timeout 5", "", "did you mean --time?"},
		{"table --json", "", "table has no flag --json; it takes "},
		{"solve N --time", "", "--time needs a value"},
		{"solve N --time -1s", "", "expected a time"},
		{"solve N --json=perhaps", "", "--json takes no value"},
		{"solve N --max-delay -1", "", "0 or more"},
		{"solve N --max-delay 1e999999999", "", "±100"},
		{"solve N --method fast", "", "expected best or formula"},
		{"solve N N", "", "unexpected argument"},
		{"solve missing.txt", "", "cannot read missing.txt"},
		{"solve .", "", "cannot read ."},
		{"solve " + link[:len(link)-12], "", "cut off"},
		{"solve v999.abcdefgh.abcdef", "", "newer"},
		{"solve", "A 0 x+ 0 0\nB 1 q+ 0 1", "trains: standard input: line 2: "},
		{"solve --method formula", "1 x+ 0 1 speed=2\n1 y+ 1 0", "speed"},
		{"cnf", "", "D is missing"},
		{"cnf N 3", "", "the delay D comes first"},
		{"cnf -1 N", "", "0 or more"},
		{"cnf 99999999999999999999 N", "", "too large"},
		{"cnf 9223372036854775807 N", "", "limit of 100,000,000 clauses"},
		{"graph 1000000 N", "", "too large"},
		{"graph 1", "1 from 0 0 to 1 1", "no compatibility graph"},
		{"decode 3", "", "FILE is missing"},
		{"decode 3 -", "", "standard input carries the clique"},
		{"decode 3 N", "hello", "found no clique"},
		{"decode 3 N", "size=4, weight=4: 4 5", "cut off"},
		{"decode 3 N", "1 5 9 13", "collide"},
		{"hunt --dim two", "", "expected a whole number"},
		{"hunt --dim 99", "", "dimensions"},
		{"hunt --length 0", "", "length"},
		{"figure N --axes xx", "", "different letters"},
		{"figure N --axes xw", "", "no axis w"},
		{"figure N -o picture.png", "", "not .png"},
		{"convert N --format xml", "", "expected text, csv, tsv, json, skybrush, waypoints or delays"},
	} {
		got := trains(t, c.stdin, arguments(c.args)...)
		if got.code != exitError || got.stdout != "" || !strings.Contains(got.stderr, c.want) {
			t.Errorf("trains %s: got %+v, want an error with %q", c.args, got, c.want)
		}
	}
}

func TestLimitsAreNamed(t *testing.T) {
	var grid strings.Builder
	for k := range 4500 {
		fmt.Fprintf(&grid, "1 x+ -1 %d\n1 y+ %d -1\n", k, k)
	}
	for want, input := range map[string]string{
		"20,000,000": grid.String(),
		"10^12":      "1 x+ 1000000000001 0",
		"limit of 8": "1 x+ 1 2 3 4 5 6 7 8 9",
		"±100":       "1 x+ 1e999999999 0",
		"deep":       `{"lines": ` + strings.Repeat("[", 100_000),
	} {
		if got := trains(t, input, "solve"); got.code != exitError || !strings.Contains(got.stderr, want) {
			t.Errorf("got %+v, want an error with %q", got, want)
		}
	}
}

func TestGapBarNarrows(t *testing.T) {
	for want, got := range map[string]string{
		"[####################]": gapBar(0, 40, 40),
		"[.....######.........]": gapBar(10, 20, 40),
		"[#...................]": gapBar(0, 0, 0),
	} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
