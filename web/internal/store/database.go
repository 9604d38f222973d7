//go:build js

package store

import (
	"errors"
	"sync"
	"syscall/js"
	"time"

	"example.com/latticetrains/web/internal/dom"
)

const (
	databaseName    = "latticetrains"
	databaseVersion = 1
	// Both tables go by a drawing's ID. They are apart so that listing the drawings reads none of them.
	linkTable  = "links"
	entryTable = "entries"

	// Some browsers never answer a request to open.
	openPatience = 10 * time.Second
)

// ErrBlocked means that the browser gives this page no storage.
var ErrBlocked = errors.New("this browser lets the page store nothing")

// database is a connection to IndexedDB, made when first needed and again whenever the browser has closed it.
type database struct {
	connecting sync.Mutex
	connection js.Value
}

func (d *database) connect() error {
	d.connecting.Lock()
	defer d.connecting.Unlock()
	if d.connection.Truthy() {
		return nil
	}
	var request js.Value
	err := dom.Try(func() {
		request = dom.Property("indexedDB").Call("open", databaseName, databaseVersion)
	})
	if err != nil {
		return ErrBlocked
	}
	request.Set("onupgradeneeded", dom.Once(func(js.Value) {
		request.Get("result").Call("createObjectStore", linkTable)
		request.Get("result").Call("createObjectStore", entryTable)
	}))
	select {
	case opened := <-outcome(request, "success", "error"):
		if !opened {
			return ErrBlocked
		}
	case <-time.After(openPatience):
		return ErrBlocked
	}
	connection := dom.Wrap(request.Get("result"))
	disconnect := func(dom.Event) {
		connection.Call("close")
		d.connection = js.Undefined()
	}
	connection.On("close", disconnect)
	connection.On("versionchange", disconnect)
	d.connection = connection.Value
	return nil
}

// transact makes some requests, and waits until all have been carried out or none has.
func (d *database) transact(mode string, request func(links, entries js.Value)) error {
	if err := d.connect(); err != nil {
		return err
	}
	var transaction js.Value
	err := dom.Try(func() {
		transaction = d.connection.Call("transaction", []any{linkTable, entryTable}, mode)
		request(transaction.Call("objectStore", linkTable), transaction.Call("objectStore", entryTable))
		// A write must end even if the page does first. Not a read: Chromium would finish before a long value has come.
		if mode == "readwrite" {
			transaction.Call("commit")
		}
	})
	if err != nil {
		return err
	}
	if completed := <-outcome(transaction, "complete", "abort"); !completed {
		return errors.New("this browser's storage is full or broken")
	}
	return nil
}

// outcome tells which of two events came.
func outcome(target js.Value, success, failure string) <-chan bool {
	succeeded := make(chan bool, 1)
	listener := dom.Once(func(event js.Value) { succeeded <- event.Get("type").String() == success })
	target.Set("on"+success, listener)
	target.Set("on"+failure, listener)
	return succeeded
}
