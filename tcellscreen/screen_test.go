//lint:file-ignore SA1019 Programs call the methods that tcell has deprecated, so those are tested too.

package tcellscreen_test

import (
	"errors"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

func TestTextOfDisputedWidthKeepsToItsColumns(t *testing.T) {
	tests := []struct{ put, want string }{
		{"☰ |", "☰|"}, // one column for tcell, and two for curses
		{"☰|", "?|"},
		{"1️⃣ |", "1️⃣|"},
		{"1️⃣|", "1|"},
		{"⸺|", "⸺  |"}, // three columns for tcell
		{"कि|", "कि|"},
		{"a\u200b\u0301b|", "ab|"},
		{"\x1b[2J\a\u009b|", "[2J|"},
		{"\xff|", "\ufffd|"},
		{"1234567世", "1234567"},
	}
	for _, test := range tests {
		term, screen := open(t, 1, 8)
		screen.Fill('#', tcell.StyleDefault)
		screen.Show()
		screen.Clear()
		screen.PutStr(0, 0, test.put)
		screen.Show()
		term.Expect(test.want)
	}
}

func TestFillTakesAnyRune(t *testing.T) {
	for r, want := range map[rune]string{0: "", '\x1b': "", '\u0301': "", '世': "???", -1: "\ufffd\ufffd\ufffd"} {
		term, screen := open(t, 1, 3)
		screen.Fill(r, tcell.StyleDefault)
		screen.Show()
		term.Expect(want)
	}
}

func TestALinkThatIsTooLongIsLeftOut(t *testing.T) {
	term, screen := open(t, 1, 3)
	screen.Put(0, 0, "a", tcell.StyleDefault.Url("https://example.com"))
	screen.Put(1, 0, "b", tcell.StyleDefault.Url(strings.Repeat("x", 3000)))
	screen.Show()
	term.Expect("ab")
	if term.Link(0, 0) != "https://example.com" || term.Link(0, 1) != "" {
		t.Errorf("the links are %q and %q", term.Link(0, 0), term.Link(0, 1))
	}
}

func TestASelectionShowsOnEveryTerminal(t *testing.T) {
	tests := []struct {
		term   string
		env    []string
		colors int
		mouse  bool
	}{
		{"vt100", nil, 0, false},
		{"xterm", nil, 8, true},
		{"xterm-256color", nil, 256, true},
		{"xterm-256color", []string{"COLORTERM=truecolor"}, 1 << 24, true},
		{"xterm-256color", []string{"NO_COLOR=1"}, 0, true},
	}
	for _, test := range tests {
		term := cursestest.New(t, test.term, 5, 10, curses.WithEnv(test.env))
		screen := start(t, term.Screen())
		if screen.Colors() != test.colors || screen.HasMouse() != test.mouse {
			t.Errorf("%v: got %d colors, and mouse %v", test, screen.Colors(), screen.HasMouse())
		}
		screen.Fill('x', tcell.StyleDefault.Foreground(tcell.ColorWhite).Background(tcell.ColorBlack))
		screen.Put(0, 0, "x", tcell.StyleDefault.Foreground(tcell.ColorBlack).Background(tcell.ColorWhite))
		screen.Show()
		selected := term.Cell(0, 0)
		other := term.Cell(0, 1)
		if selected.BG == other.BG && selected.Attr&curses.AttrReverse == other.Attr&curses.AttrReverse {
			t.Errorf("%v: the selection is %v, and the rest %v", test, selected, other)
		}
	}
}

func TestCharacterSets(t *testing.T) {
	tests := []struct{ locale, name, shown string }{
		{"", "UTF-8", "ø€世─☺"},
		{"de_DE", "UTF-8", "ø€世─☺"},
		{"de_DE.utf8", "UTF-8", "ø€世─☺"},
		{"de_DE.ISO-8859-1", "ISO-8859-1", "øEWW─?"},
		{"de_DE@euro", "ISO-8859-15", "ø€WW─?"},
		{"ru_RU.KOI8-R", "US-ASCII", "oEWW─?"},
		{"C", "US-ASCII", "oEWW─?"},
	}
	for _, test := range tests {
		t.Setenv("LC_ALL", test.locale)
		t.Setenv("LC_CTYPE", "")
		t.Setenv("LANG", "")
		// The terminal stays in UTF-8, so it shows the runes that curses is given.
		term := cursestest.New(t, "xterm", 1, 10)
		screen := start(t, term.Screen())
		screen.PutStr(0, 0, "ø€世─☺")
		screen.Show()
		for r, fallback := range map[rune]string{'ø': "o", '€': "E", '世': "WW", '─': "=", '☺': "?"} {
			screen.RegisterRuneFallback(r, fallback)
		}
		screen.Show()
		term.Expect(test.shown)

		has := strings.Contains(test.shown, "€")
		if screen.CharacterSet() != test.name || screen.CanDisplay('€', false) != has || !screen.CanDisplay('€', true) {
			t.Errorf("%s: got %s, which can display €: %v", test.locale, screen.CharacterSet(), screen.CanDisplay('€', false))
		}
		screen.UnregisterRuneFallback('€')
		if screen.CanDisplay('€', true) != has {
			t.Errorf("%s: the fallback for € is still there", test.locale)
		}
	}
}

func TestCursorShapeTitleAndClipboard(t *testing.T) {
	term, screen := open(t, 2, 10)
	screen.ShowCursor(1, 1)
	screen.SetCursorStyle(tcell.CursorStyleSteadyBar, tcell.ColorRed)
	screen.SetCursorStyle(99)
	screen.Show()
	screen.SetTitle("a\x1b\ntitle")
	screen.SetClipboard([]byte("\x00\xff"))
	if term.CursorShape() != curses.CursorBar || term.Title() != "atitle" || term.Clipboard() != "\x00\xff" {
		t.Errorf("got shape %v, title %q and clipboard %q", term.CursorShape(), term.Title(), term.Clipboard())
	}
}

func TestACursorThatCannotHideGoesToTheLastCell(t *testing.T) {
	term := cursestest.New(t, "vt100", 3, 10)
	screen := start(t, term.Screen())
	screen.PutStr(0, 0, "text")
	screen.Show()
	y, x, _ := term.Cursor()
	if y != 2 || x != 9 {
		t.Errorf("the cursor is at %d,%d", x, y)
	}
}

func TestSuspendAndResume(t *testing.T) {
	term, screen := open(t, 2, 10)
	screen.PutStr(0, 0, "before")
	screen.Show()
	err := screen.Suspend()
	screen.PutStr(0, 1, "meanwhile")
	screen.Show()
	term.Expect()
	err = errors.Join(err, screen.Resume())
	term.Expect("before", "meanwhile")
	if err != nil {
		t.Error(err)
	}
}

func TestALockedRegionKeepsWhatTheTtyWasSent(t *testing.T) {
	term, screen := open(t, 3, 6)
	screen.Fill('.', tcell.StyleDefault)
	screen.Show()
	screen.LockRegion(3, -1, math.MaxInt, 3, true)
	tty, _ := screen.Tty()
	_, err := io.WriteString(tty, "\x1b[1;4HPIC\x1b[2;4Hpic")
	if err != nil {
		t.Fatal(err)
	}
	screen.Fill('x', tcell.StyleDefault)
	screen.Show()
	term.Expect("xxxPIC", "xxxpic", "xxxxxx")
	screen.Sync()
	term.Expect("xxxPIC", "xxxpic", "xxxxxx")

	screen.LockRegion(4, 1, 1, 1, false)
	screen.LockRegion(-1, -1, math.MinInt, math.MinInt, false)
	screen.Show()
	term.Expect("xxxPIC", "xxxpxc", "xxxxxx")
}

func TestTheTtyStopsStartsAndClosesTheScreen(t *testing.T) {
	term, screen := open(t, 1, 10)
	tty, _ := screen.Tty()
	_, err := tty.Read(make([]byte, 1))
	if !errors.Is(err, errors.ErrUnsupported) {
		t.Errorf("Read gives %v", err)
	}
	err = errors.Join(tty.Drain(), tty.Stop())
	stopped := term.Screen().Suspended()
	err = errors.Join(err, tty.Start())
	if err != nil || !stopped || term.Screen().Suspended() {
		t.Errorf("got %v; suspended after Stop: %v, and after Start: %v", err, stopped, term.Screen().Suspended())
	}
	err = tty.Close()
	if err != nil {
		t.Error(err)
	}
	expectEvents(t, screen, "nil")
	_, err = tty.Write([]byte("x"))
	if !errors.Is(err, curses.ErrClosed) {
		t.Errorf("Write after Close gives %v", err)
	}
}

func TestBeepRingsAndWhatIsMissingSendsNothing(t *testing.T) {
	var sent strings.Builder
	screen := start(t, newScreenOn(t, nil, &sent))
	screen.Show()
	sent.Reset()
	screen.GetClipboard()
	screen.SetSize(5, 5)
	screen.Resize(0, 0, 5, 5)
	screen.Show()
	err := screen.Beep()
	width, height := screen.Size()
	if err != nil || sent.String() != "\a" || width != 10 || height != 2 {
		t.Errorf("got %v, the output %q and the size %dx%d", err, sent.String(), width, height)
	}
}

// A byteCounter counts what is written to it.
type byteCounter int

func (c *byteCounter) Write(p []byte) (int, error) {
	*c += byteCounter(len(p))
	return len(p), nil
}

func TestOnlySyncSendsAFrameAgain(t *testing.T) {
	var sent byteCounter
	screen := start(t, newScreenOn(t, nil, &sent))
	frame := func() {
		screen.Clear()
		screen.PutStrStyled(0, 0, "same 世界", tcell.StyleDefault.Bold(true))
		screen.SetContent(0, 1, '─', nil, tcell.StyleDefault.Foreground(tcell.ColorRed))
		screen.ShowCursor(1, 1)
		screen.Show()
	}
	frame()
	sent = 0
	allocations := testing.AllocsPerRun(10, frame)
	if sent != 0 || allocations != 0 {
		t.Errorf("the same frame sends %d bytes, with %v allocations", sent, allocations)
	}
	screen.Sync()
	if int(sent) < len("same 世界") {
		t.Errorf("Sync sends %d bytes", sent)
	}
}
