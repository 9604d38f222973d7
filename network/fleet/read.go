package fleet

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"golang.org/x/text/encoding"

	"example.com/latticetrains/network/internal/words"
)

// The limits that [Options] can lower.
const (
	maxPoints = 25_000_000
	maxBytes  = 2 << 30
)

// maxVehicles is the network's limit on lines.
const maxVehicles = 1_000_000

// ErrNotFleet is the error for a single file that is of no [Kind]. It may be a
// network in one of the formats of package network.
var ErrNotFleet = errors.New("this is not a fleet file")

// Options adjust [Read]. The zero value is ready to use.
type Options struct {
	// MaxPoints and MaxBytes lower the limits of 25,000,000 points and of 2 GB
	// of files once unpacked, if they are not 0.
	MaxPoints int
	MaxBytes  int64

	// Encoding, if not nil, is the code page of the files that have no byte-order
	// mark. It matters only for the names of vehicles.
	Encoding encoding.Encoding

	// Progress, if not nil, is told how many bytes have been read, about once for
	// every 64 KB, on the goroutine that called Read.
	Progress func(done, total int64)
}

// A reader gathers the vehicles of all the files.
type reader struct {
	Fleet
	notebook
	ctx  context.Context
	opts Options

	byName      map[string]*vehicle
	files       []File
	firstFile   File // the one that settled the kind
	timed       bool // whether the tables have a time column
	points      int
	done, total int64
	opened      []io.Closer
	raw, text   *bufio.Reader // of the file being read, before and after decoding
}

// Read reads the files, and those inside any ZIP among them, as one fleet. A
// fault in a file gives an [Error], and a cancelled context its own error.
func Read(ctx context.Context, files []File, opts Options) (*Fleet, error) {
	r := &reader{ctx: ctx, opts: opts, byName: map[string]*vehicle{}}
	r.raw, r.text = bufio.NewReaderSize(nil, chunkSize), bufio.NewReaderSize(nil, chunkSize)
	r.maxPoints = min(cmp.Or(opts.MaxPoints, maxPoints), maxPoints)
	defer func() {
		for _, archive := range r.opened {
			archive.Close()
		}
	}()
	alone := len(files) == 1 && !files[0].member
	files, err := r.unpack(files, alone)
	if err != nil {
		return nil, err
	}
	r.files = files
	for _, file := range files {
		if err := r.readFile(file, alone && !file.member); err != nil {
			return nil, cmp.Or(ctx.Err(), err)
		}
	}
	return r.finish()
}

// unpack puts the members of each ZIP in its place, drops litter, and checks the total size.
func (r *reader) unpack(files []File, alone bool) (unpacked []File, err error) {
	limit := min(cmp.Or(r.opts.MaxBytes, maxBytes), maxBytes)
	for _, outer := range files {
		inner, err := r.expand(outer)
		switch {
		case errors.Is(err, errWorkbook) && alone:
			return nil, ErrNotFleet
		case errors.Is(err, errWorkbook):
			inner = []File{{name: outer.name}}
		case err != nil:
			return nil, err
		}
		for _, file := range inner {
			if file.open == nil || isLitter(file.base()) && (!alone || file.member) {
				r.skip(file)
				continue
			}
			unpacked, r.total = append(unpacked, file), r.total+file.size
		}
		if r.total > limit {
			return nil, outer.errorf(0, "the files are larger, once unpacked, than the limit of %s", size(limit))
		}
	}
	slices.SortStableFunc(unpacked, func(a, b File) int { return compareNatural(a.name, b.name) })
	return unpacked, nil
}

func size(bytes int64) string {
	switch {
	case bytes%(1<<30) == 0:
		return fmt.Sprintf("%d GB", bytes>>30)
	case bytes%(1<<20) == 0:
		return fmt.Sprintf("%d MB", bytes>>20)
	}
	return count(int(bytes), "byte")
}

// expand returns the members of a ZIP, and any other file as it is.
func (r *reader) expand(file File) ([]File, error) {
	if file.open == nil || file.member && isLitter(file.base()) {
		return []File{file}, nil
	}
	if file.extension() == ".skyc" && !file.member {
		return nil, file.errorf(0, compiledShow)
	}
	content, err := file.open()
	if err != nil {
		return nil, err
	}
	head := make([]byte, len(zipMagic))
	length, _ := io.ReadFull(content, head)
	if !isZip(head[:length]) || file.extension() == ".skyc" {
		return []File{file}, content.Close()
	}
	r.opened = append(r.opened, content)
	return members(file, content.(io.ReaderAt))
}

// skip names a file that holds no route. Litter is often as many files as there
// are drones, and must not crowd the others out of their note.
func (r *reader) skip(file File) {
	const maxNamed = 100
	if file.open == nil || isLitter(file.base()) {
		r.note("skipped as hidden or not text", file.name, 0)
	} else {
		r.noteUpTo(maxNamed, "skipped, as it holds no route", file.name, 0)
	}
}

// settle records the kind of a file, which must be that of the others.
func (r *reader) settle(file File, kind Kind, row int) error {
	if r.Kind == "" {
		r.Kind, r.firstFile = kind, file
	}
	if kind != r.Kind {
		return file.errorf(row, "the files are of mixed kinds: this is from a %s, but %s is from a %s",
			kind, place(r.firstFile.name, 0), r.Kind)
	}
	return nil
}

// vehicle returns the vehicle of that name, which no other file may have.
func (r *reader) vehicle(name string, in *input) (*vehicle, error) {
	v := r.byName[name]
	switch {
	case v == nil && len(r.vehicles) == maxVehicles:
		return nil, errors.New("there are more vehicles than the limit of 1,000,000")
	case v == nil:
		v = &vehicle{name: name, in: in.File}
		r.byName[name], r.vehicles = v, append(r.vehicles, v)
	case v.in != in.File:
		return nil, fmt.Errorf("there is a vehicle named %s in %s too", words.Mention(name), place(v.in.name, 0))
	}
	return v, nil
}

// add gives a vehicle the sample from a row.
func (r *reader) add(v *vehicle, s sample, row int) error {
	if err := r.countPoint(); err != nil {
		return err
	}
	repeated, err := v.add(s, row)
	if repeated {
		r.note("skipped a repeated sample", v.in.name, row)
	}
	return err
}

func (r *reader) countPoint() error {
	r.points++
	if r.points > r.maxPoints {
		return tooManyPoints(r.maxPoints)
	}
	return r.forecast()
}

func tooManyPoints(limit int) error {
	return fmt.Errorf("the fleet is larger than the limit of %s", count(limit, "point"))
}
