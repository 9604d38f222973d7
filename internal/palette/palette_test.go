package palette

import (
	"fmt"
	"os"
	"strings"
	"testing"
)

func TestTheColoursAreThoseOfTheLightTheme(t *testing.T) {
	css, err := os.ReadFile("../../web/css/theme.css")
	if err != nil {
		t.Fatal(err)
	}
	theme, _, _ := strings.Cut(string(css), "prefers-color-scheme: dark")
	for index := range Count {
		if want := fmt.Sprintf("--line-%d: #%06x;", index, Line(index)); !strings.Contains(theme, want) {
			t.Errorf("the light theme lacks %s", want)
		}
	}
}

func TestALetterKeepsItsColour(t *testing.T) {
	if c, other := Index("C", 0), Index("C7", Count+1); c != 2 || other != 1 {
		t.Errorf("got %d and %d", c, other)
	}
}

func TestNearest(t *testing.T) {
	for want := range Count {
		colour := Line(want)
		if got, found := Nearest(uint8(colour>>16)+5, uint8(colour>>8)-5, uint8(colour)); !found || got != want {
			t.Errorf("a light close to colour %d is given %d, %v", want, got, found)
		}
	}
	if index, found := Nearest(255, 255, 240); found {
		t.Errorf("white is given colour %d", index)
	}
}
