//go:build !js

package e2e

import (
	"bytes"
	"strings"
	"testing"

	"example.com/latticetrains/tools/internal/browser"
)

func (p page) enter(selector, text string) {
	p.t.Helper()
	p.Type(selector, text)
	p.Press("Enter")
}

// wantNothingCut fails if a field or a cell shows less than it holds.
func (p page) wantNothingCut(selector string) {
	p.t.Helper()
	cut := browser.Eval[[]string](p.Tab, `[...document.querySelectorAll(%s)].filter(e => {
		const pen = document.createElement("canvas").getContext("2d"), style = getComputedStyle(e);
		pen.font = style.fontWeight + " " + style.fontSize + " " + style.fontFamily;
		const room = e.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
		const typed = e.tagName === "INPUT" ? pen.measureText(e.value || e.placeholder).width : 0;
		return e.checkVisibility() && (typed > room + 0.5 || e.scrollWidth > e.clientWidth + 1 || e.scrollHeight > e.clientHeight + 1);
	}).map(e => e.value || e.placeholder || e.textContent)`, selector)
	if len(cut) > 0 {
		p.t.Errorf("cut short: %q", cut)
	}
}

func TestStepAndObjective(t *testing.T) {
	// B reaches the crossing first and is soon through, but it has far to go.
	p := open(t, "A 2 x+ 0 1 run=4\nB 2 y+ 1.5 0 run=20\n")
	p.wantDelay(1.5)
	p.Click("#rules-button")
	p.enter("#rule-step", "soon")
	p.see("#rule-error", "not a step")
	p.audit("the rules")
	p.enter("#rule-step", "2/3")
	p.wantDelay(2)
	p.Choose("#rule-objective", "finish")
	p.see("#headline", "Finish 22, proved least")
	p.Press("Escape")
	p.see("#least-mode", "Earliest finish")
	if smt := p.saver()("smt", "network.smt2"); !bytes.Contains(smt, []byte("(check-sat)")) {
		t.Errorf("the SMT file is\n%s", smt)
	}
	p.Press("Ctrl+z")
	p.see("#headline", "Delay 2, proved least")
	p.Press("Ctrl+y")
	p.see("#headline", "Finish 22")

	p.Until(func() (bool, string) { return strings.Contains(p.viewInAddress(), "s=2/3;g=finish"), p.viewInAddress() })
	p.Open(p.url())
	p.see("#headline", "Finish 22, proved least")
	p.see("#rules-summary", "Step 2/3")
}

func TestNoSchedule(t *testing.T) {
	p := open(t, "A 0 from 0 0 to 4 0 radius=0.5 parks=end\nC 0 from 0 6 to 4 6 radius=0.5\n"+
		"B 0 from 4 4 to 4 0 radius=0.5 parks=end\n")
	p.see("#headline", "No schedule exists")
	p.see("#guarantee", "A and B both end at (4, 0)")
	p.see("#verdict", "1 collision")
	p.Wait(`trains.result().status === "infeasible" && trains.result().culprits.join() === "A,B"`)
	p.Click("#next-collision")
	p.see("#time", "t = 4")
	p.Click("#why")
	p.see("#why-text", "The culprits are A and B")
	p.see("#why-lines .chip", "A|B")
	p.see("#graph-text", "SMT")
	p.audit("no schedule")
	p.menu(action("save", "delays"))
	p.see("#toast", "There is no schedule")
}

func TestADelayOutsideItsLimitsIsNotSafe(t *testing.T) {
	p := open(t, "A 1 x+ 0 0 run=3 earliest=2 delay=1\nB 1 x+ 0 1 run=3 delay=0\n")
	p.see("#verdict", "✕ The delay of A is outside its limits")
	p.see("#headline", "Your delays break a limit; the least delay is 2")
}

func TestAnOverlapOffersAWidth(t *testing.T) {
	const lanes = "A 2 x+ 0 1 run=5\nB 2 x+ 0 3 run=5\n"
	const shared = "A 2 x+ 0 1 run=5 radius=0.25\nB 2 x+ 0 1 run=5 radius=0.25\n"
	p := open(t, lanes)
	p.Drag(p.Lattice(4, 3), p.Lattice(4, 1))
	p.see("#toast", "overlap")
	p.Click("#toast-offer")
	p.wantText(shared)
	p.see("#headline", "Delay 2.5, proved least")
	p.Press("Ctrl+z")
	p.wantText(lanes)

	overlapping := strings.Replace(lanes, "0 3", "0 1", 1)
	p.dropFile("lanes.txt", overlapping)
	p.see("#distance-about", "only if its trains have a width")
	p.enter("#distance-form [name=across]", "0.5")
	p.wantText(shared)
	p.Press("Ctrl+z")

	p.menu(action("panel", "editor"))
	p.Type("#source", overlapping)
	p.Click("#source-widen")
	p.see("#source", shared)
}

func TestTimetable(t *testing.T) {
	const text = "Αθήνα 1 from 0 0 to 12.125 0 delay=1.388888889\nB 2.5 from 2 -1 via 2 1 to 123.456 1 speed=2 delay=0\n"
	p := open(t, text)
	p.Click(action("panel", "timetable"))
	p.see(delayField(0), "1.388888889")
	p.see("#timetable .arrival", "≈14.514|62.978")
	p.Click(`#timetable [data-index="1"] .track`)
	p.see("#passes button > *", "Αθήνα|0.5 to 1.75|≈3.389 to 4.389")
	p.Click("#passes button")
	p.see("#time", "t = 1.13")
	p.audit("the timetable")

	p.enter(`#timetable [data-index="1"] .speed`, "4")
	p.see("#timetable .arrival", "|31.489")
	saved := p.saverBy(func(format string) { p.Click("#timetable " + action("save", format)) })("timetable", "timetable.csv")
	const want = "\ufeffline,event,time,until,with\nΑθήνα,departure,1.388888889,,\nΑθήνα,crossing,3.388888889,4.388888889,B\n" +
		"Αθήνα,arrival,14.513888889,,\nB,departure,0,,\nB,crossing,0.25,0.875,Αθήνα\nB,arrival,31.489,,\n"
	if string(saved) != want {
		t.Errorf("the timetable was saved as\n%s", saved)
	}
	if table := p.saver()("csv", "network.csv"); !bytes.HasPrefix(table, []byte("\ufeff")) {
		t.Errorf("the CSV has no byte-order mark:\n%s", table)
	}

	for _, device := range []browser.Device{{}, phone} {
		p.Emulate(device)
		p.Frame()
		p.wantNothingCut("#all-length, #timetable-rows :is(input, .arrival, .track, .timetable-row)")
	}
}

func TestFirstScreenSaysWhatADelayIs(t *testing.T) {
	p := newTab(t, phone)
	p.Open(address)
	p.see("#intro", "Delay is the longest that any train waits")
	p.see("#intro", "Constant Delay Lattice Train Schedules")
	p.tap(action("close-intro"))
	p.wantGone("#intro")
}

func TestADenseGraphIsAMatrix(t *testing.T) {
	p := open(t, readFile(t, "assets", "examples", "town.txt"))
	p.Click(action("panel", "understand"))
	p.see("#graph-legend", "Each row")
	if chosen := p.count("#graph .chosen"); chosen != 9 || p.count("#graph .edges") > 0 {
		t.Errorf("%d vertices are picked out, and %d sets of edges drawn", chosen, p.count("#graph .edges"))
	}
}
