package fleet

import (
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/network"
)

// A notebook gathers what reading skips or assumes, once for all the files.
type notebook struct {
	remarks []string
	places  map[string]*places
}

type places struct {
	first []string
	count int
}

// maxPlaces is how many files or rows a note names before it counts the rest.
const maxPlaces = 5

// note says something of a place, which is a file or one of its rows.
func (n *notebook) note(remark, file string, row int) { n.noteUpTo(maxPlaces, remark, file, row) }

func (n *notebook) noteUpTo(limit int, remark, file string, row int) {
	p := n.places[remark]
	if p == nil {
		if n.places == nil {
			n.places = map[string]*places{}
		}
		p = &places{}
		n.places[remark], n.remarks = p, append(n.remarks, remark)
	}
	p.count++
	if len(p.first) < limit {
		p.first = append(p.first, place(file, row))
	}
}

func (n *notebook) notes() []string {
	var notes []string
	for _, remark := range n.remarks {
		p := n.places[remark]
		note := remark + ": " + strings.Join(p.first, "; ")
		if more := p.count - len(p.first); more > 0 {
			note += "; and " + count(more, "other")
		}
		notes = append(notes, note)
	}
	return notes
}

// describe names the kind, and each default that was used.
func (f *Fleet) describe(given, used network.Defaults) string {
	var defaults []string
	if given.Distance.Sign() == 0 && used.Distance.Sign() > 0 {
		defaults = append(defaults, "distance "+used.Distance.String())
	}
	if given.Floor == nil && used.Floor != nil {
		defaults = append(defaults, "floor "+used.Floor.String())
	}
	if given.Parks == nil {
		defaults = append(defaults, "parks both")
	}
	if slices.ContainsFunc(f.vehicles, func(v *vehicle) bool { return v.untimed && v.speed == 0 }) {
		defaults = append(defaults, "speed 1, as there are no times")
	}
	noun := map[Kind]string{Waypoints: "vehicle", Skybrush: "drone", Crazyswarm: "drone", MAPF: "agent"}[f.Kind]
	note := fmt.Sprintf("read a %s of %s", f.Kind, count(f.Len(), noun))
	if len(defaults) > 0 {
		note += "; by default: " + strings.Join(defaults, ", ")
	}
	return note
}

// warnings names the settings that do less than their user may think.
func (f *Fleet) warnings(given, used network.Defaults) (notes []string) {
	hasRadius := func(v *vehicle) bool { return !v.lacksRadius() }
	if given.Distance.Sign() > 0 && slices.ContainsFunc(f.vehicles, hasRadius) {
		notes = append(notes, "the table's radius column comes before the distance that was given")
	}
	if f.dim < 3 && (given.Floor != nil || given.ZDistance.Sign() > 0) {
		notes = append(notes, "there is no z, so a floor or a distance along z has no effect")
	}
	usual := f.Defaults().Floor
	if usual != nil && used.Floor == nil && f.dim == 3 {
		notes = append(notes, fmt.Sprintf("the usual floor of %v would hide this show, so it is checked at every height; "+
			"if it flies indoors, give it a smaller distance", usual))
	}
	if used.Floor == nil || f.Kind == Crazyswarm {
		return notes
	}
	const advice = "vehicle rises to the floor of %v, below which nothing collides; give a lower floor"
	switch risen := f.countRisen(used.Floor.Float64()); {
	case risen == 0:
		notes = append(notes, fmt.Sprintf("no "+advice, used.Floor))
	case risen == 1 && f.Len() > 1:
		notes = append(notes, fmt.Sprintf("only one "+advice, used.Floor))
	case risen < f.Len():
		notes = append(notes, fmt.Sprintf("the floor of %v hides %d of the %s all the time; nothing collides below it",
			used.Floor, f.Len()-risen, count(f.Len(), "vehicle")))
	}
	return notes
}

// countRisen counts the vehicles that reach a floor, or have their own.
func (f *Fleet) countRisen(floor float64) (risen int) {
	for _, v := range f.vehicles {
		if v.floor != nil || slices.ContainsFunc(v.samples, func(s sample) bool { return s.at[2] >= floor }) {
			risen++
		}
	}
	return risen
}
