package fleet

import (
	"fmt"
	"math"
)

// readKeys reads the columns that describe a vehicle, and may be blank in most of its rows.
func (p *pointRows) readKeys(v *vehicle) error {
	for r := speedRole; r <= floorRole; r++ {
		if p.cell(p.columns[r].index) == "" {
			continue
		}
		x, err := p.value(r)
		if err != nil {
			return err
		}
		if r != floorRole && (x < 0 || x == 0 && (r != speedRole || len(v.samples) > 1)) {
			return fmt.Errorf("the %s is %v; expected more than 0", r, exact(x))
		}
		switch r {
		case speedRole:
			missing := len(v.samples) - 1 - len(p.speeds[v])
			p.speeds[v] = append(append(p.speeds[v], make([]float64, missing)...), x)
		case radiusRole:
			err = setOnce(&v.radius, v.radius != 0, x, r)
		case zRadiusRole:
			err = setOnce(&v.zRadius, v.zRadius != 0, x, r)
		case floorRole:
			if v.floor == nil {
				v.floor = new(x)
			}
			err = setOnce(v.floor, true, x, r)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func setOnce(key *float64, isSet bool, x float64, r role) error {
	if isSet && *key != x {
		return fmt.Errorf("the %s changes from %v to %v; a vehicle has only one", r, exact(*key), exact(x))
	}
	*key = x
	return nil
}

// applySpeeds gives a vehicle its speed or, if that changes on the way, times.
func (v *vehicle) applySpeeds(speeds []float64) (changes bool) {
	for _, speed := range speeds {
		if v.speed == 0 {
			v.speed = speed
		}
		changes = changes || speed != 0 && speed != v.speed
	}
	if !changes {
		return false
	}
	timed, speed := v.samples[:1], v.speed
	for k, s := range v.samples[1:] {
		if k+1 < len(speeds) && speeds[k+1] != 0 {
			speed = speeds[k+1]
		}
		last := timed[len(timed)-1]
		s.time = min(last.time+distance(last.at, s.at)/speed, maxMagnitude)
		if s.at != last.at {
			timed = append(timed, s)
		}
	}
	v.samples, v.untimed, v.speed = timed, false, 0
	return true
}

func distance(p, q [3]float64) float64 {
	return math.Hypot(math.Hypot(p[0]-q[0], p[1]-q[1]), p[2]-q[2])
}
