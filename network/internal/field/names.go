package field

import (
	"slices"
	"strings"

	"example.com/latticetrains/network/internal/numeral"
)

// aliases has the other names of each field, as [plain] leaves them.
var aliases = [From][]string{
	Label: {"name", "trainname", "linename", "vehiclename", "linelabel", "trainlabel", "train", "line", "vehicle",
		"trainid", "lineid", "vehicleid", "droneid", "robotid", "trainno", "trainnumber", "id"},
	Length:    {"trainlength", "vehiclelength", "len", "ℓ"},
	Direction: {"dir", "axis", "heading"},
	Run:       {"tracklength", "runlength"},
	Speed:     {"velocity", "trainspeed"},
	Radius:    {"safetyradius"},
	ZRadius:   {"radiusz"},
	Parks:     {"parking"},
	Earliest:  {"earliestdelay", "mindelay"},
	Latest:    {"latestdelay", "maxdelay"},
	Delay:     {"startdelay", "departuredelay", "initialdelay"},
	Comment:   {"comments", "note", "notes", "remark", "remarks"},
	Via:       {"bends", "waypoints"},
	Departure: {"start", "origin", "departure", "source", "startpoint", "departurepoint"},
	Arrival:   {"end", "destination", "dest", "arrival", "target", "goal", "endpoint", "arrivalpoint"},
}

var byName = func() map[string]Field {
	fields := map[string]Field{}
	for f := Label; f < From; f++ {
		for _, name := range f.names() {
			fields[name] = f
		}
	}
	return fields
}()

func (f Field) names() []string { return append([]string{f.String()}, aliases[f]...) }

// maxName is longer than any name.
const maxName = 40

func separatesWords(r rune) bool { return strings.ContainsRune(" _-.:\n", r) }

// plain returns a name in lower case, without what separates its words.
func plain(name string) string {
	return strings.Map(func(r rune) rune {
		r = numeral.PlainSymbol(r)
		if separatesWords(r) {
			return -1
		}
		return r
	}, strings.ToLower(name))
}

// Named returns the field with the given name, in any letter case and with any
// spaces, hyphens and underscores.
func Named(name string) Field {
	if len(name) > maxName {
		return Unknown
	}
	name = plain(name)
	if f, ok := byName[name]; ok {
		return f
	}
	return coordinate(name)
}

// coordinate reads names such as "x", "x2", "xend" and "fromx".
func coordinate(name string) Field {
	if name == "" || numeral.Resembles(name) {
		return Unknown
	}
	last := len(name) - 1
	for _, parts := range [2][2]string{{name[:1], name[1:]}, {name[last:], name[:last]}} {
		axis, point := Field(strings.Index(Axes, parts[0])), parts[1]
		isPlural := axis == Field(len(Axes)-1) && parts[0] == name[last:] && len(point) > len("from")
		switch {
		case axis < 0 || isPlural: // "arrivals" is not a coordinate on the axis s
		case point == "" || point == "0" || point == "1" || byName[point] == Departure:
			return From + axis
		case point == "2" || byName[point] == Arrival:
			return To + axis
		}
	}
	return Unknown
}

// Number returns the digit of a coordinate's name such as "x0", or -1.
func Number(name string) int {
	name = plain(name)
	if len(name) < 2 || !strings.Contains(Axes, name[:1]) || !numeral.Resembles(name[1:2]) {
		return -1
	}
	return int(name[1] - '0')
}

// LabelRank orders the names of the label from the most telling to the least.
func LabelRank(name string) int { return slices.Index(Label.names(), plain(name)) }

// Misspelt returns the field that an unknown name is a slip of the pen for, or Unknown.
func Misspelt(name string) Field {
	const shortest, long = 4, 8 // a shorter name is near too many words; a long one may have two slips
	if len(name) > maxName {
		return Unknown
	}
	name = plain(name)
	for f := Label; f < From; f++ {
		for k, known := range f.names() {
			if len(known) < shortest || f == Comment || f == Label && k > 0 {
				continue
			}
			if slips(name, known) <= 1+min(len(known)/long, 1) {
				return f
			}
		}
	}
	return Unknown
}

// Mentioned returns the measure that an unknown name such as "max speed" or
// "z pos" seems to give, or Unknown.
func Mentioned(name string) Field {
	separates := func(r rune) bool { return separatesWords(r) || strings.ContainsRune("()[]/", r) }
	for word := range strings.FieldsFuncSeq(strings.ToLower(name), separates) {
		switch f := Named(word); {
		case word == "altitude" || word == "elevation":
			return From + 2
		case f == Length || Run <= f && f <= Delay || From <= f && f <= From+2:
			return f
		}
	}
	return Unknown
}

// slips counts the letters added, dropped, changed or swapped between a and b.
func slips(a, b string) int {
	var older, above []int
	for i := range len(a) + 1 {
		row := make([]int, len(b)+1)
		for j := range row {
			switch {
			case i == 0 || j == 0:
				row[j] = i + j
			case a[i-1] == b[j-1]:
				row[j] = above[j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				row[j] = 1 + min(older[j-2], above[j], row[j-1])
			default:
				row[j] = 1 + min(above[j-1], above[j], row[j-1])
			}
		}
		older, above = above, row
	}
	return above[len(b)]
}
