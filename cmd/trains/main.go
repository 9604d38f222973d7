// Trains finds the least delay that keeps the trains of a network from
// colliding, and proves it least. Run "trains help" for its commands.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
)

// The exit codes.
const (
	exitYes       = 0
	exitNo        = 1
	exitError     = 2
	exitUndecided = 3
)

// A command is one verb of the program.
type command struct {
	name     string
	operands string // as the usage line shows them
	summary  string
	about    string
	examples string
	// printsNetwork is set if the command has a printer, which can write a show.
	printsNetwork bool
	// setup declares the command's flags, and returns what runs once they are set.
	setup func(*flag.FlagSet) action
}

type action func(operands []string) (answer, error)

// An answer is what a command has worked out, before any of it is written.
type answer struct {
	code  int
	write func(io.Writer) error
	// remark is set when the text only says that there is no result. It goes to
	// standard output, and leaves the file named by -o as it was.
	remark bool
	// aside is comments for which the format has no place. They go to standard
	// output if -o leaves that free, and else to standard error.
	aside string
}

func say(code int, text string) answer {
	return answer{code: code, write: func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}}
}

var foreignExtensions = []string{".svg", ".png", ".pdf", ".xls", ".xlsx", ".ods"}

var commands = []*command{
	&solveCommand, &checkCommand, &explainCommand,
	&linkCommand, &convertCommand, &figureCommand,
	&smtCommand, &cnfCommand, &graphCommand, &decodeCommand,
	&tableCommand, &rulesCommand, &huntCommand, &versionCommand,
}

func main() {
	ignoreClosedPipe()
	limitMemory()
	os.Exit(run(os.Args[1:]))
}

func run(args []string) int {
	if len(args) == 0 {
		fmt.Fprint(os.Stderr, overview())
		return exitError
	}
	name, args := args[0], args[1:]
	switch {
	case name == "--version" || name == "-version":
		name = "version"
	case name == "help" || asksForHelp(name):
		if len(args) == 0 || args[0] == "help" || asksForHelp(args[0]) {
			return finish(say(exitYes, overview()), "")
		}
		name, args = args[0], []string{"--help"}
	}
	at := slices.IndexFunc(commands, func(c *command) bool { return c.name == name })
	if at < 0 {
		return failUsage(unknownCommand(name), "trains --help")
	}
	return commands[at].run(args)
}

func (c *command) run(args []string) int {
	flags := flag.NewFlagSet(c.name, flag.ContinueOnError)
	act := c.setup(flags)
	path := flags.String("o", "", "write to `PATH`, which is replaced whole or not at all")
	if slices.ContainsFunc(beforeDoubleDash(args), asksForHelp) {
		return finish(say(exitYes, c.help(flags)), "")
	}
	result, err := c.answer(act, flags, args, path)
	if _, ok := errors.AsType[usageError](err); ok {
		return failUsage(err, "trains "+c.name+" --help")
	} else if err != nil {
		return fail(err)
	}
	return finish(result, *path)
}

func (c *command) answer(act action, flags *flag.FlagSet, args []string, path *string) (answer, error) {
	operands, err := parseFlags(flags, args)
	if err != nil {
		return answer{}, err
	}
	if err := c.checkOperands(operands); err != nil {
		return answer{}, err
	}
	if kind := extension(flags); c.name != "figure" && slices.Contains(foreignExtensions, kind) {
		const others = `"trains figure" draws, and a spreadsheet opens the .csv of "trains convert"`
		return answer{}, usagef("%s cannot write a %s file; %s", c.name, kind, others)
	}
	if kind := extension(flags); kind == ".skyc" || kind == ".zip" && !c.printsNetwork {
		return answer{}, usagef(`%s cannot write a %s file; "trains solve" writes a show as a .zip`, c.name, kind)
	}
	// A mistyped folder must not cost the result of a long search.
	if err := checkWritable(*path); err != nil {
		return answer{}, err
	}
	return act(operands)
}

func finish(a answer, path string) int {
	if a.remark {
		path = ""
	}
	err := writeTo(path, a.write)
	if err != nil && !isClosedPipe(err) {
		return fail(err)
	}
	if isStandardOutput(path) {
		fmt.Fprint(os.Stderr, a.aside)
	} else {
		fmt.Print(a.aside)
	}
	return a.code
}

func fail(err error) int {
	for row := range strings.SplitSeq(err.Error(), "\n") {
		fmt.Fprintln(os.Stderr, "trains:", row)
	}
	return exitError
}

func failUsage(err error, help string) int {
	fail(err)
	fmt.Fprintf(os.Stderr, "Run %q for usage and examples.\n", help)
	return exitError
}
