package fleet

import (
	"slices"
	"strings"

	"example.com/latticetrains/network"
)

// readFile tells a file's kind from its first rows, and reads it. A file that is
// alone is all that the user gave, and need not be a fleet file.
func (r *reader) readFile(file File, alone bool) error {
	if !alone && file.isProse() {
		r.done += file.size
		r.skip(file)
		return nil
	}
	content, err := file.open()
	if err != nil {
		return file.readError(0, err)
	}
	defer content.Close()
	end := r.done + file.size
	defer func() { r.done = end }()
	in, err := r.newInput(file, content)
	if err != nil {
		return err
	}
	if isPlan(in.head) {
		return r.readPlan(in)
	}
	layout, found := findLayout(in.head, alone)
	switch {
	case found:
		return r.readTable(in, layout)
	case alone:
		return ErrNotFleet
	}
	if err := refuseToSkip(in); err != nil {
		return err
	}
	r.skip(file)
	return nil
}

// refuseToSkip returns an error for a file of no known kind that may yet hold a
// vehicle: without it, a collision could pass unseen.
func refuseToSkip(in *input) error {
	isTable := in.extension() == ".csv" || in.extension() == ".tsv"
	switch {
	case in.extension() == ".zip" && in.isZip:
		return in.errorf(0, "this is a ZIP inside a ZIP; unpack the outer one")
	case in.extension() == ".zip":
		return in.errorf(0, damagedZip)
	case isTable && in.head == "":
		return in.errorf(0, "the file is empty, or is not text; mend it or take it out")
	case strings.HasPrefix(in.head, delaysHeader):
		return nil
	case isNetwork(in.head):
		return in.errorf(0, "the files are of mixed kinds: this is a network, which is read only on its own")
	case !isTable && !slices.Contains([]string{"", ".txt", ".dat"}, in.extension()):
		return nil
	}
	for _, delimiter := range delimiters {
		for row, cells := range firstRows(in.head, delimiter) {
			if numbers := countNumbers(cells); numbers >= 3 && (isTable || numbers == len(cells)) {
				return in.errorf(row, "this may be a route, but its columns are not understood; expected a header "+
					"such as %q or %q, or the 33 columns of a Crazyswarm trajectory", "id,x,y,z,t", showHeader)
			}
		}
	}
	return nil
}

func isNetwork(head string) bool {
	if len(head) > chunkSize/2 { // its last row may be cut off
		head = head[:strings.LastIndexByte(head, '\n')+1]
	}
	if strings.Contains(head, "://") { // a README may cite a share link
		return false
	}
	doc, err := network.Parse([]byte(head))
	return err == nil && doc.Network.Len() > 0
}
