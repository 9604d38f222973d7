package keyboard

import "testing"

func TestName(t *testing.T) {
	for _, c := range []struct {
		layout, key, code string
		shift             bool
		want              string
	}{
		{"US", "Z", "KeyZ", true, "z"},
		{"US", "ArrowUp", "ArrowUp", false, "arrowup"},
		{"German", "z", "KeyY", false, "z"},
		{"German", "ü", "BracketLeft", false, "["},
		{"French", "é", "Digit2", false, "2"},
		{"French", "Dead", "BracketLeft", false, "["},
		{"Dvorak", ",", "KeyW", false, ","},
		{"Greek", "ζ", "KeyZ", false, "z"},
		{"Russian", "Я", "KeyZ", true, "z"},
		{"Russian", "б", "Comma", false, ","},
		{"Russian", "ж", "Semicolon", false, "ж"},
		{"Arabic", "لا", "KeyB", false, "b"},
		{"Arabic", "؟", "Slash", true, "?"},
		{"Korean", "Process", "KeyT", false, "t"},
	} {
		if got := Name(c.key, c.code, c.shift); got != c.want {
			t.Errorf("%s: %q on %s is %q, want %q", c.layout, c.key, c.code, got, c.want)
		}
	}
}
