package worker

import (
	"fmt"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

// documentOf drops a kind's usual floor where that would hide the whole fleet, as it would a show flown indoors.
// Nothing would be measured, and the page would call any such show safe.
func documentOf(f *fleet.Fleet, given network.Defaults) (*network.Document, error) {
	usual := f.Defaults().Floor
	if usual == nil || f.Len() < 2 {
		return f.Document(given)
	}
	lines, err := f.Lines(network.Defaults{Distance: given.Distance, Floor: usual})
	if err != nil {
		return nil, err
	}
	risen, lowest := heights(lines, *usual)
	if risen >= 2 {
		return f.Document(given)
	}
	given.Floor = new(lowest.Floor())
	document, err := f.Document(given)
	if err == nil {
		note := fmt.Sprintf("the usual floor of %v would hide this show, so it is checked at every height; "+
			"if it flies indoors, give it a smaller distance under Rules", usual)
		document.Notes = append(document.Notes, note)
	}
	return document, err
}

// heights counts the lines that reach a floor, and finds the lowest point of all.
func heights(lines []network.Line, floor network.Number) (risen int, lowest network.Number) {
	const z = 2
	lowest = floor
	for _, line := range lines {
		reaches := len(line.From) <= z
		for k := 0; k <= line.Legs() && len(line.From) > z; k++ {
			height := line.Point(k)[z]
			reaches = reaches || height.Cmp(floor) >= 0
			if height.Cmp(lowest) < 0 {
				lowest = height
			}
		}
		if reaches {
			risen++
		}
	}
	return risen, lowest
}
