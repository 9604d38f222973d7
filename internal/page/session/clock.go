package session

import (
	"math"

	"example.com/latticetrains/internal/page/scene"
)

const (
	unitsPerSecond = 2.2
	longestShow    = 60  // seconds: a long schedule plays faster
	restAtStart    = 0.5 // seconds, so that the countdowns can be read
)

// Clock is the time that the stage shows.
type Clock struct {
	Time          float64
	Playing, Loop bool
	Speed         float64

	rest    float64
	horizon struct {
		scene    *scene.Scene
		revision int
		time     float64
	}
}

func (c *Clock) advance(seconds, horizon float64) {
	switch {
	case !c.Playing || horizon == 0:
	case c.rest > 0:
		c.rest -= seconds
	case c.Time < horizon:
		c.Time = min(horizon, c.Time+seconds*c.Speed*max(unitsPerSecond, horizon/longestShow))
	case c.Loop:
		c.rewind()
	default:
		c.Playing = false
	}
}

func (c *Clock) rewind() { c.Time, c.rest = 0, restAtStart/c.Speed }

// Horizon is the first whole time at which every train has arrived.
func (s *Session) Horizon() float64 {
	known := &s.Clock.horizon
	if known.scene != s.Scene || known.revision != s.Schedule.Revision {
		known.scene, known.revision, known.time = s.Scene, s.Schedule.Revision, 0
		times := s.Schedule.Times()
		for i := range s.Scene.Tracks {
			end := s.Scene.Tracks[i].Journey()
			if times != nil {
				end += times[i]
			}
			known.time = max(known.time, math.Ceil(end))
		}
	}
	return known.time
}

func (s *Session) TogglePlay() {
	s.Clock.Playing = !s.Clock.Playing
	if s.Clock.Playing && s.Clock.Time >= s.Horizon() {
		s.Clock.rewind()
	}
}

// Seek pauses at a time.
func (s *Session) Seek(time float64) {
	s.Clock.Time, s.Clock.Playing, s.Clock.rest = max(0, min(s.Horizon(), time)), false, 0
}

// Step pauses at the next whole time, forward or back.
func (s *Session) Step(forward bool) {
	if forward {
		s.Seek(math.Floor(s.Clock.Time) + 1)
	} else {
		s.Seek(math.Ceil(s.Clock.Time) - 1)
	}
}
