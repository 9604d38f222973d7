package main

import (
	"errors"
	"flag"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"example.com/latticetrains/network"
)

// timeFlag declares --time. It takes a bare number as seconds.
func timeFlag(flags *flag.FlagSet, seconds int) *time.Duration {
	limit := time.Duration(seconds) * time.Second
	usage := fmt.Sprintf("stop searching after `TIME`, such as 10s or 5m; 0 for no limit (default %ds)", seconds)
	flags.Func("time", usage, func(text string) (err error) {
		limit, err = time.ParseDuration(text)
		if err != nil {
			limit, err = time.ParseDuration(text + "s")
		}
		if err != nil || limit < 0 {
			return errors.New("expected a time such as 500ms, 30s or 5m, or 0 for no limit")
		}
		return nil
	})
	return &limit
}

// A signRule says which numbers a flag takes.
type signRule struct {
	least int // the least sign
	words string
}

var (
	anySign     = signRule{-1, ""}
	notNegative = signRule{0, "0 or more"}
	positive    = signRule{1, "more than 0"}
)

func (rule signRule) parse(text string) (network.Number, error) {
	n, err := network.ParseNumber(text)
	if err == nil && n.Sign() < rule.least {
		err = errors.New("expected a number that is " + rule.words)
	}
	return n, err
}

// numberFlag declares a flag that takes an exact number.
func numberFlag(flags *flag.FlagSet, name, usage string, rule signRule, set func(network.Number)) {
	flags.Func(name, usage, func(text string) error {
		n, err := rule.parse(text)
		set(n)
		return err
	})
}

// choiceFlag declares a flag that takes one of a few words. The first is the default.
func choiceFlag(flags *flag.FlagSet, name, usage string, choices ...string) *string {
	chosen := choices[0]
	flags.Func(name, usage, func(text string) error {
		chosen = strings.ToLower(text)
		if !slices.Contains(choices, chosen) {
			last := len(choices) - 1
			return fmt.Errorf("expected %s or %s", strings.Join(choices[:last], ", "), choices[last])
		}
		return nil
	})
	return &chosen
}

// formatFlag declares --format. The returned function gives its value, or else
// the format that byExtension has for the file named by -o, or else the first.
func formatFlag(flags *flag.FlagSet, byExtension map[string]string, formats ...string) func() string {
	choices := strings.Join(formats, "|")
	usage := fmt.Sprintf("write `%s` (default: by the extension of -o, or else %s)", choices, formats[0])
	format := choiceFlag(flags, "format", usage, formats...)
	return func() string {
		if implied, ok := byExtension[extension(flags)]; ok && !isSet(flags, "format") {
			return implied
		}
		return *format
	}
}

func outputPath(flags *flag.FlagSet) string { return flags.Lookup("o").Value.String() }

// extension returns that of the file named by -o, in lower case.
func extension(flags *flag.FlagSet) string {
	return strings.ToLower(filepath.Ext(outputPath(flags)))
}

func isSet(flags *flag.FlagSet, name string) (set bool) {
	flags.Visit(func(f *flag.Flag) { set = set || f.Name == name })
	return set
}

// parseDelay reads the operand D.
func parseDelay(text string) (int, error) {
	delay, err := strconv.Atoi(text)
	switch {
	case errors.Is(err, strconv.ErrRange) && delay > 0:
		return 0, usagef("the delay D is too large: %s", text)
	case err != nil || delay < 0:
		return 0, usagef("the delay D comes first, and is a whole number, 0 or more; found %q", text)
	}
	return delay, nil
}

// wholeFlag declares a flag that takes a whole number, 0 or more.
func wholeFlag[T int | uint64](flags *flag.FlagSet, name string, value T, usage string) *T {
	flags.Func(name, fmt.Sprintf("%s (default %d)", usage, value), func(text string) error {
		n, err := strconv.ParseUint(text, 10, 64)
		value = T(n)
		if errors.Is(err, strconv.ErrRange) || value < 0 {
			return errors.New("the number is too large")
		} else if err != nil {
			return errors.New("expected a whole number, 0 or more")
		}
		return nil
	})
	return &value
}
