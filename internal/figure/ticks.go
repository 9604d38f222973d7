package figure

import (
	"strconv"
	"strings"

	"example.com/latticetrains/network"
)

const (
	tickSize     = 6.5 // of the type
	axisNameSize = 9
	leastCell    = 9 // points between lines of the lattice
)

// A tick is a round coordinate on one axis.
type tick struct {
	at   float64 // in space
	text string
}

// ticks returns the multiples of 1, 2 or 5 times a power of ten from low to
// high, as close together as fits allows. It prefers lattice points.
func (s *scene) ticks(axis int, low, high float64, fits func(points float64, widest string) bool) []tick {
	unit := s.view.stride(axis).Len()
	if unit*(high-low) < 1 {
		return nil
	}
	power := network.Int(1)
	for unit*power.Float64() > 100 {
		power = power.Div(network.Int(10))
	}
	for ; ; power = power.Mul(network.Int(10)) {
		for _, digit := range [...]int64{1, 2, 5} {
			step := power.Mul(network.Int(digit))
			if points := unit * step.Float64(); points >= leastCell {
				if ticks, widest := multiples(step, s.origin[axis], low, high); fits(points, widest) {
					return ticks
				}
			}
		}
	}
}

func multiples(step, origin network.Number, low, high float64) (ticks []tick, widest string) {
	slack := step.Float64() / 1e6
	steps := origin.Div(step).Floor().Add(network.Int(int64(low/step.Float64()) - 1))
	for value := steps.Mul(step); ; value = value.Add(step) {
		at := value.Sub(origin).Float64()
		if at > high+slack {
			return ticks, widest
		}
		if at >= low-slack {
			t := tick{at, coordinate(value)}
			ticks = append(ticks, t)
			if len(t.text) > len(widest) {
				widest = t.text
			}
		}
	}
}

// coordinate writes a value with a true minus sign, and many zeros as a power.
func coordinate(value network.Number) string {
	text := value.String()
	if strings.HasSuffix(text, "00000") {
		text = strconv.FormatFloat(value.Float64(), 'e', -1, 64)
		text = strings.Replace(strings.Replace(text, "e+0", "e", 1), "e+", "e", 1)
	}
	return strings.Replace(text, "-", "−", 1)
}

// latticeTicks are where the lines of the lattice run.
func (s *scene) latticeTicks(axis int, low, high float64) []tick {
	return s.ticks(axis, low, high, func(float64, string) bool { return true })
}

// numberedTicks leave room for upright numbers.
func (s *scene) numberedTicks(axis int, low, high float64) []tick {
	if s.Axes[axis] < 0 {
		return nil
	}
	heading := s.view.stride(axis).Direction()
	return s.ticks(axis, low, high, func(points float64, widest string) bool {
		offset := heading.Times(points)
		return max(offset.X, -offset.X) >= ems(widest)*tickSize+10 || max(offset.Y, -offset.Y) >= 2.3*tickSize
	})
}

func (s *scene) axisName(axis int) text {
	t := text{italic: true, size: axisNameSize, colour: ink}
	if s.Axes[axis] >= 0 {
		t.name = network.AxisName(s.Axes[axis])
	}
	return t
}

func (t tick) number() text { return text{note: t.text, size: tickSize, colour: muted} }
