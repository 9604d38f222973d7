package fleet

import (
	"bytes"
	"io"
)

// forecast refuses a fleet that is clearly past the limit on points, long before
// it has all been read. Once the points so far promise too many, it counts the
// marks that stand for points in all the files, which is quick and takes no memory.
func (r *reader) forecast() error {
	const sampleShare = 50 // it looks once this part of the limit is read
	if r.points != r.maxPoints/sampleShare || float64(r.total) <= sampleShare*float64(r.done) {
		return nil
	}
	// Headers, comments and a plan's starts and goals have marks too.
	allowed := r.maxPoints + r.maxPoints/sampleShare + 2*len(r.vehicles) + maxTitleRows*len(r.files)
	buffer := make([]byte, chunkSize)
	for _, file := range r.files {
		if file.extension() == r.firstFile.extension() {
			allowed -= r.countMarks(file, buffer, allowed)
		}
		if allowed < 0 {
			return tooManyPoints(r.maxPoints)
		}
	}
	return nil
}

// countMarks stops once it is past a limit. A fault in the file is left for reading to report.
func (r *reader) countMarks(file File, buffer []byte, limit int) (marks int) {
	content, err := file.open()
	if err != nil {
		return 0
	}
	defer content.Close()
	for err == nil && marks <= limit && r.ctx.Err() == nil {
		var n int
		n, err = io.ReadFull(content, buffer)
		if r.Kind == MAPF {
			marks += bytes.Count(buffer[:n], []byte("("))
		} else {
			marks += countFullRows(buffer[:n])
		}
	}
	return marks
}

// countFullRows counts the rows that end in a digit, as blank ones and most comments do not.
func countFullRows(text []byte) (rows int) {
	for row := range bytes.Lines(text) {
		end := len(row) - len("\n")
		if end > 0 && row[end-1] == '\r' {
			end--
		}
		if end > 0 && row[len(row)-1] == '\n' && '0' <= row[end-1] && row[end-1] <= '9' && row[0] != '#' {
			rows++
		}
	}
	return rows
}
