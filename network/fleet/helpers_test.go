package fleet_test

import (
	"archive/zip"
	"bytes"
	"context"
	"io"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

const (
	showHeader  = "Time [msec],x [m],y [m],z [m],Red,Green,Blue\n"
	curveHeader = "duration,x^0,x^1,x^2,x^3,x^4,x^5,x^6,x^7,y^0,y^1,y^2,y^3,y^4,y^5,y^6,y^7," +
		"z^0,z^1,z^2,z^3,z^4,z^5,z^6,z^7,yaw^0,yaw^1,yaw^2,yaw^3,yaw^4,yaw^5,yaw^6,yaw^7,\n"

	// Two drones that cross at a height of 5, half a second after they leave.
	eastward  = showHeader + "0,-4,0,5,255,0,0\n250,-1,0,5,255,0,0\n500,0,0,5,0,255,0\n750,4,0,5,0,0,255\n"
	northward = showHeader + "0,0,-4,5,9,9,9\n250,0,-1,5,9,9,9\n500,0,0,5,9,9,9\n750,0,4,5,9,9,9\n"
)

var distanceOne = network.Defaults{Distance: network.Int(1)}

// files takes names and contents in turn.
func files(pairs ...string) (list []fleet.File) {
	for k := 0; k < len(pairs); k += 2 {
		list = append(list, fleet.Bytes(pairs[k], []byte(pairs[k+1])))
	}
	return list
}

// zipped takes names and contents in turn.
func zipped(pairs ...string) string {
	var b strings.Builder
	archive := zip.NewWriter(&b)
	for k := 0; k < len(pairs); k += 2 {
		member, _ := archive.Create(pairs[k])
		io.WriteString(member, pairs[k+1])
	}
	archive.Close()
	return b.String()
}

// unzipped returns names and contents in turn.
func unzipped(t *testing.T, data []byte) (pairs []string) {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range archive.File {
		member, err := entry.Open()
		if err != nil {
			t.Fatal(err)
		}
		content, _ := io.ReadAll(member)
		pairs = append(pairs, entry.Name, string(content))
	}
	return pairs
}

func load(list []fleet.File, opts fleet.Options, d network.Defaults) (*fleet.Fleet, *network.Document, error) {
	f, err := fleet.Read(context.Background(), list, opts)
	if err != nil {
		return nil, nil, err
	}
	doc, err := f.Document(d)
	return f, doc, err
}

func mustLoad(t *testing.T, d network.Defaults, pairs ...string) (*fleet.Fleet, *network.Document) {
	t.Helper()
	f, doc, err := load(files(pairs...), fleet.Options{}, d)
	if err != nil {
		t.Fatal(err)
	}
	return f, doc
}

func parse(t *testing.T, text string) *network.Document {
	t.Helper()
	doc, err := network.Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return doc
}

// rows returns the lines in the text format, without the keys that most tests leave alone.
func rows(doc *network.Document) string {
	var list []string
	for _, l := range doc.Network.Lines() {
		list = append(list, strings.TrimSuffix(l.String(), " radius=0.5 parks=both"))
	}
	return strings.Join(list, "\n")
}

func expectNotes(t *testing.T, doc *network.Document, wanted ...string) {
	t.Helper()
	notes := strings.Join(doc.Notes, "\n")
	for _, want := range wanted {
		if !strings.Contains(notes, want) {
			t.Errorf("no note says %q:\n%s", want, notes)
		}
	}
}

// curveRow takes the leading coefficients of x, y and z.
func curveRow(duration string, axes ...string) string {
	row := duration
	for axis := range 4 {
		var given []string
		if axis < len(axes) {
			given = strings.Fields(axes[axis])
		}
		for _, c := range given {
			row += "," + c
		}
		row += strings.Repeat(",0", 8-len(given))
	}
	return row + ",\n"
}
