package render

import (
	"strings"
	"testing"

	"github.com/purecurses/curses/internal/quirks"
)

func TestWindowsConsoleIsSentNoShiftIn(t *testing.T) {
	traits := quirks.Of(quirks.WindowsConsole, 0, func(string) string { return "" })
	for _, inline := range []bool{false, true} {
		r := newRig(t, fixture(t, "xterm-256color"), 2, 10, Options{Traits: traits, Inline: inline})
		sent := r.show("hello")
		r.Leave()
		sent += r.flush()
		if strings.Contains(sent, shiftIn) || !strings.Contains(sent, selectASCII) {
			t.Errorf("it is sent %q", sent)
		}
	}
}
