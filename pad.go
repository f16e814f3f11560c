package curses

import (
	"cmp"

	"github.com/purecurses/curses/internal/cell"
)

// A viewport is a part of a window, and where it goes on the screen.
type viewport struct {
	from      cell.Rect
	top, left int
}

// within cuts the viewport back to a pad of that size.
func (v viewport) within(pad cell.Rect) viewport {
	v.from.Lines, v.from.Cols = min(v.from.Lines, pad.Lines-v.from.Top), min(v.from.Cols, pad.Cols-v.from.Left)
	return v
}

// NewPad returns a window that has no place on the screen and may be larger than
// it (newpad). RefreshPad shows a part of it.
func (s *Screen) NewPad(lines, cols int) (*Window, error) {
	if !s.lock() {
		return nil, ErrClosed
	}
	defer s.mu.Unlock()
	if err := checkSize("pad", lines, cols, maxPadCells); err != nil {
		return nil, err
	}
	w := s.newWindow(cell.NewView(lines, cols), 0, 0)
	w.pad = new(viewport)
	return w, nil
}

// RefreshPad shows the pad from y, x on in a rectangle of the screen, given by
// its first and last line and column (prefresh). From then on Refresh and
// NoutRefresh use the same viewport.
func (w *Window) RefreshPad(y, x, top, left, bottom, right int) error {
	if err := w.NoutRefreshPad(y, x, top, left, bottom, right); err != nil {
		return err
	}
	return w.screen.Update()
}

// NoutRefreshPad is RefreshPad without the [Screen.Update] (pnoutrefresh).
func (w *Window) NoutRefreshPad(y, x, top, left, bottom, right int) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	if w.pad == nil {
		return fail(ErrInvalid, "the window is not a pad; use Refresh")
	}
	y, x = max(y, 0), max(x, 0)
	to := corners(max(top, 0), max(left, 0), bottom, right)
	port := viewport{cell.Rect{Top: y, Left: x, Lines: to.Lines, Cols: to.Cols}, to.Top, to.Left}.within(w.view.Rect)
	to.Lines, to.Cols = port.from.Lines, port.from.Cols
	if err := cmp.Or(w.checkPosition(y, x), checkInside(to, w.screen.wanted.Rect)); err != nil {
		return err
	}
	*w.pad = port
	w.view.Touch(y, y+port.from.Lines)
	w.publish()
	return nil
}
