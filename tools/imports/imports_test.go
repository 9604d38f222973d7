//go:build !js

// Package imports has only tests: they hold the packages to the layout in docs/architecture.md.
package imports

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const module = "example.com/latticetrains/"

func goList(t *testing.T, environment []string, args ...string) string {
	t.Helper()
	list := exec.Command("go", append([]string{"list"}, args...)...)
	list.Dir, list.Env, list.Stderr = "../..", append(os.Environ(), environment...), os.Stderr
	output, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	return string(output)
}

// dependencies maps each package of the product to all that it needs, on either platform.
func dependencies(t *testing.T) map[string][]string {
	all := map[string][]string{}
	for _, platform := range [][]string{nil, {"GOOS=js", "GOARCH=wasm"}} {
		rows := goList(t, platform, "-f", `{{.ImportPath}} {{join .Deps " "}}`, "./...")
		for row := range strings.Lines(strings.ReplaceAll(rows, module, "./")) {
			paths := strings.Fields(row)
			all[paths[0]] = append(all[paths[0]], paths[1:]...)
		}
	}
	return all
}

func within(path string, folders ...string) bool {
	return slices.ContainsFunc(folders, func(folder string) bool { return strings.HasPrefix(path+"/", folder+"/") })
}

func TestImportsPointOneWay(t *testing.T) {
	engine := []string{"./game", "./web", "github.com/hajimehoshi/ebiten"}
	page := append([]string{"./internal/page"}, engine...)
	rules := []struct {
		from, but string
		never     []string
	}{
		{from: "./network", never: append([]string{"./sim", "./solver", "./internal"}, engine...)},
		{from: "./network", but: "./network/fleet", never: []string{"./network/fleet"}},
		{from: "./sim", never: append([]string{"./solver", "./internal"}, engine...)},
		{from: "./solver", never: append([]string{"./sim"}, page...)},
		{from: "./internal", but: "./internal/page", never: page},
		{from: "./internal/page", never: engine},
		{from: "./cmd", never: page},
		{from: "./game", never: []string{"./web"}},
	}
	all := dependencies(t)
	for _, rule := range rules {
		checked := 0
		for path, needs := range all {
			if !within(path, rule.from) || within(path, rule.but) {
				continue
			}
			checked++
			for _, need := range needs {
				if within(need, rule.never...) {
					t.Errorf("%s depends on %s", path, need)
				}
			}
		}
		if checked == 0 {
			t.Errorf("there is no package in %s", rule.from)
		}
	}
}

func TestImportersInheritNoTools(t *testing.T) {
	modules, err := os.ReadFile("../../go.mod")
	if err != nil {
		t.Fatal(err)
	}
	for _, tool := range []string{"chromedp", "honnef.co", "golang.org/x/tools", "golang.org/x/exp", "\ntool "} {
		if strings.Contains(string(modules), tool) {
			t.Errorf("go.mod names %q, which belongs in tools/go.mod", tool)
		}
	}
}

// The workspace would hide a module that only tools/go.mod requires.
func TestTheProductNeedsNoWorkspace(t *testing.T) {
	goList(t, []string{"GOWORK=off"}, "-deps", "-test", "./...")
}
