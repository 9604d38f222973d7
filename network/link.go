package network

import (
	"encoding/base64"
	"strings"
)

// Link returns the fragment of a share link.
func (d *Document) Link() string {
	var b strings.Builder
	d.Write(&b, Text)
	return base64.RawURLEncoding.EncodeToString([]byte(b.String()))
}

// ParseLink reads a share link.
func ParseLink(s string) (*Document, error) {
	data, err := base64.RawURLEncoding.DecodeString(s[strings.LastIndex(s, "#")+1:])
	if err != nil {
		return nil, refusal("the link is damaged")
	}
	return Parse(data)
}
