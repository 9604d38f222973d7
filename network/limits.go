package network

// The limits. Messages and the documentation spell them out too.
const (
	maxLines      = 1_000_000
	maxCrossings  = 20_000_000
	maxCoordinate = 1_000_000_000_000
	maxDim        = 8
	maxInput      = 128 << 20 // bytes, also after decompression

	// Tracks that meet themselves make no crossings, but each time costs work.
	maxOwnCrossings = 10 * maxCrossings

	// These keep each number cheap, and each time within a float64's range.
	maxMeasure      = 1_000_000_000_000_000_000 // a length, a time, a speed, or the inverse of a speed or a radius
	maxExponent     = 100
	maxNumberBits   = 33_220 // 10,000 digits
	maxNumberLength = 20_200 // enough to write any such number
)

const (
	tooManyLines        = "the network has more lines than the limit of 1,000,000"
	tooManyCrossings    = "the network has more crossings than the limit of 20,000,000"
	tooManyOwnCrossings = "tracks without a radius meet themselves more often than the limit of 200,000,000"
	tooMuchInput        = "the input is larger than the limit of 128 MB"
)

func checkSize(lines []Line) error {
	points := 0
	for i := range lines {
		points += len(lines[i].Via) + 2
	}
	switch {
	case len(lines) > maxLines:
		return refusal(tooManyLines)
	case points > maxPoints:
		return refusal(tooManyPoints)
	}
	return nil
}
