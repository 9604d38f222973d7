// Package link wraps bytes in a URL fragment, and finds them again in whatever
// text the fragment travelled in.
//
// A fragment is "v1.DATA.CHECKSUM", or the same with v2. DATA is a DEFLATE stream in unpadded
// base64url. CHECKSUM is the CRC-32 of "v1.DATA" in eight hexadecimal digits.
// It comes last so that a cut-off link can be told from a damaged one.
package link

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
)

const (
	latestVersion = 2
	checksumSize  = 8
)

// What can be wrong with a link.
var (
	ErrAbsent  = errors.New("this is not a link to a network; expected one whose part after # starts with v1 or v2")
	ErrCutOff  = errors.New("the link was cut off; copy all of it, or ask for the network as a file")
	ErrDamaged = errors.New("the link is damaged: some of its characters were changed or lost; " +
		"copy it again, or ask for the network as a file")
	ErrNewer = errors.New("the link was made by a newer version of Lattice Trains; " +
		"reload the page or update the program to open it")
	ErrSeveral  = errors.New("there are links to several networks here; expected one")
	ErrTooLarge = errors.New("the link unpacks to more than the limit of 128 MB")
)

// Seal returns the fragment that holds payload.
func Seal(version int, payload []byte) string {
	level := flate.DefaultCompression
	if len(payload) > 32<<10 { // too long to share anyway, but made after every edit
		level = flate.BestSpeed
	}
	var packed bytes.Buffer
	w, _ := flate.NewWriter(&packed, level) // fails only for a bad level
	w.Write(payload)
	w.Close()
	data := base64.RawURLEncoding.EncodeToString(packed.Bytes())
	body := fmt.Sprintf("v%d.%s", version, data)
	return body + "." + checksum(body)
}

func checksum(body string) string {
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(body)))
}

// versionOf reads a prefix such as "v1.". It returns 0 for a version that is not known.
func versionOf(prefix string) int {
	if len(prefix) != len("v1.") || prefix[1] > '0'+latestVersion {
		return 0
	}
	return int(prefix[1] - '0')
}

// Open returns the payload of the link in text, if it is at most limit bytes.
func Open(text string, limit int64) (version int, payload []byte, err error) {
	body, err := find(text)
	if err != nil {
		return 0, nil, err
	}
	prefix, data := body[:len("v1.")], body[len("v1."):]
	payload, err = unpack(data, limit)
	return versionOf(prefix), payload, err
}

func unpack(data string, limit int64) ([]byte, error) {
	packed, err := base64.RawURLEncoding.DecodeString(data)
	if err != nil {
		return nil, ErrDamaged
	}
	// Measuring first means that a refusal costs no memory.
	size, err := io.Copy(io.Discard, io.LimitReader(flate.NewReader(bytes.NewReader(packed)), limit+1))
	if size > limit {
		return nil, ErrTooLarge
	}
	if err != nil {
		return nil, ErrDamaged
	}
	payload := make([]byte, size)
	_, err = io.ReadFull(flate.NewReader(bytes.NewReader(packed)), payload)
	return payload, err
}
