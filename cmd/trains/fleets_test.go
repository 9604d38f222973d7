package main

import (
	"archive/zip"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
)

const fleets = testdata + "fleets/"

func TestATakeoffGoesFromZIPToZIP(t *testing.T) {
	var text strings.Builder
	(&network.Document{Network: families.Takeoff(100, 1)}).Write(&text, network.Text)
	show := filepath.Join(t.TempDir(), "show.zip")
	if got := trains(t, text.String(), "convert", "-o", show); got.code != exitYes ||
		!strings.Contains(got.stderr, "the show is not safe") || !strings.Contains(got.stderr, "--distance 2.5 --floor 2.5") {
		t.Fatalf("got %+v", got)
	}
	if checkJSON(t, "", show, "--distance", "2.5").Safe {
		t.Fatal("it is safe without delays")
	}
	least := solveJSON(t, text.String()).Delay
	printed := succeed(t, "", "solve", show, "--distance", "2.5", "-o", show)
	if got := statedDelay(t, strings.ReplaceAll(printed, ",", " "), "# Delay"); math.Abs(got-least) > 2e-6 {
		t.Errorf("the show needs %v, and its network %v", got, least)
	}
	if !checkJSON(t, readFile(t, show), "--distance", "2.5").Safe {
		t.Error("the staggered show is not safe")
	}
}

func TestAShowKeepsItsGridAndColours(t *testing.T) {
	out := filepath.Join(t.TempDir(), "out.zip")
	got := trains(t, "", "solve", fleets+"show", "-o", out)
	if got.code != exitYes || !strings.Contains(got.stderr, "by default: step 0.25") || !checkJSON(t, "", out).Safe {
		t.Fatalf("got %+v", got)
	}
	stepped, free := solveJSON(t, "", fleets+"show").Delay, solveJSON(t, "", fleets+"show", "--step", "0").Delay
	if stepped != math.Ceil(4*free)/4 || stepped == free {
		t.Errorf("the delay is %v, and %v without a step", stepped, free)
	}
	archive, err := zip.OpenReader(out)
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	if drone, _ := fs.ReadFile(archive, "Drone 2.csv"); !strings.HasSuffix(string(drone), ",0,0,255\n") {
		t.Errorf("got %s", drone)
	}
}

func TestAShowThatFailsItsCheckReplacesNothing(t *testing.T) {
	path := filepath.Join(t.TempDir(), "old.zip")
	writeFile(t, path, "old")
	got := trains(t, strings.ReplaceAll(oneGoal, " parks=end", ""), "solve", "-o", path)
	if got.code != exitError || got.stdout != "" || !strings.Contains(got.stderr, "--parks both") {
		t.Errorf("got %+v", got)
	}
	expectOnly(t, path, "old")
}

func TestFleetOperands(t *testing.T) {
	one, two := fleets+"trajectories/cf1.csv", fleets+"trajectories/cf2.csv"
	folder := succeed(t, "", "convert", fleets+"trajectories", "--distance", "0.4")
	if got := succeed(t, readFile(t, fleets+"plan.txt"), "convert"); got != succeed(t, "", "convert", fleets+"plan.txt") {
		t.Errorf("from a pipe, the plan is %q", got)
	}
	if got := succeed(t, "", "convert", two, "--distance", "0.4", one); got != folder {
		t.Errorf("as two files, the flight is %.200q", got)
	}
	for want, args := range map[string][]string{
		"give that with --distance": {"check", one},
		"mixed kinds":               {"check", one, fleets + "plan.txt"},
		"cannot read missing.csv":   {"check", one, "missing.csv"},
		"cannot write a .zip":       {"check", one, "-o", filepath.Join(t.TempDir(), "a.zip")},
		"cannot write a .skyc":      {"solve", one, "-o", filepath.Join(t.TempDir(), "a.skyc")},
		"found no waypoint table":   {"check", t.TempDir()},
	} {
		if got := trains(t, "", args...); got.code != exitError || !strings.Contains(got.stderr, want) {
			t.Errorf("%v: got %+v, want %q", args, got, want)
		}
	}
}

func TestAnEmptyFileIsNotSafe(t *testing.T) {
	path := filepath.Join(t.TempDir(), "empty.txt")
	failed := trains(t, oneGoal, "solve").stdout
	for _, content := range []string{"", "\r\n", "\ufeff", "\xff\xfe", failed} {
		writeFile(t, path, content)
		for _, name := range []string{path, os.DevNull} {
			if got := trains(t, "", "check", name); got.code != exitError || got.stdout != "" {
				t.Errorf("%q gives %+v", content, got)
			}
		}
	}
}
