package figure

import (
	"slices"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

// Pairs of tracks are compared only up to these many lines and legs. A figure
// with more is too dense for such detail to show.
const (
	detailLimit    = 600
	detailLegLimit = 4000
)

// A scene is a network placed in space and projected on the paper.
type scene struct {
	Options
	doc    *network.Document
	sim    *sim.Simulation
	origin [3]network.Number // space is measured from here, so that far networks keep their precision
	box    camera.Box        // around the tracks and the waiting trains
	lines  []line
	legs   int // of all tracks
	view   view
	routes bool // some track is bent or has a radius

	// toScale is set when each waiting train has room to stand behind its tunnel.
	toScale bool
	// weight scales every stroke: 1 in a sparse figure, and less in a dense one.
	weight float64
	// crossings is left empty in a figure too dense to mark them.
	crossings  map[[2]int][]point
	collisions []point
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
		s.lines[i].track = s.view.trace(s.lines[i].places...)
	}
	s.weight = s.chooseWeight()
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
		l := s.newLine(i)
		s.lines[i] = l
		s.legs += len(l.places) - 1
		s.routes = s.routes || l.wide || len(l.places) > 2
		reached := l.places
		if l.open {
			reached = l.places[:1]
		}
		for _, place := range reached {
			s.include(place, l.radii)
		}
	}
}

func (s *scene) include(place, radii vec) {
	s.box = s.box.Include(place.Sub(radii)).Include(place.Add(radii))
}

func (s *scene) detailed() bool { return len(s.lines) <= detailLimit && s.legs <= detailLegLimit }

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
		end, run := l.start(), s.span()+margin
		if k := slices.Index(s.Axes[:], axis); k >= 0 {
			end[k] = inner.Max[k] + margin
			if sign < 0 {
				end[k] = inner.Min[k] - margin
			}
			run = end.Sub(l.start()).Len()
			s.include(end, l.radii)
		}
		l.places[1], l.times[1] = end, run/l.speed
	}
}

// trainsHaveRoom reports whether the waiting trains neither dwarf the tracks,
// nor vanish beside them, nor stand on one of them or on each other.
func (s *scene) trainsHaveRoom() bool {
	if !s.detailed() {
		return false
	}
	clearance := min(s.span()/20, 0.2)
	for i, l := range s.lines {
		if l.wide {
			continue
		}
		if l.train > 2.5*s.span() || l.train < s.span()/200 || l.times[1] == 0 {
			return false
		}
		train := l.waitingPlace()
		train.to = train.at(max(1-2*clearance/l.train, 0)) // its head may touch
		if train.length() > 0 && s.comesNear(train, clearance, i) {
			return false
		}
	}
	return true
}

// comesNear reports whether a segment comes within clearance of a track or a waiting train, but for one line's.
func (s *scene) comesNear(piece segment, clearance float64, but int) bool {
	for j, other := range s.lines {
		if j == but {
			continue
		}
		if piece.distance(other.waitingPlace()) < clearance {
			return true
		}
		for k := range len(other.places) - 1 {
			if piece.distance(other.leg(k)) < clearance {
				return true
			}
		}
	}
	return false
}

func (s *scene) description() string {
	text := "A network of " + report.Count(len(s.lines), "line")
	if s.doc.Delays != nil {
		text += ", with delay " + report.Number(report.Largest(s.doc.Delays))
	}
	return text
}
