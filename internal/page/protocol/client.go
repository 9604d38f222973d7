package protocol

import (
	"maps"
	"slices"
)

// Client is the page's end of the line to the worker. It drops every reply to a request that has been replaced.
type Client struct {
	Send func(message string)

	network     func() string
	workerKnows bool
	serial      int
	open        map[Job]call
}

type call struct {
	request Request
	handle  func(Reply)
}

// SetNetwork makes later requests refer to another network, and ends the jobs about the last one.
func (c *Client) SetNetwork(text func() string) {
	c.network, c.workerKnows = text, false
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
	if !c.workerKnows && c.network != nil {
		request.Network, request.NewNetwork, c.workerKnows = c.network(), true, true
	}
	c.Send(request.Encode())
}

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
	c.workerKnows = false
	for _, job := range slices.Sorted(maps.Keys(c.open)) {
		c.Ask(c.open[job].request, c.open[job].handle)
	}
}

// Fail ends every unfinished job with a reason.
func (c *Client) Fail(reason string) {
	failed := c.open
	c.open, c.workerKnows = nil, false
	for job, asked := range failed {
		asked.handle(Reply{Job: job, Done: true, Error: reason})
	}
}
