package main

import (
	"flag"
	"fmt"
	"slices"
	"strings"
)

// A usageError is a fault in the arguments, which the command's help can mend.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

func asksForHelp(arg string) bool { return arg == "--help" || arg == "-help" || arg == "-h" }

func beforeDoubleDash(args []string) []string {
	if end := slices.Index(args, "--"); end >= 0 {
		return args[:end]
	}
	return args
}

// parseFlags sets the flags and returns the operands. Unlike FlagSet.Parse, it
// takes flags after an operand too, and suggests a flag for a mistyped one.
func parseFlags(flags *flag.FlagSet, args []string) (operands []string, err error) {
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		if arg == "--" {
			return append(operands, args...), nil
		}
		if !isFlag(arg) {
			operands = append(operands, arg)
			continue
		}
		typed, value, hasValue := strings.Cut(arg, "=")
		f := flags.Lookup(strings.TrimLeft(typed, "-"))
		switch {
		case f == nil:
			return nil, unknownFlag(flags, typed)
		case hasValue:
		case isSwitch(f):
			value = "true"
		case len(args) == 0 || isFlag(args[0]):
			return nil, usagef("%s needs a value: %s", dashed(f.Name), synopsis(f))
		default:
			value, args = args[0], args[1:]
		}
		err := flags.Set(f.Name, value)
		if err != nil && isSwitch(f) {
			return nil, usagef("%s takes no value", dashed(f.Name))
		}
		if err != nil {
			return nil, usagef("%s %q: %v", dashed(f.Name), value, err)
		}
	}
	return operands, nil
}

// isFlag is false for "-" and for a negative number, which deserves a better
// message than "unknown flag".
func isFlag(arg string) bool {
	return len(arg) > 1 && arg[0] == '-' && !strings.ContainsAny(arg[1:2], "0123456789.")
}

func isSwitch(f *flag.Flag) bool {
	_, ok := f.Value.(interface{ IsBoolFlag() bool })
	return ok
}

func dashed(name string) string {
	if len(name) == 1 {
		return "-" + name
	}
	return "--" + name
}

// checkOperands compares the operands with the usage line, where the optional
// ones are in brackets, and dots follow one that may be repeated.
func (c *command) checkOperands(operands []string) error {
	expected := strings.Fields(c.operands)
	if len(operands) > len(expected) && !strings.Contains(c.operands, "...") {
		return usagef("unexpected argument %q; the form is: %s", operands[len(expected)], c.usage())
	}
	if missing := expected[min(len(operands), len(expected)):]; len(missing) > 0 && missing[0][0] != '[' {
		return usagef("%s is missing; the form is: %s", strings.TrimSuffix(missing[0], "..."), c.usage())
	}
	return nil
}
