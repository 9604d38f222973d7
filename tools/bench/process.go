//go:build !js

package main

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"time"
)

// A timing is one run of a whole process.
type timing struct {
	output []byte
	exit   int
	wall   time.Duration
	memory int64 // peak, in bytes; 0 if unknown
	capped bool
}

// timed runs a command, and kills it after limit.
func timed(limit time.Duration, name string, args ...string) (timing, error) {
	ctx, stop := context.WithTimeout(context.Background(), limit)
	defer stop()
	var output bytes.Buffer
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Stdout, cmd.Stderr = &output, os.Stderr
	began := time.Now()
	if err := cmd.Start(); err != nil {
		return timing{}, err
	}
	peak := watchMemory(cmd.Process.Pid)
	if err := cmd.Wait(); cmd.ProcessState == nil {
		return timing{}, err
	}
	wall := time.Since(began)
	return timing{output.Bytes(), cmd.ProcessState.ExitCode(), wall, peak(), ctx.Err() != nil}, nil
}

// watchMemory samples a process's peak resident memory, where /proc gives it.
// The kernel's own figure at exit would include the memory of this parent.
func watchMemory(pid int) (stop func() int64) {
	done, result := make(chan struct{}), make(chan int64)
	go func() {
		var kilobytes int64
		for tick := time.Tick(20 * time.Millisecond); ; {
			select {
			case <-done:
				result <- kilobytes << 10
				return
			case <-tick:
				status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
				if _, rest, ok := bytes.Cut(status, []byte("VmHWM:")); ok {
					fmt.Sscan(string(rest), &kilobytes)
				}
			}
		}
	}()
	return func() int64 {
		close(done)
		return <-result
	}
}

// An answer is one run of trains solve.
type answer struct {
	timing
	Status string `json:"status"`
	Delay  int    `json:"delay"`
	Lower  int    `json:"lower_bound"`
}

func (a answer) proved() bool { return a.Status == "optimal" }

func (a answer) bounds() string { return interval(a.Lower, a.Delay) }

func interval(lower, upper int) string {
	if lower == upper {
		return strconv.Itoa(lower)
	}
	return fmt.Sprintf("%d to %d", lower, upper)
}

// solve runs trains solve, and fails if its bounds contradict the known ones.
func (b *bench) solve(s sample, limit time.Duration) (a answer, err error) {
	if a.timing, err = timed(limit+time.Minute, b.trains, "solve", "--json", "--time", limit.String(), s.path); err != nil {
		return a, err
	}
	if err := json.Unmarshal(a.output, &a); err != nil || a.exit != 0 {
		return a, fmt.Errorf("%s: trains solve exits %d with %.200q", s.name, a.exit, a.output)
	}
	if a.Lower > s.upper || a.Delay < s.lower {
		return a, fmt.Errorf("%s: got %s, but the least delay is %s", s.name, a.bounds(), interval(s.lower, s.upper))
	}
	return a, nil
}

// solveMedian returns the middle one of three runs, since two cores never take the same path twice.
func (b *bench) solveMedian(s sample) (answer, error) {
	runs := make([]answer, 3)
	for i := range runs {
		var err error
		if runs[i], err = b.solve(s, time.Minute); err != nil {
			return answer{}, err
		}
	}
	slices.SortFunc(runs, func(x, y answer) int { return cmp.Compare(x.wall, y.wall) })
	return runs[1], nil
}

// encode has trains write "cnf" or "graph" for a bound, and returns the file.
func (b *bench) encode(command string, bound int, s sample) (string, error) {
	text, err := exec.Command(b.trains, command, strconv.Itoa(bound), s.path).Output()
	if err != nil {
		return "", fmt.Errorf("trains %s %d %s: %w", command, bound, s.path, err)
	}
	path := filepath.Join(b.dir, "question."+command)
	return path, os.WriteFile(path, text, 0o600)
}
