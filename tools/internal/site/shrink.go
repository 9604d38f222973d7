package site

import (
	"bytes"
	"encoding/json"
	"errors"
	"os"
	"path/filepath"
	"strings"
)

// coldPackages run once or seldom, so that inlining would only make them larger.
var coldPackages = []string{
	"go/...", "text/template/...", "regexp/...", "encoding/gob", "log/...", "os/exec", "net/...", "archive/zip",
	"github.com/hajimehoshi/ebiten/v2/internal/shader...",
	"./internal/figure", "./internal/report", "./internal/page/wording", "./internal/page/chart", "./web/...",
}

// shrinkingFlags returns the build flags that keep the page's program small,
// and writes the files that they name into scratch.
func shrinkingFlags(scratch string) ([]string, error) {
	flags, err := pruningFlags(scratch)
	for _, pattern := range coldPackages {
		flags = append(flags, "-gcflags="+pattern+"=-l")
	}
	return flags, err
}

// pruningFlags let the linker drop a tenth of the program.
//
// Ebitengine fills in its shaders with text/template, which can call any method
// by its name. For that reason alone the linker keeps every exported method of
// every type, and all that those need. The shaders use only fields, so the page
// is built with a copy of text/template that finds no methods.
//
// Where that cannot be done there are no flags, and the program is only larger.
func pruningFlags(scratch string) ([]string, error) {
	const lookup, nothing = "ptr.MethodByName(fieldName)", "(reflect.Value{})"
	folders, err := goCommand("", nil, "env", "GOROOT", "GOMODCACHE")
	if err != nil {
		return nil, err
	}
	goRoot, moduleCache, _ := strings.Cut(folders, "\n")
	if strings.HasPrefix(goRoot, moduleCache) {
		return nil, nil // a toolchain that Go has downloaded takes no overlay
	}
	original := filepath.Join(goRoot, "src", "text", "template", "exec.go")
	source, err := os.ReadFile(original)
	if err != nil || bytes.Count(source, []byte(lookup)) != 1 {
		return nil, err
	}
	patched, overlay := filepath.Join(scratch, "exec.go"), filepath.Join(scratch, "overlay.json")
	replacements, err := json.Marshal(map[string]any{"Replace": map[string]string{original: patched}})
	return []string{"-overlay", overlay}, errors.Join(err,
		os.WriteFile(patched, bytes.Replace(source, []byte(lookup), []byte(nothing), 1), 0o600),
		os.WriteFile(overlay, replacements, 0o600))
}
