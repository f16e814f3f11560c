package vt

import "testing"

func TestUnknownSequencesAreErrors(t *testing.T) {
	for _, output := range []string{"\x1b[99m", "\x1b[38:2::1:2:3;48:2::4:5:6m", "\x1b[?9999h", "\x1b[1z", "\x1b]0;title\a", "\x1b%G", "\x01", "\u009b", "\xff "} {
		terminal := New(2, 2, Options{})
		if terminal.Write([]byte(output)); terminal.Err() == nil {
			t.Errorf("%q is accepted", output)
		}
	}
}

func TestErasingTakesTheBackgroundOnlyWithBCE(t *testing.T) {
	for bce, want := range map[bool]Color{true: 4, false: Default} {
		terminal := New(1, 2, Options{BCE: bce})
		if terminal.Write([]byte("\x1b[44m\x1b[K")); terminal.Rows[0][1].BG != want {
			t.Errorf("with BCE %v the background is %v", bce, terminal.Rows[0][1].BG)
		}
	}
}
