package main

import (
	"context"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"
)

// exitInterrupted is what a shell reports of a process ended by Ctrl-C.
const exitInterrupted = 130

// sameInterrupt is how long a repeated signal counts as the first: timeout(1)
// sends one twice, to the process and to its group.
const sameInterrupt = 250 * time.Millisecond

// interrupts says what Ctrl-C, or a request to terminate, has to do. The lock is
// never given back once the process is ending.
var interrupts struct {
	sync.Mutex
	watching   sync.Once
	stopSearch context.CancelFunc // nil until a search starts
	draft      *os.File           // nil unless a file is being replaced
}

// interruptible returns a context that Ctrl-C cancels, so that a search hands over
// its best result. From then on only a second Ctrl-C ends the process, so one that
// comes while the result is checked or written does not lose it.
func interruptible() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	onInterrupt(func() { interrupts.stopSearch = cancel })
	return ctx
}

// discardOnInterrupt names the file that must not be left behind, or nil.
func discardOnInterrupt(draft *os.File) { onInterrupt(func() { interrupts.draft = draft }) }

func onInterrupt(change func()) {
	interrupts.Lock()
	defer interrupts.Unlock()
	change()
	interrupts.watching.Do(func() {
		caught := make(chan os.Signal, 2)
		signal.Notify(caught, os.Interrupt, syscall.SIGTERM)
		go watch(caught)
	})
}

func watch(caught <-chan os.Signal) {
	<-caught
	first := time.Now()
	for {
		interrupts.Lock()
		if interrupts.stopSearch == nil || time.Since(first) > sameInterrupt {
			if interrupts.draft != nil {
				discard(interrupts.draft)
			}
			os.Exit(exitInterrupted)
		}
		interrupts.stopSearch()
		interrupts.Unlock()
		<-caught
	}
}
