package curses

import (
	"cmp"
	"slices"

	"github.com/purecurses/curses/internal/cell"
)

// OverlayTo copies all but the blanks of w to dst, where the two overlap on the
// screen (overlay).
func (w *Window) OverlayTo(dst *Window) error { return w.copyOverlap(dst, true) }

// OverwriteTo copies w to dst, where the two overlap on the screen (overwrite).
func (w *Window) OverwriteTo(dst *Window) error { return w.copyOverlap(dst, false) }

func (w *Window) copyOverlap(dst *Window, overlay bool) error {
	return w.withOther(dst, func() error {
		top, left := max(w.top, dst.top), max(w.left, dst.left)
		bottom := min(w.top+w.view.Lines, dst.top+dst.view.Lines) - 1
		right := min(w.left+w.view.Cols, dst.left+dst.view.Cols) - 1
		if bottom < top || right < left {
			return fail(ErrRange, "the windows do not overlap")
		}
		return w.copyTo(dst, top-w.top, left-w.left, corners(top-dst.top, left-dst.left, bottom-dst.top, right-dst.left), overlay)
	})
}

// CopyTo fills a rectangle of dst, given by its first and last line and column,
// with the cells of w from y, x on (copywin). With overlay it leaves out blanks.
func (w *Window) CopyTo(dst *Window, y, x, top, left, bottom, right int, overlay bool) error {
	return w.withOther(dst, func() error { return w.copyTo(dst, y, x, corners(top, left, bottom, right), overlay) })
}

func corners(top, left, bottom, right int) cell.Rect {
	return cell.Rect{Top: top, Left: left, Lines: bottom - top + 1, Cols: right - left + 1}
}

func (w *Window) withOther(other *Window, f func() error) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	if other == nil || other.screen != w.screen {
		return fail(ErrInvalid, "the other window is not one of the same screen")
	}
	other.followParent()
	return f()
}

func (w *Window) copyTo(dst *Window, y, x int, to cell.Rect, overlay bool) error {
	from := cell.Rect{Top: y, Left: x, Lines: to.Lines, Cols: to.Cols}
	if err := cmp.Or(checkInside(to, dst.view.Rect), checkInside(from, w.view.Rect)); err != nil {
		return err
	}
	source := w.view.Clone(from) // the two may share cells
	for line := range to.Lines {
		if !overlay {
			dst.view.Copy(to.Top+line, to.Left, &source, line, 0, to.Cols)
			continue
		}
		row := source.Row(line)
		for i, c := range row {
			row[i].Attr = uint64(Attr(c.Attr).over(Attr(dst.background.Attr)))
		}
		for i, c := range row {
			if c.Text != cell.Blank && c.Text != cell.Tail {
				dst.view.Copy(to.Top+line, to.Left+i, &source, line, i, c.Text.Width())
			}
		}
	}
	return nil
}

// Dup returns a copy of the window that shares no cells with it (dupwin).
func (w *Window) Dup() (*Window, error) {
	if !w.lock() {
		return nil, ErrClosed
	}
	defer w.unlock()
	dup := &Window{windowState: w.windowState}
	dup.AttrSet(w.AttrGet())
	dup.view, dup.parent = w.view.Clone(cell.Rect{Lines: w.view.Lines, Cols: w.view.Cols}), nil
	dup.unfinished = slices.Clone(w.unfinished)
	if w.pad != nil {
		dup.pad = new(viewport)
	}
	return dup, nil
}
