package wording

import (
	"math"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/report"
)

// Stay says when a train is at a crossing or a near pass.
func Stay(stay protocol.Stay) string {
	switch {
	case stay.Start == nil && stay.End == nil:
		return "always"
	case stay.Start == nil:
		return "until " + Rounded(*stay.End)
	case stay.End == nil:
		return "from " + Rounded(*stay.Start)
	}
	start, end := Rounded(*stay.Start), Rounded(*stay.End)
	if strings.Contains(start+end, "≈") {
		return "≈" + strings.ReplaceAll(start+" to "+end, "≈", "")
	}
	return start + " to " + end
}

// Arrival writes the time of one, which may be never.
func Arrival(time float64) string {
	if math.IsInf(time, 1) {
		return "never"
	}
	return Rounded(time)
}

// Track says where a train runs and how long it is.
func Track(track *scene.Track) string {
	if track.Length.Sign() == 0 {
		return session.Route(track)
	}
	return session.Route(track) + ", length " + track.Length.String()
}

// Passes counts crossings or, among vehicles with a radius, near passes.
func Passes(count int, wide bool) string {
	switch {
	case !wide:
		return report.Count(count, "crossing")
	case count == 1:
		return "1 near pass"
	}
	return strconv.Itoa(count) + " near passes"
}
