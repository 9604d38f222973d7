package main

import (
	"flag"
	"runtime/debug"
)

// version is set for a release, with -ldflags "-X main.version=v1.0.0".
var version string

var versionCommand = command{
	name:     "version",
	summary:  "print the version",
	about:    "Prints the version of this program.",
	examples: "trains version",
	setup: func(*flag.FlagSet) action {
		return func([]string) (answer, error) { return say(exitYes, "trains "+currentVersion()+"\n"), nil }
	},
}

func currentVersion() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
