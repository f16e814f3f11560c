package tcellscreen_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
	"github.com/purecurses/curses/tcellscreen"
)

// patience is how long a test waits for what should happen at once.
const patience = 10 * time.Second

// open starts a screen on a terminal that has every feature.
func open(t *testing.T, lines, cols int, opts ...curses.Option) (*cursestest.Terminal, tcell.Screen) {
	t.Helper()
	t.Setenv("LC_ALL", "C.UTF-8")
	opts = append(opts, curses.WithEnv([]string{"COLORTERM=truecolor"}))
	term := cursestest.New(t, "tmux-256color", lines, cols, opts...)
	err := term.Screen().Probe(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return term, start(t, term.Screen())
}

// start initializes a screen, and takes its first event.
func start(t *testing.T, s *curses.Screen) tcell.Screen {
	t.Helper()
	screen := tcellscreen.New(s)
	err := screen.Init()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(screen.Fini)
	lines, cols := s.Size()
	expectEvents(t, screen, fmt.Sprintf("resize %dx%d", cols, lines))
	return screen
}

// inTime returns the result of f, and ends the test if f does not return.
func inTime[T any](t *testing.T, f func() T) T {
	t.Helper()
	result := make(chan T, 1)
	go func() { result <- f() }()
	select {
	case r := <-result:
		return r
	case <-time.After(patience):
		t.Fatal("the call has not returned")
		panic("unreachable")
	}
}

func expectEvents(t *testing.T, screen tcell.Screen, want ...string) {
	t.Helper()
	for i, w := range want {
		got := describe(inTime(t, screen.PollEvent))
		if got != w {
			t.Fatalf("event %d is %q, want %q", i, got, w)
		}
	}
}

// describe spells all that a program can learn from an event, but its time.
func describe(event tcell.Event) string {
	switch e := event.(type) {
	case nil:
		return "nil"
	case *tcell.EventKey:
		// The rune is defined for these keys, and for KeyRune, whose name has it.
		if e.Key() >= tcell.KeyCtrlA && e.Key() <= tcell.KeyCtrlZ {
			return fmt.Sprintf("%s %q", e.Name(), e.Rune())
		}
		return e.Name()
	case *tcell.EventMouse:
		x, y := e.Position()
		return fmt.Sprintf("mouse %d,%d buttons %#x mod %d", x, y, e.Buttons(), e.Modifiers())
	case *tcell.EventResize:
		width, height := e.Size()
		return fmt.Sprintf("resize %dx%d", width, height)
	case *tcell.EventPaste:
		return fmt.Sprint("paste ", e.Start())
	case *tcell.EventFocus:
		return fmt.Sprint("focus ", e.Focused)
	case *tcell.EventInterrupt:
		return fmt.Sprint("interrupt ", e.Data())
	case *tcell.EventError:
		return "error " + e.Error()
	}
	return fmt.Sprintf("%T", event)
}
