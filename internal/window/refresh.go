package window

import "github.com/purecurses/curses/internal/cell"

// A viewport is the part of a window that shows, and where it goes on the terminal.
type viewport struct {
	from      cell.Rect
	top, left int
}

// toScreen turns a position in the window into one on the terminal.
func (v viewport) toScreen(y, x int) (screenY, screenX int) {
	return y - v.from.Top + v.top, x - v.from.Left + v.left
}

// viewport returns all of a window. For a pad it returns what is left of the part
// that was last refreshed, since the pad may have shrunk.
func (w *Window) viewport() viewport {
	if w.pad == nil {
		return viewport{from: w.view.Bounds(), top: w.top + w.yOffset, left: w.left}
	}
	port := *w.pad
	port.from = port.from.Intersect(w.view.Bounds())
	return port
}

// SetViewport has a pad show its part from with that part's corner at top, left.
func (w *Window) SetViewport(from cell.Rect, top, left int) {
	*w.pad = viewport{from: from, top: top + w.yOffset, left: left}
	w.view.Touch(from.Top, from.Top+from.Lines)
}

// HasPlace reports whether the window knows where it shows. A pad needs SetViewport.
func (w *Window) HasPlace() bool { return w.pad == nil || !w.pad.from.Empty() }

// FromScreen turns a position on the terminal into one in the window, and reports
// whether the window shows there.
func (w *Window) FromScreen(screenY, screenX int) (y, x int, inside bool) {
	port := w.viewport()
	y, x = screenY-port.top+port.from.Top, screenX-port.left+port.from.Left
	return y, x, port.from.Contains(y, x)
}

// ToScreen is the reverse of FromScreen.
func (w *Window) ToScreen(y, x int) (screenY, screenX int, inside bool) {
	port := w.viewport()
	screenY, screenX = port.toScreen(y, x)
	return screenY, screenX, port.from.Contains(y, x)
}

// LinesOnScreen returns the terminal's lines that show the window's lines from top
// up to bottom. There may be none.
func (w *Window) LinesOnScreen(top, bottom int) (screenTop, screenBottom int) {
	port := w.viewport()
	screenTop, _ = port.toScreen(max(top, port.from.Top), 0)
	screenBottom, _ = port.toScreen(min(bottom, port.from.Top+port.from.Lines), 0)
	return max(screenTop, 0), min(screenBottom, w.layout.Wanted.Lines)
}

// NoutRefresh copies the window's changes and cursor to the wanted screen. It
// reports whether the window has asked for the whole terminal to be repainted.
func (w *Window) NoutRefresh() (clears bool) {
	l := w.layout
	port := w.viewport()
	w.syncDown(port.from.Top, port.from.Top+port.from.Lines) // The rest of a pad may be a million lines.
	w.view.CopyChanges(port.from, &l.Wanted, port.top, port.left)
	w.forgetShownChanges()
	switch {
	case w.LeavesCursor:
		l.CursorY = -1
	case port.from.Contains(w.y, w.x):
		y, x := port.toScreen(w.y, w.x)
		l.CursorY, l.CursorX = max(y, 0), x
	}
	w.shownY, w.shownX = w.y, w.x
	w.moved = false
	clears = w.Clears
	w.Clears = false
	return clears
}

// forgetShownChanges unmarks the window. As in ncurses, lines below the end of the
// terminal stay marked, so that they show when it has grown.
func (w *Window) forgetShownChanges() {
	shownLines := w.layout.Wanted.Lines - w.onScreen().Top
	if w.pad != nil || shownLines >= w.view.Lines {
		w.view.Changes.Reset()
		return
	}
	for y := range shownLines {
		w.view.Changes.Unmark(y)
	}
}

// NeedsRefresh reports whether reading a key refreshes the window first.
func (w *Window) NeedsRefresh() bool {
	cursorMoved := w.moved || w.y != w.shownY || w.x != w.shownX
	return w.pad == nil && (cursorMoved || w.view.Changes.Any())
}

// Touch marks all of the window as changed.
func (w *Window) Touch() { w.view.Touch(0, w.view.Lines) }

// TouchLines marks the lines from top up to bottom as changed or unchanged.
func (w *Window) TouchLines(top, bottom int, changed bool) {
	if changed {
		w.view.Touch(top, bottom)
		return
	}
	for y := top; y < bottom; y++ {
		w.view.Changes.Unmark(y)
	}
}

// TouchOverlap marks the part of w that overlaps the changed lines of other on the screen.
func (w *Window) TouchOverlap(other *Window) {
	own, theirs := w.OverlapWith(other), other.OverlapWith(w)
	if own.Empty() {
		return
	}
	for i := range own.Lines {
		if other.LineTouched(theirs.Top + i) {
			w.view.Changes.Mark(own.Top+i, own.Left, own.Left+own.Cols)
		}
	}
}

// Touched reports whether the window has changed since its last refresh.
func (w *Window) Touched() bool { return w.view.Changes.Any() }

// LineTouched is Touched for one line. It is false for a line outside the window.
func (w *Window) LineTouched(y int) bool {
	if y < 0 || y >= w.view.Lines {
		return false
	}
	from, to := w.view.Changes.Span(y)
	return from < to
}
