// Package effort counts the work of long computations, and lets them be stopped.
package effort

// pollEvery is the work between two polls: well under a millisecond natively.
const pollEvery = 100_000

// A Pace counts work, in units of a few nanoseconds, and asks at short
// intervals whether to stop. Counting work and not time keeps a search
// repeatable. The zero value never stops.
type Pace struct {
	Poll func() (stop bool)

	spent   int64
	due     int // work not yet in spent; once stopped, always enough for a poll
	stopped bool
}

// Spend records work and reports whether to stop. It is small enough to be inlined.
func (p *Pace) Spend(work int) bool {
	p.due += work
	return p.due >= pollEvery && p.Check()
}

// Check polls now and reports whether to stop.
func (p *Pace) Check() bool {
	p.stopped = p.stopped || p.Poll != nil && p.Poll()
	if p.stopped {
		p.spent, p.due = p.Spent()-pollEvery, pollEvery
	} else {
		p.spent, p.due = p.Spent(), 0
	}
	return p.stopped
}

// Spent is the work so far.
func (p *Pace) Spent() int64 { return p.spent + int64(p.due) }

// Stopped reports whether a poll has said to stop.
func (p *Pace) Stopped() bool { return p.stopped }
