package report

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"slices"
	"sort"

	"example.com/latticetrains/network"
	"example.com/latticetrains/sim"
)

// maxRows is how many faults of a kind the text lists before it counts the rest.
const maxRows = 20

// A Check is sim's verdict on a document under its own delays.
type Check struct {
	doc *network.Document
	sim *sim.Simulation

	outOfLimits []int
	collisions  int
	colliding   int             // lines
	worst       []sim.Collision // the first maxRows by share, and then by time

	closest    sim.Approach
	hasClosest bool
}

// NewCheck runs the document. Without a radius, it looks for the closest approach only if asked to.
func NewCheck(doc *network.Document, wantsClosest bool) (*Check, error) {
	s, err := sim.New(doc.Network, doc.Delays)
	if err != nil {
		return nil, err
	}
	c := &Check{doc: doc, sim: s, outOfLimits: s.OutOfLimits()}
	collides := make([]bool, doc.Network.Len())
	for collision := range s.Collisions() {
		c.collisions++
		c.rank(collision)
		for _, i := range [...]int{collision.I, collision.J} {
			if !collides[i] {
				collides[i] = true
				c.colliding++
			}
		}
	}
	switch {
	case c.collisions > 0 && c.worst[0].Closest.Needed > 0:
		c.closest, c.hasClosest = c.worst[0].Closest, true
	case wantsClosest || doc.Network.HasRadius():
		c.closest, c.hasClosest = s.Closest(0, math.Inf(1))
	}
	return c, nil
}

func (c *Check) rank(collision sim.Collision) {
	at := sort.Search(len(c.worst), func(k int) bool { return c.worst[k].Closest.Share > collision.Closest.Share })
	if at < maxRows {
		c.worst = slices.Insert(c.worst[:min(len(c.worst), maxRows-1)], at, collision)
	}
}

// Safe reports whether there is no collision, and each delay is within its limits.
func (c *Check) Safe() bool { return c.collisions == 0 && len(c.outOfLimits) == 0 }

func (c *Check) label(i int) string { return c.doc.Network.Line(i).Label }

// WriteText leads with the worst pair and sums up the rest. With all, it lists
// every collision, earliest first.
func (c *Check) WriteText(w io.Writer, all bool) error {
	out := bufio.NewWriter(w) // keeps the first error for Flush
	if c.Safe() {
		fmt.Fprintf(out, "Safe: %s, delay %s\n", Count(c.doc.Network.Len(), "line"), Number(Largest(c.doc.Delays)))
	}
	c.writeClosest(out)
	listed, outOfLimits := slices.Values(c.worst), c.outOfLimits[:min(len(c.outOfLimits), maxRows)]
	if all {
		listed, outOfLimits = c.sim.Collisions(), c.outOfLimits
	}
	for collision := range listed {
		_, err := fmt.Fprintln(out, Collision(collision, c.label(collision.I), c.label(collision.J)))
		if err != nil {
			return err
		}
	}
	for _, i := range outOfLimits {
		fmt.Fprintln(out, limitFault(c.doc.Network.Line(i), c.doc.Delays, i))
	}
	if more := c.collisions - len(c.worst) + len(c.outOfLimits) - len(outOfLimits); more > 0 && !all {
		fmt.Fprintf(out, "and %s; --all lists them\n", Count(more, "other"))
	}
	if !c.Safe() {
		fmt.Fprintln(out, c.sumUp())
	}
	return out.Flush()
}

func (c *Check) writeClosest(out io.Writer) {
	net, a := c.doc.Network, c.closest
	switch {
	case !net.HasRadius() || net.Len() < 2:
	case c.collisions > 0 && c.worst[0].Closest.Needed == 0: // a collision on a crossing is worse
	case !c.hasClosest:
		fmt.Fprintln(out, "Nothing was measured: no vehicle with a radius is ever out with another, above their floors")
	default:
		distance, needed := distances(a)
		fmt.Fprintf(out, "Closest: %s and %s come within %s and need %s, at time %s at %s\n",
			label(c.label(a.I)), label(c.label(a.J)), distance, needed, brief(a.Time), briefPoint(a.Point))
	}
}

func (c *Check) sumUp() string {
	text := "Not safe: " + Count(c.collisions, "collision")
	if c.collisions > maxRows {
		text += " among " + Count(c.colliding, "line")
	}
	if limits := Count(len(c.outOfLimits), "delay") + " out of limits"; c.collisions == 0 {
		text = "Not safe: " + limits
	} else if len(c.outOfLimits) > 0 {
		text += ", and " + limits
	}
	if c.doc.Delays == nil {
		text += `. The network has no delays; "trains solve" finds some.`
	}
	return text
}

// limitFault describes the delay of line i, which is outside its limits. Nil delays are all 0.
func limitFault(l network.Line, delays []network.Number, i int) string {
	var delay network.Number
	if delays != nil {
		delay = delays[i]
	}
	if delay.Cmp(l.Earliest) < 0 {
		return fmt.Sprintf("%s has delay %v, below its earliest of %v", label(l.Label), delay, l.Earliest)
	}
	return fmt.Sprintf("%s has delay %v, above its latest of %v", label(l.Label), delay, l.Latest)
}
