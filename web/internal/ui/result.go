//go:build js

package ui

import (
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/web/internal/dom"
)

func (p *Page) renderResult() {
	board := &p.session.Schedule
	headline := wording.Headline(p.session)
	verdict, tone := wording.Verdict(p.session)
	dom.ID("headline").SetText(headline)
	dom.ID("verdict").SetText(verdict)
	dom.ID("verdict").SetAttr("data-tone", string(tone))
	fact, more := wording.Fact(p.session)
	dom.ID("guarantee").SetText(fact)
	dom.ID("guarantee").SetAttr("title", more)
	if !p.session.Dragging() && !board.Searching() && board.Verdict() != nil {
		dom.ID("result-status").SetText(headline + ". " + verdict + ". " + wording.Blame(p.session))
	}

	dom.ID("formula-mode").Show(!p.session.Plan.HasRadius() || board.Mode == schedule.Formula)
	dom.ID("formula-mode").SetState("aria-disabled", board.LacksFormula() && board.Mode != schedule.Formula)

	dom.ID("why").Show(board.Explainable() && board.Mode == schedule.Least)
	dom.ID("why").SetText(wording.Question(p.session))
	search := dom.ID("search")
	switch {
	case board.Searching():
		search.SetText("Stop")
	case board.Answer(protocol.Solve).Error != "":
		search.SetText("Try again")
	default:
		search.SetText("Keep searching")
	}
	search.Show(!board.Decided())
	dom.ID("next-collision").Show(len(board.Collisions()) > 0)
	p.fitHeadline(headline)
}

// headlineFit is what the headline was last fitted for. Measuring it lays the page out, so that is done seldom.
type headlineFit struct {
	letters int
	width   int
}

// fitHeadline sets a headline that would be cut in smaller type, on two rows if need be.
func (p *Page) fitHeadline(text string) {
	fit := headlineFit{len(text), dom.Window.Get("innerWidth").Int()}
	if fit == p.headlineFit {
		return
	}
	p.headlineFit = fit
	bar, headline := dom.ID("bar"), dom.ID("headline")
	bar.SetFlag("data-long", false)
	bar.SetFlag("data-long", headline.Get("scrollWidth").Int() > headline.Get("clientWidth").Int())
}

func closeIntro() {
	dom.ID("intro").Show(false)
	dom.ID("stage").Focus()
}

// setMode also opens the timeline for the user's own delays, unless a place to edit them is already in view.
func (p *Page) setMode(mode schedule.Mode) {
	if mode == schedule.Formula && p.session.Schedule.LacksFormula() {
		p.notify(wording.NoFormula(p.session.Plan))
		return
	}
	p.session.SetMode(mode)
	if mode == schedule.Own && p.panel != "timetable" && !p.timeline.open {
		p.toggleTimeline()
	}
}

func (p *Page) toggleSearch() {
	if p.session.Schedule.Searching() {
		p.session.Schedule.Stop()
	} else {
		p.session.Schedule.Retry()
	}
}
