package network_test

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"example.com/latticetrains/network"
	"pgregory.net/rapid"
)

const site = "https://example.com/v2.1/trains/?embed#"

func TestLinksRoundTrip(t *testing.T) {
	shape := regexp.MustCompile(`^v1\.[A-Za-z0-9_.-]*[A-Za-z0-9]$`)
	rapid.Check(t, func(t *rapid.T) {
		doc := drawDocument(t)
		link := doc.Link()
		got, err := network.Parse([]byte(link))
		if err != nil || !shape.MatchString(link) || got.View != doc.View {
			t.Fatalf("%s gave %v, %v", link, got, err)
		}
		wantSame(t, got, doc)
	})
}

func TestLinksAreShort(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for name, limit := range map[string]int{"hard/block2-128-l5.txt": 1000, "open/block3-300-l3.txt": 2000} {
		doc := parseCase(t, name)
		for range doc.Network.Len() {
			doc.Delays = append(doc.Delays, network.Int(random.Int64N(30)))
		}
		for range 60 {
			doc.View += string(rune('!' + random.IntN(94)))
		}
		size := len(site + doc.Link())
		if t.Logf("%s: %d characters", name, len(doc.Link())); size > limit {
			t.Errorf("%s: %d characters, want at most %d", name, size, limit)
		}
	}
}

func TestLinksSurviveMessages(t *testing.T) {
	doc := parseCase(t, "small/block2-32-l2.txt")
	link := doc.Link()
	url := site + link
	for _, message := range []string{
		link, "#" + link, url, " " + url + "\r\n", "<" + url + ">", "(" + url + ").", url + ".", url + ", see?", `"` + url + `"`,
		"_" + link + "_", "**" + url + "**", "`" + url + "`", "“" + url + "”", url + "?utm_source=chat", url + "&x=1", url + "/",
		"[my network](" + url + ")", "[" + url[:60] + "…](" + url + ")", "<" + url + "|" + url + ">", `<a href="` + url + `">here</a>`,
		"Look at v1.2 of my depot:\n" + url + "\nThanks", "[12:01] Ada: " + url, "看这个" + url + "。",
		"https://redirect.example/?u=https%3A%2F%2Fexample.com%2F%23" + link + "&data=05",
		url[:70] + "\r\n" + url[70:], "> " + url[:70] + "\n> " + url[70:], url[:70] + "\u200b" + url[70:],
		strings.NewReplacer("_", `\_`, "-", `\-`, ".", `\.`).Replace(url), "[InternetShortcut]\r\nURL=" + url + "\r\n",
	} {
		wantSame(t, parse(t, message), doc)
	}
}

func TestEveryCutOffLinkSaysSo(t *testing.T) {
	link := parseCase(t, "small/block2-32-l2.txt").Link()
	for size := range len(link) {
		wantRefusal(t, site+link[:size], "cut off")
		if size >= len("v1.") {
			wantRefusal(t, link[:size], "cut off")
			wantRefusal(t, "see "+site+link[:size]+"... and tell me", "cut off")
		}
	}
}

func TestEveryDamagedLinkSaysSo(t *testing.T) {
	link := parseCase(t, "small/block2-32-l2.txt").Link()
	for at := len("v1."); at < len(link); at++ {
		if link[at] != '.' && link[at] != 'q' {
			wantRefusal(t, site+link[:at]+"q"+link[at+1:], "damaged")
		}
		if at < strings.LastIndex(link, ".") {
			wantRefusal(t, site+link[:at]+link[at+1:], "damaged")
			wantRefusal(t, link[:at]+"!"+link[at:], "damaged")
		}
	}
}

func TestOtherLinksAreRefused(t *testing.T) {
	link := parseCase(t, "edge/network1.txt").Link()
	wantRefusal(t, site+"v3"+link[2:], "newer version")
	wantRefusal(t, "v10.anything", "newer version")
	wantRefusal(t, site+"section-2", "not a link to a network")
	wantRefusal(t, link+" or "+new(network.Document).Link(), "several")
}

func TestLinksInsideFilesAreOnlyText(t *testing.T) {
	link := parseCase(t, "edge/network1.txt").Link()
	wantRefusal(t, "# from "+site+link+"\nA 1 x+ 0", "line 2")
	for input, want := range map[string]int{"# from " + site + link + "\nv1.2 1 x+ 0 0": 1, "#v1.2": 0, "# plan v1.2, see https://example.com": 0} {
		if got := parse(t, input).Network.Len(); got != want {
			t.Errorf("%q has %d lines, want %d", input, got, want)
		}
	}
}
