package network

// Parse reads a document.
func Parse(data []byte) (*Document, error) {
	var r reader
	r.readText(string(data))
	return r.document()
}
