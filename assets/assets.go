// Package assets embeds the networks that ship with Lattice Trains.
package assets

import "embed"

// Networks holds networks in the text format: the gallery's under examples/,
// and under bounds/ those that prove the lower bounds.
//
//go:embed examples/*.txt bounds/*.txt
var Networks embed.FS
