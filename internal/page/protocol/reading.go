package protocol

import (
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/network/fleet"
)

// Unsized is a file that cannot be opened until the user says what distance its vehicles keep.
type Unsized struct {
	Kind     fleet.Kind
	Vehicles int
	// Fault is set for a network, not a fleet: what is wrong with it while its trains have no width.
	Fault string
}

// Read has the worker read the files that it was last handed. handle sees the lines of each reply as they arrive,
// and the last reply's Contents have them all.
func (c *Client) Read(distance edit.Distance, handle func(reply Reply, arrived []*edit.Line)) {
	var lines []*edit.Line
	c.read = nil
	c.Ask(Request{Job: Read, Distance: distance}, func(reply Reply) {
		arrived, err := ParseLines(reply.Text)
		if err != nil {
			c.Cancel(Read)
			reply = Reply{Job: Read, Done: true, Error: err.Error()}
		}
		if len(arrived) > 0 {
			// IDs count from 1, and start again if the worker was replaced on the way.
			lines = append(lines[:arrived[0].ID-1], arrived...)
		}
		if reply.Contents != nil {
			reply.Contents.Lines, c.read = lines, lines
		}
		handle(reply, arrived)
	})
}
