package main

import (
	"math"
	"runtime/debug"
	"syscall"
	"testing"
)

func TestTheMemoryLimitFollowsTheAddressSpace(t *testing.T) {
	const room = 64 << 30
	var old syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_AS, &old); err != nil || old.Cur < math.MaxInt64 {
		t.Skip("the address space is limited already")
	}
	t.Setenv("GOMEMLIMIT", "")
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(math.MaxInt64))
	limitMemory()
	if got := debug.SetMemoryLimit(-1); got != math.MaxInt64 {
		t.Errorf("without a limit, it is %d", got)
	}
	defer syscall.Setrlimit(syscall.RLIMIT_AS, &old)
	if err := syscall.Setrlimit(syscall.RLIMIT_AS, &syscall.Rlimit{Cur: uint64(addressSpaceInUse() + room), Max: old.Max}); err != nil {
		t.Skip(err)
	}
	limitMemory()
	if got := debug.SetMemoryLimit(-1); got < room/2 || got >= room {
		t.Errorf("with room for %d, it is %d", int64(room), got)
	}
}
