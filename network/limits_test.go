package network_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/internal/link"
)

// grid has rows × columns crossings.
func grid(rows, columns int) string {
	var b strings.Builder
	for i := range rows {
		fmt.Fprintln(&b, "1 x+ 0", i+1)
	}
	for i := range columns {
		fmt.Fprintln(&b, "1 y+", i+1, 0)
	}
	return b.String()
}

// The cap is on all the memory that is ever allocated, so it bounds the work too.
func TestRefusalsNameTheLimitAndStayUnderAMemoryCap(t *testing.T) {
	manyLines := append([]byte("\x01\x02\xc1\x84\x3d"), make([]byte, 1_000_001+14)...)
	for _, c := range []struct {
		input, want string
		megabytes   uint64
	}{
		{"1 x+ 0 1e999999999", "limit of ±100", 1},
		{"1 x+ 0 1e-99999999999999999999", "limit of ±100", 1},
		{"1 x+ 0 " + strings.Repeat("7", 1e6), "limit of 10,000 digits", 16},
		{"1 x+ 0 1/" + strings.Repeat("7", 10_002), "limit of 10,000 digits", 2},
		{"1 x+ 0 -1000000000000.5", "limit of ±10^12", 1},
		{"1 x+ 1 0 run=1e12", "limit of ±10^12", 1},
		{"1e19 x+ 0 0", "limit of 10^18", 1},
		{"1 x+ 0 0 speed=1e-19", "limits of 10^-18 and 10^18", 1},
		{"1 x+ 0 0 delay=2e100", "limit of 10^100", 1},
		{"1 x+ 1 2 3 4 5 6 7 8 9", "limit of 8 dimensions", 1},
		{"1 x+" + strings.Repeat(" 0", 1e6), "limit of 8 dimensions", 32},
		{"1,x+" + strings.Repeat(",0", 1e6), "limit of 8 dimensions", 32},
		{`[{"from": [` + strings.Repeat("0,", 1e6) + "0]}]", "limit of 8 dimensions", 8},
		{strings.Repeat("[", 1e6), "limit of 32 levels", 4},
		{strings.Repeat(`{"lines":`, 1e5), "limit of 32 levels", 4},
		{grid(30_000, 30_000), "limit of 20,000,000", 128},
		{strings.Repeat("1 x+ 0 0\n", 1_000_001), "limit of 1,000,000", 400},
		{link.Seal(1, manyLines), "limit of 1,000,000", 4},
		{link.Seal(1, make([]byte, 129<<20)), "limit of 128 MB", 16},
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		wantRefusal(t, c.input, c.want)
		runtime.ReadMemStats(&after)
		if used := (after.TotalAlloc - before.TotalAlloc) >> 20; used >= c.megabytes {
			t.Errorf("%.40q took %d MB, want under %d", c.input, used, c.megabytes)
		}
	}
}

func TestEndlessInputIsRefused(t *testing.T) {
	if _, err := network.Read(rand.NewChaCha8([32]byte{})); err == nil || !strings.Contains(err.Error(), "limit of 128 MB") {
		t.Errorf("got %v", err)
	}
}

func TestCrossingLimitIsExact(t *testing.T) {
	full := grid(4000, 5000)
	parse(t, full+"1 from -1 -1 to -5 -2")
	wantRefusal(t, full+"1 from 0.5 0.5 to 0.6 1.5", "limit of 20,000,000")
}
