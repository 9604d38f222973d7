//go:build unix

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// newShell returns a way to run rows in a folder that holds network.txt and the
// sample fleets. Hunts are cut short, and the table has a test of its own.
func newShell(t *testing.T) func(row string) outcome {
	needTools(t, "cadical", "cliquer", "z3")
	dir := t.TempDir()
	writeFile(t, filepath.Join(dir, "network.txt"), "A 2 x+ 0 1\nB 2 x+ 0 2\nC 2 y+ 1 0\nD 2 y+ 2 0\n")
	if err := os.CopyFS(dir, os.DirFS(fleets)); err != nil {
		t.Fatal(err)
	}
	if err := os.Symlink(self(), filepath.Join(dir, "trains")); err != nil {
		t.Fatal(err)
	}
	return func(row string) outcome {
		if strings.HasPrefix(row, "trains hunt") {
			row += " --time 200ms"
		}
		if strings.HasPrefix(row, "trains table") {
			row += " --help"
		}
		cmd := exec.Command("sh", "-c", row)
		cmd.Dir, cmd.Env = dir, append(os.Environ(), "PATH="+dir+":"+os.Getenv("PATH"))
		return execute(t, cmd, "")
	}
}

func TestEveryExampleInTheHelpRuns(t *testing.T) {
	shell := newShell(t)
	helps := []string{shell("trains --help").stdout}
	for _, c := range commands {
		helps = append(helps, shell("trains "+c.name+" --help").stdout)
	}
	for _, help := range helps {
		_, examples, ok := strings.Cut(help, "\nExamples:\n")
		if !ok {
			t.Errorf("no examples in %q", help)
		}
		examples, _, _ = strings.Cut(examples, "\n\n")
		for row := range strings.Lines(examples) {
			if got := shell(strings.TrimSpace(row)); got.code == exitError || got.stderr != "" {
				t.Errorf("%s: %+v", row, got)
			}
		}
	}
}

// In the manual, a row that starts with "$ " is a command. The rows after it are
// its output; where there are none, it need only run.
func TestEveryExampleInTheManualRuns(t *testing.T) {
	shell, manual := newShell(t), readFile(t, "../../docs/command-line.md")
	for _, example := range strings.Split(manual, "\n$ ")[1:] {
		example, _, _ = strings.Cut(example, "\n```")
		row, want, _ := strings.Cut(example, "\n")
		if got := shell(row); got.code == exitError || got.stderr != "" || want != "" && got.stdout != want+"\n" {
			t.Errorf("%s: got %+v, want %q", row, got, want)
		}
	}
	for _, c := range commands {
		if !strings.Contains(manual, "| `"+c.name) {
			t.Errorf("the manual leaves out %s", c.name)
		}
	}
}

// The walk-throughs show the notes too, as a terminal does.
func TestEveryWalkThroughRuns(t *testing.T) {
	shell := newShell(t)
	for _, example := range strings.Split(readFile(t, "../../docs/fleets.md"), "\n$ ")[1:] {
		example, _, _ = strings.Cut(example, "\n```")
		row, want, _ := strings.Cut(example, "\n")
		if got := shell("{ " + row + "; } 2>&1"); got.code == exitError || got.stdout != want+"\n" {
			t.Errorf("%s: got %+v, want %q", row, got, want)
		}
	}
}
