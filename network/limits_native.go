//go:build !wasm

package network

const (
	maxPoints     = 25_000_000
	tooManyPoints = "the network has more points than the limit of 25,000,000"
)
