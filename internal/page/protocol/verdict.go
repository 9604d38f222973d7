package protocol

import (
	"slices"

	"example.com/latticetrains/sim"
)

// Verdict is what sim says of a schedule. Collisions holds the earliest of Count.
type Verdict struct {
	Count      int
	Collisions []Collision
	// OutOfLimits are the lines that leave too early or too late.
	OutOfLimits []int `json:",omitempty"`
}

func (v *Verdict) Safe() bool { return v.Count == 0 && len(v.OutOfLimits) == 0 }

type Collision struct {
	I, J       int
	Point      Numbers
	Start, End float64
	// At is the moment that shows it best: the closest approach, or the middle of a stay on a crossing.
	At      float64
	Endless bool `json:",omitempty"`
}

func CollisionOf(c sim.Collision) Collision {
	at := (c.Start + c.End) / 2
	if c.Closest.Needed > 0 {
		at = c.Closest.Time
	}
	return Collision{I: c.I, J: c.J, Point: Numbers(c.Point), Start: c.Start, End: c.End, At: at, Endless: c.Endless}
}

// Step is the clearance in one unit of time.
type Step struct{ Time, Clearance float64 }

// Series cuts time into parts of one Width, and has the closest approach in each that has any.
type Series struct {
	Width      float64
	Approaches []Approach
}

// At is the closest approach in the part that holds a time.
func (s *Series) At(time float64) (Approach, bool) {
	at, found := slices.BinarySearchFunc(s.Approaches, int(time/s.Width), func(a Approach, part int) int {
		return a.Part - part
	})
	if !found {
		return Approach{}, false
	}
	return s.Approaches[at], true
}

// Approach is a sim.Approach in one part of a Series.
type Approach struct {
	Part, I, J                    int
	Time, Distance, Needed, Share float64
}

// TooClose is for drawing. Only a Verdict says whether a schedule is safe.
func (a Approach) TooClose() bool { return a.Share < 1-1e-9 }

// Pass is a line's crossing or near pass with another, and when each of the two is there.
type Pass struct {
	Other       int
	Own, Others Stay
}

// Stay lacks an end where the vehicle parks.
type Stay struct{ Start, End *float64 }

// Moment is a time during the stay.
func (s Stay) Moment() float64 {
	switch {
	case s.Start == nil:
		return 0
	case s.End == nil:
		return *s.Start
	}
	return (*s.Start + *s.End) / 2
}
