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
