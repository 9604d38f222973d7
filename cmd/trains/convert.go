package main

import (
	"flag"
	"io"

	"example.com/latticetrains/network"
)

var convertCommand = command{
	name: "convert", operands: "[FILE]",
	summary: "write the network as text, CSV, TSV or JSON",
	about: `Writes the network and its delays in another format, which reads back to the same
network and delays. The input's format is told from its content. Comments are not kept.`,
	examples: `trains convert network.txt --format json
trains solve network.txt | trains convert -o schedule.csv`,
	setup: setupConvert,
}

var networkFormats = map[string]string{".csv": "csv", ".tsv": "tsv", ".json": "json"}

func setupConvert(flags *flag.FlagSet) action {
	format := formatFlag(flags, networkFormats, "text", "csv", "tsv", "json")
	return func(operands []string) (answer, error) {
		doc, err := readDocument(operands)
		return answer{write: func(w io.Writer) error { return doc.Write(w, network.Format(format())) }}, err
	}
}
