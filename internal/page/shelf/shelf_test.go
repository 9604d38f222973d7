package shelf

import (
	"slices"
	"testing"
)

func TestSurplus(t *testing.T) {
	entries := []Entry{
		{ID: "latest", Used: 5, Bytes: 10, Spare: true},
		{ID: "second draft", Used: 4, Bytes: 10, Spare: true},
		{ID: "bookmarked", Used: 1, Bytes: 10},
		{ID: "first draft", Used: 3, Bytes: 10, Spare: true},
		{ID: "finished", Used: 2, Bytes: 10},
	}
	for room, want := range map[Room][]string{
		{Entries: 5, Bytes: 50}: nil,
		{Entries: 4, Bytes: 50}: {"first draft"},
		{Entries: 5, Bytes: 29}: {"first draft", "second draft", "bookmarked"},
		{Entries: 5, Bytes: 1}:  {"first draft", "second draft", "bookmarked", "finished"},
	} {
		if got := Surplus(entries, room); !slices.Equal(got, want) {
			t.Errorf("with %+v, %q go; want %q", room, got, want)
		}
	}
}
