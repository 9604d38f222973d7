package worker

import (
	"errors"
	"fmt"
	"time"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

const (
	mostPoints       = 1_000_000
	mostFleetBytes   = 256 << 20 // as given, and also once unpacked
	mostNetworkBytes = 32 << 20

	// The page takes in one message in one task, which should last no longer than a frame.
	pointsPerMessage = 2000
	progressInterval = 50 * time.Millisecond
	// The shares of a reading's time after which the files are in memory, and have been understood.
	loadedShare, parsedShare = 0.1, 0.8
)

// File is one that the user has opened.
type File struct {
	Name string
	Size int
	Load func() ([]byte, error)
}

// upload is the files that a Read job is about. It keeps their fleet while the user is asked for its distance.
type upload struct {
	files []File
	fleet *fleet.Fleet
}

// Hand gives the worker the files for the next Read.
func (w *Worker) Hand(files []File) { w.upload = &upload{files: files} }

// reading is a Read job.
type reading struct {
	*task
	*upload
	lastReport time.Time
}

func (t *task) read() (protocol.Reply, error) {
	r := &reading{task: t, upload: t.upload}
	if r.upload == nil || len(r.files) == 0 {
		return protocol.Reply{}, errors.New("there is no file in it")
	}
	contents, err := r.contents()
	if errors.Is(err, fleet.ErrNoDistance) {
		return protocol.Reply{Unsized: &protocol.Unsized{Kind: r.fleet.Kind, Vehicles: r.fleet.Len()}}, nil
	}
	if narrow, ok := errors.AsType[*edit.NeedsWidth](err); ok {
		return protocol.Reply{Unsized: &protocol.Unsized{Fault: narrow.Faults[0].Error()}}, nil
	}
	if err == nil {
		err = edit.CheckSize(len(contents.Lines))
	}
	if err == nil {
		err = r.sendLines(contents)
	}
	if err != nil {
		return protocol.Reply{}, err
	}
	r.fleet, t.worker.read = nil, contents.Lines
	return protocol.Reply{Contents: contents}, nil
}

func (r *reading) contents() (*protocol.Contents, error) {
	if r.fleet != nil {
		return r.fleetContents()
	}
	files, first, err := r.load()
	if err != nil {
		return nil, err
	}
	options := fleet.Options{MaxPoints: mostPoints, MaxBytes: mostFleetBytes, Progress: r.parsed}
	r.fleet, err = fleet.Read(r, files, options)
	switch {
	case errors.Is(err, fleet.ErrNotFleet):
		return r.networkContents(first)
	case err != nil:
		return nil, err
	}
	return r.fleetContents()
}

// load brings the files into memory. first is the content of the first.
func (r *reading) load() (files []fleet.File, first []byte, err error) {
	size := 0
	for _, file := range r.files {
		size += file.Size
	}
	switch {
	case size == 0:
		return nil, nil, errors.New("it is empty")
	case size > mostFleetBytes:
		return nil, nil, tooLarge(mostFleetBytes)
	}
	for i, file := range r.files {
		data, err := file.Load()
		if err != nil {
			return nil, nil, fmt.Errorf("the browser could not read %s", file.Name)
		}
		if i == 0 {
			first = data
		}
		files = append(files, fleet.Bytes(file.Name, data))
		r.report(loadedShare * float64(i+1) / float64(len(r.files)))
		if r.Err() != nil {
			return nil, nil, r.Err()
		}
	}
	return files, first, nil
}

func tooLarge(limit int) error {
	return fmt.Errorf("it is over the page's limit of %d MB; the trains command takes larger files", limit>>20)
}

func (r *reading) networkContents(data []byte) (*protocol.Contents, error) {
	if len(data) > mostNetworkBytes {
		return nil, tooLarge(mostNetworkBytes)
	}
	document, err := edit.Parse(data, r.request.Distance)
	if err != nil {
		return nil, err
	}
	return protocol.ContentsOf(document), nil
}

func (r *reading) fleetContents() (*protocol.Contents, error) {
	distance := r.request.Distance
	document, err := r.fleet.Document(distance.Defaults())
	if err != nil {
		return nil, err
	}
	contents := protocol.ContentsOf(document)
	for _, line := range contents.Lines {
		line.Lights = r.fleet.Show.Lights[line.Label]
	}
	contents.Fleet = &edit.Fleet{Kind: r.fleet.Kind, Interval: r.fleet.Show.Interval}
	if r.fleet.Kind == fleet.Crazyswarm {
		contents.Fleet.Tolerance = distance.Least().Mul(curveTolerance)
	}
	return contents, nil
}

// curveTolerance is the share of the distance by which package fleet lets legs stray from a polynomial.
var curveTolerance = network.Frac(1, 1000)

func (r *reading) sendLines(contents *protocol.Contents) error {
	lines := contents.Lines
	var text []byte
	points := 0
	for i, line := range lines {
		text = protocol.AppendLine(text, line)
		points += line.Legs() + 1
		if points < pointsPerMessage && i < len(lines)-1 {
			continue
		}
		share := parsedShare + (1-parsedShare)*float64(i+1)/float64(len(lines))
		r.send(protocol.Reply{Progress: share, Spanned: contents.Spanned, Text: string(text)})
		text, points = text[:0], 0
		if r.Err() != nil {
			break
		}
	}
	return r.Context.Err()
}

func (r *reading) parsed(done, total int64) {
	r.report(loadedShare + (parsedShare-loadedShare)*float64(done)/float64(max(total, 1)))
}

func (r *reading) report(share float64) {
	if time.Since(r.lastReport) > progressInterval {
		r.lastReport = time.Now()
		r.send(protocol.Reply{Progress: share})
	}
}
