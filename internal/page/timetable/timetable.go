// Package timetable lists when each train leaves, passes the others' tracks, and arrives.
package timetable

import (
	"cmp"
	"context"
	"encoding/csv"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/page/scene"
	"example.com/latticetrains/network"
)

const linesPerPoll = 16

// Passes are one line's crossings and near passes in the schedule's time, earliest first.
// An end is infinite where a vehicle parks. If ctx ends, some are missing.
func Passes(ctx context.Context, lines *scene.Scene, delays []network.Number, index int) (passes []scene.Hold) {
	own := delays[index].Float64()
	for other := range lines.Tracks {
		if other%linesPerPoll == 0 && ctx.Err() != nil {
			break
		}
		for _, pass := range lines.HoldsWith(index, other) {
			others := delays[other].Float64()
			pass.Start, pass.End = pass.Start+own, pass.End+own
			pass.OtherStart, pass.OtherEnd = pass.OtherStart+others, pass.OtherEnd+others
			passes = append(passes, pass)
		}
	}
	slices.SortStableFunc(passes, func(a, b scene.Hold) int { return cmp.Compare(a.Start, b.Start) })
	return passes
}

// WriteCSV writes a row for each event of each line. A time is blank where there is none: for a track with no end,
// and for a stay that has no start or end because the vehicle parks. A departure has every digit of its delay.
func WriteCSV(ctx context.Context, w io.Writer, lines *scene.Scene, delays []network.Number) error {
	table := csv.NewWriter(w)
	write := func(cells ...string) { _ = table.Write(cells) } // Error reports it
	write("line", "event", "time", "until", "with")
	for index := range lines.Tracks {
		track := &lines.Tracks[index]
		label := asText(track.Label)
		write(label, "departure", exactly(delays[index]), "", "")
		for _, pass := range Passes(ctx, lines, delays, index) {
			other, event := &lines.Tracks[pass.Other], "crossing"
			if track.HasRadius() || other.HasRadius() {
				event = "near pass"
			}
			write(label, event, decimal(pass.Start), decimal(pass.End), asText(other.Label))
		}
		write(label, "arrival", decimal(Arrival(track, delays[index].Float64())), "", "")
		table.Flush()
		if err := cmp.Or(table.Error(), ctx.Err()); err != nil {
			return err
		}
	}
	table.Flush()
	return table.Error()
}

// Arrival is when a train's tail arrives, which on an open-ended track is never.
func Arrival(track *scene.Track, delay float64) float64 {
	if track.OpenEnded {
		return math.Inf(1)
	}
	return delay + track.Journey()
}

// exactly writes a fraction as a formula, which a spreadsheet would otherwise take for a date.
func exactly(n network.Number) string {
	text := n.String()
	if strings.Contains(text, "/") {
		return "=" + text
	}
	return text
}

func decimal(time float64) string {
	if math.IsInf(time, 0) {
		return ""
	}
	const places = 9
	text := strconv.FormatFloat(time, 'f', places, 64)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}

// asText keeps a spreadsheet from running a label as a formula.
func asText(label string) string {
	if strings.IndexAny(label, "=+-@\t\r") == 0 {
		return "'" + label
	}
	return label
}
