package junction

import (
	"testing"

	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/solver/internal/ticks"
	"example.com/latticetrains/solver/internal/tickstest"
)

// Five trains of different lengths reach one point at times 0 to 4. Each pair also meets elsewhere, before and after.
func TestAPairMayHaveSeveralConflicts(t *testing.T) {
	holds := []int64{10, 12, 14, 16, 18}
	var conflicts []ticks.Conflict
	for j := range int32(len(holds)) {
		for i := range j {
			lead := int64(i - j)
			conflicts = append(conflicts,
				ticks.Conflict{I: i, J: j, Low: 200, High: 203},
				ticks.Conflict{I: i, J: j, Low: lead - holds[j], High: lead + holds[i]},
				ticks.Conflict{I: i, J: j, Low: -203, High: -200})
		}
	}
	p := ticks.New(ticks.Plain(len(holds)), conflicts, &effort.Pace{})
	cliques := Cliques(p, nil, &effort.Pace{})
	if len(cliques) != 1 || len(cliques[0].lines) != len(holds) {
		t.Fatalf("got the cliques %v", cliques)
	}
	if got, want := Find(p, nil, &effort.Pace{}).LeastCost(&p.Terms), int64(10+12+14+16-4); got != want {
		t.Errorf("the bound is %d, want %d", got, want)
	}
}

// Line 0 has three conflicts, as in a clique of four, but all with line 1.
func TestSeveralConflictsWithOneLineMakeNoClique(t *testing.T) {
	conflicts := []ticks.Conflict{{J: 1, Low: -5, High: 5}, {J: 1, Low: 6, High: 16}, {J: 1, Low: -16, High: -6}}
	for _, pair := range [][2]int32{{1, 2}, {1, 3}, {2, 3}} {
		conflicts = append(conflicts, ticks.Conflict{I: pair[0], J: pair[1], Low: -5, High: 5})
	}
	if cliques := Cliques(ticks.New(ticks.Plain(4), conflicts, &effort.Pace{}), nil, &effort.Pace{}); len(cliques) > 0 {
		t.Errorf("got the cliques %v", cliques)
	}
}

func TestNoJunctionForcesTooMuch(t *testing.T) {
	forcing := 0
	for seed := range uint64(3000) {
		p := tickstest.Random(seed)
		bound := Find(p, nil, &effort.Pace{}).LeastCost(&p.Terms)
		if bound == 0 {
			continue
		}
		forcing++
		if least := tickstest.Least(p); bound > least {
			t.Fatalf("seed %d: the bound is %d, but the least cost is %d", seed, bound, least)
		}
	}
	if forcing < 20 {
		t.Errorf("only %d problems have a junction that forces a delay", forcing)
	}
}
