//go:build !js

// Bench measures the solver against its targets and peers, and prints Markdown.
// Run it from the root of the repository:
//
//	go run ./tools/bench [SECTION…]
//
// Without a section it runs all but "agree". It fails on a wrong answer, and
// only reports a missed target.
package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

type section struct {
	name, title string
	run         func(*bench) error
}

var sections = []section{
	{"hard", "Hard cases, against CaDiCaL", hard},
	{"small", "Small cases, against the paper's method", small},
	{"open", "Open cases", open},
	{"large", "Large networks", large},
	{"growth", "Growth", growth},
	{"cancel", "Cancelling", cancel},
	{"wasm", "One core, natively and in Chromium", wasm},
	{"agree", "Agreement with CaDiCaL", agree},
}

// A bench is a scratch folder with the trains command in it.
type bench struct{ dir, trains string }

func main() {
	log.SetFlags(0)
	log.SetPrefix("bench: ")
	if err := run(os.Args[1:]); err != nil {
		log.Fatal(err)
	}
}

func run(names []string) error {
	chosen, err := choose(names)
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "trains-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	b := &bench{dir: dir}
	if b.trains, err = b.build("./cmd/trains", "trains.exe"); err != nil {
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
		return sections[:len(sections)-1], nil
	}
	var known []string
	for _, s := range sections {
		known = append(known, s.name)
	}
	for _, name := range names {
		at := slices.Index(known, name)
		if at < 0 {
			return nil, fmt.Errorf("no section %q; there are %s", name, strings.Join(known, ", "))
		}
		chosen = append(chosen, sections[at])
	}
	return chosen, nil
}

// build compiles a command into the scratch folder, and returns its path.
func (b *bench) build(pkg, name string) (string, error) {
	path := filepath.Join(b.dir, name)
	if output, err := exec.Command("go", "build", "-o", path, pkg).CombinedOutput(); err != nil {
		return "", fmt.Errorf("building %s: %w\n%s", pkg, err, output)
	}
	return path, nil
}
