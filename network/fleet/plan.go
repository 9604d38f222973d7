package fleet

import (
	"bufio"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"example.com/latticetrains/network/internal/numeral"
	"example.com/latticetrains/network/internal/words"
)

// A MAPF plan has a row for each time step, as LaCAM writes it, or one for each
// agent, as EECBS and MAPF-LNS2 do:
//
//	3:(x,y),(x,y),
//	Agent 0: (row,col)->(row,col)->

func isPlan(head string) bool {
	titles := 0
	for row := range strings.Lines(head) {
		row = words.Trim(row)
		switch _, _, _, isRoute := splitPlanRow(row); {
		case isRoute, row == "solution=", strings.HasPrefix(row, "map_file="):
			return true
		case row == "" || startsComment(row) || isSetting(row):
		case !isTitle(row) || titles == maxPlanTitles:
			return false
		default:
			titles++
		}
	}
	return false
}

const maxPlanTitles = 5

// isTitle is false for a row that could be a damaged part of a plan.
func isTitle(row string) bool {
	for _, inside := range strings.Split(row, "(")[1:] {
		if numeral.Resembles(words.Trim(inside)) {
			return false
		}
	}
	afterAgent := strings.TrimPrefix(strings.ToLower(row), "agent")
	afterNumber := strings.TrimLeft(afterAgent, " \t0123456789")
	isNumbered := afterNumber != afterAgent && strings.IndexAny(afterNumber, ":：") == 0
	return !isNumbered && !strings.Contains(row, "->")
}

func isSetting(row string) bool {
	key, _, found := strings.Cut(row, "=")
	return found && !strings.ContainsAny(words.Trim(key), " \t,;(")
}

// splitPlanRow returns the number before a row's colon, and the places after it.
func splitPlanRow(row string) (number int, places string, isAgent, ok bool) {
	before, places, _ := strings.Cut(row, ":")
	before, isAgent = strings.CutPrefix(strings.ToLower(before), "agent")
	number, err := strconv.Atoi(words.Trim(before))
	places = words.Trim(places)
	ok = err == nil && 0 <= number && int64(number) <= maxMagnitude && strings.HasPrefix(places, "(")
	// "1: (0,0) 2 x+" could be a line of a network, with a label.
	return number, places, isAgent, ok && !strings.ContainsAny(places, "+=") && !strings.Contains(places, " to ")
}

// A plan is one file of a MAPF plan that is being read.
type plan struct {
	*reader
	in       *input
	row      int
	declared int        // by "agents=", or 0
	agents   []*vehicle // those of this file
	byAgent  bool
	places   [][3]float64
	headings bool
}

func (r *reader) readPlan(in *input) error {
	if err := r.settle(*in.File, MAPF, 1); err != nil {
		return err
	}
	r.dim = 2
	p := plan{reader: r, in: in}
	rows := bufio.NewScanner(in)
	rows.Buffer(make([]byte, chunkSize), 2*maxRow)
	for rows.Scan() && rows.Err() == nil {
		in.startRow()
		p.row++
		if err := p.readRow(strings.TrimRight(words.Trim(rows.Text()), "\x00\x1a")); err != nil {
			return in.errorf(p.row, "%v", err)
		}
	}
	switch {
	case rows.Err() != nil:
		return in.readError(p.row+1, rows.Err())
	case len(p.agents) == 0:
		return in.errorf(p.row, "the plan has no paths; the planner may have failed, or written only its summary")
	case p.declared != 0 && p.declared != len(p.agents):
		return in.errorf(p.row, "the plan has %s, but says agents=%d", count(len(p.agents), "agent"), p.declared)
	case p.headings:
		r.note("ignored the third field of each place, as a heading", in.name, 0)
	}
	return nil
}

func (p *plan) readRow(row string) error {
	number, places, isAgent, ok := splitPlanRow(row)
	switch {
	case row == "":
		return nil
	case !ok && isSetting(row):
		if agents, found := strings.CutPrefix(row, "agents="); found {
			p.declared, _ = strconv.Atoi(agents)
		}
		return nil
	case !ok && (startsComment(row) || len(p.agents) == 0 && isTitle(row)):
		p.note("skipped a title or a comment", p.in.name, p.row)
		return nil
	case !ok:
		return fmt.Errorf(`%s is not part of a plan; expected "3:(x,y),(x,y)," or "Agent 0: (row,col)->(row,col)->"`,
			words.Cite(row))
	case len(p.agents) > 0 && isAgent != p.byAgent:
		return errors.New("the plan has rows both for time steps and for agents")
	}
	p.byAgent = isAgent
	if err := p.readPlaces(places); err != nil {
		return err
	}
	if isAgent {
		return p.readAgent(number)
	}
	return p.readStep(number)
}

func (p *plan) readPlaces(text string) error {
	for p.places = p.places[:0]; text != ""; text = strings.TrimLeft(text, ",->→ \t") {
		inside, rest, closed := strings.Cut(text, ")")
		inside, opened := strings.CutPrefix(inside, "(")
		fields := strings.SplitN(inside, ",", 4)
		if !closed || !opened || len(fields) < 2 || len(fields) > 3 {
			return fmt.Errorf("%s is not a place such as (3,4); the file may be cut off", words.Cite(text))
		}
		var at [3]float64
		for axis, field := range fields[:2] {
			x, ok := parseFloat(words.Trim(field))
			if !ok {
				return notANumber("a coordinate", words.Trim(field))
			}
			if err := checkMagnitude("a coordinate", x); err != nil {
				return err
			}
			at[axis] = x
		}
		p.headings = p.headings || len(fields) == 3
		p.places, text = append(p.places, at), rest
	}
	return nil
}

func (p *plan) addAgent(number int) (*vehicle, error) {
	v, err := p.vehicle(strconv.Itoa(number), p.in)
	if err != nil {
		return nil, err
	}
	if len(v.samples) > 0 {
		return nil, fmt.Errorf("agent %d has a path in row %d too", number, v.lastRow)
	}
	p.agents = append(p.agents, v)
	return v, nil
}

func (p *plan) readAgent(number int) error {
	v, err := p.addAgent(number)
	for step := 0; step < len(p.places) && err == nil; step++ {
		row, column := p.places[step][0], p.places[step][1]
		err = p.add(v, sample{float64(step), [3]float64{column, row}}, p.row)
	}
	return err
}

func (p *plan) readStep(step int) error {
	if len(p.agents) == 0 {
		for number := range p.places {
			if _, err := p.addAgent(number); err != nil {
				return err
			}
		}
	}
	if len(p.places) != len(p.agents) {
		return fmt.Errorf("the step has %s, but the first has %d; the file may be cut off",
			count(len(p.places), "agent"), len(p.agents))
	}
	if earlier := p.agents[0].samples; len(earlier) > 0 && float64(step) > earlier[len(earlier)-1].time+1 {
		p.note("steps are missing, over which the agents go straight", p.in.name, p.row)
	}
	for k, at := range p.places {
		if err := p.add(p.agents[k], sample{float64(step), at}, p.row); err != nil {
			return err
		}
	}
	return nil
}
