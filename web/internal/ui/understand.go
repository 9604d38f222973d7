//go:build js

package ui

import (
	"fmt"
	"html"
	"strconv"
	"strings"

	"example.com/latticetrains/internal/page/chart"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/internal/report"
	"example.com/latticetrains/web/internal/dom"
)

const (
	mostGraphLines    = 50
	mostGraphVertices = 160
	mostChips         = 60
)

type understand struct {
	// maxDelay is the slider's value. It follows the least delay until the user sets it for a plan.
	maxDelay int
	setFor   *edit.Plan
}

func (p *Page) startUnderstand() {
	slider := dom.ID("graph-slider")
	p.on(slider, "input", func(dom.Event) { p.understand = understand{whole(slider.Typed()), p.session.Scene.Plan} })
}

func (p *Page) showWhy() {
	p.showPanel("understand")
	p.session.Explaining = true
}

func (p *Page) renderUnderstand() {
	p.renderWhy()
	p.renderGraph()
	p.renderFormula()
}

func (p *Page) renderWhy() {
	board := &p.session.Schedule
	best := board.Proved()
	dom.ID("why-title").SetText(wording.Question(p.session))
	dom.ID("why-text").SetText(wording.Why(p.session))
	dom.ID("explain").Show(board.Explainable() && !board.ShowsFailure())
	if p.session.Explaining {
		dom.ID("explain").SetText("Show all lines")
	} else {
		dom.ID("explain").SetText("Show which lines force it")
	}
	forcing := p.session.Forcing()
	dom.ID("keep-forcing").Show(len(forcing) > 0 && len(forcing) < len(p.session.Plan.Lines))
	var chips strings.Builder
	for _, index := range forcing[:min(len(forcing), mostChips)] {
		track := &p.session.Scene.Tracks[index]
		fmt.Fprintf(&chips, `<button class="chip %s" data-action="select" data-value="%d">%s</button>`,
			colourClass(track), track.ID, html.EscapeString(track.Label))
	}
	if len(forcing) > mostChips {
		chips.WriteString("and " + report.Count(len(forcing)-mostChips, "other"))
	}
	dom.ID("why-lines").SetHTML(chips.String())

	conditions := board.Conditions(forcing)
	dom.ID("why-rules").Show(len(conditions) > 0)
	dom.ID("why-conditions").SetHTML(listItems(conditions))
	canTry := len(forcing) > 0 && best != nil && !p.session.Plan.Goal.Finish
	dom.ID("try-less").Show(canTry)
	if canTry {
		dom.ID("try-less").SetText("Try " + p.session.JustUnder(best.Delay).String() + " yourself")
	}
	dom.ID("why-conclusion").SetText(wording.Conclusion(p.session))
}

func (p *Page) renderGraph() {
	u, best, lines := &p.understand, p.session.Schedule.Best(), len(p.session.Scene.Tracks)
	text, figure := dom.ID("graph-text"), dom.ID("graph-figure")
	if reason := p.whyNoGraph(); reason != "" {
		figure.Show(false)
		text.SetText(reason)
		return
	}
	least := int(min(best.Delay.Float64(), mostGraphVertices))
	largest := min(least+2, mostGraphVertices/lines-1)
	if u.setFor == nil || !u.setFor.SameLines(p.session.Scene.Plan) {
		u.maxDelay, u.setFor = least, nil
		if p.session.Explaining {
			u.maxDelay = max(0, least-1)
		}
	}
	u.maxDelay = min(u.maxDelay, largest)
	slider := dom.ID("graph-slider")
	slider.SetAttr("max", strconv.Itoa(largest))
	slider.Set("value", u.maxDelay)
	dom.ID("graph-delay").SetText("D = " + strconv.Itoa(u.maxDelay))

	answer := p.session.Schedule.Graph(u.maxDelay)
	if !answer.Done {
		return
	}
	figure.Show(answer.Error == "")
	if answer.Error != "" {
		text.SetText(wording.Sentence(answer.Error))
		return
	}
	about := fmt.Sprintf("A clique of %d, so a schedule within delay %d.", lines, u.maxDelay)
	if answer.Graph.Clique == nil {
		about = fmt.Sprintf("No clique of %d, so no schedule with delay %d.", lines, u.maxDelay)
	}
	if largest < least {
		about += fmt.Sprintf(" Beyond D = %d the graph is too large to draw; the menu saves it.", largest)
	}
	text.SetText(about)
	picture, legend := chart.Graph(answer.Graph, p.session.Scene, p.session.Selected)
	dom.ID("graph").SetHTML(picture)
	dom.ID("graph-legend").SetText(legend)
}

func (p *Page) whyNoGraph() string {
	plan := p.session.Scene.Plan
	switch {
	case plan.HasRadius():
		return "It has a vertex for each whole delay, and vehicles that keep a distance need delays in between. " +
			"The menu saves the same question as SMT."
	case !plan.Goal.Equal(edit.Goal{}):
		return "It is about whole delays and the longest wait, so it is not drawn with a step or for the finish."
	case len(plan.Lines) < 2 || len(plan.Lines) > mostGraphLines:
		return fmt.Sprintf("It is drawn for networks of 2 to %d lines. The menu saves it for larger ones.",
			mostGraphLines)
	case p.session.Schedule.Best() == nil:
		return "It is drawn once there is a schedule."
	}
	return ""
}

func (p *Page) renderFormula() {
	form, index := p.session.Schedule.ClosedForm(), p.session.Only()
	text, steps := dom.ID("formula-text"), []string(nil)
	switch {
	case form.Error != "":
		text.SetText(wording.Sentence(form.Error))
	case form.Result != nil:
		about := fmt.Sprintf("The %s formula needs no search. It gives delay %s here, "+
			"and never more than %s for this kind of network.",
			form.Guarantee.Name, report.Number(form.Result.Delay), report.Number(form.Guarantee.Bound))
		if index < 0 {
			about += " Select a line to see it worked out."
		} else {
			steps = p.session.Schedule.Working(index).Texts
		}
		text.SetText(about)
	}
	dom.ID("formula-working").SetHTML(listItems(steps))
}
