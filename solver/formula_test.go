package solver_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
	"pgregory.net/rapid"
)

// movedBlock is a block of any dimension, shifted and mirrored at random.
func movedBlock(t *rapid.T, spec families.Spec) []network.Line {
	spec.Side, spec.Jitter, spec.Seed = max(1, 6-spec.Dim), 9, rapid.Uint64().Draw(t, "seed")
	lines := families.Block(spec).Lines()
	for axis := range spec.Dim {
		shift := network.Int(rapid.Int64Range(-1e12+100, 1e12-100).Draw(t, "shift"))
		sign := network.Int(rapid.SampledFrom([]int64{1, -1}).Draw(t, "mirror"))
		for _, line := range lines {
			line.From[axis], line.To[axis] = line.From[axis].Mul(sign).Add(shift), line.To[axis].Mul(sign).Add(shift)
		}
	}
	return lines
}

func TestFormulaIsSafeWithinItsBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		for dim := 2; dim <= 8; dim++ {
			spec := families.Spec{Dim: dim, Length: rapid.IntRange(1, 12).Draw(t, "length"), Mixed: rapid.Bool().Draw(t, "mixed")}
			spec.MaxLength = spec.Length + rapid.IntRange(0, 1).Draw(t, "longer")
			lines := movedBlock(t, spec)
			scale := exactNumber(rapid.SampledFrom([]string{"1", "1", "0.9", "1e16"}).Draw(t, "scale"))
			speed := exactNumber(rapid.SampledFrom([]string{"1", "1", "1.37"}).Draw(t, "speed"))
			for i := range lines {
				lines[i].Length, lines[i].Speed = lines[i].Length.Mul(scale), speed
			}
			net := mustBuild(lines)
			form, err := solver.Formula(net)
			if err != nil {
				t.Fatal(err)
			}
			requireSafe(t, net, form.Delays)
			_, promised, ok := solver.Guarantee(net)
			if !ok || form.Delay.Cmp(slices.MaxFunc(form.Delays, network.Number.Cmp)) != 0 || form.Delay.Cmp(form.Bound) > 0 || form.Delay.Cmp(promised) > 0 {
				t.Fatalf("%s has delay %s, bound %s and guarantee %s", form.Name, form.Delay, form.Bound, promised)
			}
			for i, delay := range form.Delays {
				if steps := form.Working(i); !strings.HasSuffix(steps[len(steps)-1], " "+delay.String()+".") {
					t.Fatalf("the working %q does not end in %s", steps, delay)
				}
			}
		}
	})
}

func TestFormulaAtTheLongestTrains(t *testing.T) {
	for dim := 2; dim <= 8; dim++ {
		for _, mixed := range []bool{false, true} {
			lines := families.Block(families.Spec{Dim: dim, Side: max(1, 5-dim/2*2), Length: 1, Jitter: 9, Mixed: mixed}).Lines()
			for i := range lines {
				lines[i].Length = network.Int(1e18)
			}
			form, err := solver.Formula(mustBuild(lines))
			if err != nil {
				t.Fatal(err)
			}
			requireSafe(t, mustBuild(lines), form.Delays)
		}
	}
}

func TestGuarantee(t *testing.T) {
	for _, c := range []struct {
		dim, length int
		mixed       bool
		want        string
	}{
		{2, 3, false, "positive 5"}, {3, 1, false, "positive 2"}, {4, 2, false, "positive 7"},
		{2, 1, true, "planar 1"}, {2, 2, true, "planar 7"}, {2, 3, true, "clamped 15"}, {2, 4, true, "planar 23"}, {3, 1, true, "spatial 5"},
		{3, 2, true, "nested 15"}, {3, 3, true, "layered 39"}, {3, 4, true, "layered 59"},
		{3, 5, true, "layered 79"}, {3, 10, true, "nested 179"}, {4, 1, true, "nested 15"},
	} {
		net := families.Block(families.Spec{Dim: c.dim, Side: 4, Length: c.length, Mixed: c.mixed, Seed: 1})
		if name, bound, _ := solver.Guarantee(net); fmt.Sprint(name, " ", bound) != c.want {
			t.Errorf("%+v: got %s %s", c, name, bound)
		}
	}
}

func TestFormulaTreatsEachGroupByItself(t *testing.T) {
	// A two-way group in the xy plane, a one-way group in the xz plane, and a line alone.
	net := networkOf(t, `1 x+ 0 1 0 run=4
		1 x- 4 2 0 run=4
		1 y+ 1 0 0 run=4
		2 x- 20 9 1 run=4
		2 z+ 19 9 0 run=4
		9 y- 50 50 50`)
	form, err := solver.Formula(net)
	if err != nil || form.Name != "planar + positive" || form.Bound.String() != "3" || form.Delays[5].Sign() != 0 {
		t.Fatalf("got %+v and error %v", form, err)
	}
	requireSafe(t, net, form.Delays)
	if form.Working(-1) != nil || form.Working(6) != nil {
		t.Error("there is working for a line that does not exist")
	}
}

func TestFormulaSaysWhyNot(t *testing.T) {
	for text, want := range map[string]string{
		"1 x+ 0 1\n1 y+ 1 0 speed=2":  "A and B have unequal speeds",
		"1 x+ 0 1\n1 from 0 0 to 3 4": "B has an oblique track",
		"1 x+ 0.5 1":                  "A does not depart from a lattice point",
	} {
		net := networkOf(t, text)
		_, _, ok := solver.Guarantee(net)
		if _, err := solver.Formula(net); ok || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%q: got the error %v, want %q in it", text, err, want)
		}
	}
}

func TestRoundDownKeepsAScheduleSafe(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		net := mustBuild(movedBlock(t, families.Spec{Dim: rapid.IntRange(2, 3).Draw(t, "dim"), Length: 1, MaxLength: 3, Mixed: true}))
		// Each train leaves at the first safe time after a random fractional one.
		delays := make([]network.Number, net.Len())
		for i := range delays {
			delays[i] = network.Frac(rapid.Int64Range(0, 40).Draw(t, "sevenths"), 7)
		}
		for pairs, moved := orderPairs(net), true; moved; {
			moved = false
			for _, pair := range pairs {
				o := pair[0]
				if lead := delays[o.second].Sub(delays[o.first]); lead.Cmp(o.gap) < 0 && lead.Neg().Cmp(pair[1].gap) < 0 {
					delays[o.second], moved = delays[o.first].Add(o.gap), true
				}
			}
		}
		requireSafe(t, net, delays)
		rounded, err := solver.RoundDown(net, delays)
		if err != nil || !slices.EqualFunc(rounded, delays, func(r, d network.Number) bool { return r.Cmp(d.Floor()) == 0 }) {
			t.Fatalf("%v became %v, with error %v", delays, rounded, err)
		}
		requireSafe(t, net, rounded)
	})
}

func TestRoundDownSaysWhyNot(t *testing.T) {
	for _, c := range []struct {
		text   string
		delays []network.Number
		want   string
	}{
		{"1.5 x+ 0 1", []network.Number{{}}, "length 1.5"},
		{"1 x+ 0 1", nil, "0 delays for 1"},
		{"1 x+ 0 1", []network.Number{network.Int(-1)}, "negative"},
	} {
		if _, err := solver.RoundDown(networkOf(t, c.text), c.delays); !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("got the error %v, want %q in it", err, c.want)
		}
	}
}
