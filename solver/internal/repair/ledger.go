package repair

// A ledger lists the conflicts at which trains collide, and weights those at
// which a search gets stuck until leaving them pays.
type ledger struct {
	colliding []int32
	place     []int32 // of each conflict in colliding, plus one; 0 if it is safe
	extra     []int32 // each conflict's weight beyond unit
	heavy     []int32 // the conflicts with extra weight
	raiseBy   int32
	memory    int // raises for each collision between two fades
	raised    int // since the last fade
}

func newLedger(conflicts int, raiseBy int32, memory int) ledger {
	return ledger{place: make([]int32, conflicts), extra: make([]int32, conflicts), raiseBy: raiseBy, memory: memory}
}

func (l *ledger) faults() int { return len(l.colliding) }

// note records whether trains collide at a conflict.
func (l *ledger) note(conflict int32, collides bool) {
	if collides != (l.place[conflict] != 0) {
		l.toggle(conflict)
	}
}

func (l *ledger) toggle(conflict int32) {
	place := l.place[conflict]
	if place == 0 {
		l.colliding = append(l.colliding, conflict)
		l.place[conflict] = int32(len(l.colliding))
		return
	}
	last := l.colliding[len(l.colliding)-1]
	l.colliding[place-1], l.place[last] = last, place
	l.colliding, l.place[conflict] = l.colliding[:len(l.colliding)-1], 0
}

// raise makes a conflict weigh more. All weights fade after a few raises for
// each collision, so that a large network forgets as fast as a small one.
func (l *ledger) raise(conflict int32) {
	if l.extra[conflict] == 0 {
		l.heavy = append(l.heavy, conflict)
	}
	l.extra[conflict] += l.raiseBy
	l.raised++
	if l.raised < l.memory*len(l.colliding) {
		return
	}
	l.raised = 0
	still := l.heavy[:0]
	for _, c := range l.heavy {
		l.extra[c] = l.extra[c] / 10 * 7
		if l.extra[c] > 0 {
			still = append(still, c)
		}
	}
	l.heavy = still
}
