package window

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
)

// Erase fills the window with its background, and moves the cursor to 0, 0.
func (w *Window) Erase() {
	w.view.FillLines(0, w.view.Lines, w.background)
	w.SetCursor(0, 0)
}

// ClearToEndOfLine erases from the cursor on, but spares a last cell that text has just filled.
func (w *Window) ClearToEndOfLine() {
	sparesCell := w.cursorState == cursorAtEnd || w.cursorState == cursorPastEnd
	if !sparesCell {
		w.view.FillToEnd(w.y, w.x, w.background)
	}
}

// ClearToBottom erases from the cursor to the end of the window.
func (w *Window) ClearToBottom() {
	w.view.FillToEnd(w.y, w.x, w.background)
	w.view.FillLines(w.y+1, w.view.Lines, w.background)
}

// Insert inserts s at the cursor, which stays, and pushes the rest of the line to
// the right.
func (w *Window) Insert(s string, a colors.Attr) error {
	pen := w.Pen(a)
	// The cursor moves along, as far as one past the end of the line, and is then put back.
	defer w.SetCursor(w.y, w.x)
	head, _ := w.view.Head(w.y, w.x)
	w.SetCursor(w.y, max(head, 0))
	var err error
	for s != "" {
		size := strings.IndexFunc(s, cell.IsControl)
		if size == 0 {
			control, controlSize := utf8.DecodeRuneInString(s)
			w.insertControl(control, &pen)
			s = s[controlSize:]
			continue
		}
		if size < 0 {
			size = len(s)
		}
		err = cmp.Or(err, w.insertText(s[:size], &pen))
		s = s[size:]
	}
	return err
}

func (w *Window) insertControl(r rune, pen *Pen) {
	switch r {
	case '\n', '\r', '\b':
		_ = w.addControl(r, pen) // At the bottom, the rest goes on this line.
	case '\t':
		for range w.ColumnsLeft(w.columnsToTab()) {
			_ = w.insertText(" ", pen)
		}
	default:
		caret := cell.Caret(r)
		_ = w.insertText(string(caret[:]), pen)
	}
}

// insertText inserts as much as fits of a text without controls. It fails only if
// a cluster is too long.
func (w *Window) insertText(s string, pen *Pen) error {
	s, width := w.layout.Measure.Clip(s, w.view.Cols-w.x)
	if width == 0 {
		return nil
	}
	w.view.Shift(w.y, w.x, width, w.background)
	err := w.PutLine(w.y, w.x, s, pen)
	w.x += width
	if w.x == w.view.Cols {
		w.cursorState = cursorAtEnd
	}
	return err
}

// DeleteChar deletes the character under the cursor, and pulls the rest of the line
// to the left.
func (w *Window) DeleteChar() {
	x, c := w.view.Head(w.y, w.x)
	width := c.Text.Width()
	if x < 0 { // Only the second column of a wide character is in the window.
		x = 0
		width = 1
	}
	w.view.Shift(w.y, x, -width, w.background)
	w.cursorState = cursorPlaced
}

// Shift moves line y, from column x on, right by n columns or left by -n. The gap
// gets the spaces of pen.
func (w *Window) Shift(y, x, n int, pen *Pen) {
	w.view.Shift(y, x, n, cell.Cell{Text: pen.Space, Attr: uint64(pen.Attr)})
}

// InsertLines inserts n lines above the cursor's, or deletes -n lines from it on.
func (w *Window) InsertLines(n int) {
	n = max(n, -w.view.Lines) // The lowest int has no negative.
	w.scrollLines(w.y, w.view.Lines, -n)
	w.cursorState = cursorPlaced
}

// Region returns the first and last line that scroll.
func (w *Window) Region() (top, bottom int) { return w.regionTop, w.regionBottom }

// SetRegion sets the first and last line that scroll.
func (w *Window) SetRegion(top, bottom int) { w.regionTop, w.regionBottom = top, bottom }

// Scroll scrolls the region up by n lines, or down by -n.
func (w *Window) Scroll(n int) {
	w.scrollLines(w.regionTop, w.regionBottom+1, n)
	w.cursorState = cursorPlaced
}

// scrollLines moves the lines from top up to bottom up by n, or down by -n. Only a pad
// is tall enough to need a band, and only a pad is never used without CatchUp: the
// layout reaches the other windows by itself.
func (w *Window) scrollLines(top, bottom, n int) {
	if w.pad != nil {
		w.view.ScrollBand(top, bottom, n, w.background)
	} else {
		w.view.Scroll(top, bottom, n, w.background)
	}
}
