package edit

// historyLimit bounds the memory that a long sitting with a large network can take.
const historyLimit = 500

// History is the list of states that undo and redo walk through.
type History[State any] struct {
	past, future []State
}

// Push records the state that an edit is about to replace.
func (h *History[State]) Push(replaced State) {
	if len(h.past) == historyLimit {
		h.past = h.past[1:]
	}
	h.past, h.future = append(h.past, replaced), nil
}

func (h *History[State]) CanUndo() bool { return len(h.past) > 0 }
func (h *History[State]) CanRedo() bool { return len(h.future) > 0 }

// Undo trades the current state for the one before. leaving makes the record of the current one from it.
func (h *History[State]) Undo(leaving func(arriving State) State) (State, bool) {
	return trade(&h.past, &h.future, leaving)
}

// Redo is Undo in the other direction.
func (h *History[State]) Redo(leaving func(arriving State) State) (State, bool) {
	return trade(&h.future, &h.past, leaving)
}

func trade[State any](from, to *[]State, leaving func(State) State) (arriving State, ok bool) {
	last := len(*from) - 1
	if last < 0 {
		return arriving, false
	}
	arriving, *from = (*from)[last], (*from)[:last]
	*to = append(*to, leaving(arriving))
	return arriving, true
}
