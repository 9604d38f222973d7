package effort

import (
	"sync"
	"sync/atomic"
	"time"
)

// Share runs tasks side by side, the first on the caller's goroutine, and counts
// all their work. It reports false if they were stopped.
func (p *Pace) Share(tasks []func(*Pace)) bool {
	const pollEvery = 2 * time.Millisecond
	if len(tasks) == 1 {
		tasks[0](p)
		return !p.Stopped()
	}
	var (
		stop   atomic.Bool
		spent  atomic.Int64
		others sync.WaitGroup
	)
	for _, task := range tasks[1:] {
		others.Go(func() {
			own := &Pace{Poll: stop.Load}
			task(own)
			spent.Add(own.Spent())
		})
	}
	done := make(chan struct{})
	go func() {
		others.Wait()
		close(done)
	}()
	tasks[0](p)
	for {
		stop.Store(p.Check())
		select {
		case <-done:
			p.spent += spent.Load()
			return !p.Stopped()
		case <-time.After(pollEvery):
		}
	}
}
