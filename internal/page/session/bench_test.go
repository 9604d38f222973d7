package session_test

import (
	"strings"
	"testing"

	"example.com/latticetrains/internal/families"
	"example.com/latticetrains/internal/page/session"
)

// BenchmarkLoad covers the page's and the worker's share of opening about 1,000 lines, for profiling.
func BenchmarkLoad(b *testing.B) {
	var text strings.Builder
	for _, line := range families.City(families.Spec{Dim: 2, Side: 66, Length: 2, Run: 12, Seed: 7}).Lines() {
		text.WriteString(line.String() + "\n")
	}
	r := newRig(b, square)
	for b.Loop() {
		document, err := session.Parse([]byte(text.String()))
		if err != nil {
			b.Fatal(err)
		}
		r.Load(document)
		r.Scene.Meetings()
		r.settle()
	}
	b.ReportMetric(float64(len(r.Plan.Lines)), "lines")
}
