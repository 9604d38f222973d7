package fleet

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"example.com/latticetrains/network/internal/field"
	"example.com/latticetrains/network/internal/numeral"
	"example.com/latticetrains/network/internal/table"
	"example.com/latticetrains/network/internal/words"
)

// A role is what a column of points holds.
type role int

const (
	noRole role = iota
	idRole
	timeRole
	xRole
	yRole
	zRole
	speedRole
	radiusRole
	zRadiusRole
	floorRole
	redRole
	greenRole
	blueRole
	degreesRole
	roleCount
)

// roleNames has each role's names, without case, spaces or signs. The first is used in messages.
var roleNames = [roleCount][]string{
	idRole: strings.Fields(`id name label agent drone robot vehicle uav agv cf train
		agentid droneid robotid vehicleid uavid agvid cfid trainid trackid
		agentname dronename robotname vehiclename`),
	timeRole:    strings.Fields("time t timestamp stamp timestep elapsed elapsedtime arrivaltime"),
	xRole:       strings.Fields("x posx xpos positionx xposition px east easting"),
	yRole:       strings.Fields("y posy ypos positiony yposition py north northing"),
	zRole:       strings.Fields("z posz zpos positionz zposition pz up alt altitude height elevation"),
	speedRole:   strings.Fields("speed velocity"),
	radiusRole:  {"radius"},
	zRadiusRole: {"zradius"},
	floorRole:   {"floor"},
	redRole:     {"red", "r"},
	greenRole:   {"green", "g"},
	blueRole:    {"blue", "b"},
	degreesRole: strings.Fields("latitude lat longitude lon lng"),
}

func (r role) String() string { return roleNames[r][0] }

// roleOf reads a name such as "x [m]", "Time_msec" or "Drone ID".
func roleOf(cell string) (_ role, unit string) {
	name := strings.ToLower(strings.Map(numeral.PlainSymbol, cell))
	if open := strings.IndexAny(name, "[("); open > 0 {
		return roleNamed(name[:open]), strings.Trim(name[open:], "[]() ")
	}
	if r := roleNamed(name); r != noRole {
		return r, ""
	}
	if _, ok := timeUnits[name]; ok && len(name) > 1 && name != "min" {
		return timeRole, name
	}
	for at, c := range name {
		if r := roleNamed(name[:at]); r > idRole && isUnit(strings.TrimLeft(name[at:], "_ /-")) {
			if strings.ContainsRune("_ /-", c) || r == timeRole && at > 1 {
				return r, strings.TrimLeft(name[at:], "_ /-")
			}
		}
		if at > len("arrival time ") {
			break
		}
	}
	return noRole, ""
}

func roleNamed(name string) role {
	name = lettersAndDigits(name)
	index := slices.IndexFunc(roleNames[:], func(names []string) bool { return slices.Contains(names, name) })
	return role(max(0, index))
}

func lettersAndDigits(text string) string {
	return strings.Map(func(c rune) rune {
		if unicode.IsLetter(c) || unicode.IsDigit(c) {
			return c
		}
		return -1
	}, text)
}

// A column is where a role's cells are, and in which unit.
type column struct {
	index    int // -1 if there is none
	name     string
	unitName string
	unit     unit
}

func (c column) exists() bool { return c.index >= 0 }

type columns [roleCount]column

// findColumns returns the columns of a header, and the names of those that it does not use.
func findColumns(header []string, kind Kind) (c columns, unused []string, err error) {
	for r := range c {
		c[r].index = -1
	}
	for index, cell := range header {
		r, unit := roleOf(cell)
		isColour := redRole <= r && r <= blueRole
		switch {
		case cell == "":
		case r == noRole, isColour && kind != Skybrush, r == idRole && c[r].exists() && isName(cell):
			unused = append(unused, cell)
		case r == idRole && c[r].exists() && isName(c[r].name):
			unused, c[r] = append(unused, c[r].name), column{index: index, name: cell}
		case c[r].exists() && r != degreesRole:
			return c, nil, fmt.Errorf("the columns %s and %s both give the %s; keep one",
				words.Cite(c[r].name), words.Cite(cell), r)
		default:
			c[r] = column{index: index, name: cell, unitName: unit}
		}
	}
	if !c[xRole].exists() || !c[yRole].exists() {
		return c, nil, fmt.Errorf("the column %s is in degrees; %s", words.Cite(c[degreesRole].name), needMetres)
	}
	for _, ignored := range []role{degreesRole, speedRole} {
		if c[ignored].exists() && (ignored == degreesRole || c[timeRole].exists()) {
			unused, c[ignored].index = append(unused, c[ignored].name), -1
		}
	}
	return c, unused, c.checkUnused(unused)
}

// isName reports whether a column holds a name, which yields to an id beside it.
func isName(cell string) bool {
	cell = strings.ToLower(cell)
	return strings.HasSuffix(cell, "name") || cell == "label"
}

// checkUnused refuses a column that may hold a role which the table lacks.
func (c *columns) checkUnused(unused []string) error {
	hints := map[role][]string{
		timeRole: {"time", "frame", "stamp", "step", "tick", "sec", "zeit", "duration", "date"},
		idRole:   {"id", "name", "agent", "drone", "robot", "vehicle"},
	}
	for _, cell := range unused {
		if named, _ := table.Column(cell); named == field.Delay {
			return fmt.Errorf("the column %s would change the answer; add it to the times, and take it out",
				words.Cite(cell))
		}
		for _, r := range []role{idRole, timeRole} {
			hinted := slices.ContainsFunc(hints[r], func(hint string) bool {
				return strings.HasPrefix(strings.ToLower(cell), hint) || strings.HasSuffix(strings.ToLower(cell), hint)
			})
			if hinted && !c[r].exists() {
				return notUnderstood(cell, r)
			}
		}
	}
	return nil
}

func notUnderstood(cell string, r role) error {
	example := map[role]string{idRole: `"id"`, timeRole: `"t [s]" or "t [ms]"`}[r]
	return fmt.Errorf("the column %s is not understood; if it gives the %s, name it %s, and else take it out",
		words.Cite(cell), r, example)
}
