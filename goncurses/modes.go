package goncurses

import "github.com/purecurses/curses"

// Echo sets whether a read draws what is typed (echo, noecho). It is on at first.
func Echo(on bool) { CursesScreen().SetEcho(on) }

// NewLines sets whether Enter is read as a newline, as it is at first, or as a return
// (nl, nonl).
func NewLines(on bool) { CursesScreen().SetNewline(on) }

// CBreak sets whether keys are read as they are typed, as at first, or once a line is
// complete (cbreak, nocbreak). It ends HalfDelay and raw mode, but as in ncurses,
// Ctrl-S and Ctrl-Q go on arriving as keys until Raw(false).
func CBreak(on bool) {
	t := current.Load()
	if t == nil {
		return
	}
	t.halfDelay.Store(0)
	t.screen.SetCooked(!on)
	_ = t.screen.SetRaw(false)
}

// Raw with true is like CBreak, and Ctrl-C, Ctrl-Z and the like arrive as keys (raw).
// With false it is CBreak(false), and gives the terminal those keys back (noraw).
func Raw(on bool) {
	t := current.Load()
	if t == nil {
		return
	}
	t.halfDelay.Store(0)
	t.screen.SetCooked(!on)
	t.in.NoFlowControl.Store(on)
	_ = t.screen.SetRaw(on)
}

// HalfDelay is CBreak(true), and makes every read wait at most delay tenths of a
// second, up to 255 (halfdelay). A delay of 0 or less changes nothing.
func HalfDelay(delay int) error {
	const (
		text     = "Unable to set delay mode"
		maxDelay = 255
		tenth    = 100 // milliseconds
	)
	t := current.Load()
	switch {
	case delay <= 0:
		return nil
	case delay > maxDelay:
		return describe(curses.ErrRange, text)
	case t == nil:
		return describe(curses.ErrClosed, text)
	}
	CBreak(true)
	t.halfDelay.Store(int32(delay * tenth))
	return nil
}

// SetEscDelay sets how many milliseconds an ESC waits for the rest of a function key,
// on the current screen and on those that open later (ESCDELAY). It is 50 at first.
func SetEscDelay(size int) {
	delay := max(milliseconds(size), 0)
	CursesScreen().SetEscapeDelay(delay)
	mu.Lock()
	defer mu.Unlock()
	next.escapeDelay = curses.WithEscapeDelay(delay)
}

// TypeAhead does nothing, since an update never stops for input (typeahead). It
// returns 0, or -1 before Init.
func TypeAhead(fd int) int {
	if current.Load() == nil {
		return -1
	}
	return 0
}
