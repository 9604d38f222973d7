//go:build !js

package main

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"example.com/latticetrains/network"
)

// A value is a delay, or a bound on one.
type value float64

// UnmarshalJSON also takes a fraction, which trains writes as a string.
func (v *value) UnmarshalJSON(text []byte) error {
	if string(text) == "null" {
		return nil
	}
	n, err := network.ParseNumber(strings.Trim(string(text), `"`))
	*v = value(n.Float64())
	return err
}

func (v value) String() string { return v.rounded(4) }
func (v value) inFull() string { return v.rounded(9) }

func (v value) rounded(decimals int) string {
	text := strconv.FormatFloat(float64(v), 'f', decimals, 64)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}

func interval(lower, upper value) string {
	if lower == upper {
		return lower.String()
	}
	return fmt.Sprintf("%v to %v", lower, upper)
}

// An answer is one run of trains solve.
type answer struct {
	timing
	Status string `json:"status"`
	Delay  value  `json:"delay"` // infinite without a schedule
	Lower  value  `json:"lower_bound"`
}

func (a answer) proved() bool    { return a.Status == "optimal" }
func (a answer) scheduled() bool { return a.proved() || a.Status == "feasible" }

func (a answer) bounds() string {
	switch {
	case a.proved():
		return a.Delay.String()
	case !a.scheduled():
		return "no schedule found"
	}
	return interval(a.Lower, a.Delay)
}

func (b *bench) solve(s sample, limit time.Duration) (answer, error) {
	return solveWith([]string{b.trains}, s, limit)
}

// solveWith runs solve with a command that ends in a build of trains, and fails
// if its bounds contradict the known ones.
func solveWith(command []string, s sample, limit time.Duration) (answer, error) {
	const (
		grace     = time.Minute // for reading, checking and printing
		undecided = 3           // the exit code when the time ran out with no schedule
	)
	command = append(slices.Clone(command), "solve", "--json", "--time", limit.String(), s.path)
	t, err := timed(limit+grace, command[0], command[1:]...)
	if err != nil {
		return answer{}, err
	}
	a := answer{timing: t, Delay: value(math.Inf(1))}
	err = json.Unmarshal(a.output, &a)
	if err != nil || a.exit != 0 && a.exit != undecided {
		return a, fmt.Errorf("%s: trains solve exits %d with %.200q", s.name, a.exit, a.output)
	}
	if a.Lower > s.upper || a.Delay < s.lower {
		return a, fmt.Errorf("%s: got %s, but the least delay is %s", s.name, a.bounds(), interval(s.lower, s.upper))
	}
	return a, nil
}

// solveMedian returns the middle one of three runs, since two cores never take
// the same path twice. A run that ends with no proof is not repeated.
func (b *bench) solveMedian(s sample, limit time.Duration) (answer, error) {
	var runs []answer
	for range 3 {
		a, err := b.solve(s, limit)
		if err != nil || !a.proved() {
			return a, err
		}
		runs = append(runs, a)
	}
	return median(runs), nil
}

func median(runs []answer) answer {
	slices.SortFunc(runs, func(x, y answer) int { return cmp.Compare(x.wall, y.wall) })
	return runs[len(runs)/2]
}

// encode has trains write "cnf", "graph" or "smt" for a bound, and returns the file.
func (b *bench) encode(command string, bound value, s sample) (string, error) {
	path := filepath.Join(b.dir, "question."+command)
	write := exec.Command(b.trains, command, "-o", path, bound.inFull(), s.path)
	write.Stderr = os.Stderr
	if err := write.Run(); err != nil {
		return "", fmt.Errorf("%v: %w", write, err)
	}
	return path, nil
}
