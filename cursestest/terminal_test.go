package cursestest_test

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

// A witness collects the failures of a test that is meant to fail.
type witness struct {
	testing.TB
	said     strings.Builder
	cleanups []func()
}

func (w *witness) Cleanup(f func())                  { w.cleanups = append(w.cleanups, f) }
func (w *witness) Errorf(format string, args ...any) { fmt.Fprintf(&w.said, format, args...) }
func (w *witness) Fatalf(format string, args ...any) { w.Errorf(format, args...); runtime.Goexit() }

func wantFailure(t *testing.T, want string, test func(*cursestest.Terminal)) {
	t.Helper()
	w, done := &witness{TB: t}, make(chan struct{})
	go func() {
		defer close(done)
		test(cursestest.New(w, "xterm-256color", 2, 10))
	}()
	<-done
	for _, cleanup := range slices.Backward(w.cleanups) {
		cleanup()
	}
	if !strings.Contains(w.said.String(), want) {
		t.Errorf("the test said:\n%s\nwant:\n%s", &w.said, want)
	}
}

func greet(s *curses.Screen) error {
	w := s.Stdscr()
	return errors.Join(s.StartColor(), s.UseDefaultColors(), w.AddCh('H', curses.ColorAttr(1, 200)|curses.AttrBold), w.AddStr("ello"), w.Refresh())
}

func TestFailuresCanBeRead(t *testing.T) {
	wantFailure(t, "   0 want: Help\n      got: Hello\n              ^\n", func(term *cursestest.Terminal) {
		term.Run(greet)
		term.Expect("Help")
	})
	wantFailure(t, "never showed \"Bye\"; it shows:\n   0 |Hello", func(term *cursestest.Terminal) {
		term.Run(greet)
		term.WaitFor("Bye")
	})
	wantFailure(t, "the program failed: its own error", func(term *cursestest.Terminal) {
		term.Run(func(*curses.Screen) error { return errors.New("its own error") })
	})
	wantFailure(t, "cell 2,0 is outside", func(term *cursestest.Terminal) { term.Cell(2, 0) })
	wantFailure(t, "no keyboard has the key Resize", func(term *cursestest.Terminal) { term.Press(curses.KeyResize) })
}

func TestGolden(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "greeting.golden")
	t.Setenv("CURSESTEST_UPDATE", "")
	wantFailure(t, "CURSESTEST_UPDATE=1 writes it", func(term *cursestest.Terminal) { term.ExpectGolden(path) })
	term := cursestest.New(t, "xterm-256color", 2, 10)
	term.Run(greet)
	t.Setenv("CURSESTEST_UPDATE", "1")
	term.ExpectGolden(path)
	if got, _ := os.ReadFile(path); string(got) != "|Hello|\n||\nline 0: 0-0 1/200 bold\ncursor 0,5\n" {
		t.Errorf("the file has %q", got)
	}
	t.Setenv("CURSESTEST_UPDATE", "")
	term.ExpectGolden(path)
	wantFailure(t, "want: line 0: 0-0 1/200 bold", func(term *cursestest.Terminal) { term.ExpectGolden(path) })
	if y, x, visible := term.Cursor(); y != 0 || x != 5 || !visible {
		t.Errorf("the cursor is at %d,%d; visible is %v", y, x, visible)
	}
}

func TestGetChGetsWhatXtermWouldSend(t *testing.T) {
	term := cursestest.New(t, "xterm", 2, 2)
	for sent, want := range map[curses.Event]curses.Key{
		{Key: curses.KeyTab, Mod: curses.ModShift}: curses.KeyBackTab,
		{Key: curses.KeyF1, Mod: curses.ModShift}:  curses.KeyF1 + 12,
		{Key: ' ', Mod: curses.ModCtrl}:            0,
		{Key: ']', Mod: curses.ModCtrl}:            29,
	} {
		term.Send(sent)
		if got, err := term.Screen().Stdscr().GetCh(); got != want || err != nil {
			t.Errorf("%v gives %v, %v; want %v", sent, got, err, want)
		}
	}
}

func TestEventsArriveAsSent(t *testing.T) {
	for _, name := range []string{"xterm-256color", "tmux", "linux", "vt220"} {
		term := cursestest.New(t, name, 5, 20)
		var last curses.Event
		term.Run(func(s *curses.Screen) (err error) {
			for err = errors.Join(s.ReportMouse(true), s.ReportPaste(true), s.ReportTheme(true)); err == nil; {
				last, err = s.ReadEvent(t.Context())
			}
			return err
		})
		events := []curses.Event{
			{Key: 'é'}, {Key: 'x', Mod: curses.ModAlt}, {Key: 's', Mod: curses.ModCtrl}, {Key: curses.KeyEnter}, {Key: curses.KeyEscape},
			{Key: curses.KeyPaste, Text: "a\nb"}, {Key: curses.KeyMouse, Mouse: curses.Mouse{Y: 1, X: 2, Button: curses.ButtonWheelDown}},
			{Key: curses.KeyMouse, Mod: curses.ModCtrl, Mouse: curses.Mouse{Button: curses.ButtonLeft, Action: curses.MouseDrag}},
			{Key: curses.KeyF12, Mod: curses.ModShift},
		}
		for key := curses.KeyUp; key <= curses.KeyCenter; key++ {
			events = append(events, curses.Event{Key: key})
		}
		for _, sent := range events {
			if term.Send(sent); last != sent {
				t.Errorf("%s: sent %v, and the program read %v", name, sent, last)
			}
		}
		if term.Resize(3, 9); last.Key != curses.KeyResize || len(term.Lines()) != 3 {
			t.Errorf("%s: after a resize the program read %v", name, last)
		}
		if term.SetTheme(curses.ThemeLight); last.Key != curses.KeyTheme || term.Screen().Theme() != curses.ThemeLight {
			t.Errorf("%s: after a change of theme the program read %v", name, last)
		}
	}
}

func TestTheEndOfATestMayComeBackAsText(t *testing.T) {
	term := cursestest.New(t, "xterm", 1, 10)
	term.Run(func(s *curses.Screen) error {
		_, err := s.Stdscr().GetCh()
		return fmt.Errorf("reading: %v", err)
	})
}

func TestRunDoesNotTakeAQuestionForAWaitForKeys(t *testing.T) {
	for _, name := range slices.Repeat([]string{"xterm-256color", "screen", "linux"}, 10) {
		term := cursestest.New(t, name, 1, 10)
		term.Run(func(s *curses.Screen) error {
			s.Probe(t.Context())
			s.QueryColors(t.Context())
			s.Stdscr().AddStr("ready")
			_, err := s.Stdscr().GetCh()
			return err
		})
		term.Expect("ready")
	}
}
