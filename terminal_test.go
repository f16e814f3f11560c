package curses_test

import (
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/vt"
)

func TestTheOldTitleComesBack(t *testing.T) {
	for _, term := range []string{"xterm-256color", "tmux-256color"} {
		r := newRig(t, term, 2, 2)
		check(t, r.Suspend())
		r.vt.Title = "shell"
		wantTitle := func(want string, errs ...error) {
			t.Helper()
			check(t, errs...)
			wantEqual(t, "the title on "+term, r.vt.Title, want)
		}
		wantTitle("shell", r.SetTitle("one"))
		wantTitle("one", r.Resume())
		wantTitle("Über; two", r.SetTitle("Über; two"))
		wantTitle("shell", r.Suspend())
		wantTitle("Über; two", r.Resume())
		wantTitle("shell", r.SetTitle(""))
		wantTitle("shell", r.SetTitle("three"), r.Close())
		wantEqual(t, "the saved titles", len(r.vt.TitleStack), 0)
	}
}

func TestTitlesThatCouldActOnTheTerminalAreRefused(t *testing.T) {
	r := newRig(t, "xterm", 2, 2)
	r.takeOutput()
	wantError(t, r.SetTitle("a\ab"), curses.ErrInvalid, "U+0007")
	wantError(t, r.SetTitle("a\x1b\\"), curses.ErrInvalid, "U+001B")
	wantError(t, r.SetTitle("a\u009c"), curses.ErrInvalid, "U+009C")
	wantError(t, r.SetTitle("a\x7f"), curses.ErrInvalid, "U+007F")
	wantError(t, r.SetTitle("a\x9c"), curses.ErrInvalid, "UTF-8")
	wantError(t, r.SetTitle(strings.Repeat("x", 2049)), curses.ErrTooLarge, "2049", "2048")
	r.wantQuiet()
	check(t, r.SetTitle(strings.Repeat("x", 2048)))
}

func TestATitleCannotChangeTheDirectionOfText(t *testing.T) {
	r := newRig(t, "xterm", 2, 2)
	check(t, r.SetTitle("report\u202efdp\u202c.\u2067exe\u2069 שלום"))
	wantEqual(t, "the title", r.vt.Title, "reportfdp.exe שלום")
}

func TestTitlesAreSentInTheTerminalsCharset(t *testing.T) {
	for variable, want := range map[string]string{
		"LANG=de_DE.ISO-8859-1": "\x1b]2;\xdc?\a",
		"LANG=C":                "\x1b]2;??\a",
		"STY=1.pts-0.host":      "\x1b]2;??\a",
	} {
		var sent strings.Builder
		s := must(curses.NewScreen(nil, &sent, setUp(t, "xterm", 2, 2, env(variable))...))
		check(t, s.SetTitle("Üć"), s.Close())
		wantContains(t, sent.String(), want)
	}
}

func TestClipboardTakesAnyBytes(t *testing.T) {
	r := newRig(t, "xterm", 2, 2)
	const text = "two\nlines\a\x1b\\\xff"
	check(t, r.SetClipboard(text))
	wantEqual(t, "the clipboard", r.vt.Clipboard, text)
	wantError(t, r.SetClipboard(strings.Repeat("x", 512<<10+1)), curses.ErrTooLarge, "524288")

	r.vt.Clipboard = "copied in the editor"
	check(t, r.Suspend(), r.Resume())
	wantEqual(t, "the clipboard", r.vt.Clipboard, "copied in the editor")
}

func TestCursorShapeComesAndGoes(t *testing.T) {
	r := newRig(t, "xterm", 2, 2)
	wantShape := func(want int, errs ...error) {
		t.Helper()
		check(t, errs...)
		wantEqual(t, "the shape", r.vt.CursorShape, want)
	}
	wantShape(6, r.SetCursorShape(curses.CursorBar))
	wantShape(3, r.SetCursorShape(curses.CursorBlinkingUnderline))
	wantShape(0, r.Suspend())
	wantShape(3, r.Resume())
	wantShape(0, r.CursSet(curses.CursorHidden), r.SetCursorShape(curses.CursorDefault))
	wantEqual(t, "the cursor shows", r.vt.Modes[vt.ModeCursor], false)
	wantShape(0, r.SetCursorShape(curses.CursorBlock), r.Close())
	wantError(t, newRig(t, "xterm", 2, 2).SetCursorShape(7), curses.ErrRange, "7")
}

func TestPlainTerminalsAreSparedTitlesShapesAndTheClipboard(t *testing.T) {
	for _, term := range []string{"linux", "vt100", "vt52"} {
		r := newRig(t, term, 2, 2)
		r.takeOutput()
		check(t, r.SetTitle("x"), r.SetClipboard("x"), r.SetCursorShape(curses.CursorBar))
		r.wantQuiet()
	}
}
