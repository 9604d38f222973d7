// Package fleet reads and writes the files in which other tools keep the routes
// of many vehicles: waypoint tables, Skybrush shows, Crazyswarm trajectories and
// MAPF plans.
//
// [Read] tells the kind from the content, and returns a [Fleet]. That becomes a
// network once the distance to keep is known, in [Fleet.Document], which may be
// called again for another distance. [Show.Write], [WriteWaypoints] and
// [WriteDelays] write a schedule in the forms that can be flown.
//
// Whatever reading skips or assumes is named in the document's notes, and what
// could change the answer is refused. Nothing is unpacked to disk. The
// repository's docs/fleets.md has the formats in full.
package fleet
