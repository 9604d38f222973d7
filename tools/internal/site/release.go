package site

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"time"
)

var platforms = []struct{ name, system, architecture, command string }{
	{"linux-amd64", "linux", "amd64", "trains"},
	{"linux-arm64", "linux", "arm64", "trains"},
	{"macos-amd64", "darwin", "amd64", "trains"},
	{"macos-arm64", "darwin", "arm64", "trains"},
	{"windows-amd64", "windows", "amd64", "trains.exe"},
}

// Release is the zipped site, the single-file page and the command for each platform, by file name.
func (s *Site) Release(root, version string) (map[string][]byte, error) {
	site, err := s.Zip()
	if err != nil {
		return nil, err
	}
	files := map[string][]byte{"lattice-trains.html": s.SingleFile(), "lattice-trains-site.zip": site}
	for _, p := range platforms {
		command, err := compile(root, p.system, p.architecture, "./cmd/trains", "-X main.version="+version)
		if err != nil {
			return nil, err
		}
		archive := map[string][]byte{p.command: command, "NOTICES.txt": []byte(s.notices)}
		files["trains-"+p.name+".zip"], err = zipped(archive)
		if err != nil {
			return nil, err
		}
	}
	var sums bytes.Buffer
	for _, name := range slices.Sorted(maps.Keys(files)) {
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(files[name]), name)
	}
	files["SHA256SUMS"] = sums.Bytes()
	return files, nil
}

// Zip is Files as one archive.
func (s *Site) Zip() ([]byte, error) { return zipped(s.Files()) }

func zipped(files map[string][]byte) ([]byte, error) {
	var archive bytes.Buffer
	writer := zip.NewWriter(&archive)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		// The time is real, because a server goes by it to tell a browser that its cached page is old.
		header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()}
		mode := fs.FileMode(0o644)
		if name == "trains" {
			mode = 0o755
		}
		header.SetMode(mode)
		entry, err := writer.CreateHeader(header)
		if err != nil {
			return nil, err
		}
		if _, err := entry.Write(files[name]); err != nil {
			return nil, err
		}
	}
	err := writer.Close()
	return archive.Bytes(), err
}
