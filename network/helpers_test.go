package network_test

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"pgregory.net/rapid"
)

// A failer is a *testing.T or a *rapid.T.
type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// describe spells out all that a document holds but its view, without the writers under test.
func describe(doc *network.Document) string {
	var b strings.Builder
	for i, l := range doc.Network.Lines() {
		fmt.Fprintf(&b, "%q %v %v %v %v %v", l.Label, l.Length, l.Speed, l.From, l.To, l.OpenEnded)
		if l.IsRoute() {
			fmt.Fprintf(&b, " %v %v %v %v %v %v %v %v", l.Via, l.Times, l.Radius, l.ZRadius, l.Parks, l.Floor, l.Earliest, l.Latest)
		}
		if doc.Delays != nil {
			fmt.Fprint(&b, " ", doc.Delays[i])
		}
		b.WriteByte('\n')
	}
	return b.String()
}

func wantSame(t failer, got, want *network.Document) {
	t.Helper()
	if g, w := describe(got), describe(want); g != w {
		t.Fatalf("got\n%.2000s\nwant\n%.2000s", g, w)
	}
}

func write(t failer, doc *network.Document, f network.Format) string {
	t.Helper()
	var b strings.Builder
	if err := doc.Write(&b, f); err != nil {
		t.Fatalf("Write(%s): %v", f, err)
	}
	return b.String()
}

// wantRefusal checks that input gives Errors whose text has every one of parts.
func wantRefusal(t *testing.T, input string, parts ...string) {
	t.Helper()
	doc, err := network.Parse([]byte(input))
	var list network.Errors
	if !errors.As(err, &list) {
		t.Errorf("Parse(%.200q) gave no Errors, but %v and\n%.300s", input, err, describe(doc))
		return
	}
	for _, part := range parts {
		if !strings.Contains(err.Error(), part) {
			t.Errorf("Parse(%.200q):\n%.600v\nwant %q in that", input, err, part)
		}
	}
}

var awkwardLabels = []string{
	"", "A", "B", "Z", "AA", "L9", "L10", "L099", "L100", "7", "2.0", "-1", "x", "x+", "+x", "y -", "from", "to", "label", "length",
	"=1+1", "@a", "'", "''", "'=1", `'"a"`, `"`, `""`, "<b>", "#", "#1", "# a", "a b", " a", "a ", "a,b", "a;b", "a\tb", "a|b",
	"a\nb", "\r", "\x00", "\x1b[2J", "\u202e", "\u2028", "\ufeff", "\ufffd", "“a”", "{", "[", "[]", `\\`, `\begin{a}`, "$a$", "%", "```",
	"a & b & c & d", "run=1", "sep=;", "v1.a", "http://a/#v1.a.00000000", "Zürich", "東京", "🚂", "---", "PK\x03\x04", "%PDF-", "＝1",
	"a\u200db", `\u200d`, "\u00a0", "a\u3000b",
}

func labels() *rapid.Generator[string] {
	awkward := rapid.SampledFrom(awkwardLabels)
	pairs := rapid.Custom(func(t *rapid.T) string { return awkward.Draw(t, "a") + awkward.Draw(t, "b") })
	return rapid.OneOf(awkward, pairs, rapid.String())
}

func positives() *rapid.Generator[network.Number] {
	return rapid.Custom(func(t *rapid.T) network.Number {
		num := rapid.OneOf(rapid.Int64Range(1, 9), rapid.Int64Range(1, 1e12)).Draw(t, "num")
		den, _ := new(big.Int).SetString(rapid.SampledFrom([]string{"1", "1", "1", "2", "7", "1000", "999999999989", "1000000000000000000"}).Draw(t, "den"), 10)
		return network.FromRat(new(big.Rat).SetFrac(big.NewInt(num), den))
	})
}

// drawLine draws an oblique, a finite or an open-ended track.
func drawLine(t *rapid.T, dim int, coordinates *rapid.Generator[network.Number]) network.Line {
	l := network.Line{Length: network.Int(1), From: rapid.SliceOfN(coordinates, dim, dim).Draw(t, "from")}
	l.To = rapid.SliceOfN(coordinates, dim, dim).Draw(t, "to")
	if kind := rapid.IntRange(0, 3).Draw(t, "kind"); kind >= 2 {
		axis, to := rapid.IntRange(0, dim-1).Draw(t, "axis"), l.To
		l.To, l.OpenEnded = slices.Clone(l.From), kind == 3
		l.To[axis] = to[axis]
	}
	return l
}

// fits reports whether l can join lines.
func fits(lines []network.Line, l network.Line) bool {
	return l.Overlaps(l) && !slices.ContainsFunc(lines, func(m network.Line) bool {
		return l.Overlaps(m) || l.Label != "" && l.Label == m.Label
	})
}

func drawDocument(t *rapid.T) *network.Document {
	coordinates := rapid.OneOf(positives(), rapid.Map(positives(), network.Number.Neg), rapid.Just(network.Int(0)))
	dim := rapid.IntRange(2, 8).Draw(t, "dim")
	doc := &network.Document{View: rapid.String().Draw(t, "view")}
	hasDelays := rapid.Bool().Draw(t, "hasDelays")
	var lines []network.Line
	for range rapid.IntRange(0, 8).Draw(t, "count") {
		l := drawLine(t, dim, coordinates)
		l.Label, l.Length = labels().Draw(t, "label"), positives().Draw(t, "length")
		if rapid.Bool().Draw(t, "hasSpeed") {
			l.Speed = positives().Draw(t, "speed")
		}
		if !fits(lines, l) {
			continue
		}
		if lines = append(lines, l); hasDelays {
			doc.Delays = append(doc.Delays, rapid.OneOf(positives(), rapid.Just(network.Int(0))).Draw(t, "delay"))
		}
	}
	var err error
	if doc.Network, err = network.New(lines); err != nil {
		t.Fatalf("New: %v", err)
	}
	return doc
}

func number(t failer, s string) network.Number {
	t.Helper()
	x, err := network.ParseNumber(s)
	if err != nil {
		t.Fatalf("%v", err)
	}
	return x
}
