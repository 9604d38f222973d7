//go:build !js

package main

import (
	"archive/zip"
	"bufio"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"time"
)

// A show is a safe carousel: rings of drones, side by side and in layers, that
// turn at different rates. Every drone flies through its ring's air again and again.
type show struct{ drones, minutes int }

func checkShows(b *bench) error {
	usual, short := show{400, 10}, show{400, 1}
	tenTimes := [][2]show{{{40, 10}, usual}, {short, usual}, {short, {4000, 1}}}
	header("Drones", "Minutes", "`trains check`", "Memory")
	runs := map[show]timing{}
	for _, s := range []show{{40, 10}, short, usual, {4000, 1}} {
		t, err := b.check(s)
		if err != nil {
			return err
		}
		row(s.drones, s.minutes, overIf(t.capped)+duration(t.wall), megabytes(t.memory))
		runs[s] = t
	}
	verdict(runs[usual].wall <= 5*time.Second && runs[usual].memory <= 500e6,
		"400 drones for ten minutes, at 4 samples a second, in 5 s and 500 MB")
	var worstTime, worstMemory float64
	for _, pair := range tenTimes {
		few, many := runs[pair[0]], runs[pair[1]]
		worstTime = max(worstTime, many.wall.Seconds()/few.wall.Seconds())
		worstMemory = max(worstMemory, float64(many.memory)/float64(max(few.memory, 1)))
	}
	verdict(max(worstTime, worstMemory) <= mostGrowth,
		"ten times the length or the drones cost at most %d times the time (%s at worst) and memory (%s)",
		mostGrowth, times(worstTime), times(worstMemory))
	return nil
}

// check returns the fastest of three runs.
func (b *bench) check(s show) (best timing, err error) {
	const limit = 15 * time.Second
	path := filepath.Join(b.dir, "show.zip")
	if err := s.save(path); err != nil {
		return best, err
	}
	for run := range 3 {
		t, err := timed(limit, b.trains, "check", path)
		if err != nil || t.capped {
			return t, err
		}
		if t.exit != 0 {
			return t, fmt.Errorf("%+v is safe, but trains check exits %d with %.200q", s, t.exit, t.output)
		}
		if run == 0 || t.wall < best.wall {
			best = t
		}
	}
	return best, nil
}

// save writes the show as Skybrush Studio exports it.
func (s show) save(path string) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	archive := zip.NewWriter(file)
	for drone := range s.drones {
		member, err := archive.Create(fmt.Sprintf("Drone %d.csv", drone+1))
		if err == nil {
			err = s.writeDrone(member, drone)
		}
		if err != nil {
			return errors.Join(err, file.Close())
		}
	}
	return errors.Join(archive.Close(), file.Close())
}

// writeDrone keeps neighbours at least 3.2 m apart, where 3 m are needed.
func (s show) writeDrone(w io.Writer, drone int) error {
	const (
		perRing, ringsPerLayer = 20, 4
		innerRadius, lowest    = 14, 10 // metres
		spacing, sway          = 4, 0.4
		sampleMilliseconds     = 250
	)
	ring, seat := drone/perRing, float64(drone%perRing)
	radius := innerRadius + spacing*float64(ring%ringsPerLayer)
	height := lowest + spacing*float64(ring/ringsPerLayer)
	speed := []float64{2, -3, 2.5, -1.5, 3.5}[ring%5] // metres a second
	out := bufio.NewWriter(w)
	fmt.Fprintln(out, "Time [msec],x [m],y [m],z [m],Red,Green,Blue")
	for at := 0; at <= s.minutes*60_000; at += sampleMilliseconds {
		seconds := float64(at) / 1000
		sin, cos := math.Sincos(2*math.Pi*seat/perRing + speed*seconds/radius)
		z := height + sway*math.Sin(seconds/2+float64(drone))
		red := int(128 + 127*sin)
		fmt.Fprintf(out, "%d,%.3f,%.3f,%.3f,%d,%d,255\n", at, radius*cos, radius*sin, z, red, 255-red)
	}
	return out.Flush()
}
