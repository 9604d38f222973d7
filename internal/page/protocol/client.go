package protocol

import (
	"maps"
	"slices"

	"example.com/latticetrains/internal/page/edit"
)

// Client is the page's end of the line to the worker. It drops every reply to a request that has been replaced.
type Client struct {
	Send func(message string)

	lines []*edit.Line
	// held are the lines that the worker has, and read those that it last read from files.
	held, read  []*edit.Line
	workerKnows bool
	serial      int
	open        map[Job]call
}

type call struct {
	request Request
	handle  func(Reply)
}

// SetNetwork makes later requests refer to another network, and ends the jobs about the last one.
func (c *Client) SetNetwork(lines []*edit.Line) {
	c.lines, c.workerKnows = lines, false
	for job := range c.open {
		if job.EndsWithEdit() {
			c.Cancel(job)
		}
	}
}

// Ask starts a job in place of the last one of its kind.
func (c *Client) Ask(request Request, handle func(Reply)) {
	if c.open == nil {
		c.open = map[Job]call{}
	}
	c.serial++
	request.Serial = c.serial
	c.open[request.Job] = call{request, handle}
	if !c.workerKnows && request.Job.NeedsNetwork() {
		c.attachNetwork(&request)
	}
	c.Send(request.Encode())
}

func (c *Client) attachNetwork(request *Request) {
	if len(c.read) > 0 && len(c.lines) > 0 && c.read[0] == c.lines[0] {
		request.FromRead = true
		c.held, c.read = c.read, nil
	}
	request.Network, request.NewNetwork = Changes(c.held, c.lines), true
	c.held, c.workerKnows = c.lines, true
}

// forgetWorker is for a worker that has been replaced by one that holds nothing.
func (c *Client) forgetWorker() { c.held, c.read, c.workerKnows = nil, nil, false }

func (c *Client) Cancel(job Job) {
	if c.Running(job) {
		delete(c.open, job)
		c.Send(Request{Job: job, Cancel: true}.Encode())
	}
}

func (c *Client) Running(job Job) bool {
	_, running := c.open[job]
	return running
}

// Waiting reports whether any job has yet to finish.
func (c *Client) Waiting() bool { return len(c.open) > 0 }

// Receive hands a message from the worker to whoever asked, and reports whether anybody still wanted it.
func (c *Client) Receive(message string) bool {
	reply, err := DecodeReply(message)
	asked, open := c.open[reply.Job]
	if !open || asked.request.Serial != reply.Serial {
		return false
	}
	if err != nil {
		reply = Reply{Job: reply.Job, Done: true, Error: err.Error()}
	}
	if reply.Done {
		delete(c.open, reply.Job)
	}
	asked.handle(reply)
	return true
}

// Repeat asks a new worker for everything that the last one left unfinished.
func (c *Client) Repeat() {
	c.forgetWorker()
	for _, job := range slices.Sorted(maps.Keys(c.open)) {
		c.Ask(c.open[job].request, c.open[job].handle)
	}
}

// Fail ends every unfinished job with a reason.
func (c *Client) Fail(reason string) {
	failed := c.open
	c.open = nil
	c.forgetWorker()
	for job, asked := range failed {
		asked.handle(Reply{Job: job, Done: true, Error: reason})
	}
}
