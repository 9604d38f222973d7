// Package bounds recomputes the table of worst cases. A class's lower bound is
// the least delay of a network kept in assets, and its upper bound is what a
// closed form guarantees. A second lower bound comes from refuting rules.
package bounds

import (
	"context"
	"fmt"

	"example.com/latticetrains/assets"
	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
	"example.com/latticetrains/solver"
)

// Row bounds the largest least delay in one class of regular networks.
type Row struct {
	Dim, Length  int
	Positive     bool
	Lower, Upper network.Number
	Formula      string // gives Upper
	Lines        int    // of the network that needs Lower
	File         string // that network, in assets
	Paper        bool   // the paper's table has this row
}

// Tight reports whether the network needs all that the formula guarantees.
func (r Row) Tight() bool { return r.Lower.Cmp(r.Upper) == 0 }

// classes lists the rows, with nothing computed yet. The paper's come first, and
// the slowest proofs last.
func classes() (rows []Row) {
	for length := 1; length <= 10; length++ {
		rows = append(rows, Row{Dim: 2, Length: length, Positive: true, Paper: true})
	}
	return append(rows,
		Row{Dim: 2, Length: 1, Paper: true},
		Row{Dim: 2, Length: 2, Paper: true},
		Row{Dim: 3, Length: 1, Positive: true, Paper: true},
		Row{Dim: 3, Length: 1},
		Row{Dim: 3, Length: 2},
		Row{Dim: 2, Length: 3},
		Row{Dim: 2, Length: 4},
		Row{Dim: 2, Length: 5},
	)
}

// Table solves every network. If ctx ends first, it returns the rows so far and
// the context's error.
func Table(ctx context.Context) ([]Row, error) {
	rows := classes()
	for i := range rows {
		if err := rows[i].compute(ctx); err != nil {
			return rows[:i], err
		}
	}
	return rows, nil
}

func (r *Row) compute(ctx context.Context) error {
	doc, err := r.load()
	if err != nil {
		return err
	}
	net := doc.Network
	result, err := solver.Solve(ctx, net, solver.Options{Start: doc.Delays})
	if err != nil {
		return err
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if s, err := sim.New(net, result.Delays); err != nil || result.Status != solver.Optimal || !s.Safe() {
		return fmt.Errorf("%s: no safe schedule was proved least", r.File)
	}
	r.Lower, r.Lines = result.Delay, net.Len()
	r.Formula, r.Upper, _ = solver.Guarantee(r.typical())
	return nil
}

// load reads the row's network, and checks that it belongs to the class.
func (r *Row) load() (*network.Document, error) {
	r.File = fmt.Sprintf("bounds/d%d-l%d.txt", r.Dim, r.Length)
	if r.Positive {
		r.File = fmt.Sprintf("bounds/d%d-l%d-positive.txt", r.Dim, r.Length)
	}
	text, err := assets.Networks.ReadFile(r.File)
	if err != nil {
		return nil, err
	}
	doc, err := network.Parse(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", r.File, err)
	}
	length, belongs := doc.Network.Regular()
	for _, line := range doc.Network.Lines() {
		_, sign, _ := line.Axis()
		belongs = belongs && (sign > 0 || !r.Positive)
	}
	if !belongs || length != int64(r.Length) || doc.Network.Dim() != r.Dim {
		return nil, fmt.Errorf("%s: the network is not in its class", r.File)
	}
	return doc, nil
}

// typical has a line in each direction that the class allows. The network that
// proves the lower bound may use fewer, and so enjoy a better guarantee.
func (r Row) typical() *network.Network {
	var lines []network.Line
	for axis := range r.Dim {
		for _, sign := range []int64{1, -1} {
			if to := make(network.Point, r.Dim); sign > 0 || !r.Positive {
				to[axis] = network.Int(sign)
				line := network.Line{Length: network.Int(int64(r.Length)), From: make(network.Point, r.Dim), To: to}
				lines = append(lines, line)
			}
		}
	}
	net, _ := network.New(lines) // tracks that leave one point in different directions are valid
	return net
}
