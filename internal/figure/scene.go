package figure

import (
	"slices"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/palette"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

// detailLimit is the most lines for which pairs of tracks are compared. A
// figure with more is too dense for such detail to show.
const detailLimit = 600

// A scene is a network placed in space and projected on the paper.
type scene struct {
	Options
	doc    *network.Document
	sim    *sim.Simulation
	origin [3]network.Number // space is measured from here, so that far networks keep their precision
	box    camera.Box        // around the tracks and the waiting trains
	lines  []line
	view   view

	// toScale is set when each waiting train has room to stand behind its tunnel.
	toScale bool
	// weight scales every stroke: 1 in a sparse figure, and less in a dense one.
	weight float64
	// crossings is left empty in a figure too dense to mark them.
	crossings  map[[2]int]point
	collisions []point
}

type line struct {
	segment         // the track, cut off near the others if it is open-ended
	run     float64 // the length of that in the network, hidden axes included
	train   float64 // its length
	open    bool
	faded   bool
	colour  colour
	track   rod
}

func newScene(doc *network.Document, o Options) (*scene, error) {
	simulation, err := sim.New(doc.Network, doc.Delays)
	if err != nil {
		return nil, err
	}
	s := &scene{Options: o, doc: doc, sim: simulation, lines: make([]line, doc.Network.Len())}
	s.placeTracks()
	s.cutOpenTracks()
	s.toScale = s.Time == nil && s.trainsHaveRoom()
	for i := range s.lines {
		if s.toScale {
			s.box = s.box.Include(s.lines[i].waitingPlace().from)
		}
		s.lines[i].faded = len(o.Highlight) > 0
	}
	for _, i := range o.Highlight {
		s.lines[i].faded = false
	}
	return s, nil
}

// project puts the tracks on the paper, within a width.
func (s *scene) project(width float64) {
	s.view = s.chooseView(width)
	for i := range s.lines {
		s.lines[i].track = s.view.rod(s.lines[i].segment)
	}
	s.weight = clamp(s.spacing()/28, 0.005, 1)
	s.findCrossings()
	s.findCollisions()
}

func (s *scene) place(p network.Point) (v vec) {
	for k, axis := range s.Axes {
		if 0 <= axis && axis < len(p) {
			v[k] = p[axis].Sub(s.origin[k]).Float64()
		}
	}
	return v
}

func (s *scene) placeTracks() {
	net := s.doc.Network
	if net.Len() == 0 {
		s.box.Max = vec{3, 3, 3}
	}
	for k, axis := range s.Axes {
		if net.Len() > 0 && 0 <= axis && axis < net.Dim() {
			s.origin[k] = net.Line(0).From[axis]
		}
	}
	for i := range s.lines {
		given := net.Line(i)
		l := line{segment: segment{s.place(given.From), s.place(given.To)}, run: trackLength(given),
			train: given.Length.Float64(), open: given.OpenEnded, colour: s.colourOf(i, given.Label)}
		if s.box = s.box.Include(l.from); !l.open {
			s.box = s.box.Include(l.to)
		}
		s.lines[i] = l
	}
}

func (s *scene) colourOf(i int, label string) colour {
	if s.Colours != nil {
		return colour(s.Colours[i])
	}
	return colour(palette.Line(palette.Index(label, i)))
}

// span returns the longest side of the box.
func (s *scene) span() float64 {
	sides := s.box.Max.Sub(s.box.Min)
	return slices.Max(sides[:])
}

// cutOpenTracks ends each open-ended track a little beyond all that it can cross.
func (s *scene) cutOpenTracks() {
	inner, margin := s.box, max(s.span()/12, 1.25)
	if 0 < s.span() && s.span() < 1 {
		margin = s.span()
	}
	for i := range s.lines {
		l := &s.lines[i]
		if !l.open {
			continue
		}
		axis, sign, _ := s.doc.Network.Line(i).Axis()
		l.to, l.run = l.from, s.span()+margin
		if k := slices.Index(s.Axes[:], axis); k >= 0 {
			if l.to[k] = inner.Max[k] + margin; sign < 0 {
				l.to[k] = inner.Min[k] - margin
			}
			l.run = l.length()
			s.box = s.box.Include(l.to)
		}
	}
}

// waitingPlace returns where the train stands with its head at the departure point.
func (l *line) waitingPlace() segment { return segment{l.at(-l.train / l.run), l.from} }

// trainsHaveRoom reports whether the waiting trains neither dwarf the tracks,
// nor vanish beside them, nor stand on one of them or on each other.
func (s *scene) trainsHaveRoom() bool {
	if len(s.lines) > detailLimit {
		return false
	}
	clearance := min(s.span()/20, 0.2)
	for i, l := range s.lines {
		if l.train > 2.5*s.span() || l.train < s.span()/200 || l.run == 0 {
			return false
		}
		train := l.waitingPlace()
		train.to = train.at(max(1-2*clearance/l.train, 0)) // its head may touch
		for j, other := range s.lines {
			if j != i && train.distance(segment{other.waitingPlace().from, other.to}) < clearance && train.length() > 0 {
				return false
			}
		}
	}
	return true
}

func (s *scene) description() string {
	text := "A network of " + report.Count(len(s.lines), "line")
	if s.doc.Delays != nil {
		text += ", with delay " + report.Number(report.Largest(s.doc.Delays))
	}
	return text
}
