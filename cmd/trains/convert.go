package main

import "flag"

var convertCommand = command{
	name: "convert", operands: "[FILE...]",
	summary: "write the network as text, CSV, TSV or JSON, or as a fleet file",
	about: `Writes the network and its delays in another format. Text, CSV, TSV and JSON read back
to the same network and delays. A Skybrush show and a waypoint table have the delays
applied. The input's format is told from its content. Comments are not kept.`,
	examples: `trains convert network.txt --format json
trains solve network.txt | trains convert -o schedule.csv`,
	printsNetwork: true, setup: setupConvert,
}

func setupConvert(flags *flag.FlagSet) action {
	reader, printer := readerFlags(flags), printerFlags(flags)
	return func(operands []string) (answer, error) {
		in, err := reader.read(operands)
		if err != nil {
			return answer{}, err
		}
		return printer.print(in.Document), printer.prepare(in)
	}
}
