package window

// A cursorState tells how the cursor came to be where it is. That decides which
// cell a combining mark joins, and what a newline erases.
type cursorState uint8

const (
	cursorPlaced    cursorState = iota // it was put there
	cursorAfterText                    // it is just past the text that was drawn last
	cursorWrapped                      // that text ended the line wrappedFrom
	cursorReturned                     // a carriage return in Write put it there
	cursorAtEnd                        // it is on the last cell of that text, and stands for the place after it
	cursorBlocked                      // it is on that cell, at the end of a scrolling region with lines below
	cursorPastEnd                      // it is on the last cell of its line, and text has been dropped since
)

// isAtEnd reports whether the cursor stands for a place beyond the last column.
func (s cursorState) isAtEnd() bool { return s >= cursorAtEnd }

// Cursor returns the position of the cursor.
func (w *Window) Cursor() (y, x int) { return w.y, w.x }

// TextCursor is Cursor, except that x is just past the last column after text that
// has filled the line without wrapping.
func (w *Window) TextCursor() (y, x int) {
	if w.cursorState.isAtEnd() {
		return w.y, w.view.Cols
	}
	return w.y, w.x
}

// TryMove moves the cursor for the program, and reports whether y, x is in the
// window. It is just small enough for the compiler to inline.
func (w *Window) TryMove(y, x int) bool {
	if uint(y) >= uint(w.view.Lines) || uint(x) >= uint(w.view.Cols) {
		return false
	}
	w.SetCursor(y, x)
	w.moved = true
	return true
}

// SetCursor puts the cursor at a position that is known to be in the window.
func (w *Window) SetCursor(y, x int) {
	w.y, w.x = y, x
	w.cursorState = cursorPlaced
}

// LeaveCursor moves the cursor for one who has drawn up to y, x. That may be just
// past the last column.
func (w *Window) LeaveCursor(y, x int) {
	w.TryMove(y, min(x, w.view.Cols-1))
	if x >= w.view.Cols {
		w.cursorState = cursorAtEnd
	}
}

// ColumnsLeft limits n to the rest of the line, all of which a negative n stands for.
func (w *Window) ColumnsLeft(n int) int {
	if n < 0 {
		return w.view.Cols - w.x
	}
	return min(n, w.view.Cols-w.x)
}

// advance moves the cursor past n columns of text.
func (w *Window) advance(n int) error {
	w.x += n
	w.cursorState = cursorAfterText
	if w.x < w.view.Cols {
		return nil
	}
	return w.wrap()
}

// wrap moves the cursor from past the end of its line to the start of the next, or
// back onto the last cell in a window that clips.
func (w *Window) wrap() error {
	if w.Clips {
		w.x = w.view.Cols - 1
		w.cursorState = cursorAtEnd
		return nil
	}
	w.wrappedFrom = w.y
	if w.y == w.regionBottom {
		w.wrappedFrom-- // The line is about to scroll up.
	}
	if !w.lineFeed() {
		w.x = w.view.Cols - 1
		w.cursorState = cursorAtEnd
		if w.y < w.view.Lines-1 {
			w.cursorState = cursorBlocked
		}
		return ErrFull
	}
	w.x = 0
	w.cursorState = cursorWrapped
	return nil
}

// newline erases the rest of the line and moves to the start of the next.
func (w *Window) newline() error {
	w.ClearToEndOfLine()
	if !w.lineFeed() {
		return ErrFull
	}
	w.SetCursor(w.y, 0)
	return nil
}

// lineFeed moves the cursor down or scrolls. It reports false if it may do neither.
func (w *Window) lineFeed() (ok bool) {
	w.y, ok = w.NextLine(w.y)
	return ok
}

// NextLine returns the line on which text goes on after line y. At the bottom of
// the region it scrolls, or else reports false.
func (w *Window) NextLine(y int) (next int, ok bool) {
	if y != w.regionBottom {
		return min(y+1, w.view.Lines-1), true
	}
	if w.Scrolls {
		w.scrollLines(w.regionTop, w.regionBottom+1, 1)
	}
	return y, w.Scrolls
}

// TabSize returns the distance between tab stops.
func (w *Window) TabSize() int { return w.layout.TabSize }

// columnsToTab returns the distance from the cursor to the next tab stop.
func (w *Window) columnsToTab() int { return w.TabSize() - w.x%w.TabSize() }
