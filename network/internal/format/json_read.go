package format

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/jsonscan"
	"example.com/latticetrains/network/internal/remark"
	"example.com/latticetrains/network/internal/words"
)

const (
	latestVersion = 2

	expectedLine     = `expected a line like {"label": "A", "length": 2, "direction": "x+", "from": [0, 1]}`
	expectedDocument = `expected {"version": 1, "lines": [...]}`
)

// isJSON tells JSON from a row whose label is "[A]".
func isJSON(text string) bool {
	kind := jsonscan.New(text).Peek()
	if kind != jsonscan.Object && kind != jsonscan.Array {
		return false
	}
	word := strings.TrimLeftFunc(text, words.IsSpace)
	if end := strings.IndexAny(word[1:], "]} \t\n\"[{:,"); end > 0 && (word[0] == '[' || word[0] == '{') {
		return word[1+end] != ']' && word[1+end] != '}'
	}
	return true
}

type jsonReader struct {
	*reader
	*jsonscan.Scanner
	entry   Entry
	stopped bool   // no more lines are wanted, though the version still is
	newer   string // a version that is later than ours

	unused    map[string]field.Field // the unknown keys of lines, and what each may be a slip for
	unusedRow int                    // of the first
}

// readJSON reads a document, a bare array of lines, or lines one after another.
func (r *reader) readJSON(text string) {
	j := jsonReader{reader: r, Scanner: jsonscan.New(text), unused: map[string]field.Field{}}
	switch {
	case j.Peek() == jsonscan.Array:
		j.readLines()
	case startsWithLine(text):
		for j.Peek() != jsonscan.End && !j.stopped {
			j.readLine()
		}
	default:
		j.readDocument()
	}
	if len(j.unused) > 0 {
		r.Report(remark.UnusedKeys, j.unusedRow, citeAll(slices.Sorted(maps.Keys(j.unused))))
	}
	switch {
	case j.newer != "":
		r.Faults, r.Stopped = nil, true
		r.Refusef(0, "the JSON has version %s, from a newer version of Lattice Trains; "+
			"reload the page or update the program to open it", j.newer)
	case j.Err != nil:
		r.Faults = r.Faults[:min(len(r.Faults), remark.MaxFaults-1)]
		r.Refusef(j.Line, "%v", j.Err)
	case j.Peek() != jsonscan.End && !j.stopped:
		r.Refusef(j.Line, "there is more after the end of the JSON; expected one network")
	}
}

// startsWithLine reports whether the first object is a line, not a document.
func startsWithLine(text string) bool {
	s := jsonscan.New(text)
	isLine := false
	s.Object(func(key string) {
		key = strings.ToLower(key)
		if key == "lines" || key == "version" {
			isLine = false
			s.Stop()
		} else {
			isLine = isLine || field.Named(key) == field.Length
			s.Skip()
		}
	})
	return isLine
}

func (j *jsonReader) readDocument() {
	start, seen, isResult := j.Line, map[string]bool{}, false
	j.Object(func(key string) {
		name, kind := strings.ToLower(words.Trim(key)), j.Peek()
		switch {
		case isResult || len(seen) == 0 && name == "status":
			isResult = true
			j.Skip()
			return
		case name != "version" && name != "lines" && name != "view" && field.Named(name) != field.Comment:
			j.Refusef(j.Line, "unknown key %s; expected version, lines or view", words.Cite(key))
			j.Skip()
			return
		case seen[name]:
			j.Refusef(j.Line, "the key %s is given twice", words.Cite(key))
			j.Skip()
		case field.Named(name) == field.Comment:
			j.Skip()
		case name == "lines" && kind == jsonscan.Array:
			j.readLines()
		case name == "lines" || kind == jsonscan.Object || kind == jsonscan.Array:
			j.Refusef(j.Line, "%s has the wrong type of value; %s", words.Cite(key), expectedDocument)
			j.Skip()
		case name == "view":
			j.View = j.Scalar()
		default:
			j.readVersion(j.Scalar())
		}
		seen[name] = true
	})
	if isResult {
		j.Refusef(start, `this looks like a result of "trains solve --json", which holds no network; `+
			`%s, or the output without --json`, expectedDocument)
	} else if !seen["lines"] && j.Err == nil {
		j.Refusef(start, `the JSON has no "lines"; %s`, expectedDocument)
	}
}

func (j *jsonReader) readVersion(text string) {
	version, _ := strconv.ParseFloat(cmp.Or(words.Trim(text), "1"), 64)
	if version > latestVersion {
		j.newer, j.stopped = words.Shorten(words.Trim(text)), true
	} else if version != 1 && version != 2 {
		j.Refusef(j.Line, "%s is not a version; expected 1 or 2", words.Cite(text))
	}
}

func (j *jsonReader) readLines() {
	j.Array(func() {
		if j.stopped {
			j.Skip()
		} else {
			j.readLine()
		}
	})
}
