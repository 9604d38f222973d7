//go:build js

package ui

import (
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/internal/page/schedule"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/solver"
	"example.com/latticetrains/web/internal/dom"
)

func (p *Page) renderResult() {
	board := &p.session.Schedule
	headline := wording.Headline(p.session)
	verdict, tone := wording.Verdict(p.session)
	dom.ID("headline").SetText(headline)
	dom.ID("verdict").SetText(verdict)
	dom.ID("verdict").SetAttr("data-tone", string(tone))
	dom.ID("guarantee").SetText(wording.Guarantee(p.session))
	if !p.session.Dragging() && !board.Searching() && board.Verdict() != nil {
		dom.ID("result-status").SetText(headline + ". " + verdict)
	}

	dom.ID("formula-mode").SetState("aria-disabled", board.LacksFormula() && board.Mode != schedule.Formula)

	best := board.Best()
	proved := best != nil && best.Status == solver.Optimal
	dom.ID("why").Show(proved && best.Delay.Sign() > 0 && board.Mode == schedule.Least)
	search := dom.ID("search")
	switch {
	case board.Searching():
		search.SetText("Stop")
	case board.Answer(protocol.Solve).Error != "":
		search.SetText("Try again")
	default:
		search.SetText("Keep searching")
	}
	search.Show(!proved)
	dom.ID("next-collision").Show(len(board.Collisions()) > 0)
}

// setMode also opens the timeline for the user's own delays, unless a place to edit them is already in view.
func (p *Page) setMode(mode schedule.Mode) {
	if mode == schedule.Formula && p.session.Schedule.LacksFormula() {
		p.notify("No closed form applies. It needs one speed, and axis-parallel tracks that leave from lattice points.")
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
