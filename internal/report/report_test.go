package report_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
)

func result(status solver.Status, delay, lower int64, delays ...int64) solver.Result {
	r := solver.Result{Status: status, Delay: network.Int(delay), LowerBound: network.Int(lower), Method: "search"}
	for _, d := range delays {
		r.Delays = append(r.Delays, network.Int(d))
	}
	return r
}

func verifyNetwork1(t *testing.T, r solver.Result) (report.Report, error) {
	net := families.Grid(2, 2, 2)
	s, err := sim.New(net, nil)
	if err != nil {
		t.Fatal(err)
	}
	return report.Verify(s, net, r)
}

func TestFaultyResultsAreWithheld(t *testing.T) {
	for want, r := range map[string]solver.Result{
		"A and C collide at (1, 1) from time 3 to 4": result(solver.Feasible, 2, 0, 2, 0, 1, 2),
		"0 delays for 4 lines":                       result(solver.Optimal, 0, 0),
		"its delay is 3, not 2":                      result(solver.Optimal, 2, 2, 3, 0, 1, 2),
		"below the lower bound":                      result(solver.Feasible, 3, 4, 3, 0, 1, 2),
		"called optimal":                             result(solver.Optimal, 3, 2, 3, 0, 1, 2),
		"negative delay":                             result(solver.Feasible, 2, 0, 2, -1, 0, 1),
	} {
		if got, err := verifyNetwork1(t, r); err == nil || !strings.Contains(err.Error(), want) || got.Delays != nil {
			t.Errorf("got %v and %v, want an error with %q", got, err, want)
		}
	}
}

func TestSummary(t *testing.T) {
	for _, c := range []struct {
		result    solver.Result
		searching bool
		want      string
	}{
		{result(solver.Optimal, 3, 3), false, "Delay 3, proved least"},
		{result(solver.Feasible, 12, 7), true, "Delay 12, at least 7 needed, still searching"},
		{result(solver.Feasible, 12, 0), false, "Delay 12, not proved least"},
		{result(solver.Infeasible, 0, 3), false, "No schedule within the delay allowed, proved"},
		{result(solver.Unknown, 0, 3), false, "No schedule found, at least 3 needed, undecided"},
	} {
		if got := (report.Report{Result: c.result}).Summary(c.searching); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

// These are saved samples: every key here must keep its name and meaning.
func TestJSON(t *testing.T) {
	thirds := result(solver.Feasible, 0, 3, 3, 0, 1, 2)
	thirds.Delay, thirds.Delays[0] = network.Frac(10, 3), network.Frac(10, 3)
	const rest = `"labels": ["A", "B", "C", "D"], "method": "search", "approximate": false` +
		`, "objective": "delay", "finish": null, "culprits": []`
	for want, r := range map[string]solver.Result{
		`{"status": "optimal", "delay": 3, "lower_bound": 3, "delays": [3, 0, 1, 2], ` + rest + `}`: result(solver.Optimal, 3, 3, 3, 0, 1, 2),
		`{"status": "infeasible", "delay": null, "lower_bound": 3, "delays": null, ` + rest + `}`:   result(solver.Infeasible, 0, 3),
		`{"status": "feasible", "delay": 3.3333333333333335, "lower_bound": 3, "delays": [3.3333333333333335, 0, 1, 2], ` + rest +
			`, "exact": {"delay": "10/3", "lower_bound": "3", "delays": ["10/3", "0", "1", "2"], "finish": null}}`: thirds,
	} {
		if got, err := verifyNetwork1(t, r); err != nil || string(got.JSON()) != want {
			t.Errorf("got %s and %v\nwant %s", got.JSON(), err, want)
		}
	}
}

func TestStringsSurviveJSON(t *testing.T) {
	want := []string{`"\`, "\x1b[31m\n", "東京 🚂", "\U000e0001\u2028"}
	var got []string
	if err := json.Unmarshal(report.AppendList(nil, want, report.AppendString), &got); err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q and %v", got, err)
	}
}

func TestWords(t *testing.T) {
	for want, got := range map[string]string{
		`"a\nb" and Zürich collide at (0) for an instant at time 0`: report.Collision(sim.Collision{Point: network.Point{{}}}, "a\nb", "Zürich"),

		"1 line":            report.Count(1, "line"),
		"1,109,876 lines":   report.Count(1109876, "line"),
		"10/3":              report.Number(network.Frac(10, 3)),
		"about 0.585786438": report.Number(network.Frac(585786437627, 1e12)),
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestLimitsAndFinishesAreChecked(t *testing.T) {
	doc, err := network.Parse([]byte("A 0 from 0 0 to 4 0 radius=1 earliest=1"))
	if err != nil {
		t.Fatal(err)
	}
	s, _ := sim.New(doc.Network, nil)
	finishing := func(finish, lower int64) solver.Result {
		r := result(solver.Optimal, 1, lower, 1)
		r.Objective, r.Finish = solver.MinimizeFinish, new(network.Int(finish))
		return r
	}
	for want, r := range map[string]solver.Result{
		"A has delay 0, below its earliest of 1": result(solver.Optimal, 0, 0, 0),
		"its finish is 5, not 4":                 finishing(4, 4),
		"its finish is above the lower bound":    finishing(5, 4),
	} {
		if _, err := report.Verify(s, doc.Network, r); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if got, err := report.Verify(s, doc.Network, result(solver.Optimal, 1, 1, 1)); err != nil || got.Finish.String() != "5" {
		t.Errorf("got %+v and %v", got, err)
	}
}
