package hunt

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"example.com/latticetrains/internal/effort"
)

// Amounts of work, in the units of effort.Pace.
const (
	firstProofBudget = 1e8 // about half a second
	patience         = 1e9
)

// Config names a class of networks and steers the hunt in it.
type Config struct {
	Dim, Length int
	Positive    bool
	Ceiling     int32 // no network of the class needs more
	Seed        uint64
	Workers     int // for the proofs
	Progress    func(Find)
}

// Find is a network, and a schedule with its least delay.
type Find struct {
	Lines   []Line
	Delays  []int32
	Delay   int32
	Minimal bool // no line can be dropped
	Tried   int
}

type hunter struct {
	Config
	random *rand.Rand
	pace   *effort.Pace

	best      Find
	foundAt   int64         // the work done by the time of the best find
	needed    map[Line]bool // lines that the best find cannot do without
	blockRows float64
	// One siege aims at a larger delay than the best, and one at fewer lines.
	higher, smaller *siege
}

// A task is one way to improve on the best find, done a step at a time.
type task struct {
	step   func()
	useful func() bool
	share  int64
	spent  int64 // its work, over its share
}

// Run hunts until pace stops it, or until the ceiling is reached and the network
// has long stopped shrinking. Its course depends on work and not on time.
func Run(c Config, pace *effort.Pace) Find {
	h := &hunter{Config: c, random: rand.New(rand.NewPCG(c.Seed, 0)), pace: pace, blockRows: float64(c.Dim)}
	// Two trains that reach one point together: one waits for the other's length.
	h.record([]Line{{row{Axis: 0}, 1, 0}, {row{Axis: 1}, 1, 0}}, []int32{0, int32(c.Length)})
	belowCeiling := func() bool { return h.best.Delay < c.Ceiling }
	tasks := []*task{
		{step: h.dropLine, useful: func() bool { return !h.best.Minimal }, share: 4},
		{step: h.tryBlock, useful: belowCeiling, share: 2},
		{step: h.besiegeHigher, useful: belowCeiling, share: 1},
		{step: h.besiegeSmaller, useful: func() bool { return h.best.Minimal && len(h.best.Lines) > 2 }, share: 2},
	}
	for !pace.Check() && (belowCeiling() || h.mayShrink()) {
		ready := slices.DeleteFunc(slices.Clone(tasks), func(t *task) bool { return !t.useful() })
		next := slices.MinFunc(ready, func(a, b *task) int { return cmp.Compare(a.spent, b.spent) })
		for _, t := range tasks {
			t.spent = max(t.spent, next.spent) // an idle task saves up nothing
		}
		before := pace.Spent()
		next.step()
		next.spent += 1 + (pace.Spent()-before)/next.share
	}
	return h.best
}

func (h *hunter) mayShrink() bool {
	return !h.best.Minimal || len(h.best.Lines) > 2 && h.pace.Spent() < patience+20*h.foundAt
}
