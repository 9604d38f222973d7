//go:build !js

package main

import (
	"fmt"
	"math"
	"strings"
	"time"
)

func header(titles ...string) {
	fmt.Printf("| %s |\n|%s\n", strings.Join(titles, " | "), strings.Repeat(" --- |", len(titles)))
}

func row(cells ...any) {
	for _, cell := range cells {
		if d, ok := cell.(time.Duration); ok {
			cell = duration(d)
		}
		fmt.Printf("| %v ", cell)
	}
	fmt.Println("|")
}

// verdict ends a section with its target.
func verdict(met bool, target string, args ...any) {
	word := "met"
	if !met {
		word = "**missed**"
	}
	fmt.Printf("\nTarget %s: %s.\n", word, fmt.Sprintf(target, args...))
}

func duration(d time.Duration) string {
	switch ms := d.Seconds() * 1000; {
	case ms < 10:
		return fmt.Sprintf("%.1f ms", ms)
	case ms < 1000:
		return fmt.Sprintf("%.0f ms", ms)
	}
	return fmt.Sprintf("%.2f s", d.Seconds())
}

func times(ratio float64) string {
	switch {
	case ratio >= 100:
		return fmt.Sprintf("%.0f×", ratio)
	case ratio < 2:
		return fmt.Sprintf("%.2f×", ratio)
	}
	return fmt.Sprintf("%.1f×", ratio)
}

// overIf marks a figure that was cut short by a time limit.
func overIf(capped bool) string {
	if capped {
		return "over "
	}
	return ""
}

func megabytes(bytes int64) string {
	if bytes == 0 {
		return "not measured"
	}
	return fmt.Sprintf("%d MB", bytes/1e6)
}

func geometricMean(ratios []float64) float64 {
	sum := 0.0
	for _, r := range ratios {
		sum += math.Log(r)
	}
	return math.Exp(sum / float64(len(ratios)))
}
