//go:build js

// Package store keeps drawings, as links, in the browser's IndexedDB.
// Its methods block, so an event handler calls them in a goroutine.
package store

import (
	"encoding/json"
	"errors"
	"syscall/js"
	"time"

	"example.com/latticetrains/internal/page/shelf"
	"example.com/latticetrains/web/internal/dom"
)

// firstPrefix starts the keys that version 1 put in local storage. They are read, and never changed.
const firstPrefix = "latticetrains.v1."

// ErrMissing means that no drawing has the ID.
var ErrMissing = errors.New("no such drawing is stored")

// Store is ready to use.
type Store struct{ database database }

// Link returns a drawing.
func (s *Store) Link(id string) (string, error) {
	var link js.Value
	err := s.database.transact("readonly", func(links, _ js.Value) { link = links.Call("get", id) })
	if err == nil && link.Get("result").Truthy() {
		return link.Get("result").String(), nil
	}
	first := js.Null()
	_ = dom.Try(func() { // storage that is switched off holds nothing
		first = dom.Property("localStorage").Call("getItem", firstPrefix+id)
	})
	switch {
	case first.Truthy():
		return first.String(), nil
	case err != nil:
		return "", err
	}
	return "", ErrMissing
}

// Entries describes every drawing.
func (s *Store) Entries() ([]shelf.Entry, error) {
	var request js.Value
	err := s.database.transact("readonly", func(_, entries js.Value) { request = entries.Call("getAll") })
	if err != nil {
		return nil, err
	}
	var entries []shelf.Entry
	err = json.Unmarshal([]byte("["+request.Get("result").Call("join").String()+"]"), &entries)
	return entries, err
}

// Put stores a drawing, and removes those for which there is no longer room.
func (s *Store) Put(entry shelf.Entry, link string) error {
	entry.Bytes, entry.Used = len(link), time.Now().UnixMilli()
	put := func(links, entries js.Value) {
		links.Call("put", link, entry.ID)
		entries.Call("put", encode(entry), entry.ID)
	}
	err := s.database.transact("readwrite", put)
	if err != nil && err != ErrBlocked {
		// In one transaction, so that the spares stay if giving them up does not help.
		entries, _ := s.Entries()
		err = s.database.transact("readwrite", func(linkTable, entryTable js.Value) {
			remove(shelf.Spares(entries), linkTable, entryTable)
			put(linkTable, entryTable)
		})
	}
	if err == nil {
		s.prune()
	}
	return err
}

// prune may fail unnoticed: the next drawing tries again.
func (s *Store) prune() {
	entries, _ := s.Entries()
	if surplus := shelf.Surplus(entries, shelf.Usual); len(surplus) > 0 {
		_ = s.database.transact("readwrite", func(links, entries js.Value) { remove(surplus, links, entries) })
	}
}

// Revise changes a drawing's entry, if it has one. A failure only alters the order of pruning.
func (s *Store) Revise(id string, change func(*shelf.Entry)) {
	entries, _ := s.Entries()
	for _, entry := range entries {
		if entry.ID == id {
			change(&entry)
			_ = s.database.transact("readwrite", func(_, table js.Value) { table.Call("put", encode(entry), id) })
		}
	}
}

func remove(ids []string, links, entries js.Value) {
	for _, id := range ids {
		links.Call("delete", id)
		entries.Call("delete", id)
	}
}

func encode(entry shelf.Entry) string {
	text, _ := json.Marshal(entry) // it has only strings, numbers and a flag
	return string(text)
}
