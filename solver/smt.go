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

// smtPlaces is how many decimals an irrational end of a conflict gets.
const smtPlaces = 15

// WriteSMT writes "some schedule has an objective of at most bound" as SMT-LIB
// difference logic, so that z3 or cvc5 can confirm a bound. It takes any network,
// and reads Step, Minimize and MaxDelay from the options.
//
// The delay of line i, counted from 0, is ti − zero. That is a real time, or with a
// step a whole number of steps. Irrational numbers are rounded so that "unsat" is
// always right. With a radius, the answer has the tolerance of [Solve].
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
}

func (s *smtWriter) stepped() bool { return s.problem.Step.Sign() != 0 }

func (s *smtWriter) declare(bound network.Number) {
	logic, sort, unit := "QF_RDL", "Real", ""
	if s.stepped() {
		logic, sort, unit = "QF_IDL", "Int", fmt.Sprintf(", in steps of %s", s.problem.Step)
	}
	fmt.Fprintf(s, "; Line i, counted from 0, has the delay ti - zero%s.\n", unit)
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
	if s.stepped() {
		time = time.Div(s.problem.Step).Floor()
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
