package sweep

// A Stretch is an interval of a straight line.
type Stretch[S any] interface {
	comparable
	Owner() int // stretches of one owner may overlap
	InLineWith(S) bool
	StartsBeforeEndOf(S) bool
	EndsAfter(S) bool
}

// Overlaps takes stretches that are sorted by their straight line and then by
// their start. For each that overlaps an earlier one of another owner, it calls
// yield with two such owners. It returns false as soon as yield does.
func Overlaps[S Stretch[S]](sorted []S, yield func(i, j int) bool) bool {
	var none, furthest, runnerUp S // the runner-up reaches furthest among the other owners
	for _, s := range sorted {
		if furthest == none || !s.InLineWith(furthest) {
			furthest, runnerUp = s, none
			continue
		}
		rival := furthest
		if s.Owner() == furthest.Owner() {
			rival = runnerUp
		}
		if rival != none && s.StartsBeforeEndOf(rival) && !yield(rival.Owner(), s.Owner()) {
			return false
		}
		switch {
		case s.EndsAfter(furthest):
			furthest, runnerUp = s, rival
		case rival == furthest && (runnerUp == none || s.EndsAfter(runnerUp)):
			runnerUp = s
		}
	}
	return true
}

// Overlaps is the function of that name for the index's tracks, whose owners are lines.
func (x *Index) Overlaps(yield func(i, j int) bool) bool {
	for _, parallel := range x.byAxis {
		if !Overlaps(parallel, yield) {
			return false
		}
	}
	return true
}

func (t *Track) Owner() int                      { return int(t.Line) }
func (t *Track) InLineWith(u *Track) bool        { return compareExcept(t, u, t.Axis, t.Axis) == 0 }
func (t *Track) StartsBeforeEndOf(u *Track) bool { return t.Low < u.High }
func (t *Track) EndsAfter(u *Track) bool         { return t.High > u.High }
