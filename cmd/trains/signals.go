package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// exitInterrupted is what a shell reports of a process ended by Ctrl-C.
const exitInterrupted = 130

// catchInterrupts delivers Ctrl-C and requests to terminate until release is
// called, which closes the channel.
func catchInterrupts() (interrupts <-chan os.Signal, release func()) {
	caught := make(chan os.Signal, 2)
	signal.Notify(caught, os.Interrupt, syscall.SIGTERM)
	return caught, func() {
		signal.Stop(caught)
		close(caught)
	}
}

// interruptible returns a context that Ctrl-C cancels, so that a search hands
// over its best result. A second Ctrl-C ends the process.
func interruptible() (ctx context.Context, release func()) {
	ctx, cancel := context.WithCancel(context.Background())
	interrupts, release := catchInterrupts()
	go func() {
		<-interrupts
		cancel()
		first := time.Now()
		for range interrupts {
			// timeout(1) sends one signal twice: to the process and to its group.
			if time.Since(first) > 250*time.Millisecond {
				os.Exit(exitInterrupted)
			}
		}
	}()
	return ctx, release
}
