package main

import (
	"os"
	"strings"
	"testing"
)

func TestZZ(t *testing.T) {
	if a := os.Getenv("ZZ"); a != "" {
		run(strings.Fields(a))
	}
}
