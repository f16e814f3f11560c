package goncurses

import (
	"os"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/tty"
)

// InitOn is Init on the screen that newScreen opens, such as an emulated one.
func InitOn(newScreen func(...curses.Option) *curses.Screen) error {
	chosen := takeSettings()
	_, err := chosen.adopt(newScreen(chosen.options("")...), new(tty.DropIn))
	return err
}

// Reset closes the current screen, and returns the package to its state before Init.
func Reset() {
	CurrentScreen().Delete()
	mu.Lock()
	defer mu.Unlock()
	next = settings{}
}

// CurrentScreen returns what NewTerm would have returned for the current screen.
func CurrentScreen() *Screen { return &Screen{current.Load()} }

// SetStandardFiles makes Init use other files, until restore is called.
func SetStandardFiles(in, out *os.File) (restore func()) {
	oldIn, oldOut := stdin, stdout
	stdin, stdout = in, out
	return func() { stdin, stdout = oldIn, oldOut }
}
