package curses

import (
	"cmp"
	"fmt"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
)

// StringWidth returns the columns that s takes on one line, by the rule that
// drawing uses. Every control counts two, as [Window.AddNStr] shows it.
func StringWidth(s string) int { return cell.Width(s) }

// AddCh draws r at the cursor, with a on top of the window's attributes, and
// moves the cursor on (waddch, wadd_wch). See AddStr for the rules.
func (w *Window) AddCh(r rune, a Attr) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	return w.addRune(r, a)
}

// MvAddCh is Move and AddCh (mvwaddch).
func (w *Window) MvAddCh(y, x int, r rune, a Attr) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	if err := w.move(y, x); err != nil {
		return err
	}
	return w.addRune(r, a)
}

// AddStr draws s at the cursor and moves the cursor on (waddstr). Text wraps, and
// at the bottom scrolls the window or ends with [ErrWindowFull].
//
// A cell holds one character as the user sees it, accents and emoji sequences
// included. Newline clears the rest of the line and starts the next; return,
// backspace and tab move as usual. Other controls show as ^[ and the like, and
// invalid UTF-8 as U+FFFD, so no text can act on the terminal.
func (w *Window) AddStr(s string) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	_, err := w.addText(s, AttrNormal)
	return err
}

// MvAddStr is Move and AddStr (mvwaddstr).
func (w *Window) MvAddStr(y, x int, s string) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	if err := w.move(y, x); err != nil {
		return err
	}
	// Most calls draw a short ASCII text. What this starts on any other, addText draws again.
	if s != "" && len(s) < w.view.Cols-x && w.background.Text == cell.Blank && startsWithASCII(s) &&
		len(w.view.PutASCII(y, x, s, w.blend(AttrNormal))) == len(s) {
		w.x, w.flow = x+len(s), following
		return nil
	}
	_, err := w.addText(s, AttrNormal)
	return err
}

// Printf is AddStr of [fmt.Sprintf] (wprintw).
func (w *Window) Printf(format string, args ...any) error {
	return w.AddStr(fmt.Sprintf(format, args...))
}

// MvPrintf is Move and Printf (mvwprintw).
func (w *Window) MvPrintf(y, x int, format string, args ...any) error {
	return w.MvAddStr(y, x, fmt.Sprintf(format, args...))
}

// Write makes a window an [io.Writer] that draws as AddStr does. A character that
// is split between two writes arrives whole.
func (w *Window) Write(p []byte) (n int, err error) {
	if !w.lock() {
		return 0, ErrClosed
	}
	defer w.unlock()
	held, text := len(w.unfinished), string(w.unfinished)+string(p)
	end := len(text)
	for i := max(end-utf8.UTFMax+1, 0); i < end; i++ {
		if !utf8.FullRuneInString(text[i:]) {
			end = i
		}
	}
	w.unfinished = w.unfinished[:0]
	if n, err = w.addText(text[:end], AttrNormal); n < end {
		return max(n-held, 0), err
	}
	w.unfinished = append(w.unfinished, text[end:]...)
	return len(p), err
}

// AddNStr draws as much of s as fits in n columns, and in the line, and never
// wraps. A negative n stands for the rest of the line. All controls are shown,
// newline too. It serves for waddnstr, which counts bytes and wraps.
func (w *Window) AddNStr(s string, n int) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	return w.addClipped(s, n)
}

// MvAddNStr is Move and AddNStr (mvwaddnstr).
func (w *Window) MvAddNStr(y, x int, s string, n int) (err error) {
	moveErr := w.at(y, x, func() { err = w.addClipped(s, n) })
	return cmp.Or(moveErr, err)
}

func (w *Window) addClipped(s string, n int) error {
	if w.flow == stuck {
		return nil
	}
	s, width := cell.Clip(s, w.columnsLeft(n))
	err := w.putLine(s, AttrNormal)
	if w.x, w.flow = w.x+width, following; w.x == w.view.Cols {
		w.x, w.flow = w.x-1, stuck
	}
	return err
}
