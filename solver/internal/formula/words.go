package formula

import (
	"fmt"
	"strings"
)

// Join writes numbers with true minus signs.
func Join(numbers []int64, separator string) string {
	words := make([]string, len(numbers))
	for i, n := range numbers {
		words[i] = signed(n)
	}
	return strings.Join(words, separator)
}

func signed(number any) string { return strings.Replace(fmt.Sprint(number), "-", "−", 1) }

// phaseWorking works out the phase g of a line for the pattern cut at axis k.
func phaseWorking(l Line, k int) string {
	signs := cut(len(l.From), k)
	factor := "σ"
	if signs[l.Axis] < 0 {
		factor = "−σ"
	}
	return fmt.Sprintf("g = %s(%s) = %s", factor, signs, signed(signs.phase(l)))
}
