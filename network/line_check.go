package network

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"

	"example.com/latticetrains/network/internal/format"
	"example.com/latticetrains/network/internal/words"
)

var (
	mostMeasure    = Int(maxMeasure)
	leastMeasure   = Frac(1, maxMeasure)
	mostCoordinate = Int(maxCoordinate)
)

// check returns the first fault that a line has in itself.
func (l *Line) check() error {
	if !utf8.ValidString(l.Label) {
		return errors.New("the label is not UTF-8, and its code page is not clear; " +
			"save the file as UTF-8, or name its encoding")
	}
	numbers := [...]Number{l.Length, l.Speed, l.Radius, l.ZRadius, l.Earliest, orZero(l.Latest), orZero(l.Floor)}
	if slices.ContainsFunc(numbers[:], Number.tooLong) || slices.ContainsFunc(l.Times, Number.tooLong) {
		return errTooLong
	}
	return cmp.Or(l.checkRadii(), l.checkTrain(), l.checkTrack(), l.checkTimes(), l.checkStanding(), l.checkLimits())
}

func orZero(x *Number) Number {
	if x == nil {
		return Number{}
	}
	return *x
}

// outside reports whether x is neither 0 nor between least and most.
func outside(x, least, most Number) bool {
	return x.Sign() != 0 && (x.Cmp(least) < 0 || x.Cmp(most) > 0)
}

func (l *Line) checkRadii() error {
	switch {
	case l.Radius.Sign() < 0:
		return fmt.Errorf("the radius is %s; it must be 0 or more", l.Radius.brief())
	case l.ZRadius.Sign() < 0:
		return fmt.Errorf("the zradius is %s; it must be greater than 0", l.ZRadius.brief())
	case l.ZRadius.Sign() > 0 && !l.HasRadius():
		return errors.New("zradius= needs a radius too, as in radius=0.5")
	case outside(l.Radius, leastMeasure, mostCoordinate) || outside(l.ZRadius, leastMeasure, mostCoordinate):
		return errors.New("a radius is outside the limits of 10^-18 and 10^12")
	}
	return nil
}

func (l *Line) checkTrain() error {
	switch {
	case l.Length.Sign() < 0 && l.HasRadius():
		return fmt.Errorf("the train length is %s; it must be 0 or more", l.Length.brief())
	case l.Length.Sign() <= 0 && !l.HasRadius():
		return fmt.Errorf("the train length is %s; it must be greater than 0, or 0 with a radius, as in radius=0.5",
			l.Length.brief())
	case l.Length.Cmp(mostMeasure) > 0:
		return errors.New("the train length is beyond the limit of 10^18")
	case l.Speed.Sign() < 0:
		return errSpeed(l.Speed)
	case outside(l.Speed, leastMeasure, mostMeasure):
		return errors.New("the speed is outside the limits of 10^-18 and 10^18")
	}
	return nil
}

func errSpeed(speed Number) error {
	return fmt.Errorf("the speed is %s; it must be greater than 0", speed.brief())
}

func (l *Line) checkTrack() error {
	if dim := l.dim(); dim > maxDim {
		return format.ErrDimensions(dim)
	}
	for k := range l.Legs() + 1 {
		if err := l.checkPoint(k); err != nil {
			return err
		}
	}
	if !l.OpenEnded {
		return nil
	}
	if l.Bent() || len(l.Times) > 0 {
		return errors.New("an open-ended track takes no bends and no times; give it an arrival point")
	}
	if _, _, ok := l.Axis(); !ok {
		return errors.New("an open-ended track must be parallel to an axis")
	}
	return nil
}

// checkPoint checks point k of the track, and the leg that ends there.
func (l *Line) checkPoint(k int) error {
	p, isLast := l.Point(k), k == l.Legs()
	if k > 0 && !l.HasRadius() && p.equal(l.Point(k-1)) {
		if !l.Bent() {
			return errors.New("the track ends where it starts; it needs two different points")
		}
		return fmt.Errorf("%s repeats the point before it; a pause needs @times, a radius and length 0", l.pointName(k))
	}
	if isLast && l.OpenEnded {
		return nil // it only gives the direction
	}
	for _, x := range p {
		switch {
		case x.tooLong():
			return errTooLong
		case outOfRange(x) && isLast:
			return fmt.Errorf("the track ends at the coordinate %s, beyond the limit of ±10^12", x.brief())
		case outOfRange(x):
			return fmt.Errorf("the coordinate %s is beyond the limit of ±10^12", x.brief())
		}
	}
	return nil
}

// pointName names point k of the track in a message.
func (l *Line) pointName(k int) string {
	switch k {
	case 0:
		return "the departure point"
	case l.Legs():
		return "the arrival point"
	}
	return fmt.Sprintf("bend %d", k)
}

func outOfRange(x Number) bool { return x.abs().Cmp(mostCoordinate) > 0 }

func (l *Line) checkTimes() error {
	if len(l.Times) == 0 {
		return nil
	}
	if len(l.Times) != l.Legs() {
		return fmt.Errorf("there are %d times for the %d points after the first; expected one at each, or none",
			len(l.Times), l.Legs())
	}
	var last Number
	for k, time := range l.Times {
		switch {
		case time.Cmp(last) <= 0:
			return fmt.Errorf("the times do not rise: %s is at @%s, but %s is at @%s",
				l.pointName(k), last.brief(), l.pointName(k+1), time.brief())
		case outside(time, leastMeasure, mostMeasure):
			return fmt.Errorf("the time @%s is outside the limits of 10^-18 and 10^18", time.brief())
		}
		last = time
	}
	return l.checkPointVehicle("@time")
}

// checkPointVehicle checks a line that has a key which only such vehicles take.
func (l *Line) checkPointVehicle(key string) error {
	switch {
	case !l.HasRadius():
		return fmt.Errorf("%s needs a radius and length 0, but the line has no radius", key)
	case l.Length.Sign() != 0:
		return fmt.Errorf("%s needs a radius and length 0, but the train length is %s", key, l.Length.brief())
	}
	return nil
}

// checkStanding checks where the vehicle parks, and its floor.
func (l *Line) checkStanding() error {
	switch {
	case l.Parks > ParksBoth:
		return fmt.Errorf("%v is not a place to park; expected start, end, both or none", l.Parks)
	case l.Parks.AtEnd() && l.OpenEnded:
		return fmt.Errorf("parks=%v needs a track that ends; give it a run or an arrival point", l.Parks)
	case l.Floor != nil && outOfRange(*l.Floor):
		return fmt.Errorf("the floor %s is beyond the limit of ±10^12", l.Floor.brief())
	case l.Parks != ParksNone:
		return l.checkPointVehicle("parks=")
	case l.Floor != nil:
		return l.checkPointVehicle("floor=")
	}
	return nil
}

func (l *Line) checkLimits() error {
	switch {
	case l.Earliest.Sign() < 0:
		return fmt.Errorf("earliest=%s is negative; a delay must be 0 or more", l.Earliest.brief())
	case l.Latest != nil && l.Latest.Sign() < 0:
		return fmt.Errorf("latest=%s is negative; a delay must be 0 or more", l.Latest.brief())
	case l.Latest != nil && l.Latest.Cmp(l.Earliest) < 0:
		return fmt.Errorf("latest=%s is before earliest=%s; expected the same delay or a later one",
			l.Latest.brief(), l.Earliest.brief())
	case l.Earliest.Cmp(mostMeasure) > 0 || orZero(l.Latest).Cmp(mostMeasure) > 0:
		return errors.New("earliest= or latest= is beyond the limit of 10^18")
	}
	return nil
}

// checkSpace checks a line against the dimension of its network.
func (l *Line) checkSpace(dim int) error {
	switch {
	case l.HasRadius() && dim > 3:
		return fmt.Errorf("a radius needs 2 or 3 dimensions, but the network has %d", dim)
	case l.Floor != nil && dim < 3:
		return errors.New("floor= is a height, so it needs 3 dimensions, but the network has only x and y")
	}
	return nil
}

// brief returns x for a message.
func (x Number) brief() string { return words.Shorten(x.String()) }
