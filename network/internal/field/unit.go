package field

import "strings"

// A Unit is what a column is measured in. A speed has both parts, and a
// distance or a time has one. Spellings of one unit are equal.
type Unit struct{ Distance, Time string }

var units = func() map[string]Unit {
	all := map[string]Unit{
		"mps": {"m", "s"}, "ms-1": {"m", "s"}, "ms^-1": {"m", "s"}, "ms⁻¹": {"m", "s"}, "kmh": {"km", "h"},
		"kph": {"km", "h"}, "kmph": {"km", "h"}, "mph": {"mi", "h"}, "fps": {"ft", "s"},
		"kn": {"nmi", "h"}, "kt": {"nmi", "h"}, "knots": {"nmi", "h"},
	}
	for _, spellings := range []string{
		"mm millimetre millimeter", "cm centimetre centimeter", "dm", "m metre meter", "km kilometre kilometer",
		"in inch inches", "ft foot feet", "yd yard", "mi mile", "nmi", "px pixel",
	} {
		addSpellings(all, spellings, func(symbol string) Unit { return Unit{Distance: symbol} })
	}
	for _, spellings := range []string{"ms msec millisecond", "s sec second", "min minute", "h hr hour", "frame"} {
		addSpellings(all, spellings, func(symbol string) Unit { return Unit{Time: symbol} })
	}
	return all
}()

func addSpellings(all map[string]Unit, spellings string, unit func(symbol string) Unit) {
	list := strings.Fields(spellings)
	for _, spelling := range list {
		all[spelling] = unit(list[0])
		if len(spelling) > 2 {
			all[spelling+"s"] = unit(list[0])
		}
	}
}

// ParseUnit reads the unit of a field, such as "m", "km/h" or "m_per_s". One
// that is not known stands for itself, and so agrees with no other.
func ParseUnit(f Field, text string) (unit Unit, known bool) {
	text = strings.NewReplacer(" per ", "/", "_per_", "/", "_", "/").Replace(strings.ToLower(text))
	text = strings.ReplaceAll(strings.TrimPrefix(text, "in "), " ", "")
	above, below, isRate := strings.Cut(text, "/")
	switch {
	case f == Speed && isRate:
		distance, distanceKnown := ParseUnit(Length, above)
		time, timeKnown := ParseUnit(Delay, below)
		return Unit{distance.Distance, time.Time}, distanceKnown && timeKnown
	case f == Speed && text == "ms":
		return units["mps"], true
	case f == Speed && (units[text].Distance == "" || units[text].Time == ""):
		return Unit{text, text}, false
	case f == Speed:
		return units[text], true
	case f == Delay || f == Earliest || f == Latest || f == Times:
		if units[text].Time != "" && units[text].Distance == "" {
			return units[text], true
		}
		return Unit{Time: text}, false
	case f.IsMeasure():
		if units[text].Distance != "" && units[text].Time == "" {
			return units[text], true
		}
		return Unit{Distance: text}, false
	}
	return unit, false
}

// IsUnit reports whether text is a known unit of any field.
func IsUnit(text string) bool {
	_, ok := units[strings.ToLower(text)]
	return ok
}

// IsMeasure reports whether the field holds numbers.
func (f Field) IsMeasure() bool {
	return f == Length || f > Comment || Run <= f && f <= Delay && f != Parks
}
