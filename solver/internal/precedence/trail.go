package precedence

// A variable is a line's delay or a conflict's choice, or the negative of one:
// v^1 is minus v. An upper bound is thus a lower bound on another variable.
// Line i is variable 2i, and the choices, each 0 or 1, follow the lines.
type variable = int32

// A literal says that a variable is at least some value.
type literal struct {
	variable variable
	atLeast  int64
}

func (l literal) not() literal { return literal{l.variable ^ 1, 1 - l.atLeast} }

// A cause tells why a bound rose. Its detail is a clause or an order.
type cause struct {
	kind   causeKind
	detail int32
}

type causeKind uint8

const (
	decided  causeKind = iota
	byClause           // its other literals are false
	byOrder            // the train at the order's other end pushed it
	byNoRoom           // the opposite order does not fit within the bounds
)

// An event is one rise of a bound.
type event struct {
	literal
	before   int64
	cause    cause
	level    int32
	previous int32 // the last event of the same variable
	source   int32 // for byOrder, the event that did the pushing
}

const none = -1

// The states of an order. They repeat its variable's bound in a byte, for the inner loop.
const (
	open = iota
	chosen
	ruledOut
)

// trail holds the bounds and how they came about.
type trail struct {
	bound  []int64
	latest []int32 // each variable's last event
	events []event
	starts []int32 // the first event of each level above 0

	states     []uint8 // of each order
	firstOrder variable
}

func (t *trail) holds(l literal) bool { return t.bound[l.variable] >= l.atLeast }
func (t *trail) fails(l literal) bool { return t.bound[l.variable^1]+l.atLeast > 0 }
func (t *trail) level() int32         { return int32(len(t.starts)) }

func (t *trail) openLevel() { t.starts = append(t.starts, int32(len(t.events))) }

// raise makes a literal hold that neither held nor failed.
func (t *trail) raise(l literal, why cause, source int32) {
	t.events = append(t.events, event{l, t.bound[l.variable], why, t.level(), t.latest[l.variable], source})
	t.bound[l.variable], t.latest[l.variable] = l.atLeast, int32(len(t.events)-1)
	if order := l.variable - t.firstOrder; order >= 0 {
		t.states[order], t.states[order^1] = chosen, ruledOut
	}
}

// firstEvent returns the event that made l hold, or none if it holds at level 0.
func (t *trail) firstEvent(l literal) int32 {
	at := t.latest[l.variable]
	for at != none && t.events[at].before >= l.atLeast {
		at = t.events[at].previous
	}
	if at != none && t.events[at].level == 0 {
		return none
	}
	return at
}

// boundBefore returns the bound that v had before an event.
func (t *trail) boundBefore(v variable, event int32) int64 {
	bound := t.bound[v]
	for at := t.latest[v]; at >= event; at = t.events[at].previous {
		bound = t.events[at].before
	}
	return bound
}
