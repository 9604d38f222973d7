// Package site builds the static site and the release from a checkout.
package site

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"html"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

// Site is the page and its program, in memory.
type Site struct {
	template string
	program  []byte // gzipped
	notices  string
}

// Root is the top folder of the checkout that holds the working directory.
func Root() (string, error) {
	return goCommand("", nil, "list", "-m", "-f", "{{.Dir}}", "example.com/latticetrains")
}

// Build compiles the site from the checkout at root.
func Build(root string) (*Site, error) {
	s := &Site{}
	var faults [3]error
	s.program, faults[0] = compileWasm(root, "./web")
	s.notices, faults[1] = notices(root)
	s.template, faults[2] = assemble(root)
	return s, errors.Join(faults[:]...)
}

// compileWasm returns a main package as gzipped WebAssembly.
func compileWasm(root, pkg string) ([]byte, error) {
	wasm, err := compile(root, "js", "wasm", pkg, "")
	if err != nil {
		return nil, err
	}
	var gzipped bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&gzipped, 8) // level 9 takes twice as long to save 0.1%
	if _, err := packer.Write(wasm); err != nil {
		return nil, err
	}
	err = packer.Close()
	return gzipped.Bytes(), err
}

func compile(root, system, architecture, pkg, linkFlags string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "latticetrains")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	output := filepath.Join(scratch, "program")
	build := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w " + linkFlags, "-o", output}
	if architecture == "wasm" {
		flags, err := shrinkingFlags(scratch)
		if err != nil {
			return nil, err
		}
		build = append(build, flags...)
	}
	if _, err := goCommand(root, target(system, architecture), append(build, pkg)...); err != nil {
		return nil, err
	}
	return os.ReadFile(output)
}

func target(system, architecture string) []string {
	return []string{"GOOS=" + system, "GOARCH=" + architecture, "CGO_ENABLED=0"}
}

func goCommand(dir string, env []string, args ...string) (string, error) {
	var complaints strings.Builder
	command := exec.Command("go", args...)
	command.Dir, command.Env, command.Stderr = dir, append(os.Environ(), env...), &complaints
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w\n%s", strings.Join(args, " "), err, complaints.String())
	}
	return strings.TrimSpace(string(output)), nil
}

// goRuntime is the script that the installed Go's wasm programs need.
func goRuntime() (string, error) {
	goRoot, err := goCommand("", nil, "env", "GOROOT")
	if err != nil {
		return "", err
	}
	script, err := os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
	return string(script), err
}

const workerTag = `<script id="worker-source" type="text/plain"`

// inlined lists the ways in which index.html names another file, and what takes each one's place.
var inlined = []struct {
	pattern       *regexp.Regexp
	before, after string
}{
	{regexp.MustCompile(`<!-- include (\S+) -->`), "", ""},
	{regexp.MustCompile(`<link rel="stylesheet" href="(\S+)">`), "<style>\n", "</style>"},
	{regexp.MustCompile(workerTag + ` src="(\S+)">`), workerTag + ">\n", ""},
	{regexp.MustCompile(`<script src="(\S+)">`), "<script>\n", ""},
}

// assemble puts everything but the program inside index.html, so that no part of it can be older than another.
func assemble(root string) (string, error) {
	runtime, fault := goRuntime()
	read := func(name string) string {
		content, err := os.ReadFile(filepath.Join(root, name))
		fault = errors.Join(fault, err)
		return string(content)
	}
	page := regexp.MustCompile(`<!-- The site's template.*\n`).ReplaceAllString(read("index.html"), "")
	for _, way := range inlined {
		page = way.pattern.ReplaceAllStringFunc(page, func(mention string) string {
			return way.before + read(way.pattern.FindStringSubmatch(mention)[1]) + way.after
		})
	}
	script := "\n<script id=\"go-runtime\">\n" + runtime + "</script>"
	return strings.Replace(page, programMark, programMark+script, 1), fault
}

const programMark = "<!-- program -->"

func (s *Site) page(programAddress string) []byte {
	tag := fmt.Sprintf(`<div id="program" hidden data-size="%d" data-src="%s"></div>`, len(s.program), programAddress)
	marks := strings.NewReplacer(programMark, tag, "<!-- notices -->", html.EscapeString(s.notices))
	return []byte(marks.Replace(s.template))
}

// Files is the site, by file name.
func (s *Site) Files() map[string][]byte {
	// The name changes with the content, so that a new page never meets a cached old program.
	sum := sha256.Sum256(s.program)
	name := fmt.Sprintf("trains.%x.wasm.gz", sum[:6])
	return map[string][]byte{"index.html": s.page(name), name: s.program, "NOTICES.txt": []byte(s.notices)}
}

// SingleFile is the page with its program inside it.
func (s *Site) SingleFile() []byte {
	return s.page("data:application/gzip;base64," + base64.StdEncoding.EncodeToString(s.program))
}

// WriteFolder replaces a folder's content with files.
func WriteFolder(dir string, files map[string][]byte) error {
	if err := errors.Join(os.RemoveAll(dir), os.MkdirAll(dir, 0o755)); err != nil {
		return err
	}
	for name, content := range files {
		if err := os.WriteFile(filepath.Join(dir, name), content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
