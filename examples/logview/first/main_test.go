package main

import (
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

func TestScrolls(t *testing.T) {
	term := cursestest.New(t, "xterm", 2, 5)
	term.Run(func(screen *curses.Screen) error {
		return show(screen, []string{"one", "two", "three and more"})
	})
	term.Press(curses.KeyUp)
	term.Expect("one", "two")
	term.Press(curses.KeyDown)
	term.Expect("two", "three")
	term.Type("q")
	if err := term.Wait(); err != nil {
		t.Error(err)
	}
}
