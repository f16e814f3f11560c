//go:build unix || windows

package main

import (
	"context"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

func TestShowsEventsUntilCanceled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	finished := false
	term := cursestest.New(t, "xterm-256color", 8, 60)
	term.Run(func(s *curses.Screen) error { return showEvents(ctx, s, func() { finished = true }) })
	term.Send(curses.Event{Key: curses.KeyUp, Mod: curses.ModCtrl})
	term.Send(curses.Event{Key: curses.KeyMouse, Mouse: curses.Mouse{Y: 2, X: 7, Button: curses.ButtonLeft}})
	term.Send(curses.Event{Key: curses.KeyPaste, Text: "q"})
	cancel()
	if err := term.Wait(); err != nil || !finished {
		t.Errorf("the program returned %v; finished is %v", err, finished)
	}
	term.Expect(
		"Type, click or paste. Ctrl-C, SIGTERM or q shuts down.",
		"Ctrl+Up",
		"Mouse left press at 2,7",
		`Paste "q"`,
		"Finishing the work...",
	)
}
