//go:build js

package ui

import (
	"errors"
	"fmt"
	"html"
	"strings"
	"time"
	"unicode/utf16"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/session"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/network"
	"example.com/latticetrains/web/internal/dom"
)

const (
	typingPause = 450 * time.Millisecond
	rowHeight   = 20 // as in the style sheet
	topPadding  = 6
	// A text field with more makes every keystroke slow.
	mostPointsAsText = 200_000
)

// editor is the network as text. Text with faults is kept until the user mends it or gives it up.
type editor struct {
	// shows is the plan that the text stands for, comments and spacing apart.
	shows     *edit.Plan
	withOwn   bool
	lastTyped time.Time // zero once the text has been read
	faults    network.Errors
	// held is set for a text that was mended after the stage had moved on. The user chooses between them.
	held bool
	// narrow is set if a width for the trains would mend every fault.
	narrow bool
}

func (e *editor) unfinished() bool { return e.faults != nil || e.held }

func (p *Page) revertSource() {
	p.editor = editor{}
	dom.ID("source").Focus()
}

func (p *Page) useSource() {
	p.readSource(true)
	dom.ID("source").Focus()
}

// widenSource takes the text with a radius for every line that has none, and then shows it so.
func (p *Page) widenSource() {
	source := dom.ID("source").Typed()
	if document, err := edit.Parse([]byte(source), edit.OfferedWidth); err == nil {
		p.session.Rewrite(document, source)
		p.revertSource()
	}
}

func (p *Page) startEditor() {
	source := dom.ID("source")
	p.on(source, "input", func(dom.Event) { p.editor.lastTyped = time.Now() })
	p.on(source, "scroll", func(dom.Event) {})
	p.on(source, "blur", func(dom.Event) { p.applyEditor() })
}

func (p *Page) applyEditorWhenIdle() {
	if typed := p.editor.lastTyped; !typed.IsZero() && time.Since(typed) > typingPause {
		p.applyEditor()
		p.stale = true
	}
}

func (p *Page) applyEditor() {
	e := &p.editor
	if e.lastTyped.IsZero() {
		return
	}
	e.lastTyped = time.Time{}
	p.readSource(!p.editorBehind())
}

func (p *Page) editorBehind() bool {
	return p.editor.unfinished() && !p.editor.shows.Equal(p.session.Plan)
}

func (p *Page) readSource(apply bool) {
	e, source := &p.editor, dom.ID("source").Typed()
	document, err := session.Parse([]byte(source))
	e.faults, e.held = faultsOf(err), !apply
	_, e.narrow = errors.AsType[*edit.NeedsWidth](err)
	if err == nil && apply {
		p.session.Rewrite(document, source)
		e.shows, e.withOwn = p.session.Plan, p.session.Schedule.Mode == schedule.Own
	}
}

func faultsOf(err error) network.Errors {
	if faults, ok := errors.AsType[network.Errors](err); ok || err == nil {
		return faults
	}
	return network.Errors{{Cause: err.Error()}}
}

func (p *Page) renderEditor() {
	e, source, own := &p.editor, dom.ID("source"), p.session.Schedule.Mode == schedule.Own
	tooLong := p.session.Plan.Points() > mostPointsAsText && !e.unfinished()
	dom.ID("source-too-long").Show(tooLong)
	dom.ID("source-box").Show(!tooLong)
	if tooLong {
		dom.ID("source-too-long").SetText("This network has more than " + report.Count(mostPointsAsText, "point") +
			", too many to edit here. Save it as text from the menu, change the file, and open that.")
		return
	}
	if (e.shows != p.session.Plan || e.withOwn != own) && !e.unfinished() && e.lastTyped.IsZero() {
		e.shows, e.withOwn = p.session.Plan, own
		source.Set("value", p.session.Source())
	}

	var list strings.Builder
	faulty := map[int]bool{}
	for _, fault := range e.faults {
		faulty[fault.Line] = true
		fmt.Fprintf(&list, `<button data-action="source-line" data-value="%d">%s</button>`,
			fault.Line, html.EscapeString(wording.Sentence(fault.Error())))
	}
	dom.ID("source-errors").SetHTML(list.String())
	dom.ID("source-behind").Show(p.editorBehind())
	dom.ID("source-use").Show(e.held && e.faults == nil)
	dom.ID("source-widen").Show(e.narrow)
	dom.ID("source-revert").Show(e.unfinished())
	source.SetState("aria-invalid", e.faults != nil)

	var numbers strings.Builder
	top, height := source.Get("scrollTop").Int(), source.Get("clientHeight").Int()
	for row := top / rowHeight; row*rowHeight < top+height; row++ {
		class := ""
		if faulty[row+1] {
			class = "error"
		}
		fmt.Fprintf(&numbers, `<span class="%s" style="top:%dpx">%d</span>`, class, topPadding+row*rowHeight-top, row+1)
	}
	dom.ID("gutter").SetHTML(numbers.String())
}

func goToSourceLine(number int) {
	source := dom.ID("source")
	rows := strings.SplitAfter(source.Typed(), "\n")
	if number < 1 || number > len(rows) {
		return
	}
	units := func(text string) int { return len(utf16.Encode([]rune(text))) }
	start := units(strings.Join(rows[:number-1], ""))
	source.Focus()
	source.Call("setSelectionRange", start, start+units(strings.TrimSuffix(rows[number-1], "\n")))
	source.Set("scrollTop", (number-3)*rowHeight)
}
