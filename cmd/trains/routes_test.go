package main

import (
	"encoding/json"
	"fmt"
	"math"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
)

const (
	// They need a delay of √2 at distance 1.
	crossing     = "A 0 from -5 0 to 5 0 radius=0.5\nB 0 from 0 -5 to 0 5 radius=0.5\n"
	bareCrossing = "A 0 from -5 0 to 5 0\nB 0 from 0 -5 to 0 5\n"
	oneGoal      = "A 0 from 0 0 to 4 0 radius=0.5 parks=end\nB 0 from 0 5 to 4 5 radius=0.5 parks=end\n" +
		"C 0 from 4 -6 to 4 0 radius=0.5 parks=end\n"
	longAndShort = "Long 0 from -6 0 to 14 0 radius=0.5\nShort 0 from 0 -5 to 0 5 radius=0.5\n"
	stacked      = "A 0 from -5 0 1 to 5 0 1\nB 0 from 0 -5 2.5 to 0 5 2.5\n"
)

func TestEveryCommandOnRoutes(t *testing.T) {
	for _, c := range []struct {
		args, stdin string
		code        int
		want        string
	}{
		{"solve", crossing, exitYes, "# Delay 1.41421"},
		{"solve --distance 1", bareCrossing, exitYes, "proved least to within 1e-6"},
		{"solve --step 1/4", crossing, exitYes, "# Delay 1.5, proved"},
		{"solve --step 0", crossing, exitYes, "# Delay 1.41421"},
		{"solve --minimize finish", longAndShort, exitYes, "# Finish 20, proved least"},
		{"solve --minimize finish --json", longAndShort, exitYes, `"objective": "finish", "finish": 20, "culprits": []`},
		{"solve --minimize finish --max-delay 1", longAndShort, exitYes, "# Finish 20.41421"},
		{"solve --minimize finish N", "", exitError, "end"},
		{"solve --max-delay 1", crossing, exitNo, "Every safe schedule has a delay above 1."},
		{"solve", oneGoal, exitNo, "# The culprits are A and C.\n# A and C both end at (4, 0), 0 apart, and need 1.\n"},
		{"solve --json", oneGoal, exitNo, `"finish": null, "culprits": ["A", "C"]`},
		{"solve --step 1/2 --format delays", "A 0 x+ 0 0 run=4 radius=1 earliest=0.7", exitYes, "A,1,5,2,0\n"},
		{"solve --method formula", crossing, exitError, "has a radius"},
		{"solve --method formula --step 1 N", "", exitError, "neither --step"},
		{"solve --json --format csv N", "", exitError, "no other format"},
		{"solve --format waypoints --time 0 " + unsolved, "", exitError, "no trains with a length"},
		{"explain", oneGoal, exitYes, "# There is no schedule for 2 of the 3 lines\n# A and C both end"},
		{"explain --step 1", crossing, exitYes, "# Delay 2 is forced by 2 of the 2 lines"},
		{"check", crossing, exitNo, "Closest: A and B come within 0 and need 1, at time 5 at (0, 0)\nA and B collide"},
		{"check --distance 1", stacked, exitYes, "Safe: 2 lines, delay 0\nClosest: A and B come within 1.5 and need 1"},
		{"check --distance 1 --zdistance 2", stacked, exitNo, "within 1.5 and need 2"},
		{"check --distance 2 --floor 2", stacked, exitYes, "Nothing was measured"},
		{"check --distance 1.500001", stacked, exitNo, "within 1.5 and need 1.500001"},
		{"check --distance 1 --parks end", "A 0 from 0 0 to 1 0\nB 0 from 1 -9 to 1 9", exitNo, "from time 8 to 10"},
		{"check", oneGoal, exitNo, "from time 5 on"},
		{"check", "A 1 x+ 0 0 latest=1 delay=2", exitNo, "above its latest of 1\nNot safe: 1 delay out of limits\n"},
		{"check --distance 9", crossing, exitNo, "--distance has no effect on 2 of the 2 lines"},
		{"check --parks both N", "", exitNo, "--parks has no effect on 4 of the 4 lines"},
		{"check --distance 0", crossing, exitError, "more than 0"},
		{"check --parks roof", crossing, exitError, "expected start, end, both or none"},
		{"convert --distance 1 --floor -1 --parks start", stacked, exitYes, "radius=0.5 parks=start floor=-1"},
		{"link --distance 1", bareCrossing, exitYes, "#v2."},
		{"figure --distance 1", bareCrossing, exitYes, "<svg "},
		{"cnf 2", crossing, exitError, "has a radius"},
		{"graph 2", crossing, exitError, "has a radius"},
		{"graph 3 N --format dimacs", "", exitYes, "p edge 16 "},
		{"decode 3 N --distance 1", "1", exitError, "no compatibility graph"},
		{"decode 2 N", "Searching for a clique...\nNo such clique found.\n", exitNo, "# No schedule: Cliquer found no"},
		{"smt x N", "", exitError, "the bound D comes first"},
	} {
		got := trains(t, c.stdin, arguments(c.args)...)
		if got.code != c.code || !strings.Contains(got.stdout+got.stderr, c.want) {
			t.Errorf("trains %s: got %+v; want %d and %q", c.args, got, c.code, c.want)
		}
	}
}

type verdict struct {
	Safe        bool
	Collisions  []meeting
	Closest     *meeting
	OutOfLimits []string `json:"out_of_limits"`
}

type meeting struct {
	Lines          []string
	Time, Distance float64
	Point          []float64
}

func checkJSON(t *testing.T, stdin string, args ...string) (v verdict) {
	t.Helper()
	got := trains(t, stdin, append([]string{"check", "--json"}, args...)...)
	if err := json.Unmarshal([]byte(got.stdout), &v); err != nil || v.Safe != (got.code == exitYes) {
		t.Fatalf("%v in %+v", err, got)
	}
	return v
}

func TestCheckAsJSON(t *testing.T) {
	v := checkJSON(t, "A 0 from -5 0 to 5 0 @1 radius=0.5\nB 0 from 0 -5 to 0 5 @1 radius=0.5 earliest=1")
	if v.Safe || len(v.Collisions) != 1 || !slices.Equal(v.OutOfLimits, []string{"B"}) {
		t.Fatalf("got %+v", v)
	}
	c := v.Collisions[0]
	if !slices.Equal(c.Lines, []string{"A", "B"}) || !slices.Equal(c.Point, []float64{0, 0}) ||
		math.Abs(c.Time-(0.5-math.Sqrt2/20)) > 1e-9 || v.Closest.Time != 0.5 || v.Closest.Distance != 0 {
		t.Errorf("got %+v and %+v", c, v.Closest)
	}
	if v := checkJSON(t, "A 1 x+ 0 0"); !v.Safe || v.Collisions == nil || v.Closest != nil {
		t.Errorf("one line gives %+v", v)
	}
}

func TestCheckLeadsWithTheWorstAndSumsUp(t *testing.T) {
	const pairs = 30
	var text strings.Builder
	for k := range pairs { // each pair passes later and closer than the last
		fmt.Fprintf(&text, "A%d 0 from 0 %d to 9 %[2]d radius=0.5 delay=%[1]d\n", k, 10*k)
		fmt.Fprintf(&text, "B%d 0 from 9 %d.%d to 0 %[2]d.%[3]d radius=0.5 delay=%[1]d\n", k, 10*k, 90-k)
	}
	rows := strings.Split(trains(t, text.String(), "check").stdout, "\n")
	if len(rows) != 24 || !strings.HasPrefix(rows[0], "Closest: A29 and B29 come within 0.61") ||
		!strings.HasPrefix(rows[2], "A28 and B28") || rows[22] != "Not safe: 30 collisions among 60 lines" {
		t.Errorf("got %q", rows)
	}
	all := trains(t, text.String(), "check", "--all").stdout
	if strings.Count(all, " collide ") != pairs || len(checkJSON(t, text.String()).Collisions) != pairs {
		t.Errorf("got %s", all)
	}
}

func TestZ3ConfirmsTheBound(t *testing.T) {
	needTools(t, "z3")
	for args, want := range map[string]string{
		"smt 0.414": "unsat", "smt 0.415": "sat", "smt 0.49 --step 1/4": "unsat", "smt 1/2 --step 1/4": "sat",
		"smt 20 --minimize finish": "sat", "smt 20.4 --minimize finish --max-delay 1": "unsat",
	} {
		got := execute(t, exec.Command("z3", "-in"), succeed(t, longAndShort, arguments(args)...))
		if !strings.HasPrefix(got.stdout, want+"\n") {
			t.Errorf("trains %s: z3 gives %+v", args, got)
		}
	}
}

func TestAnEncodingCanBeNamed(t *testing.T) {
	japan, _ := japanese.ShiftJIS.NewEncoder().String("表 2 x+ 0 1")
	china, _ := simplifiedchinese.GBK.NewEncoder().String("id,x,y,radius\n表,0,0,1\n表,1,1,1")
	for name, text := range map[string]string{"Shift JIS": japan, "cp932": japan, "GBK": china, "936": china} {
		if got := succeed(t, text, "convert", "--encoding", name); !strings.HasPrefix(got, "表 ") {
			t.Errorf("%s gives %q", name, got)
		}
	}
	if got := succeed(t, "\x9a 2 x+ 0 1", "convert", "--encoding", "cp850"); !strings.HasPrefix(got, "Ü ") {
		t.Errorf("cp850 gives %q", got)
	}
	if got := trains(t, japan, "convert", "--encoding", "klingon"); got.code != exitError {
		t.Errorf("got %+v", got)
	}
}
