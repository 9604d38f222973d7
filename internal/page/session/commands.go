package session

import (
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
)

func (s *Session) change(rewrite func(index int, line network.Line) network.Line) bool {
	s.CancelGesture()
	return s.apply(s.Plan.Change(s.Selected, rewrite), s.Selected)
}

// Reverse turns the selected lines round. An open-ended track then departs from where its drawing ended.
func (s *Session) Reverse() {
	s.chosen = chosenPoint{}
	s.change(func(index int, _ network.Line) network.Line { return edit.Reversed(s.Scene.Tracks[index].Closed()) })
}

func (s *Session) Delete() {
	s.CancelGesture()
	if count := len(s.Selected); count > 0 {
		s.apply(s.Plan.Remove(func(line *edit.Line) bool { return s.Selected[line.ID] }), nil)
		s.Hover = scene.Hit{}
		s.Tell("Deleted "+report.Count(count, "line"), false)
	}
}

// KeepForcing drops every line but those that force the delay.
func (s *Session) KeepForcing() {
	kept := edit.Selection{}
	for _, index := range s.Forcing() {
		kept[s.Scene.Tracks[index].ID] = true
	}
	if len(kept) > 0 {
		s.apply(s.Plan.Remove(func(line *edit.Line) bool { return !kept[line.ID] }), nil)
	}
}

func (s *Session) Rename(label string) bool {
	label = strings.TrimSpace(label)
	if label == "" {
		s.Tell("A line needs a label.", true)
		return false
	}
	return s.Only() >= 0 && s.change(func(_ int, line network.Line) network.Line {
		line.Label = label
		return line
	})
}

// SetEnd moves the departure, the arrival or the chosen bend of the one selected line to typed coordinates.
func (s *Session) SetEnd(part scene.Part, text string) bool {
	var point network.Point
	for field := range strings.FieldsSeq(strings.NewReplacer(",", " ", "(", " ", ")", " ", "−", "-").Replace(text)) {
		x, err := network.ParseNumber(field)
		if err != nil {
			point = nil
			break
		}
		point = append(point, x)
	}
	if len(point) < 2 {
		s.Tell(fmt.Sprintf("%q is not a point. Write its coordinates, such as 3, 0.", text), true)
		return false
	}
	k := 0
	if part == scene.Bend {
		k = s.Point()
	} else if part == scene.Arrival && s.Only() >= 0 {
		k = s.Scene.Tracks[s.Only()].Legs()
	}
	return k >= 0 && s.movePoint(k, func(network.Point) network.Point { return point })
}

func typedNumber(text string) (network.Number, error) {
	return network.ParseNumber(strings.Replace(strings.TrimSpace(text), ",", ".", 1))
}

// SetDelay takes the shown delays as the user's own, with one of them typed anew.
func (s *Session) SetDelay(index int, text string) bool {
	delay, err := typedNumber(text)
	if err != nil || delay.Sign() < 0 || delay.Float64() > longestDelay {
		s.Tell(fmt.Sprintf("%q is not a delay. Write a number from 0 to 1e15, such as 2 or 1.5.", text), true)
		return false
	}
	s.CancelGesture()
	s.commit(s.withDelay(s.shownDelays(), index, delay), s.Selected, schedule.Own, s.record())
	return true
}

// TryLess makes the best schedule the user's own, with its longest waits cut short, to show what then collides.
func (s *Session) TryLess() {
	s.CancelGesture()
	best := s.Schedule.Best()
	if best == nil {
		return
	}
	less := s.JustUnder(best.Delay)
	delays := slices.Clone(best.Delays)
	for i, delay := range delays {
		if delay.Cmp(less) > 0 {
			delays[i] = less
		}
	}
	s.commit(s.Plan.WithOwnDelays(delays), s.Selected, schedule.Own, s.record())
}

// grain is the amount by which a key changes a delay: the step, or else 1.
func (s *Session) grain() network.Number {
	if step := s.Plan.Goal.Step; step.Sign() > 0 {
		return step
	}
	return network.Int(1)
}

// JustUnder is the greatest multiple of the grain below a delay.
func (s *Session) JustUnder(delay network.Number) network.Number {
	ceiling := delay.Div(s.grain()).Neg().Floor().Neg()
	return atLeastZero(ceiling.Sub(network.Int(1)).Mul(s.grain()))
}

// NudgeDelay changes one delay by some grains.
func (s *Session) NudgeDelay(index int, by int64) {
	s.SetDelay(index, atLeastZero(s.shownDelays()[index].Add(network.Int(by).Mul(s.grain()))).String())
}

const longestDelay = 1e15

func atLeastZero(n network.Number) network.Number {
	if n.Sign() < 0 {
		return network.Number{}
	}
	return n
}

func (s *Session) shownDelays() []network.Number {
	if delays := s.Schedule.Delays(); delays != nil {
		return delays
	}
	return s.Plan.OwnDelays()
}

func (s *Session) withDelay(delays []network.Number, index int, delay network.Number) *edit.Plan {
	delays = slices.Clone(delays)
	delays[index] = delay
	return s.Plan.WithOwnDelays(delays)
}
