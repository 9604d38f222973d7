package network

import "example.com/latticetrains/network/internal/link"

// Parse reads a document.
func Parse(data []byte) (*Document, error) {
	var r reader
	r.readText(string(data))
	if len(r.lines) == 0 && link.Present(string(data)) {
		return ParseLink(string(data))
	}
	return r.document()
}
