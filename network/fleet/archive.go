package fleet

import (
	"archive/zip"
	"errors"
	"io"
	"math"
	"path"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

const (
	zipMagic      = "PK\x03\x04"
	emptyZipMagic = "PK\x05\x06"
	encryptedFlag = 1

	compiledShow = "a .skyc file is a compiled show, which is not read; " +
		"in Skybrush Studio, export the show as Skybrush CSV, and use the ZIP that it writes"
	unpackFirst = "unpack the ZIP, and give its folder"
	damagedZip  = "the ZIP is cut off or damaged; copy or export it again"
)

// errWorkbook is for a ZIP that is a spreadsheet or another office document.
var errWorkbook = errors.New("workbook")

func isZip(head []byte) bool {
	magic := string(head[:min(len(head), len(zipMagic))])
	return magic == zipMagic || magic == emptyZipMagic
}

// members lists the files in a ZIP from its directory, and unpacks none of them.
func members(archive File, content io.ReaderAt) ([]File, error) {
	directory, err := zip.NewReader(content, archive.size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // the names are never used as paths
		return nil, archive.errorf(0, damagedZip)
	}
	var files []File
	for _, entry := range directory.File {
		name := strings.ReplaceAll(entry.Name, `\`, "/")
		if !utf8.ValidString(name) { // the ZIP format's own code page
			name, _ = charmap.CodePage437.NewDecoder().String(name)
		}
		file := File{name: archive.name + "/" + name, open: entry.Open, member: true}
		file.size = int64(min(entry.UncompressedSize64, math.MaxInt32*2))
		switch {
		case name == "[Content_Types].xml" || name == "mimetype":
			return nil, errWorkbook
		case path.Base(name) == "show.json" && !hasTables(directory):
			return nil, archive.errorf(0, compiledShow)
		case strings.HasSuffix(name, "/"):
			continue
		case slices.ContainsFunc(strings.Split(name, "/"), isLitter):
			file.open = nil
		case entry.Flags&encryptedFlag != 0:
			return nil, file.errorf(0, "it has a password; %s", unpackFirst)
		case entry.Method != zip.Store && entry.Method != zip.Deflate:
			return nil, file.errorf(0, "it is packed by a method other than Deflate; %s", unpackFirst)
		}
		files = append(files, file)
	}
	return files, nil
}

func hasTables(directory *zip.Reader) bool {
	return slices.ContainsFunc(directory.File, func(entry *zip.File) bool {
		return strings.EqualFold(path.Ext(entry.Name), ".csv")
	})
}
