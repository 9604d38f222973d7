package fleet

import (
	"slices"
	"strconv"
	"strings"

	"example.com/latticetrains/network"
)

const maxNameLength = 64

// fileNames returns a name for each line that any file system takes, and that
// differs from the others by more than its case. A label that is such a name
// already keeps it.
func fileNames(net *network.Network) []string {
	names := make([]string, net.Len())
	taken := map[string]bool{}
	for i := range names {
		if label := net.Line(i).Label; safeName(label) == label && !taken[strings.ToLower(label)] {
			names[i], taken[strings.ToLower(label)] = label, true
		}
	}
	lastNumber := map[string]int{}
	for i := range names {
		if names[i] != "" {
			continue
		}
		stem := safeName(net.Line(i).Label)
		key := strings.ToLower(stem)
		for names[i] = stem; taken[strings.ToLower(names[i])]; {
			lastNumber[key] = max(lastNumber[key], 1) + 1
			names[i] = stem + "-" + strconv.Itoa(lastNumber[key])
		}
		taken[strings.ToLower(names[i])] = true
	}
	return names
}

func safeName(label string) string {
	name := strings.Map(func(c rune) rune {
		isLetter := 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
		if isLetter || '0' <= c && c <= '9' || strings.ContainsRune("-+. ", c) {
			return c
		}
		return '_'
	}, label)
	name = strings.TrimLeft(name, "-+. ")
	name = strings.TrimRight(name[:min(len(name), maxNameLength)], ". ")
	name = strings.ReplaceAll(name, "..", "__")
	if strings.Trim(name, "_") == "" {
		return "drone"
	}
	if isDevice(name) {
		return "_" + name
	}
	return name
}

// isDevice reports whether Windows keeps a name for a device, whatever its extension.
func isDevice(name string) bool {
	stem, _, _ := strings.Cut(strings.ToLower(name), ".")
	stem = strings.TrimSpace(stem)
	numbered := len(stem) == 4 && leadingDigits(stem[3:]) == 1 && (stem[:3] == "com" || stem[:3] == "lpt")
	return numbered || slices.Contains([]string{"con", "prn", "aux", "nul"}, stem)
}
