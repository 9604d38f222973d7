package report

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"example.com/latticetrains/network"
)

// JSON returns the object that `trains solve --json` prints, without a newline.
// It is written by hand to keep reflection out of the page's download.
//
// Without a schedule, "delay", "delays" and "finish" are null. If any number has no
// finite decimal form, "exact" repeats all of them as strings such as "1/3".
func (r Report) JSON() []byte {
	b := AppendString([]byte(`{"status": `), string(r.Status))
	b = r.appendNumbers(append(b, ", "...), AppendNumber)
	b = AppendList(append(b, `, "labels": `...), r.Labels, AppendString)
	b = AppendString(append(b, `, "method": `...), r.Method)
	b = strconv.AppendBool(append(b, `, "approximate": `...), r.Approximate)
	b = AppendString(append(b, `, "objective": `...), string(r.objective()))
	b = r.appendFinish(b, AppendNumber)
	b = AppendList(append(b, `, "culprits": `...), r.Culprits, func(b []byte, i int) []byte {
		return AppendString(b, r.Labels[i])
	})
	if r.Reason != "" {
		b = AppendString(append(b, `, "reason": `...), r.Reason)
	}
	roundsFinish := r.Finish != nil && needsRounding(*r.Finish)
	if roundsFinish || needsRounding(r.LowerBound) || slices.ContainsFunc(r.Delays, needsRounding) {
		b = r.appendNumbers(append(b, `, "exact": {`...), AppendExact)
		b = append(r.appendFinish(b, AppendExact), '}')
	}
	return append(b, '}')
}

func (r Report) appendNumbers(b []byte, number func([]byte, network.Number) []byte) []byte {
	if !r.HasSchedule() {
		b = number(append(b, `"delay": null, "lower_bound": `...), r.LowerBound)
		return append(b, `, "delays": null`...)
	}
	b = number(append(b, `"delay": `...), r.Delay)
	b = number(append(b, `, "lower_bound": `...), r.LowerBound)
	return AppendList(append(b, `, "delays": `...), r.Delays, number)
}

func (r Report) appendFinish(b []byte, number func([]byte, network.Number) []byte) []byte {
	b = append(b, `, "finish": `...)
	if r.Finish == nil || !r.HasSchedule() {
		return append(b, "null"...)
	}
	return number(b, *r.Finish)
}

func needsRounding(n network.Number) bool {
	_, whole := n.Int64()
	return !whole && strings.Contains(n.String(), "/")
}

// AppendNumber appends n as a JSON number, rounded only if its decimal never ends.
func AppendNumber(b []byte, n network.Number) []byte {
	if needsRounding(n) {
		return strconv.AppendFloat(b, n.Float64(), 'g', -1, 64)
	}
	return append(b, n.String()...)
}

// AppendExact appends n as a JSON string.
func AppendExact(b []byte, n network.Number) []byte { return AppendString(b, n.String()) }

// AppendList appends items as a JSON array.
func AppendList[T any](b []byte, items []T, item func([]byte, T) []byte) []byte {
	b = append(b, '[')
	for k, x := range items {
		if k > 0 {
			b = append(b, ", "...)
		}
		b = item(b, x)
	}
	return append(b, ']')
}

// AppendString appends text as a JSON string that is safe to print on a terminal.
func AppendString(b []byte, text string) []byte {
	const hex = "0123456789abcdef"
	b = append(b, '"')
	for _, c := range text {
		switch {
		case c == '"' || c == '\\':
			b = append(b, '\\', byte(c))
		case unicode.IsPrint(c):
			b = append(b, string(c)...)
		default:
			for _, unit := range utf16.AppendRune(nil, c) {
				b = append(b, '\\', 'u', hex[unit>>12], hex[unit>>8&15], hex[unit>>4&15], hex[unit&15])
			}
		}
	}
	return append(b, '"')
}
