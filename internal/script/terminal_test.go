package script_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/terminfo"
	"github.com/purecurses/curses/internal/vt"
)

const testdata = "../../testdata"

// A terminal is a screen on the emulator, with a record of what it sent.
type terminal struct {
	*curses.Screen
	t  *testing.T
	w  *curses.Window // Stdscr
	vt *vt.Terminal

	sent    strings.Builder
	foreign bool // the emulator does not know this terminal
}

func newTerminal(t *testing.T, name string, lines, cols int, opts ...curses.Option) *terminal {
	compiled := must(os.ReadFile(filepath.Join(testdata, "terminfo", name+".ti")))
	entry := must(terminfo.Decode(compiled))
	term := &terminal{t: t, vt: vt.New(lines, cols, vt.OptionsFor(entry)), foreign: name == "hp2397a" || name == "tek4205"}
	opts = append(opts, curses.WithTerm(name), curses.WithTerminfo(compiled), curses.WithSize(lines, cols))
	term.Screen = must(curses.NewScreen(nil, term, opts...))
	term.w = term.Stdscr()
	t.Cleanup(func() {
		if err := errors.Join(term.Close(), term.vt.Err()); err != nil {
			t.Error(err)
		}
	})
	return term
}

func (term *terminal) Write(p []byte) (int, error) {
	if !term.foreign {
		term.vt.Write(p)
	}
	return term.sent.Write(p)
}

// takeOutput returns what has been sent since the last call.
func (term *terminal) takeOutput() string {
	defer term.sent.Reset()
	return term.sent.String()
}

// must is for calls whose failure would be a fault of the test itself.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// errorOf drops a call's other result.
func errorOf[T any](_ T, err error) error { return err }
