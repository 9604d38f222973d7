package main

import (
	"fmt"
	"os"
	"strings"
	"sync/atomic"
	"time"

	"golang.org/x/term"
)

const (
	quietStart  = 300 * time.Millisecond // quick work shows nothing
	redrawEvery = 100 * time.Millisecond
)

// A progress is one row on standard error that tells how long work stands.
// It shows only on a terminal, and leaves no trace.
type progress struct {
	text       atomic.Pointer[string]
	stop, done chan struct{}
}

// startProgress shows text, after the time spent and the limit, if there is one.
func startProgress(text string, limit time.Duration) *progress {
	p := &progress{}
	p.set(text)
	if isTerminal(os.Stderr) && os.Getenv("TERM") != "dumb" {
		p.stop, p.done = make(chan struct{}), make(chan struct{})
		go p.draw(limit)
	}
	return p
}

func (p *progress) set(text string) { p.text.Store(&text) }

func (p *progress) end() {
	if p.stop != nil {
		close(p.stop)
		<-p.done
	}
}

// draw uses only carriage returns and spaces, which every console understands.
func (p *progress) draw(limit time.Duration) {
	defer close(p.done)
	start, width := time.Now(), 0
	for wait := quietStart; ; wait = redrawEvery {
		select {
		case <-p.stop:
			if width > 0 {
				fmt.Fprintf(os.Stderr, "\r%*s\r", width+len("^C"), "")
			}
			return
		case <-time.After(wait):
		}
		clock := fmt.Sprintf("%.1fs", time.Since(start).Seconds())
		if limit > 0 {
			clock += fmt.Sprintf(" of %gs", limit.Seconds())
		}
		row := clock + "  " + *p.text.Load()
		width = min(max(width, len(row)), columns()-len("^C")-1)
		fmt.Fprintf(os.Stderr, "\r%-*.*s", width, width, row)
	}
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

func columns() int {
	if width, _, err := term.GetSize(int(os.Stderr.Fd())); err == nil && width > 8 {
		return width
	}
	return 80
}

// gapBar draws where the least delay may still lie, on a scale from 0 to full.
func gapBar(lower, upper, full float64) string {
	const cells = 20
	first, last := 0, 0
	if full > 0 {
		last = min(int(cells*upper/full), cells-1)
		first = min(int(cells*lower/full), last)
	}
	below, above := strings.Repeat(".", first), strings.Repeat(".", cells-1-last)
	return "[" + below + strings.Repeat("#", last-first+1) + above + "]"
}
