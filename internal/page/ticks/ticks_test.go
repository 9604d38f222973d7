package ticks_test

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"example.com/latticetrains/internal/page/ticks"
)

func TestTicksSitOnRowsAtEveryZoom(t *testing.T) {
	for scale := 1e-9; scale < 20_000; scale *= 1.07 {
		rows := ticks.Rows(scale)
		for _, room := range []float64{25, 32, 60, 109} {
			step := ticks.Step(rows, room, scale)
			if step*scale < room || step*scale > 6*max(room, rows*scale) {
				t.Fatalf("at scale %v, ticks that need %v pixels are %v apart", scale, room, step*scale)
			}
			for value := range ticks.Between(-3.5*step, 3.5*step, step) {
				numeral := ticks.Numeral(value, step)
				read, err := strconv.ParseFloat(strings.Replace(numeral, "−", "-", 1), 64)
				if err != nil || math.Abs(math.Remainder(read/rows, 1)) > 1e-6 || math.Abs(read-value) > step/1000 {
					t.Fatalf("at scale %v, tick %v reads %s, and rows are %v apart", scale, value, numeral, rows)
				}
			}
		}
	}
}
