package format

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"example.com/latticetrains/network/internal/numeral"
)

// totalsWords are what spreadsheets and their users call a row of sums or of means.
var totalsWords = strings.Split("total,totals,subtotal,grand total,sum,sums,average,mean,avg,summe,gesamt,ergebnis,"+
	"mittelwert,somme,moyenne,totale,totaal,totalt,suma,summa,"+
	"soma,razem,celkem,toplam,итого,всего,合計,合计,总计,합계", ",")

func isTotalsWord(cell string) bool {
	cell = strings.TrimRight(cell, ": ")
	return slices.ContainsFunc(totalsWords, func(word string) bool {
		return len(word) == len(cell) && strings.EqualFold(word, cell)
	})
}

// A rounded number is the value of a cell, which is NaN if it has none, and
// half of its last place.
type rounded struct{ value, slack float64 }

func parseRounded(cell string) rounded {
	if !numeral.Resembles(cell) {
		return rounded{value: math.NaN()}
	}
	plain := new(numeral.Style).Plain(0, cell)
	value, err := strconv.ParseFloat(plain, 64)
	if err != nil {
		return rounded{value: math.NaN()}
	}
	_, places, _ := strings.Cut(plain, ".")
	return rounded{value, math.Pow10(-len(places)) / 2}
}

func isNumber(cell string) bool {
	above, _, _ := strings.Cut(cell, "/")
	return strings.Count(cell, "/") <= 1 && !math.IsNaN(parseRounded(above).value)
}

func appendNumbers(numbers []rounded, cells []string) []rounded {
	for _, cell := range cells {
		numbers = append(numbers, parseRounded(cell))
	}
	return numbers
}

// A tally adds up the columns of some rows.
type tally struct {
	rows int
	sums []rounded
}

func (t *tally) add(numbers []rounded) {
	t.rows++
	for len(t.sums) < len(numbers) {
		t.sums = append(t.sums, rounded{})
	}
	for i, x := range numbers {
		if !math.IsNaN(x.value) {
			t.sums[i].value += x.value
		}
		if x.slack < 0.5 { // integers are taken to be exact
			t.sums[i].slack += x.slack
		}
	}
}

// matches reports whether each number is the sum of its column. For a row that
// is named as totals, one row above is enough, and so are rounded sums and means.
func (t *tally) matches(numbers []rounded, named bool) bool {
	const noise = 1e-9 // of floating point, as a share of the sum
	if t.rows == 0 || t.rows == 1 && !named {
		return false
	}
	matched := false
	for i, x := range numbers {
		if math.IsNaN(x.value) {
			continue
		}
		if i >= len(t.sums) {
			return false
		}
		sum := t.sums[i]
		near := func(value, slack float64) bool { return math.Abs(x.value-value) <= slack+noise*math.Abs(value) }
		nearly := near(sum.value, sum.slack+x.slack) || near(sum.value/float64(t.rows), x.slack)
		if !near(sum.value, 0) && !(named && nearly) {
			return false
		}
		matched = true
	}
	return matched
}
