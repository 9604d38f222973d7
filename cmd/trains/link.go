package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"strings"

	"example.com/latticetrains/internal/report"
)

const (
	defaultBase = "http://127.0.0.1:8080/"
	longLink    = 2000 // characters; some chat apps cut what is longer
)

var linkCommand = command{
	name: "link", operands: "[FILE...]",
	summary: "print a share link that opens the network in the web page",
	about: `Prints a link that holds the network and its delays. Every command takes such a
link in place of a file, and reads it without going online.`,
	examples: `trains link network.txt
trains solve network.txt | trains link --base https://example.org/trains/`,
	setup: setupLink,
}

func setupLink(flags *flag.FlagSet) action {
	reader, base := readerFlags(flags), defaultBase
	flags.Func("base", "the `URL` of the web page (default "+defaultBase+")", func(text string) error {
		if strings.ContainsAny(text, " \t\r\n") {
			return errors.New("a URL has no spaces; write one as %20")
		}
		base, _, _ = strings.Cut(text, "#")
		return nil
	})
	return func(operands []string) (answer, error) {
		doc, err := reader.read(operands)
		if err != nil {
			return answer{}, err
		}
		link := base + "#" + doc.Link()
		if len(link) > longLink {
			length := report.Count(len(link), "character")
			fmt.Fprintf(os.Stderr, "trains: the link has %s and may get cut on its way; a file is safer\n", length)
		}
		return say(exitYes, link+"\n"), nil
	}
}
