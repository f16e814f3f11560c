package main

import (
	"strings"
	"testing"
	"time"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

func start(t *testing.T) *cursestest.Terminal {
	term := cursestest.New(t, "xterm-256color", 24, 80)
	term.Run(func(s *curses.Screen) error { return watch(s, time.Hour) })
	return term
}

func TestHelpComesAndGoes(t *testing.T) {
	term := start(t)
	before := term.Lines()
	term.Type("?")
	term.WaitFor("free and collect")
	term.Press(curses.KeyEscape)
	term.Expect(before...)
}

func TestThemeRecolors(t *testing.T) {
	term := start(t)
	term.Type("t")
	if got, want := term.Cell(0, 0), (cursestest.Cell{Text: "┌", FG: 141, BG: 234}); got != want {
		t.Errorf("the corner is %+v, want %+v", got, want)
	}
}

func TestLogAndTableScroll(t *testing.T) {
	term := start(t)
	second := term.Lines()[metersHeight+2]
	term.Press(curses.KeyUp, curses.KeyDown)
	if got := term.Lines()[metersHeight+1]; got != second {
		t.Errorf("the table starts with %q, want %q", got, second)
	}
	term.Type("ttttf")
	term.WaitFor(" live")
	if strings.Contains(term.String(), "watching") {
		t.Errorf("the first line of the log has not scrolled out:\n%s", term)
	}
}

func TestFollowsTheSize(t *testing.T) {
	term := start(t)
	term.Resize(3, 30)
	term.Expect("Needs 50x15; q quits")
	term.Resize(40, 120)
	if got, want := term.Lines()[34], "│"+strings.Repeat(" ", 118)+"│"; got != want {
		t.Errorf("the log starts with %q, want %q", got, want)
	}
	term.Type("q")
	if err := term.Wait(); err != nil {
		t.Error(err)
	}
}
