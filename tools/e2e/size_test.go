//go:build !js

package e2e

import "testing"

func TestTheDownloadIsUnder5MB(t *testing.T) {
	files := built.Files()
	delete(files, "NOTICES.txt") // the page never fetches it
	size := 0
	for _, content := range files {
		size += len(content)
	}
	if size >= 5e6 {
		t.Errorf("the page and its program come to %d bytes; see also tools/internal/site/shrink.go", size)
	}
}
