package solver

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"math/big"
	"runtime"

	"example.com/latticetrains/internal/conflict"
	"example.com/latticetrains/internal/effort"
	"example.com/latticetrains/network"
)

const (
	// smtPlaces is how many decimals an irrational end of a conflict gets.
	smtPlaces = 15
	// smtUnits is about the largest count that z3 handles in machine integers, at several times the speed.
	smtUnits = 500_000_000
)

// WriteSMT writes "some schedule has an objective of at most bound" as SMT-LIB
// difference logic, so that z3 or cvc5 can confirm a bound. It takes any network,
// and reads Step, Minimize and MaxDelay from the options.
//
// The delay of line i, counted from 0, is ti − zero, in the unit that the first
// comment gives. Where numbers are irrational or come from a radius, they are
// rounded so that "unsat" is always right. With a radius and no step the unit is
// at most 10⁻⁶, and "sat" can be wrong by one unit for each vehicle in a chain.
func WriteSMT(w io.Writer, net *network.Network, bound network.Number, opts Options) error {
	if err := opts.check(net); err != nil {
		return fmt.Errorf("no SMT: %w", err)
	}
	if bound.Sign() < 0 {
		return fmt.Errorf("no SMT: the bound must not be negative, but is %s", bound)
	}
	pace := &effort.Pace{}
	goal := conflict.Options{Step: opts.Step, Latest: opts.MaxDelay, Finish: opts.Minimize == MinimizeFinish}
	s := smtWriter{Writer: bufio.NewWriter(w), problem: conflict.New(net, goal, pace)}
	s.chooseUnit(bound)
	s.declare(bound)
	for c := range s.problem.Conflicts(bound.Float64(), runtime.GOMAXPROCS(0), pace) {
		if err := s.forbid(c); err != nil {
			return err
		}
	}
	s.WriteString("(check-sat)\n")
	return s.Flush()
}

type smtWriter struct {
	*bufio.Writer
	problem          *conflict.Problem
	earliest, latest []network.Number
	unit             network.Number // 0 if delays are real
	rounded          bool           // the ends are not multiples of the unit
}

func (s *smtWriter) chooseUnit(bound network.Number) {
	switch p := s.problem; {
	case p.HasRadius() && p.Step.Sign() == 0:
		s.unit, s.rounded = optimalGap, true
		ten := network.Int(10)
		for bound.Sign() > 0 && bound.Div(s.unit).Mul(ten).Cmp(network.Int(smtUnits)) <= 0 {
			s.unit = s.unit.Div(ten)
		}
	case p.Whole:
		s.unit = p.Unit
	}
}

func (s *smtWriter) declare(bound network.Number) {
	logic, sort, unit := "QF_RDL", "Real", network.Int(1)
	if s.unit.Sign() != 0 {
		logic, sort, unit = "QF_IDL", "Int", s.unit
	}
	fmt.Fprintf(s, "; Line i, counted from 0, has the delay ti - zero, in units of %s.\n", unit)
	fmt.Fprintf(s, "(set-logic %s)\n(declare-const zero %s)\n", logic, sort)
	for i := range s.problem.Lines {
		earliest, limit := s.problem.Window(i)
		latest := bound.Sub(s.problem.Tail(i))
		if limit != nil && limit.Cmp(latest) < 0 {
			latest = *limit
		}
		s.earliest, s.latest = append(s.earliest, earliest), append(s.latest, latest)
		fmt.Fprintf(s, "(declare-const t%d %s)\n", i, sort)
		fmt.Fprintf(s, "(assert (<= (- zero t%d) %s))\n", i, s.atMost(earliest.Neg()))
		fmt.Fprintf(s, "(assert (<= (- t%d zero) %s))\n", i, s.atMost(latest))
	}
}

func (s *smtWriter) forbid(c conflict.Conflict) error {
	exactLow, exactHigh := s.problem.Ends(c)
	_, low := exactLow.Enclose(smtPlaces)
	high, _ := exactHigh.Enclose(smtPlaces)
	var ways []string
	if !math.IsInf(c.Low, -1) {
		if s.latest[c.J].Sub(s.earliest[c.I]).Cmp(low) <= 0 {
			return nil
		}
		ways = append(ways, fmt.Sprintf("(<= (- t%d t%d) %s)", c.J, c.I, s.atMost(low)))
	}
	if !math.IsInf(c.High, 1) {
		if s.earliest[c.J].Sub(s.latest[c.I]).Cmp(high) >= 0 {
			return nil
		}
		ways = append(ways, fmt.Sprintf("(<= (- t%d t%d) %s)", c.I, c.J, s.atMost(high.Neg())))
	}
	formula := "false"
	switch len(ways) {
	case 1:
		formula = ways[0]
	case 2:
		formula = "(or " + ways[0] + " " + ways[1] + ")"
	}
	_, err := fmt.Fprintf(s, "(assert %s)\n", formula)
	return err
}

// atMost writes an upper limit on a difference of delays.
func (s *smtWriter) atMost(time network.Number) string {
	if s.rounded {
		time = time.Div(s.unit).Neg().Floor().Neg()
	} else if s.unit.Sign() != 0 {
		time = time.Div(s.unit).Floor()
	}
	value := time.Rat()
	text := new(big.Int).Abs(value.Num()).String()
	if value.Sign() < 0 {
		text = "(- " + text + ")"
	}
	if value.IsInt() {
		return text
	}
	return "(/ " + text + " " + value.Denom().String() + ")"
}
