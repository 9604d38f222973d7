//go:build js

package ui

import (
	"example.com/latticetrains/internal/page/wording"
	"example.com/latticetrains/network"
	"example.com/latticetrains/web/internal/dom"
)

// The rules are what a schedule must keep to, and what it makes least.

func (p *Page) startRules() {
	across, upright := dom.ID("rule-across"), dom.ID("rule-upright")
	setDistance := func() error { return p.session.SetDistance(across.Typed(), upright.Typed()) }
	p.onRule(across, setDistance)
	p.onRule(upright, setDistance)
	p.onRule(dom.ID("rule-step"), func() error { return p.session.SetStep(dom.ID("rule-step").Typed()) })
	p.onRule(dom.ID("rule-objective"), func() error {
		return p.session.SetObjective(dom.ID("rule-objective").Typed() == "finish")
	})
	p.on(dom.ID("rules"), "beforetoggle", func(dom.Event) { dom.ID("rule-error").SetText("") })
}

// onRule shows a refusal beside the fields, since the popover may lie over the stage's messages.
func (p *Page) onRule(field *dom.Element, take func() error) {
	p.onField(field, func(string) {
		fault := ""
		if err := take(); err != nil {
			fault = wording.Sentence(err.Error())
		}
		dom.ID("rule-error").SetText(fault)
	})
}

func (p *Page) renderRules() {
	plan := p.session.Plan
	distance, same := plan.Distance()
	placeholder := "none"
	if !same {
		placeholder = "mixed"
	}
	dom.ID("rule-across").SetValue(unlessZero(distance.Across))
	dom.ID("rule-across").SetAttr("placeholder", placeholder)
	dom.ID("rule-upright").SetValue(unlessZero(distance.Upright))
	dom.ID("rule-upright-row").Show(plan.Dim == 3 && distance.Across.Sign() > 0)
	dom.ID("rule-step").SetValue(unlessZero(plan.Goal.Step))
	objective, least := "delay", "Least delay"
	if plan.Goal.Finish {
		objective, least = "finish", "Earliest finish"
	}
	dom.ID("rule-objective").SetValue(objective)
	dom.ID("least-mode").SetText(least)
	dom.ID("rules-summary").SetText(wording.Rules(plan))
}

func unlessZero(n network.Number) string {
	if n.Sign() == 0 {
		return ""
	}
	return n.String()
}
