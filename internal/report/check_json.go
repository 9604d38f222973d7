package report

import (
	"bufio"
	"io"
	"math"
	"slices"
	"strconv"

	"example.com/latticetrains/sim"
)

// WriteJSON writes the object that `trains check --json` prints, with every collision.
func (c *Check) WriteJSON(w io.Writer) error {
	out := bufio.NewWriter(w) // keeps the first error for Flush
	out.WriteString(`{"safe": ` + strconv.FormatBool(c.Safe()) + `, "collisions": [`)
	separator, all := "", c.sim.Collisions()
	if c.collisions == 0 {
		all = slices.Values(c.worst) // spares a second run
	}
	for collision := range all {
		_, err := out.Write(c.appendCollision(append(out.AvailableBuffer(), separator...), collision))
		if err != nil {
			return err
		}
		separator = ", "
	}
	b := c.appendClosest([]byte(`], "closest": `))
	b = AppendList(append(b, `, "out_of_limits": `...), c.outOfLimits, c.appendLabel)
	out.Write(append(b, "}\n"...))
	return out.Flush()
}

func (c *Check) appendLabel(b []byte, i int) []byte { return AppendString(b, c.label(i)) }

func (c *Check) appendCollision(b []byte, collision sim.Collision) []byte {
	b = AppendList(append(b, `{"lines": `...), []int{collision.I, collision.J}, c.appendLabel)
	b = appendFloat(append(b, `, "time": `...), collision.Start)
	b = AppendList(append(b, `, "point": `...), collision.Point, AppendNumber)
	if collision.Endless {
		collision.End = math.Inf(1)
	}
	b = appendFloat(append(b, `, "end": `...), collision.End)
	b = appendFloat(append(b, `, "distance": `...), collision.Closest.Distance)
	return append(b, '}')
}

func (c *Check) appendClosest(b []byte) []byte {
	if !c.hasClosest {
		return append(b, "null"...)
	}
	a := c.closest
	b = AppendList(append(b, `{"lines": `...), []int{a.I, a.J}, c.appendLabel)
	b = appendFloat(append(b, `, "time": `...), a.Time)
	b = appendFloat(append(b, `, "distance": `...), a.Distance)
	b = appendFloat(append(b, `, "needed": `...), a.Needed)
	b = AppendList(append(b, `, "point": `...), a.Point, appendFloat)
	return append(b, '}')
}

// appendFloat writes null for what JSON has no number for.
func appendFloat(b []byte, x float64) []byte {
	if math.IsInf(x, 0) || math.IsNaN(x) {
		return append(b, "null"...)
	}
	return strconv.AppendFloat(b, x, 'f', -1, 64)
}
