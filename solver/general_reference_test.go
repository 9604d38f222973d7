package solver_test

import (
	"context"
	"os"
	"slices"
	"strings"

	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
	"pgregory.net/rapid"
)

var nanoTolerance = network.Frac(1, 1e9)

// failer is what testing.T and rapid.T have in common.
type failer interface {
	Helper()
	Fatalf(string, ...any)
}

func networkOf(t failer, text string) *network.Network {
	t.Helper()
	doc, err := network.Parse([]byte(text))
	if err != nil {
		t.Fatalf("%v", err)
	}
	return doc.Network
}

func networkInFile(t failer, path string) *network.Network {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return networkOf(t, string(text))
}

func networkText(net *network.Network) string {
	var text strings.Builder
	for _, line := range net.Lines() {
		text.WriteString(line.String() + "\n")
	}
	return text.String()
}

func exactNumber(s string) network.Number {
	x, err := network.ParseNumber(s)
	if err != nil {
		panic(err)
	}
	return x
}

func requireSafe(t failer, net *network.Network, delays []network.Number) {
	t.Helper()
	s, err := sim.New(net, delays)
	if err != nil || len(delays) != net.Len() || !s.Safe() {
		t.Fatalf("the delays %v are not safe (error %v) for\n%s", delays, err, networkText(net))
	}
}

// provedGeneral solves a network to the end and checks the schedule.
func provedGeneral(t failer, net *network.Network, opts solver.Options) solver.Result {
	t.Helper()
	r, err := solver.Solve(context.Background(), net, opts)
	gap := r.Delay.Sub(r.LowerBound)
	if err != nil || r.Status != solver.Optimal || gap.Sign() < 0 || gap.Sign() > 0 && !r.Approximate || gap.Cmp(nanoTolerance) > 0 {
		t.Fatalf("not proved: %+v, error %v, for\n%s", r, err, networkText(net))
	}
	checkGeneralSchedule(t, net, r)
	return r
}

// checkGeneralSchedule checks that it is safe and that no train could leave earlier.
func checkGeneralSchedule(t failer, net *network.Network, r solver.Result) {
	t.Helper()
	requireSafe(t, net, r.Delays)
	blocked := make([][][2]network.Number, net.Len())
	for _, pair := range orderPairs(net) {
		for k, o := range pair {
			other := r.Delays[o.second]
			blocked[o.first] = append(blocked[o.first], [2]network.Number{other.Sub(o.gap), other.Add(pair[1-k].gap)})
		}
	}
	for i, spans := range blocked {
		slices.SortFunc(spans, func(a, b [2]network.Number) int { return a[0].Cmp(b[0]) })
		var earliest, margin network.Number
		if r.Approximate {
			margin = nanoTolerance
		}
		for _, span := range spans {
			if span[0].Sub(margin).Cmp(earliest) < 0 && earliest.Cmp(span[1]) < 0 {
				earliest = span[1]
			}
		}
		if earliest.Add(margin).Cmp(r.Delays[i]) < 0 {
			t.Fatalf("line %d waits %s, but could leave at %s in\n%s", i, r.Delays[i], earliest, networkText(net))
		}
	}
}

// crossingOrder says that the second delay is at least the first plus the gap.
type crossingOrder struct {
	first, second int
	gap           network.Number
}

func orderPairs(net *network.Network) (pairs [][2]crossingOrder) {
	for c := range net.Crossings() {
		a, b := net.Line(c.I), net.Line(c.J)
		alongI, alongJ, _ := c.Distances()
		lead := alongI.Div(a.Speed).Sub(alongJ.Div(b.Speed))
		pairs = append(pairs, [2]crossingOrder{
			{c.I, c.J, a.Length.Div(a.Speed).Add(lead)},
			{c.J, c.I, b.Length.Div(b.Speed).Sub(lead)},
		})
	}
	return pairs
}

// leastOverEveryOrder is exact for rational distances, and otherwise low by under 2⁻⁵³ for each line.
func leastOverEveryOrder(net *network.Network) network.Number {
	pairs := orderPairs(net)
	for c := range net.Crossings() {
		if _, _, exact := c.Distances(); !exact {
			for k := range pairs {
				pairs[k][0].gap, pairs[k][1].gap = pairs[k][0].gap.Sub(network.Frac(1, 1<<54)), pairs[k][1].gap.Sub(network.Frac(1, 1<<54))
			}
			break
		}
	}
	var least *network.Number
	var try func(orders []crossingOrder, delays []network.Number)
	try = func(orders []crossingOrder, delays []network.Number) {
		if !keepOrders(orders, delays) {
			return
		}
		switch delay := slices.MaxFunc(delays, network.Number.Cmp); {
		case least != nil && delay.Cmp(*least) >= 0:
		case len(orders) == len(pairs):
			least = &delay
		default:
			for _, o := range pairs[len(orders)] {
				try(append(orders, o), slices.Clone(delays))
			}
		}
	}
	try(nil, make([]network.Number, net.Len()+1))
	return *least
}

// keepOrders raises delays until they keep the orders, if any do.
func keepOrders(orders []crossingOrder, delays []network.Number) bool {
	for range delays {
		moved := false
		for _, o := range orders {
			if least := delays[o.first].Add(o.gap); least.Cmp(delays[o.second]) > 0 {
				delays[o.second], moved = least, true
			}
		}
		if !moved {
			return true
		}
	}
	return false
}

// smallGeneralNetwork crowds a few tracks into so little room that ties and
// shared crossings are common. Its directions have rational lengths, or lie on
// the diagonals too, or are anything.
func smallGeneralNetwork(t *rapid.T) *network.Network {
	steps := rapid.SampledFrom([][][3]int64{
		{{1, 0, 0}, {0, 1, 0}, {3, 4, 0}, {4, -3, 0}, {0, 0, 1}, {1, 2, 2}},
		{{1, 0, 0}, {0, 1, 0}, {1, 1, 0}, {1, -1, 0}},
		{{1, 0, 0}, {1, 1, 0}, {2, -1, 0}, {1, 3, 0}, {-2, 3, 0}, {1, 1, 1}},
	}).Draw(t, "directions")
	measures := rapid.SampledFrom([][]string{
		{"1"}, {"1", "2"}, {"1", "0.5", "1.37", "7/3", "3"}, {"1.000000000000000000000001", "1", "0.999999999999999999999997"},
	}).Draw(t, "measures")
	var lines []network.Line
	for range rapid.IntRange(3, 7).Draw(t, "lines") {
		step, sign := rapid.SampledFrom(steps).Draw(t, "step"), rapid.SampledFrom([]int64{1, -1}).Draw(t, "sign")
		through := [3]int64{rapid.Int64Range(-1, 1).Draw(t, "x"), rapid.Int64Range(-1, 1).Draw(t, "y")}
		back := rapid.Int64Range(2, 3).Draw(t, "back")
		if step[0]*step[0]+step[1]*step[1] > 4 {
			back = 1
		}
		line := network.Line{
			Length: exactNumber(rapid.SampledFrom(measures).Draw(t, "length")).Mul(network.Int(rapid.Int64Range(1, 3).Draw(t, "cars"))),
			Speed:  exactNumber(rapid.SampledFrom(measures).Draw(t, "speed")),
		}
		for axis := range step {
			line.From = append(line.From, network.Int(through[axis]-sign*back*step[axis]))
			line.To = append(line.To, network.Int(through[axis]+sign*3*step[axis]))
		}
		lines = appendIfClear(lines, line)
	}
	return mustBuild(lines)
}
