package goncurses

import (
	"cmp"
	"os"
	"time"

	"github.com/purecurses/curses"
)

const defaultTabSize = 8

// CursesVersion returns the name of this library, and of the one that it follows
// (curses_version).
func CursesVersion() string { return "purecurses, as ncurses 6.4" }

// BaudRate returns the speed of the terminal's line, or -1 if it has none (baudrate).
func BaudRate() int { return cmp.Or(CursesScreen().BaudRate(), -1) }

// HasInsertChar reports whether the terminal can insert and delete characters (has_ic).
func HasInsertChar() bool {
	insertMode := hasAny("smir") && hasAny("rmir")
	return (insertMode || hasAny("ich1", "ich")) && hasAny("dch1", "dch")
}

// HasInsertLine reports whether the terminal can insert and delete lines (has_il).
func HasInsertLine() bool { return hasAny("il1", "il") && hasAny("dl1", "dl") }

// hasAny reports whether the current screen's terminal has one of these capabilities.
func hasAny(names ...string) bool {
	info := CursesScreen().Terminfo()
	for _, name := range names {
		if _, ok := info.Text(name); ok {
			return true
		}
	}
	return false
}

// Beep rings the terminal's bell (beep).
func Beep() { _ = CursesScreen().Beep() }

// Flash flashes the screen, or rings the bell if it cannot (flash).
func Flash() { _ = CursesScreen().Flash() }

// Cursor hides the cursor with 0, shows it with 1, and makes it stand out with 2 (curs_set).
func Cursor(vis byte) error {
	return describe(CursesScreen().CursSet(curses.Visibility(vis)), "Failed to enable ")
}

// Nap sleeps for ms milliseconds (napms).
func Nap(ms int) { time.Sleep(milliseconds(ms)) }

// milliseconds returns the duration that C makes of ms, which is an int of 32 bits there.
func milliseconds(ms int) time.Duration { return time.Duration(int32(ms)) * time.Millisecond }

// SetTabSize sets the columns from one tab stop to the next on the current screen (TABSIZE).
func SetTabSize(tabSize int) { _ = CursesScreen().SetTabSize(tabSize) }

// TabSize returns what SetTabSize has set, or 8 (TABSIZE).
func TabSize() int { return cmp.Or(CursesScreen().TabSize(), defaultTabSize) }

// UseEnvironment with false makes screens that open later start with the size in their
// terminfo entry, not that of the terminal, LINES or COLUMNS (use_env).
func UseEnvironment(use bool) {
	mu.Lock()
	defer mu.Unlock()
	next.ignoreSize = !use
}

// sizeOfEntry returns the option for the size in a terminal's terminfo entry.
// If there is no such entry, opening the screen says so.
func sizeOfEntry(termType string) curses.Option {
	// Of two values for a variable, the last one counts.
	env := append(os.Environ(), "LINES=", "COLUMNS=")
	info, _ := curses.LoadTerminfo(withTerm(termType, curses.WithEnv(env))...)
	lines, _ := info.Number("lines")
	cols, _ := info.Number("cols")
	return curses.WithSize(lines, cols)
}

// ResizeTerm gives the screen a new size, and stretches or cuts its windows
// (resizeterm). A read then gives KEY_RESIZE, even if the size is the same.
//
// As with the original, a resize of the terminal does nothing by itself. To follow
// it, catch SIGWINCH, and call ResizeTerm, or [End] and then a refresh.
func ResizeTerm(nlines, ncols int) error {
	screen := CursesScreen()
	isChange := IsTermResized(nlines, ncols)
	err := screen.Resize(nlines, ncols)
	if err == nil && !isChange {
		err = screen.UngetCh(curses.KeyResize)
	}
	return describe(err, "Failed to resize terminal")
}

// IsTermResized reports whether ResizeTerm would change the size (is_term_resized).
func IsTermResized(nlines, ncols int) bool {
	t := current.Load()
	if t == nil || nlines < 1 || ncols < 1 {
		return false
	}
	lines, cols := t.screen.Size()
	return nlines != lines+t.labelLines || ncols != cols
}
