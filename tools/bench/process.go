//go:build !js

package main

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"time"
)

// A timing is one run of a whole process.
type timing struct {
	output []byte
	exit   int
	wall   time.Duration
	memory int64 // peak, in bytes; 0 if unknown
	capped bool
}

// timed runs a command, and kills it after limit.
func timed(limit time.Duration, name string, args ...string) (timing, error) {
	ctx, stop := context.WithTimeout(context.Background(), limit)
	defer stop()
	var output, complaints bytes.Buffer
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Stdout, cmd.Stderr = &output, &complaints
	began := time.Now()
	if err := cmd.Start(); err != nil {
		return timing{}, err
	}
	peak := watchMemory(cmd.Process.Pid)
	err := cmd.Wait()
	wall, memory := time.Since(began), peak()
	if cmd.ProcessState == nil {
		return timing{}, err
	}
	if err != nil {
		// Notes of a run that went well would break up the tables.
		fmt.Fprintf(os.Stderr, "%.500s", &complaints)
	}
	return timing{output.Bytes(), cmd.ProcessState.ExitCode(), wall, memory, ctx.Err() != nil}, nil
}

// watchMemory samples a process's peak resident memory, where /proc gives it.
// The kernel's own figure at exit would include the memory of this parent.
func watchMemory(pid int) (stop func() int64) {
	done, result := make(chan struct{}), make(chan int64)
	go func() {
		var kilobytes int64
		for tick := time.Tick(20 * time.Millisecond); ; {
			select {
			case <-done:
				result <- kilobytes << 10
				return
			case <-tick:
				status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", pid))
				if _, rest, ok := bytes.Cut(status, []byte("VmHWM:")); ok {
					fmt.Sscan(string(rest), &kilobytes)
				}
			}
		}
	}()
	return func() int64 {
		close(done)
		return <-result
	}
}
