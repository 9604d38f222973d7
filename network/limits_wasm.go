package network

// WebAssembly has 4 GB at most, and a point in space with its time takes 120 bytes.
const (
	maxPoints     = 4_000_000
	tooManyPoints = "the network has more points than the limit of 4,000,000 in a browser; " +
		"the trains command takes 25,000,000"
)
