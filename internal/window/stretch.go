package window

import (
	"slices"
	"weak"

	"github.com/purecurses/curses/internal/cell"
)

// track notes a new window, if windows are to be stretched. It holds the window
// weakly, and drops those that have been collected before the list would grow.
func (l *Layout) track(w *Window) {
	if !l.Stretches || w.pad != nil {
		return
	}
	if len(l.tracked) == cap(l.tracked) {
		l.tracked = slices.DeleteFunc(l.tracked, func(p weak.Pointer[Window]) bool { return p.Value() == nil })
		l.tracked = slices.Grow(l.tracked, len(l.tracked))
	}
	l.tracked = append(l.tracked, weak.Make(w))
}

// stretchWindows changes all windows for a terminal that had the size old and now
// has that of l.Wanted.
func (l *Layout) stretchWindows(old cell.Rect) {
	windows := []*Window{l.main}
	for _, tracked := range l.tracked {
		if w := tracked.Value(); w != nil {
			windows = append(windows, w)
		}
	}
	// ncurses grows the lines, then the columns, and then shrinks both. The steps
	// show in the result, since each also cuts windows that are too large.
	size := l.Wanted.Rect
	taller := cell.Rect{Lines: max(old.Lines, size.Lines), Cols: old.Cols}
	wider := cell.Rect{Lines: taller.Lines, Cols: max(old.Cols, size.Cols)}
	frames := make([]cell.Rect, len(windows))
	for i, w := range windows {
		w.FollowParent()
		frame := cell.Rect{Top: w.top, Lines: w.view.Lines, Cols: w.view.Cols}
		frame = l.stretched(frame, old, taller)
		frame = l.stretched(frame, taller, wider)
		frames[i] = l.stretched(frame, wider, size)
	}
	for i, w := range windows {
		w.stretch(frames[i])
	}
}

// stretched returns the first line and the size that a window gets when the
// terminal's size goes from one rectangle to the other.
func (l *Layout) stretched(window, from, to cell.Rect) cell.Rect {
	if from == to {
		return window
	}
	switch {
	case window.Top >= from.Lines-l.rippedBelow: // It lies below the other windows' lines.
		window.Top = max(window.Top+to.Lines-from.Lines, 0)
	case window.Lines == l.linesForWindows(from.Lines):
		window.Lines = l.linesForWindows(to.Lines)
	case window.Lines == from.Lines:
		window.Lines = to.Lines
	}
	if window.Cols == from.Cols {
		window.Cols = to.Cols
	}
	window.Lines = min(window.Lines, to.Lines)
	window.Cols = min(window.Cols, to.Cols)
	return window
}

// stretch gives the window the first line and size of frame, as far as its parent
// allows. As in ncurses, only new cells count as changed, unless it gets narrower.
func (w *Window) stretch(frame cell.Rect) {
	w.top = frame.Top
	old := w.view
	old.Changes = old.Changes.Clone() // Resize uses their memory again.
	w.Resize(frame.Lines, frame.Cols)
	if w.parent != nil {
		y, x := w.ParentOffset()
		w.inParent = cell.Rect{Top: y, Left: x, Lines: w.view.Lines, Cols: w.view.Cols}
	}
	if w.view.Rect == old.Rect || w.view.Cols < old.Cols {
		return
	}
	w.view.Changes.Reset()
	w.view.TouchShared(&old, 0, w.view.Lines)
	w.view.Touch(min(old.Lines, w.view.Lines), w.view.Lines)
	if w.view.Cols > old.Cols {
		for y := range w.view.Lines {
			w.view.Changes.Mark(y, old.Cols, w.view.Cols)
		}
	}
}
