package lattice

// pollEvery is the work between two polls: well under a millisecond natively.
const pollEvery = 100_000

// A Pace counts work, in units of a few nanoseconds, and asks at short
// intervals whether to stop. Counting work and not time keeps a search
// repeatable. The zero value never stops.
type Pace struct {
	Poll func() (stop bool)

	spent, polled int64
	stopped       bool
}

// Spend records work and reports whether to stop.
func (p *Pace) Spend(work int) bool {
	if p.spent += int64(work); p.spent-p.polled >= pollEvery {
		p.Check()
	}
	return p.stopped
}

// Check polls now and reports whether to stop.
func (p *Pace) Check() bool {
	p.polled = p.spent
	p.stopped = p.stopped || p.Poll != nil && p.Poll()
	return p.stopped
}

// Spent is the work so far.
func (p *Pace) Spent() int64 { return p.spent }

// Stopped reports whether a poll has said to stop.
func (p *Pace) Stopped() bool { return p.stopped }
