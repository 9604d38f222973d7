//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

// interrupt sends a signal to a command that would not end soon. Nothing
// shows when the search has begun, so it waits longer until the output has want.
func interrupt(t *testing.T, signal syscall.Signal, code int, want string, args ...string) string {
	t.Helper()
	for wait := 300 * time.Millisecond; ; wait *= 3 {
		var stdout strings.Builder
		cmd := exec.Command(self(), args...)
		cmd.Stdout = &stdout
		if err := cmd.Start(); err != nil {
			t.Fatal(err)
		}
		time.Sleep(wait)
		cmd.Process.Signal(signal)
		if err := cmd.Wait(); cmd.ProcessState.ExitCode() == code && strings.Contains(stdout.String(), want) {
			return stdout.String()
		} else if wait > 5*time.Second {
			t.Fatalf("%v: %v after %q", args, err, &stdout)
		}
	}
}

func TestAnInterruptPrintsTheBestSoFar(t *testing.T) {
	if got := parseSolution(t, interrupt(t, syscall.SIGTERM, exitYes, "delays", "solve", unsolved, "--time", "0", "--json")); got.Status != "feasible" || len(got.Delays) != 256 {
		t.Errorf("got %+v", got)
	}
	solved := interrupt(t, syscall.SIGINT, exitYes, "interrupted", "solve", unsolved, "--time", "0")
	if !strings.HasPrefix(succeed(t, solved, "check"), "Safe: 256 lines") {
		t.Errorf("got %.200q", solved)
	}
	found := interrupt(t, syscall.SIGINT, exitYes, "proved least", "hunt", "--length", "3", "--time", "0")
	if got := solveJSON(t, found); got.Delay != statedDelay(t, strings.ReplaceAll(found, ",", " "), "# Delay") {
		t.Errorf("the least delay is %v for:\n%s", got.Delay, found)
	}
}

// The paper's rows come first and are quick. Package bounds tests the slow ones.
func TestAnInterruptedTableHasTheRowsSoFar(t *testing.T) {
	table := strings.Join(strings.Fields(interrupt(t, syscall.SIGINT, exitUndecided, "spatial", "table")), " ")
	for _, row := range []string{"2 1 +/- 1 1 yes", "2 2 +/- 7 7 yes", "2 10 + 19 19 yes", "3 1 + 2 2 yes", "Interrupted"} {
		if !strings.Contains(table, " "+row+" ") {
			t.Errorf("no row %q in %s", row, table)
		}
	}
}

func TestAnInterruptWhileWritingLeavesTheOldFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "old.graph")
	writeFile(t, path, "old")
	cmd := exec.Command(self(), "graph", "50", unsolved, "-o", path) // about a gigabyte
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	for start := time.Now(); !draftHasBegun(path) && time.Since(start) < time.Minute; {
		time.Sleep(time.Millisecond)
	}
	cmd.Process.Signal(syscall.SIGINT)
	if cmd.Wait(); cmd.ProcessState.ExitCode() != exitInterrupted {
		t.Errorf("it ended with %v", cmd.ProcessState)
	}
	expectOnly(t, path, "old")
}

func draftHasBegun(path string) bool {
	drafts, _ := filepath.Glob(filepath.Join(filepath.Dir(path), ".trains-*"))
	if len(drafts) == 0 {
		return false
	}
	info, err := os.Stat(drafts[0])
	return err == nil && info.Size() > 0
}

func TestAClosedPipeKeepsTheVerdict(t *testing.T) {
	for args, want := range map[string]int{"solve N": exitYes, "check N": exitNo, "graph 50 " + unsolved: exitYes, "figure N": exitYes, "help": exitYes} {
		reader, writer, err := os.Pipe()
		if err != nil {
			t.Fatal(err)
		}
		reader.Close()
		var stderr strings.Builder
		cmd := exec.Command(self(), arguments(args)...)
		cmd.Stdout, cmd.Stderr = writer, &stderr
		cmd.Run()
		if writer.Close(); cmd.ProcessState.ExitCode() != want || stderr.Len() > 0 {
			t.Errorf("trains %s: %v and %q", args, cmd.ProcessState, &stderr)
		}
	}
}

func TestOutputKeepsLinksAndPermissions(t *testing.T) {
	path, link := filepath.Join(t.TempDir(), "private.txt"), filepath.Join(t.TempDir(), "link.txt")
	writeFile(t, path, "old")
	if err := os.Symlink(path, link); err != nil {
		t.Fatal(err)
	}
	succeed(t, "", "convert", network1, "-o", link)
	expectOnly(t, path, succeed(t, "", "convert", network1))
	if info, err := os.Stat(path); err != nil || info.Mode() != 0o600 {
		t.Errorf("got %v and %v", info.Mode(), err)
	}
}

func TestOutputToANamedPipe(t *testing.T) {
	path := filepath.Join(t.TempDir(), "pipe")
	if err := syscall.Mkfifo(path, 0o600); err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command(self(), "convert", network1, "-o", path)
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	if got := readFile(t, path); cmd.Wait() != nil || got != succeed(t, "", "convert", network1) {
		t.Errorf("got %q and %v", got, cmd.ProcessState)
	}
}
