package render

import (
	"testing"

	"github.com/purecurses/curses/internal/cell"
)

// newInlineRig returns a screen of 3 lines, at the bottom of a terminal of 4.
func newInlineRig(t *testing.T) *rig {
	r := newRig(t, fixture(t, "xterm-256color"), 3, 10, Options{Inline: true})
	r.terminal.Resize(4, 10)
	r.terminal.Write([]byte("1\r\n2\r\n3\r\n$ run\r\n"))
	r.show("a", "b", "c")
	return r
}

func (r *rig) leaveAndPrompt() {
	r.Leave()
	r.flush()
	r.terminal.Write([]byte("$ fg\r\n"))
}

func TestInlineFrameIsErasedOrKept(t *testing.T) {
	r := newInlineRig(t)
	r.wantLines("1", "2", "3", "$ run", "a", "b", "c")
	r.leaveAndPrompt()
	r.wantLines("1", "2", "3", "$ run", "$ fg")

	r.SetModes(Drawing)
	r.show("d", "e")
	r.KeepFrame = true
	r.leaveAndPrompt()
	r.wantLines("1", "2", "3", "$ run", "$ fg", "d", "e", "", "$ fg")
}

func TestInlineScreenFollowsResizes(t *testing.T) {
	r := newInlineRig(t)
	r.Update(&r.wanted, 2, 1)
	r.flush()
	if got := r.CursorLine(); got != 2 {
		t.Errorf("the cursor is on line %d, want 2", got)
	}
	r.terminal.Resize(3, 10)
	r.Resize(2, 10)
	r.wanted.Resize(2, 10, r.wanted.Row(0)[9])
	r.show("d", "e")
	r.wantLines("1", "2", "3", "$ run", "d", "e")

	r.terminal.Resize(5, 10)
	r.Resize(5, 10)
	r.wanted.Resize(5, 10, r.wanted.Row(0)[9])
	r.show("f", "g", "h", "i", "j")
	r.wantLines("1", "2", "3", "$ run", "f", "g", "h", "i", "j")
}

func TestInlineScreenKeepsHistoryAfterAFailedWrite(t *testing.T) {
	r := newInlineRig(t)
	r.Update(&r.wanted, 2, 0) // The terminal never gets this move.
	r.Take()
	r.Written(false)
	r.SetModes(Drawing)
	r.show("d", "e", "f")
	r.wantLines("1", "2", "3", "$ run", "d", "e", "f")
}

func TestCanInline(t *testing.T) {
	for term, want := range map[string]bool{"xterm": true, "vt52": true, "dumb": false} {
		if got := CanInline(fixture(t, term)); got != want {
			t.Errorf("CanInline(%s) = %v", term, got)
		}
	}
}

func TestInlineScreenStartsBelowAnUnfinishedLine(t *testing.T) {
	for _, prompt := range []string{"$", "$ git add", "$ git add."} {
		for _, screenCols := range []int{10, 4} {
			r := newRig(t, fixture(t, "xterm-256color"), 2, screenCols, Options{Inline: true})
			r.TerminalCols = 10
			r.terminal.Resize(3, 10)
			r.terminal.Write([]byte("1\r\n2\r\n" + prompt))
			r.show("a", "b")
			r.Invalidate()
			r.show("c", "d")
			r.wantLines("1", "2", prompt, "c", "d")
			r.leaveAndPrompt()
			r.wantLines("1", "2", prompt, "$ fg")
		}
	}
}

func TestLeavingErasesTheLastLineOnlyIfPair0HasColors(t *testing.T) {
	for colors, want := range map[[2]Color]string{{Default, Default}: "b", {7, Default}: "b", {7, 0}: ""} {
		r := newRig(t, fixture(t, "linux"), 2, 10, Options{})
		r.pairs.colors[0] = colors
		r.show("a", "b")
		r.Leave()
		r.flush()
		r.wantLines("a", want)
	}
}

func TestHiddenCursorOfAnInlineScreenWaitsAtTheTop(t *testing.T) {
	r := newRig(t, fixture(t, "xterm-256color"), 3, 12, Options{Inline: true})
	wantCursor := func(y, x int) {
		t.Helper()
		r.flush()
		if r.terminal.Y != y || r.terminal.X != x {
			t.Errorf("the cursor is at %d,%d, want %d,%d", r.terminal.Y, r.terminal.X, y, x)
		}
	}
	r.SetModes(Drawing | HiddenCursor)
	r.put(2, 0, "text", 0, cell.NoDecoration)
	r.Update(&r.wanted, 2, 4)
	wantCursor(0, 0)
	r.SetModes(Drawing)
	wantCursor(2, 4)
	r.SetModes(Drawing | HiddenCursor)
	wantCursor(0, 0)
}
