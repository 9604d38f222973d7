// Package protocol is what the page and its worker say to each other.
// Both come from one build, so none of it is a promise.
package protocol

import (
	"encoding/json"
	"strings"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

// Job is a kind of work. The worker runs one of each kind at a time, so a new request replaces the last.
type Job string

const (
	Solve      Job = "solve"
	Formula    Job = "formula"
	Check      Job = "check"
	Clearance  Job = "clearance"
	Distances  Job = "distances"
	Undelayed  Job = "undelayed" // Distances for a schedule in which none waits
	Passes     Job = "passes"
	Working    Job = "working"
	Explain    Job = "explain"
	Conditions Job = "conditions"
	Graph      Job = "graph"
	Link       Job = "link"
	Export     Job = "export"
	Hunt       Job = "hunt"
	Read       Job = "read"
)

// EndsWithEdit reports whether the job's answer is worthless once the network has changed.
func (j Job) EndsWithEdit() bool { return j.NeedsNetwork() && j != Export }

// ShowsOnStage reports whether the job's answer changes the picture, and not only a panel.
func (j Job) ShowsOnStage() bool { return j == Check || j == Explain || j == Formula }

// NeedsNetwork reports whether the job is about the page's network.
func (j Job) NeedsNetwork() bool { return j != Hunt && j != Read }

// Request starts or cancels a job. Each job reads only the fields that it needs.
type Request struct {
	Job    Job
	Serial int
	Cancel bool `json:",omitempty"`

	// Network is sent only when NewNetwork is set. It holds the Changes from the last network or,
	// with FromRead, from the lines that were last read.
	Network    string `json:"-"`
	NewNetwork bool   `json:",omitempty"`
	FromRead   bool   `json:",omitempty"`

	Delays   Numbers        `json:",omitempty"`
	Line     int            `json:",omitempty"`
	Lines    []int          `json:",omitempty"`
	MaxDelay int            `json:",omitempty"`
	View     string         `json:",omitempty"`
	Format   string         `json:",omitempty"`
	Figure   *Figure        `json:",omitempty"`
	Class    *Class         `json:",omitempty"`
	Until    float64        `json:",omitempty"` // where a chart ends if the tracks do not
	Patient  bool           `json:",omitempty"` // the question may soon be replaced
	Bound    network.Number `json:",omitzero"`
	Goal     edit.Goal      `json:",omitzero"`
	Fleet    edit.Fleet     `json:",omitzero"`
	Distance edit.Distance  `json:",omitzero"`
}

// Figure says how to draw an exported figure.
type Figure struct {
	Axes       [3]int
	Yaw, Pitch float64
	Flat       bool
	Time       *float64
	Highlight  []int

	Perspective float64
	Colours     []uint32 // 0xRRGGBB for each line
}

// Class is the kind of network that a hunt searches.
type Class struct {
	Dim, Length int
	Positive    bool
	Seed        uint64
}

// Reply is a job's progress or, with Done, its last word. A reply without a job only shows that the worker lives.
type Reply struct {
	Job    Job    `json:",omitempty"`
	Serial int    `json:",omitempty"`
	Done   bool   `json:",omitempty"`
	Error  string `json:",omitempty"`

	Result    *Result       `json:",omitempty"`
	Guarantee *Guarantee    `json:",omitempty"`
	Verdict   *Verdict      `json:",omitempty"`
	Steps     []Step        `json:",omitempty"`
	Cut       bool          `json:",omitempty"` // more steps or passes follow than were sent
	Lines     []int         `json:",omitempty"`
	Minimal   bool          `json:",omitempty"`
	Graph     *solver.Graph `json:",omitempty"`
	Tried     int           `json:",omitempty"`
	Texts     []string      `json:",omitempty"`
	Progress  float64       `json:",omitempty"` // from 0 to 1
	Passes    []Pass        `json:",omitempty"`
	Series    *Series       `json:",omitempty"`
	Contents  *Contents     `json:",omitempty"`
	Spanned   []int         `json:",omitempty"` // as in Contents, for the lines that travel ahead
	Unsized   *Unsized      `json:",omitempty"`
	Text      string        `json:"-"`
}

// Result is a schedule that has passed sim, or the proof that there is none.
type Result struct {
	solver.Result
	Delays Numbers // stands in for the solver's, which would travel as a long list
}

func ResultOf(r solver.Result) *Result {
	delays := r.Delays
	r.Delays = nil
	return &Result{r, delays}
}

func (r *Result) Solver() solver.Result {
	result := r.Result
	if r.Status != solver.Infeasible {
		result.Delays = append([]network.Number{}, r.Delays...)
	}
	return result
}

// Value is what the search made least.
func (r *Result) Value() network.Number {
	if r.Objective == solver.MinimizeFinish && r.Finish != nil {
		return *r.Finish
	}
	return r.Delay
}

// Guarantee is the delay that a closed form promises for this kind of network.
type Guarantee struct {
	Name  string
	Bound network.Number
	// Paper is set if the paper itself proves the bound.
	Paper bool
}

// A message is one row of JSON followed by a long text, which so escapes quoting.

func (r Request) Encode() string { return encode(r, r.Network) }
func (r Reply) Encode() string   { return encode(r, r.Text) }

func DecodeRequest(message string) (r Request, err error) {
	r.Network, err = decode(message, &r)
	return r, err
}

func DecodeReply(message string) (r Reply, err error) {
	r.Text, err = decode(message, &r)
	return r, err
}

func encode(header any, text string) string {
	row, err := json.Marshal(header)
	if err != nil {
		row, _ = json.Marshal(Reply{Error: err.Error()})
	}
	return string(row) + "\n" + text
}

func decode(message string, header any) (string, error) {
	row, text, _ := strings.Cut(message, "\n")
	return text, json.Unmarshal([]byte(row), header)
}
