//go:build !js

package e2e

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"example.com/latticetrains/tools/internal/browser"
)

// bulky is quick to solve, but its labels make its link too long for an address.
func bulky() string {
	var text strings.Builder
	random := rand.New(rand.NewPCG(1, 2))
	for row := range 1500 {
		label := fmt.Sprintf("L%x%x%x%x", random.Uint64(), random.Uint64(), random.Uint64(), random.Uint64())
		fmt.Fprintf(&text, "%s 2 x+ 0 %d run=5\n", label, row)
	}
	return text.String()
}

// withTables runs a script that has the stores of the page's database as links and entries.
func (p page) withTables(script string, args ...any) any {
	p.t.Helper()
	return browser.Eval[any](p.Tab, `new Promise((done, fail) => {
		indexedDB.open("latticetrains", 1).onsuccess = ({target: {result: database}}) => {
			const transaction = database.transaction(["links", "entries"], "readwrite");
			const links = transaction.objectStore("links"), entries = transaction.objectStore("entries");
			const request = eval(%s);
			transaction.oncomplete = () => { database.close(); done(request?.result); };
			transaction.onabort = fail;
		};
	})`, fmt.Sprintf(script, args...))
}

func (p page) wantStored(count int) {
	p.t.Helper()
	p.Until(func() (bool, string) {
		got := p.withTables("links.count()")
		return got == float64(count), fmt.Sprintf("%v drawings are stored, want %d", got, count)
	})
}

// storedAddress waits for an address that names a stored network, other than the last.
func (p page) storedAddress(last string) string {
	p.t.Helper()
	p.Wait(`location.hash.startsWith("#local-") && location.href !== %s`, last)
	return p.url()
}

func TestAnEditLeavesAnOlderAddressAlone(t *testing.T) {
	p := open(t, square)
	p.Run("trains.load(%s)", bulky())
	first := p.storedAddress("")
	p.Press("]", "Delete")
	second := p.storedAddress(first)
	edited := p.text()
	p.wantStored(2)

	p.Run("location.href = %s", first)
	p.wantText(bulky())
	p.Press("]", "r")
	p.storedAddress(first)
	p.Run("location.href = %s", second)
	p.wantText(edited)

	// An edit that the page has had no time to store is there on the way back.
	p.Run(`document.querySelector(%s).click(), location.assign(%s)`, action("lengthen", "1"), address+"NOTICES.txt")
	p.WaitAt(address + "NOTICES.txt")
	p.Open(address)
	p.Click("#notice-offer")
	p.wantText(strings.ReplaceAll(edited, " 2 x+", " 3 x+"))
}

func TestAnEditIsLaterThanTheOpeningBeforeIt(t *testing.T) {
	p := open(t, square)
	p.Run("trains.load(%s)", bulky())
	stored := p.storedAddress("")
	p.Run("trains.load(%s)", square)
	p.wantInAddress()

	// The edit is stored while the page waits to note that the older drawing was opened.
	p.Run(`{
		const {getAll} = IDBObjectStore.prototype;
		IDBObjectStore.prototype.getAll = function () {
			IDBObjectStore.prototype.getAll = getAll;
			queueMicrotask(() => {
				document.querySelector(%s).click();
				dispatchEvent(new Event("pagehide"));
				window.edited = true;
			});
			return getAll.call(this);
		};
		location.href = %s;
	}`, action("lengthen", "1"), stored)
	p.Wait("window.edited")
	p.wantStored(2)
	p.Open(address)
	p.Click("#notice-offer")
	p.wantText(strings.ReplaceAll(bulky(), " 2 x+", " 3 x+"))
}

func TestTheLastDrawingIsOffered(t *testing.T) {
	p := open(t, square)
	p.Click(action("step", "1"))
	p.wantInAddress()
	p.wantStored(0) // looking is not drawing
	p.Drag(p.Lattice(4, 2), p.Lattice(4, 4))
	p.Click(action("lengthen", "1"))
	p.wantInAddress()
	drawn := p.text()
	p.wantStored(1)

	p.Open(address)
	p.see("#notice", "Your last drawing has 4 lines")
	p.wantNoControlCovered()
	p.shot("last-drawing")
	p.Click(action("lengthen", "1"))
	p.wantGone("#notice")
	p.menu("#last-drawing")
	p.wantText(drawn)
	p.wantInAddress()
}

// The sample is the database as its first version was written, and must open in every later one.
func TestSavedDatabaseOpensAndIsPruned(t *testing.T) {
	p := open(t, "A 1 x+ 0 0\n")
	p.Press("]", "r")
	p.wantStored(1)
	p.withTables(`const sample = %s;
		for (const [id, link] of Object.entries(sample.links)) links.put(link, id);
		for (const [id, entry] of Object.entries(sample.entries)) entries.put(entry, id);
		for (let i = 0; i < 300; i++) {
			links.put("", "draft" + i);
			entries.put(JSON.stringify({id: "draft" + i, used: 1.71e12 + i, spare: true}), "draft" + i);
		}`, readFile(t, "tools", "e2e", "testdata", "database-v1.json"))
	p.Press("r")
	p.wantStored(200)
	p.Run(`location.hash = "local-sample"`)
	p.wantText(square)
	p.see("#headline", "Yours 5, best 3")
}

func TestBlockedStorage(t *testing.T) {
	p := newTab(t, browser.Device{Script: `for (const name of ["localStorage", "indexedDB"]) {
		Object.defineProperty(window, name, {get() { throw new DOMException("Access is denied", "SecurityError"); }});
	}`})
	p.Open(address + "#local-abc")
	p.see("#toast", "lets the page read no storage")
	p.Run("trains.load(%s)", bulky())
	p.see("#notice", "not being kept")
	p.shot("not-kept")
	p.Press("]", "Delete")
	p.Wait(`!dispatchEvent(new Event("beforeunload", {cancelable: true}))`)
	p.Run("trains.load(%s)", square)
	p.wantGone("#notice")
	p.Wait(`dispatchEvent(new Event("beforeunload", {cancelable: true}))`)
}

func TestFullStorage(t *testing.T) {
	home, stop := browser.Serve(built.Files())
	defer stop()
	p := newTab(t, browser.Device{})
	p.Command("Storage.overrideQuotaForOrigin", browser.Object{"origin": origin(home), "quotaSize": 1})
	defer p.Command("Storage.overrideQuotaForOrigin", browser.Object{"origin": origin(home)})
	p.Open(home)
	p.Run("trains.load(%s)", bulky())
	p.see("#notice", "storage is full")
	p.wantInAddress()
}
