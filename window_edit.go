package curses

import (
	"cmp"
	"strings"

	"github.com/purecurses/curses/internal/cell"
)

// Erase fills the window with its background and moves the cursor to 0, 0 (werase).
func (w *Window) Erase() {
	if w.lock() {
		defer w.unlock()
		w.erase()
	}
}

// Clear is like Erase, and the window's next refresh repaints the whole terminal
// (wclear). To start a frame, Erase is cheaper and does not flicker.
func (w *Window) Clear() {
	if w.lock() {
		defer w.unlock()
		w.erase()
		w.clears = true
	}
}

func (w *Window) erase() {
	w.view.FillLines(0, w.view.Lines, w.background)
	w.place(0, 0)
}

// ClrToEOL erases from the cursor to the end of its line (wclrtoeol).
func (w *Window) ClrToEOL() {
	if w.lock() {
		defer w.unlock()
		w.clearToEndOfLine()
	}
}

func (w *Window) clearToEndOfLine() {
	if w.flow != stuck { // else the cursor stands for the place after the last cell
		cell.Fill(w.view.Claim(w.y, w.x, w.view.Cols-w.x), w.background)
	}
}

// ClrToBot erases from the cursor to the end of the window (wclrtobot).
func (w *Window) ClrToBot() {
	if w.lock() {
		defer w.unlock()
		w.clearToEndOfLine()
		w.view.FillLines(w.y+1, w.view.Lines, w.background)
	}
}

// InsCh inserts r at the cursor, which stays, and pushes the rest of the line
// to the right (winsch).
func (w *Window) InsCh(r rune, a Attr) {
	if w.lock() {
		defer w.unlock()
		_ = w.insert(string(r), a) // one rune is never too long
	}
}

// InsStr is InsCh for a string (winsstr). What does not fit in the line is left out.
func (w *Window) InsStr(s string) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	return w.insert(s, AttrNormal)
}

func (w *Window) insert(s string, a Attr) (err error) {
	defer w.place(w.y, w.x)
	if head, _ := w.view.Head(w.y, w.x); head >= 0 {
		w.x = head
	}
	w.flow = placed
	for s != "" {
		text := s
		switch i := strings.IndexAny(s, "\t\n\r\b"); {
		case s[0] == '\t':
			text, s = strings.Repeat(" ", tabWidth-w.x%tabWidth), s[1:]
		case i == 0:
			text, s, _ = "", s[1:], w.addControl(rune(s[0]), a) // at the bottom the rest goes on this line
		case i > 0:
			text, s = s[:i], s[i:]
		default:
			s = ""
		}
		if text, width := cell.Clip(text, w.view.Cols-w.x); width > 0 {
			w.view.Shift(w.y, w.x, width, w.background)
			err = cmp.Or(err, w.putLine(text, a))
			if w.x += width; w.x == w.view.Cols {
				w.flow = stuck
			}
		}
	}
	return err
}

// DelCh deletes the character under the cursor and pulls the rest of the line to
// the left (wdelch).
func (w *Window) DelCh() {
	if w.lock() {
		defer w.unlock()
		x, c := w.view.Head(w.y, w.x)
		w.view.Shift(w.y, max(x, 0), -c.Text.Width()-min(x, 0), w.background)
		w.flow = placed
	}
}

// InsDelLn inserts n lines above the cursor's, or deletes -n lines from it on
// (winsdelln, winsertln, wdeleteln).
func (w *Window) InsDelLn(n int) {
	if w.lock() {
		defer w.unlock()
		w.view.Scroll(w.y, w.view.Lines, -max(n, -w.view.Lines), w.background)
		w.flow = placed
	}
}

// ScrollOK sets whether the window scrolls when text passes the bottom of its
// scrolling region (scrollok).
func (w *Window) ScrollOK(on bool) {
	if w.lock() {
		w.scrolls = on
		w.unlock()
	}
}

// SetScrollRegion limits scrolling to the lines from top to bottom, both
// included (wsetscrreg).
func (w *Window) SetScrollRegion(top, bottom int) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	last := w.view.Lines - 1
	if err := cmp.Or(checkRange("top line", top, 0, last-1), checkRange("bottom line", bottom, top+1, last)); err != nil {
		return err
	}
	w.regionTop, w.regionBottom = top, bottom
	return nil
}

// Scroll scrolls the region up by n lines, or down by -n (wscrl). It needs ScrollOK.
func (w *Window) Scroll(n int) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	if !w.scrolls {
		return fail(ErrInvalid, "the window does not scroll; call ScrollOK first")
	}
	w.view.Scroll(w.regionTop, w.regionBottom+1, n, w.background)
	w.flow = placed
	return nil
}
