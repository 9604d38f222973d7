package main

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

const (
	testdata = "../../testdata/"
	network1 = testdata + "cases/edge/network1.txt"
	// No search proves this network's least delay in the time that a test takes.
	unsolved = testdata + "cases/open/block2-256-l10.txt"

	hang = 45 * time.Second
)

// The tests run this very binary as the command, in a process of its own.
func TestMain(m *testing.M) {
	if os.Getenv("TRAINS_TEST_RUN_MAIN") != "" {
		main()
	}
	os.Setenv("TRAINS_TEST_RUN_MAIN", "1")
	os.Exit(m.Run())
}

func self() string {
	path, _ := os.Executable()
	return path
}

type outcome struct {
	code           int
	stdout, stderr string
}

func execute(t *testing.T, cmd *exec.Cmd, stdin string) outcome {
	t.Helper()
	var stdout, stderr strings.Builder
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(stdin), &stdout, &stderr
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	watchdog := time.AfterFunc(hang, func() { cmd.Process.Kill() })
	if cmd.Wait(); !watchdog.Stop() {
		t.Fatalf("%v hangs", cmd.Args[1:])
	}
	if strings.Contains(stderr.String(), "goroutine ") {
		t.Fatalf("%v crashed:\n%s", cmd.Args[1:], &stderr)
	}
	return outcome{cmd.ProcessState.ExitCode(), stdout.String(), stderr.String()}
}

func trains(t *testing.T, stdin string, args ...string) outcome {
	t.Helper()
	return execute(t, exec.Command(self(), args...), stdin)
}

// succeed returns the output of a command that must exit 0.
func succeed(t *testing.T, stdin string, args ...string) string {
	t.Helper()
	got := trains(t, stdin, args...)
	if got.code != exitYes {
		t.Fatalf("%v: %+v", args, got)
	}
	return got.stdout
}

type solution struct {
	Status     string
	Delay      float64
	LowerBound float64 `json:"lower_bound"`
	Delays     []float64
	Labels     []string
}

func parseSolution(t *testing.T, output string) (s solution) {
	t.Helper()
	if err := json.Unmarshal([]byte(output), &s); err != nil {
		t.Fatalf("%v in %q", err, output)
	}
	return s
}

func solveJSON(t *testing.T, stdin string, args ...string) solution {
	t.Helper()
	return parseSolution(t, succeed(t, stdin, append([]string{"solve", "--json"}, args...)...))
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func writeFile(t *testing.T, path, content string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

// eachFile runs a subtest on each file of testdata that matches.
func eachFile(t *testing.T, pattern string, test func(t *testing.T, path string)) {
	paths, _ := filepath.Glob(testdata + pattern)
	if len(paths) == 0 {
		t.Fatalf("no file matches %s", pattern)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { test(t, path) })
	}
}

func needTools(t *testing.T, tools ...string) {
	t.Helper()
	for _, tool := range tools {
		if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") == "true" {
			t.Fatal(err)
		} else if err != nil {
			t.Skip(err)
		}
	}
}

func TestTheCommandLeavesOutTheGameEngine(t *testing.T) {
	packages := execute(t, exec.Command("go", "list", "-deps", "."), "").stdout
	if !strings.Contains(packages, "latticetrains/sim\n") || strings.Contains(packages, "ebiten") || strings.Contains(packages, "net/http") {
		t.Errorf("the command imports:\n%s", packages)
	}
}
