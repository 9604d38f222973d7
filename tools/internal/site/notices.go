package site

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// furtherNotices are the files, besides its LICENSE, that a module asks to have shipped.
var furtherNotices = map[string][]string{
	"github.com/golang/freetype":       {"licenses/ftl.txt"},
	"github.com/hajimehoshi/ebiten/v2": {"NOTICE.md"},
	"golang.org/x/image":               {"font/gofont/ttfs/README"},
}

const freeTypeCredit = `Portions of this software are copyright (c) The FreeType Project (www.freetype.org).
All rights reserved. Freetype-Go is used under the FreeType License.`

// notices gathers our licence and those of everything that is compiled into the page or the command.
func notices(root string) (string, error) {
	goRoot, err := goCommand(root, nil, "env", "GOROOT")
	if err != nil {
		return "", err
	}
	folders := map[string]string{"Go": goRoot}
	const moduleAndFolder = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}"
	programs := map[string][]string{"./web/...": target("js", "wasm"), "./cmd/trains": target("linux", "amd64")}
	for pattern, env := range programs {
		modules, err := goCommand(root, env, "list", "-deps", "-f", moduleAndFolder, pattern)
		if err != nil {
			return "", err
		}
		for row := range strings.Lines(modules) {
			if module, folder, ok := strings.Cut(strings.TrimSpace(row), " "); ok {
				folders[module] = folder
			}
		}
	}
	ours, err := os.ReadFile(filepath.Join(root, "LICENSE"))
	if err != nil {
		return "", err
	}
	text := "Lattice Trains\n\n" + string(ours) + "\n" + freeTypeCredit + "\n"
	firstWith := map[string]string{}
	for _, module := range slices.Sorted(maps.Keys(folders)) {
		for _, name := range append([]string{"LICENSE"}, furtherNotices[module]...) {
			content, err := os.ReadFile(filepath.Join(folders[module], name))
			if module == "Go" && os.IsNotExist(err) {
				// Some distributions move it. Go's own modules carry the same text.
				content, err = os.ReadFile(filepath.Join(folders["golang.org/x/text"], name))
			}
			if err != nil {
				return "", err
			}
			notice := strings.ToValidUTF8(string(content), "©")
			if first, repeated := firstWith[notice]; repeated {
				notice = "The same as for " + first + ".\n"
			} else {
				firstWith[notice] = module
			}
			text += fmt.Sprintf("\n======== %s: %s\n\n%s", module, name, notice)
		}
	}
	return text, nil
}
