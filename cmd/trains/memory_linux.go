package main

import (
	"fmt"
	"math"
	"os"
	"runtime/debug"
	"syscall"
)

// heapShare is how much of the free address space the heap may fill. The rest
// is for the gaps between its blocks, since Go never gives addresses back.
const heapShare = 0.75

// limitMemory makes the collector work harder as the process nears the limit of
// "ulimit -v". Left alone, it lets the heap grow to twice what is in use.
func limitMemory() {
	var limit syscall.Rlimit
	err := syscall.Getrlimit(syscall.RLIMIT_AS, &limit)
	if err != nil || limit.Cur >= math.MaxInt64 || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	if free := int64(limit.Cur) - addressSpaceInUse(); free > 0 {
		debug.SetMemoryLimit(int64(heapShare * float64(free)))
	}
}

// addressSpaceInUse is about a gigabyte at the start, which the runtime reserves and hardly touches.
func addressSpaceInUse() int64 {
	var pages int64
	status, _ := os.ReadFile("/proc/self/statm")
	fmt.Sscan(string(status), &pages) // 0 without /proc
	return pages * int64(os.Getpagesize())
}
