package main

import (
	"flag"
	"fmt"
	"os"
	"strings"
)

func unknownCommand(typed string) error {
	if _, err := os.Stat(typed); err == nil || looksLikeLink(typed) {
		return fmt.Errorf("a command must come first, as in: trains solve %q", typed)
	}
	if isFlag(typed) {
		return fmt.Errorf("a command must come first, as in: trains solve %s", typed)
	}
	names := []string{"help"}
	for _, c := range commands {
		names = append(names, c.name)
	}
	if name, ok := nearest(typed, names); ok {
		return fmt.Errorf("unknown command %q; did you mean %q?", typed, name)
	}
	return fmt.Errorf("unknown command %q; the commands are %s", typed, strings.Join(names[1:], ", "))
}

func unknownFlag(flags *flag.FlagSet, typed string) error {
	var names, shown []string
	flags.VisitAll(func(f *flag.Flag) { names, shown = append(names, f.Name), append(shown, dashed(f.Name)) })
	if name, ok := nearest(strings.TrimLeft(typed, "-"), append(names, "help")); ok {
		return usagef("%s has no flag %s; did you mean %s?", flags.Name(), typed, dashed(name))
	}
	return usagef("%s has no flag %s; it takes %s", flags.Name(), typed, strings.Join(shown, ", "))
}

// nearest returns the name that typed is most likely a slip for: a start of it,
// a longer form of it, or a few edits away.
func nearest(typed string, names []string) (best string, ok bool) {
	typed = strings.ToLower(typed)
	least := len(typed)/3 + 1
	for _, name := range names {
		distance := editDistance(typed, name)
		if typed != "" && (strings.HasPrefix(name, typed) || strings.HasPrefix(typed, name) && len(name) > 1) {
			distance = 0
		}
		if distance < least {
			best, least = name, distance
		}
	}
	return best, best != ""
}

// editDistance counts insertions, deletions, changes and swaps of neighbours.
func editDistance(a, b string) int {
	var older, old []int
	for i := range len(a) + 1 {
		row := make([]int, len(b)+1)
		for j := range row {
			switch {
			case i == 0 || j == 0:
				row[j] = i + j
			case a[i-1] == b[j-1]:
				row[j] = old[j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				row[j] = 1 + min(older[j-2], old[j], row[j-1])
			default:
				row[j] = 1 + min(old[j-1], old[j], row[j-1])
			}
		}
		older, old = old, row
	}
	return old[len(b)]
}
