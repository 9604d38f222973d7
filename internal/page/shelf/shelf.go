// Package shelf decides which drawings the browser's storage keeps.
package shelf

import (
	"cmp"
	"slices"
)

// Entry describes a stored drawing. Browsers hold it as JSON, so a key never changes its meaning.
type Entry struct {
	ID    string `json:"id"`
	Lines int    `json:"lines"`
	Bytes int    `json:"bytes"`
	// Used is when it was last written or opened, in milliseconds since 1970.
	Used int64 `json:"used"`
	// Spare is set if the address held the drawing itself, or a later edit has taken its place.
	Spare bool `json:"spare"`
}

// Room is how much is kept.
type Room struct{ Entries, Bytes int }

// Usual has room for dozens of large shows.
var Usual = Room{Entries: 200, Bytes: 256 << 20}

// Latest is the drawing that was last worked on.
func Latest(entries []Entry) (latest Entry, found bool) {
	if len(entries) == 0 {
		return Entry{}, false
	}
	return slices.MaxFunc(entries, byAge), true
}

func byAge(a, b Entry) int { return cmp.Compare(a.Used, b.Used) }

// Surplus lists what must go for the rest to fit: spare entries first, then the others, each from the oldest.
// The latest drawing stays whatever its size.
func Surplus(entries []Entry, room Room) (ids []string) {
	latest, _ := Latest(entries)
	count, bytes := len(entries), 0
	for _, entry := range entries {
		bytes += entry.Bytes
	}
	oldestFirst := slices.SortedFunc(slices.Values(entries), byAge)
	for _, spare := range []bool{true, false} {
		for _, entry := range oldestFirst {
			if count <= room.Entries && bytes <= room.Bytes {
				return ids
			}
			if entry.Spare == spare && entry.ID != latest.ID {
				ids = append(ids, entry.ID)
				count, bytes = count-1, bytes-entry.Bytes
			}
		}
	}
	return ids
}

// Spares lists all that can go when the browser itself has no more room.
func Spares(entries []Entry) (ids []string) {
	for _, entry := range entries {
		if entry.Spare {
			ids = append(ids, entry.ID)
		}
	}
	return ids
}
