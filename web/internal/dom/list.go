//go:build js

package dom

import "strconv"

// List keeps in the page only those rows of a long list that are in view.
// A row stays the same element while it is there, so it keeps its focus.
type List[Row any] struct {
	Scroller, Content, Template *Element
	RowHeight                   float64
	// Make finds the parts of a fresh row.
	Make func(root *Element) Row

	first int
	rows  []listed[Row]
}

type listed[Row any] struct {
	root *Element
	row  Row
}

// Render fills the rows in view, out of count.
func (l *List[Row]) Render(count int, fill func(index int, row Row)) {
	const spare = 3
	l.Content.SetStyle("height", Pixels(float64(count)*l.RowHeight))
	top, height := l.Scroller.Get("scrollTop").Float(), l.Scroller.Get("clientHeight").Float()
	end := min(count, int((top+height)/l.RowHeight)+1+spare)
	first := min(end, max(0, int(top/l.RowHeight)-spare))

	was, wasFirst := l.rows, l.first
	l.rows, l.first = make([]listed[Row], end-first), first
	for i, old := range was {
		if index := wasFirst + i; index >= first && index < end {
			l.rows[index-first] = old
		} else {
			old.root.Call("remove")
		}
	}
	// From the last row up, so that each new one can go before its successor and Tab visits them in order.
	var next any
	for i := len(l.rows) - 1; i >= 0; i-- {
		if l.rows[i].root == nil {
			root := Wrap(l.Template.Get("content").Get("firstElementChild").Call("cloneNode", true))
			root.SetAttr("data-index", strconv.Itoa(first+i))
			l.rows[i] = listed[Row]{root, l.Make(root)}
			l.Content.Call("insertBefore", root.Value, next)
		}
		l.rows[i].root.SetStyle("top", Pixels(float64(first+i)*l.RowHeight))
		fill(first+i, l.rows[i].row)
		next = l.rows[i].root.Value
	}
}

// Reveal scrolls no further than it takes to show a row.
func (l *List[Row]) Reveal(index, count int) {
	l.Content.SetStyle("height", Pixels(float64(count)*l.RowHeight))
	top, height := l.Scroller.Get("scrollTop").Float(), l.Scroller.Get("clientHeight").Float()
	rowTop := float64(index) * l.RowHeight
	l.Scroller.Set("scrollTop", min(rowTop, max(top, rowTop+l.RowHeight-height)))
}

// RowOf is the index of the row that an event happened in, or -1.
func RowOf(e Event) int {
	if row, ok := e.Within("[data-index]"); ok {
		index, _ := strconv.Atoi(Data(row, "index"))
		return index
	}
	return -1
}
