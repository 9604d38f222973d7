package edit

import "strings"

// comments are what the user wrote around the rows in the text editor.
type comments struct {
	around map[int][2]string // by line ID: the rows above it, and the end of its own
	last   string
}

// WithComments remembers the comments and empty rows of the text that the plan was read from.
// It keeps none if that text does not have just one row for each line.
func (p *Plan) WithComments(source string) *Plan {
	kept, above, count := comments{around: map[int][2]string{}}, "", 0
	for row := range strings.Lines(source) {
		row = strings.TrimRight(row, "\r\n")
		line := strings.TrimRight(row[:commentStart(row)], " \t")
		if line == "" {
			above += row + "\n"
			continue
		}
		count++
		if count > len(p.Lines) {
			return p
		}
		if around := [2]string{above, strings.TrimRight(row[len(line):], " \t")}; around != [2]string{} {
			kept.around[p.Lines[count-1].ID], above = around, ""
		}
	}
	if count < len(p.Lines) {
		return p
	}
	next := *p
	next.comments, kept.last = &kept, above
	return &next
}

func commentStart(row string) int {
	for at, quoted := 0, false; at < len(row); at++ {
		switch {
		case quoted && row[at] == '\\':
			at++
		case row[at] == '"':
			quoted = !quoted
		case row[at] == '#' && !quoted && (at == 0 || row[at-1] == ' ' || row[at-1] == '\t'):
			return at
		}
	}
	return len(row)
}

// Commented puts the user's comments back into a text that has a row for each line.
func (p *Plan) Commented(text string) string {
	if p.comments == nil {
		return text
	}
	var commented strings.Builder
	for i, row := range strings.Split(text, "\n")[:len(p.Lines)] {
		around := p.comments.around[p.Lines[i].ID]
		commented.WriteString(around[0] + row + around[1] + "\n")
	}
	return commented.String() + p.comments.last
}
