//go:build js

package dom

import "syscall/js"

// NamedFile is a browser's File or Blob, with its path inside the folder that it came in.
type NamedFile struct {
	Path string
	File js.Value
}

// ListedFiles are those of a picker or a paste.
func ListedFiles(list js.Value) []NamedFile {
	files := make([]NamedFile, list.Length())
	for i := range files {
		files[i] = NamedFile{list.Index(i).Get("name").String(), list.Index(i)}
		if path := list.Index(i).Get("webkitRelativePath"); path.Truthy() {
			files[i].Path = path.String()
		}
	}
	return files
}

// DroppedFiles calls back with all the files of a drop, those in its folders included.
// If any could not be reached, complete is false.
func DroppedFiles(transfer js.Value, handle func(files []NamedFile, complete bool)) {
	w := &walk{pending: 1, complete: true, handle: handle}
	items := transfer.Get("items")
	for i := range items.Length() {
		entry, file := items.Index(i).Call("webkitGetAsEntry"), items.Index(i).Call("getAsFile")
		if entry.Truthy() && entry.Get("isDirectory").Bool() {
			w.readFolder(entry.Call("createReader"))
		} else if file.Truthy() {
			w.files = append(w.files, NamedFile{file.Get("name").String(), file})
		}
	}
	w.finishOne()
}

// walk goes through folders, whose every step the browser answers later.
type walk struct {
	files    []NamedFile
	pending  int
	complete bool
	handle   func([]NamedFile, bool)
}

// readFolder asks until the reader, which gives a few entries at a time, has no more.
func (w *walk) readFolder(reader js.Value) {
	w.ask(reader, "readEntries", func(entries js.Value) {
		for i := range entries.Length() {
			w.readEntry(entries.Index(i))
		}
		if entries.Length() > 0 {
			w.readFolder(reader)
		}
	})
}

func (w *walk) readEntry(entry js.Value) {
	if entry.Get("isDirectory").Bool() {
		w.readFolder(entry.Call("createReader"))
		return
	}
	w.ask(entry, "file", func(file js.Value) {
		w.files = append(w.files, NamedFile{entry.Get("fullPath").String()[1:], file})
	})
}

// ask calls a method that takes one callback for success and one for failure.
func (w *walk) ask(object js.Value, method string, handle func(js.Value)) {
	w.pending++
	Await(Window.Get("Promise").New(object.Get(method).Call("bind", object)), func(value js.Value, ok bool) {
		if ok {
			handle(value)
		}
		w.complete = w.complete && ok
		w.finishOne()
	})
}

func (w *walk) finishOne() {
	w.pending--
	if w.pending == 0 {
		w.handle(w.files, w.complete)
	}
}
