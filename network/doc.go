// Package network is the model of Lattice Trains, and its file formats.
//
// A [Line] is a track, straight or bent, and the train that runs on it. With a
// radius it keeps a distance from others. A [Network] is a set of lines in 2 to
// 8 dimensions, whose tracks may cross but overlap only where one has a radius.
// A [Crossing] lies strictly inside two tracks that have none, so a track that
// ends on another does not cross it. Every [Number] is an exact rational.
//
// Build a network with [New], or read one with [Parse], which takes text, CSV,
// TSV, JSON and share links. [Document.Write] and [Document.Link] write them.
// The text format has a row for each line:
//
//	# label, train length, then the track
//	A 2 x+ 0 1
//	B 2 y- 1 5 run=8 speed=1.5 delay=3
//	"Line C" 1/2 from 0 0 to 3 4
//	Drone 0 from 9 0 via 9 2 @1.5 to 6 6 @4 radius=0.5 parks=both
//
// A network has at most 1,000,000 lines, 25,000,000 points and 20,000,000
// crossings, with coordinates within ±10¹², and an input has at most 128 MB.
// Whatever is wrong or beyond a limit gives [Errors]. The repository's
// docs/formats.md has the formats in full.
//
// In the source, line*.go, network*.go, crossing.go and number*.go are the model.
// leg.go and index*.go find the crossings. format*.go joins the model to the
// formats, which are in internal/format and internal/link.
package network
