package session

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"example.com/latticetrains/internal/page/scene"
)

// Caption says what happens at a focus.
type Caption struct {
	Title string
	// Passes are in the order in which the vehicles come.
	Passes []Pass
	// Collides is set if the simulator has found a collision there.
	Collides bool
}

// Pass is what one line's vehicle does there.
type Pass struct {
	Line         int
	Label, Words string
	start, end   float64
}

func (c Caption) String() string {
	sentences := []string{c.Title}
	for _, pass := range c.Passes {
		sentences = append(sentences, pass.Label+" "+pass.Words)
	}
	return strings.Join(sentences, ". ")
}

// Caption describes the focus under the shown delays. Without a focus it is empty.
func (s *Session) Caption() Caption {
	focus := s.Focus()
	if focus == nil {
		return Caption{}
	}
	if focus.caption.Title == "" || focus.revision != s.Schedule.Revision {
		focus.caption, focus.revision = s.describeFocus(focus), s.Schedule.Revision
	}
	return focus.caption
}

func (s *Session) describeFocus(focus *Focus) (c Caption) {
	for n, line := range focus.Lines {
		other := focus.Lines[0]
		if n == 0 {
			other = focus.Lines[1]
		}
		c.Passes = append(c.Passes, s.pass(focus, line, other))
	}
	slices.SortStableFunc(c.Passes, func(a, b Pass) int { return cmp.Compare(a.start, b.start) })
	c.Collides = s.collidesAt(focus, c.Passes)

	a, b := &s.Scene.Tracks[focus.Lines[0]], &s.Scene.Tracks[focus.Lines[1]]
	kind := "Crossing"
	if c.Collides {
		kind = "Collision"
	} else if a.Wide() || b.Wide() {
		kind = "Near pass"
	}
	c.Title = kind + " at " + Words(focus.Point, s.Deep())
	if focus.Timed && a.TrainLength+b.TrainLength == 0 {
		c.Title = kind + ": " + s.separation(focus.Lines[0], focus.Lines[1])
	}
	return c
}

// separation says how far apart two balls are now, and how far apart they must be in that direction.
func (s *Session) separation(i, j int) string {
	offset, girth := s.position(i).Sub(s.position(j)), s.Scene.Tracks[i].Girth.Add(s.Scene.Tracks[j].Girth)
	needed := girth[0]
	if share := math.Hypot(math.Hypot(offset[0]/girth[0], offset[1]/girth[1]), offset[2]/girth[2]); share > 0 {
		needed = offset.Len() / share
	}
	return fmt.Sprintf("%s apart, and they need %s", short(offset.Len()), short(needed))
}

// pass finds a line's stay in its meeting with another that is nearest to a focus.
func (s *Session) pass(focus *Focus, line, other int) Pass {
	pass := Pass{Line: line, Label: s.Scene.Tracks[line].Label, Words: "never comes too close"}
	holds := s.Scene.HoldsWith(line, other)
	if len(holds) == 0 {
		return pass
	}
	hold := slices.MinFunc(holds, func(a, b scene.Hold) int {
		return cmp.Compare(a.Point.Sub(focus.Point).Len(), b.Point.Sub(focus.Point).Len())
	})
	if focus.Timed {
		hold, _ = s.holdNear(line, other)
	}
	pass.start, pass.end = hold.Start+s.delay(line), hold.End+s.delay(line)
	switch before, after := math.IsInf(pass.start, 0), math.IsInf(pass.end, 0); {
	case s.Schedule.Times() == nil:
		pass.Words = "has no delay yet"
	case before && after:
		pass.Words = "is always here"
	case before:
		pass.Words = "is here until t = " + short(pass.end)
	case after:
		pass.Words = "stays here from t = " + short(pass.start)
	default:
		pass.Words = "passes from t = " + short(pass.start) + " to " + short(pass.end)
	}
	return pass
}

// collidesAt takes the simulator's word, since vehicles that follow each other share a near pass safely.
func (s *Session) collidesAt(focus *Focus, passes []Pass) bool {
	for _, c := range s.Schedule.Collisions() {
		during := 0
		for _, pass := range passes {
			start, end := pass.start, pass.end
			if focus.Timed {
				start, end = s.Clock.Time, s.Clock.Time
			}
			if (pass.Line == c.I || pass.Line == c.J) && c.Start <= end && (start <= c.End || c.Endless) {
				during++
			}
		}
		if during == 2 {
			return true
		}
	}
	return false
}
