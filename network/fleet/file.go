package fleet

import (
	"bytes"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"example.com/latticetrains/network/internal/words"
)

// A File is an input that has not been read yet. [Bytes] and [Files] make them.
type File struct {
	name   string
	size   int64
	open   func() (io.ReadCloser, error) // gives an io.ReaderAt too, unless the file is packed
	member bool                          // found in a folder or a ZIP, and not named by the user
}

// Bytes returns a file that is in memory. It does not copy data.
func Bytes(name string, data []byte) File {
	open := func() (io.ReadCloser, error) { return memory{bytes.NewReader(data)}, nil }
	return File{name: name, size: int64(len(data)), open: open}
}

type memory struct{ *bytes.Reader }

func (memory) Close() error { return nil }

// Files returns the file at a path, or all the files under a folder.
func Files(name string) ([]File, error) {
	info, err := os.Stat(name)
	if err != nil {
		return nil, err
	}
	return appendFiles(nil, name, info, nil)
}

// appendFiles follows links, since a drone that is left out could hide a
// collision. The folders above keep it from following one for ever.
func appendFiles(files []File, name string, info fs.FileInfo, above []fs.FileInfo) ([]File, error) {
	if !info.IsDir() || len(above) > 0 && isLitter(info.Name()) {
		file := File{name: name, size: info.Size(), member: len(above) > 0}
		if info.Mode().IsRegular() {
			file.open = func() (io.ReadCloser, error) { return os.Open(name) }
		}
		return append(files, file), nil
	}
	if slices.ContainsFunc(above, func(folder fs.FileInfo) bool { return os.SameFile(folder, info) }) {
		return files, nil
	}
	entries, err := os.ReadDir(name)
	if err != nil {
		return nil, err
	}
	above = append(above, info)
	for _, entry := range entries {
		inner := filepath.Join(name, entry.Name())
		info, err := os.Stat(inner)
		if err != nil && isLitter(entry.Name()) { // an editor's lock is a link to nothing
			info, err = entry.Info()
		}
		if err != nil {
			return nil, err
		}
		files, err = appendFiles(files, inner, info, above)
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}

// isLitter reports whether a name is one that a file manager or an editor leaves behind.
func isLitter(name string) bool {
	lower := strings.ToLower(name)
	hidden := strings.HasPrefix(name, ".") && name != "." && name != ".."
	known := slices.Contains([]string{"__macosx", "thumbs.db", "desktop.ini"}, lower)
	return hidden || known || strings.HasPrefix(name, "~$")
}

// isProse reports whether the file is a document or a program, which may well quote a header or some rows.
func (f File) isProse() bool {
	const extensions = ".md .rst .html .tex .py .ipynb .m .sh .js .cpp .h .yaml .yml .toml"
	name, extension := strings.ToLower(f.base()), f.extension()
	isReadMe := strings.HasPrefix(name, "readme") || strings.HasPrefix(name, "read me")
	return slices.Contains(strings.Fields(extensions), extension) || isReadMe && extension != ".csv"
}

// base returns the name without its folders, which Windows may have parted by backslashes.
func (f File) base() string { return f.name[strings.LastIndexAny(f.name, `/\`)+1:] }

func (f File) extension() string { return strings.ToLower(path.Ext(f.base())) }

// stem is the name of the vehicle whose route is the whole file.
func (f File) stem() string {
	if stem := words.Trim(strings.TrimSuffix(f.base(), path.Ext(f.base()))); stem != "" {
		return strings.ToValidUTF8(stem, "_")
	}
	return "vehicle"
}

// An Error is a fault in a fleet file.
type Error struct {
	File  string
	Row   int    // counted from 1, or 0 if none applies
	Cause string // what is wrong, and what was expected
}

// Error returns the cause, after the file and the row.
func (e Error) Error() string { return place(e.File, e.Row) + ": " + e.Cause }

func (f File) errorf(row int, format string, args ...any) error {
	return Error{f.name, row, fmt.Sprintf(format, args...)}
}

func place(file string, row int) string {
	if strings.ContainsFunc(file, func(r rune) bool { return !words.Printable(r) }) {
		file = words.Escape(file)
	}
	if row == 0 {
		return file
	}
	return file + ", row " + strconv.Itoa(row)
}
