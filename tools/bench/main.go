//go:build !js

// Bench measures the solver against its targets and peers, and prints Markdown.
// Run it from the root of the repository:
//
//	go run ./tools/bench [FLAG…] [SECTION…]
//
// Without a section it runs all but the long ones; -help lists them. It fails
// on a wrong answer, and only reports a missed target.
package main

import (
	"flag"
	"fmt"
	"iter"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"time"
)

type section struct {
	name, title string
	run         func(*bench) error
}

var sections = []section{
	{"hard", "Hard cases, against CaDiCaL", hard},
	{"release", "Hard cases, against the last release", againstRelease},
	{"small", "Small cases, against the paper's method", small},
	{"open", "Open cases", open},
	{"large", "Large networks", large},
	{"growth", "Growth", growth},
	{"fleets", "Fleets, against z3", againstZ3},
	{"big", "Large fleets", bigFleets},
	{"dense", "Dense fleets", denseFleets},
	{"cores", "Two cores against one", cores},
	{"oblique", "Growth of oblique networks", obliqueGrowth},
	{"memory", "Many crossings in little memory", manyCrossings},
	{"check", "Checking a show", checkShows},
	{"cancel", "Cancelling", cancel},
	{"wasm", "One core, natively and in Chromium", wasm},
}

// longSections run only when they are named.
var longSections = []section{
	{"close", "Open cases, for minutes each", closeOpenCases},
	{"agree", "Agreement with CaDiCaL and z3", agreeWithPeers},
}

// A bench is a scratch folder with the trains command in it, and the flags.
type bench struct {
	dir, trains string
	seedCount   uint64
	release     string
	patience    time.Duration
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("bench: ")
	b := &bench{}
	flag.Uint64Var(&b.seedCount, "seeds", 0, "use `N` seeds (default: up to 3, within three minutes a section)")
	flag.StringVar(&b.release, "release", lastRelease, "the git `revision` that \"release\" compares with")
	flag.DurationVar(&b.patience, "patience", 10*time.Minute, "the `time` that \"close\" gives each case")
	flag.Usage = usage
	flag.Parse()
	if err := b.run(flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func usage() {
	fmt.Fprint(os.Stderr, "Usage: ./build.sh bench [FLAG…] [SECTION…]\n\n")
	for _, s := range slices.Concat(sections, longSections) {
		fmt.Fprintf(os.Stderr, "  %-8s %s\n", s.name, s.title)
	}
	fmt.Fprint(os.Stderr, "  page     The page, in Chromium\n\n")
	flag.PrintDefaults()
}

func (b *bench) run(names []string) error {
	chosen, err := choose(names)
	if err != nil {
		return err
	}
	b.dir, err = os.MkdirTemp("", "trains-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(b.dir)
	b.trains, err = b.build(".", "./cmd/trains", "trains.exe")
	if err != nil {
		return err
	}
	fmt.Printf("%s, %s/%s, %d cores\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU())
	for _, s := range chosen {
		fmt.Printf("\n## %s\n\n", s.title)
		if err := s.run(b); err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
	}
	return nil
}

func choose(names []string) (chosen []section, err error) {
	if len(names) == 0 {
		return sections, nil
	}
	all := slices.Concat(sections, longSections)
	for _, name := range names {
		at := slices.IndexFunc(all, func(s section) bool { return s.name == name })
		if at < 0 {
			return nil, fmt.Errorf("no section %q; -help lists them, and flags go first", name)
		}
		chosen = append(chosen, all[at])
	}
	return chosen, nil
}

// seeds counts from 1. Unless a flag says how far, it stops before a round
// that would take the section past its time.
func (b *bench) seeds() iter.Seq[uint64] {
	const usualSeeds, sectionTime = 3, 3 * time.Minute
	return func(yield func(uint64) bool) {
		began := time.Now()
		var slowest time.Duration
		for seed := uint64(1); ; seed++ {
			round := time.Now()
			if !yield(seed) || seed == b.seedCount {
				return
			}
			slowest = max(slowest, time.Since(round))
			if b.seedCount == 0 && (seed == usualSeeds || time.Since(began)+slowest > sectionTime) {
				return
			}
		}
	}
}

// build compiles a command of the module at root into the scratch folder, and returns its path.
func (b *bench) build(root, pkg, name string) (string, error) {
	path := filepath.Join(b.dir, name)
	output, err := exec.Command("go", "build", "-C", root, "-o", path, pkg).CombinedOutput()
	if err != nil {
		return "", fmt.Errorf("building %s: %w\n%s", pkg, err, output)
	}
	return path, nil
}
