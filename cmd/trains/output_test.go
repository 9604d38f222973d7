package main

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// expectOnly checks that a file holds content, and that no draft lies beside it.
func expectOnly(t *testing.T, path, content string) {
	t.Helper()
	if entries, _ := os.ReadDir(filepath.Dir(path)); len(entries) != 1 || readFile(t, path) != content {
		t.Errorf("the folder has %v, and the file %.200q; want %.200q", entries, readFile(t, path), content)
	}
}

func TestOutputCanReplaceTheInput(t *testing.T) {
	path := filepath.Join(t.TempDir(), "network.txt")
	writeFile(t, path, readFile(t, network1))
	if printed := succeed(t, "", "solve", path, "-o", path); printed != "" {
		t.Errorf("it printed %q", printed)
	}
	if verdict := succeed(t, "", "check", path); verdict != "Safe: 4 lines, delay 3\n" {
		t.Errorf("check says %q", verdict)
	}
}

func TestOutputFormatFollowsTheExtension(t *testing.T) {
	for name, args := range map[string]string{
		"a.CSV": "convert N --format csv", "a.json": "convert N --format json", "a": "convert N", "a.tex": "figure N --format tikz",
	} {
		path := filepath.Join(t.TempDir(), name)
		succeed(t, "", append(arguments(args)[:2], "-o", path)...)
		expectOnly(t, path, succeed(t, "", arguments(args)...))
	}
}

func TestFailureLeavesTheOldFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "old.txt")
	writeFile(t, path, "old")
	for _, args := range []string{"solve missing.txt", "graph 1000000 N", "solve N --max-delay 2"} {
		if got := trains(t, "", append(arguments(args), "-o", path)...); got.code == exitYes || got.stdout+got.stderr == "" {
			t.Errorf("trains %s: %+v", args, got)
		}
		expectOnly(t, path, "old")
	}

	full := errors.New("the disk is full")
	err := writeTo(path, func(w io.Writer) error {
		io.WriteString(w, strings.Repeat("new", 100_000))
		return full
	})
	if expectOnly(t, path, "old"); err != full {
		t.Errorf("got %v", err)
	}
}

func TestABadDestinationIsRefusedBeforeTheSearch(t *testing.T) {
	for _, path := range []string{t.TempDir(), filepath.Join(t.TempDir(), "missing", "out.txt")} {
		if got := trains(t, "", "solve", unsolved, "--time", "0", "-o", path); got.code != exitError || !strings.Contains(got.stderr, "cannot write "+path) {
			t.Errorf("got %+v", got)
		}
	}
}

func TestAFailedSolveDoesNotPassDownAPipe(t *testing.T) {
	for _, leftover := range []string{"", trains(t, "", "solve", network1, "--max-delay", "2").stdout} {
		for _, command := range []string{"check", "convert", "link", "figure"} {
			if got := trains(t, leftover, command); got.code != exitError || got.stdout != "" {
				t.Errorf("%s of %q: %+v", command, leftover, got)
			}
		}
	}
}

func TestSolveWritesTheFormatOfTheExtension(t *testing.T) {
	path := filepath.Join(t.TempDir(), "schedule")
	got := trains(t, "", "solve", network1, "-o", path+".csv")
	if content, _ := os.ReadFile(path + ".csv"); !strings.HasPrefix(string(content), "label,") || !strings.Contains(got.stdout, "Delay 3, proved") {
		t.Errorf("wrote %q with %+v", content, got)
	}
	if verdict := succeed(t, "", "check", path+".csv"); !strings.Contains(verdict, "delay 3") {
		t.Errorf("the file is %q", verdict)
	}
	if got := trains(t, "", "solve", network1, "-o", path+".xlsx"); got.code != exitError {
		t.Errorf("a workbook: %+v", got)
	}
}
