package goncurses_test

import (
	"slices"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
	gc "github.com/purecurses/curses/goncurses"
)

// The package has one current screen, so none of these tests runs in parallel.

// start stands for Init, on an emulated xterm.
func start(t testing.TB, lines, cols int) (*cursestest.Terminal, *gc.Window) {
	t.Helper()
	return startAs(t, "xterm-256color", lines, cols)
}

func startAs(t testing.TB, name string, lines, cols int) (*cursestest.Terminal, *gc.Window) {
	t.Helper()
	var term *cursestest.Terminal
	check(t, gc.InitOn(func(options ...curses.Option) *curses.Screen {
		term = cursestest.New(t, name, lines, cols, options...)
		return term.Screen()
	}))
	t.Cleanup(gc.Reset)
	return term, gc.StdScr()
}

func newWindow(t *testing.T, lines, cols, y, x int) *gc.Window {
	t.Helper()
	w, err := gc.NewWindow(lines, cols, y, x)
	check(t, err)
	return w
}

// expectKeys reads as many keys as are wanted, and then makes sure that no more wait.
func expectKeys(t *testing.T, w *gc.Window, want ...gc.Key) {
	t.Helper()
	const patience = 10_000 // milliseconds
	var got []gc.Key
	w.Timeout(patience)
	for range want {
		got = append(got, w.GetChar())
	}
	w.Timeout(0)
	if extra := w.GetChar(); extra != 0 {
		got = append(got, extra)
	}
	if !slices.Equal(got, want) {
		t.Errorf("read %v, want %v", got, want)
	}
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func expectError(t *testing.T, err error, text string) {
	t.Helper()
	if err == nil || err.Error() != text {
		t.Errorf("got the error %v, want %q", err, text)
	}
}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %#v, want %#v", what, got, want)
	}
}

// A yx is a position or a size.
type yx struct{ y, x int }

func both(y, x int) yx { return yx{y, x} }
