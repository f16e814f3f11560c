package window

import (
	"slices"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
)

// InitCopy makes w a copy of src that shares no cells with it.
func (w *Window) InitCopy(src *Window) {
	w.state = src.state
	w.SetAttr(src.Attr())
	w.view = src.view.Clone(src.view.Bounds())
	w.view.Changes = src.view.Changes.Clone()
	w.parent = nil
	w.shares = false
	w.coloredParts = nil
	if src.pad != nil {
		port := *src.pad
		w.pad = &port
	}
	w.layout.track(w)
}

// OverlapWith returns the part of w that has the same place on the screen as a
// part of other. It may be empty.
func (w *Window) OverlapWith(other *Window) cell.Rect {
	own := w.onScreen()
	overlap := own.Intersect(other.onScreen())
	overlap.Top -= own.Top
	overlap.Left -= own.Left
	return overlap
}

// CopyRect copies between two rectangles of the same size. As in ncurses, it marks
// whole lines of dst as changed, and those only if it changed a cell.
func (w *Window) CopyRect(dst *Window, from, to cell.Rect, overlay bool) {
	src := &w.view
	if src.Grid == dst.view.Grid { // The rectangles may share cells.
		clone := src.Clone(from)
		src = &clone
		from = clone.Rect
	}
	changed := false
	for i := range to.Lines {
		y, srcY := to.Top+i, from.Top+i
		cells := src.Row(srcY)[from.Left:][:to.Cols]
		old := dst.view.Row(y)[to.Left:][:to.Cols]
		switch {
		case overlay:
			changed = dst.overlayCells(y, to.Left, cells, src.Grid) || changed
		case !slices.Equal(cells, old):
			dst.view.Copy(y, to.Left, src, srcY, from.Left, to.Cols)
			changed = true
		}
	}
	if changed {
		dst.view.Touch(to.Top, to.Top+to.Lines)
	}
}

// overlayCells stores the cells of a grid at y, x, on the window's background,
// except for blanks and halves of wide characters. It reports whether any was new.
func (w *Window) overlayCells(y, x int, cells []cell.Cell, from *cell.Grid) (changed bool) {
	row := w.view.Row(y)[x:]
	for i, c := range cells {
		width := c.Text.Width()
		isCut := c.Text == cell.Tail || i+width > len(cells)
		if isCut || from.Plain(c.Text) == cell.Blank || c == row[i] {
			continue
		}
		stored := w.view.Claim(y, x+i, width)
		copy(stored, cells[i:])
		for j := range stored {
			stored[j].Attr = uint64(colors.Attr(c.Attr).Over(colors.Attr(w.background.Attr)))
		}
		w.view.Grid.Adopt(c.Text, from)
		changed = true
	}
	return changed
}
