package session

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/network"
)

// ParseDistance reads a distance as it was typed. An empty field is 0.
func ParseDistance(across, upright string) (distance edit.Distance, err error) {
	distance.Across, err = ParseAmount("distance", across)
	if err != nil {
		return distance, err
	}
	distance.Upright, err = ParseAmount("distance", upright)
	return distance, err
}

// ParseAmount reads a typed number that is 0 or more. An empty field is 0.
func ParseAmount(name, text string) (network.Number, error) {
	if strings.TrimSpace(text) == "" {
		return network.Number{}, nil
	}
	n, err := typedNumber(text)
	if err != nil || n.Sign() < 0 || n.Float64() > longestDelay {
		return n, fmt.Errorf("%q is not a %s. Write a number such as 2, 0.5 or 1/24", text, name)
	}
	return n, nil
}

// SetDistance makes every vehicle keep a typed distance from the others.
func (s *Session) SetDistance(across, upright string) error {
	s.CancelGesture()
	distance, err := ParseDistance(across, upright)
	if err != nil {
		return err
	}
	isPoint := func(line *edit.Line) bool { return line.Length.Sign() == 0 }
	if distance.Across.Sign() == 0 && slices.ContainsFunc(s.Plan.Lines, isPoint) {
		return errors.New("vehicles of length 0 need a distance above 0")
	}
	plan := s.Plan.WithDistance(distance)
	if fault := plan.CheckDistance(); fault != nil {
		return fault
	}
	s.commit(plan, s.Selected, s.Schedule.Mode, s.record())
	return nil
}

// SetStep admits only delays that are multiples of a typed step.
func (s *Session) SetStep(text string) error {
	step, err := ParseAmount("step", text)
	if err == nil {
		s.setGoal(edit.Goal{Step: step, Finish: s.Plan.Goal.Finish})
	}
	return err
}

// SetObjective chooses between the earliest finish and the least delay.
func (s *Session) SetObjective(finish bool) error {
	endless := slices.IndexFunc(s.Plan.Lines, func(line *edit.Line) bool { return line.OpenEnded })
	if finish && endless >= 0 {
		return errors.New("there is no finish, because the track of " + s.Plan.Lines[endless].Label + " has no end")
	}
	s.setGoal(edit.Goal{Step: s.Plan.Goal.Step, Finish: finish})
	return nil
}

func (s *Session) setGoal(goal edit.Goal) {
	s.CancelGesture()
	s.commit(s.Plan.WithGoal(goal), s.Selected, s.Schedule.Mode, s.record())
}
