package render

import (
	"testing"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
)

func TestAlternateScreenKeepsTheSavedCursor(t *testing.T) {
	r := newXtermRig(t, 3, 12, quirks.Extensions)
	r.show("text")
	r.Update(&r.wanted, 1, 2)
	r.flush()
	r.SetModes(Drawing | ExtendedKeys)
	r.AskFeatures(true)
	sent := r.flush()
	if r.terminal.Y != 1 || r.terminal.X != 2 {
		t.Errorf("the cursor is at %d,%d, after %q", r.terminal.Y, r.terminal.X, sent)
	}
	r.Leave()
	sent += r.flush()
	wantContains(t, sent, "\x1b7", false)
	wantContains(t, sent, "\x1b[<u\x1b[>4m\x1b[m\x1b[3H", true)
}

func TestInlineScreenSavesTheCursorAroundQuestions(t *testing.T) {
	r := newRig(t, fixture(t, "xterm-256color"), 2, 12, Options{Inline: true})
	r.show("text")
	r.AskFeatures(true)
	sent := r.flush()
	wantContains(t, sent, "\x1b7\r", true)
	wantContains(t, sent, "\x1b[?u\x1b8", true)
}

func TestLeavingAtAnotherWidthErasesTheAlternateScreen(t *testing.T) {
	r := newXtermRig(t, 3, 12, 0)
	for _, c := range []struct {
		cols   int
		erases bool
	}{{12, false}, {11, true}, {11, false}} {
		r.SetModes(Drawing)
		r.show("text")
		r.Resize(3, c.cols)
		r.wanted = cell.NewView(3, c.cols)
		r.Leave()
		wantContains(t, r.flush(), "\x1b[J", c.erases)
	}
}
