package render

import "github.com/purecurses/curses/internal/cell"

// MarkStale marks the cells on the terminal whose pens have changed. It asks about
// the attributes of every one of them. Cells with an underline color are always marked.
func (r *Renderer) MarkStale(changed func(attr uint64) bool) {
	defer r.forgetChangedPens()
	if r.invalid {
		return
	}
	attr := noKey
	stale := false
	for y, row := range r.shown.Rows {
		from, to := len(row), 0
		for x := range row {
			if row[x].Attr != attr {
				attr = row[x].Attr
				stale = changed(attr)
			}
			if stale {
				row[x].Text |= cell.Stale
				from = min(from, x)
				to = x + 1
			}
		}
		if to > 0 {
			r.noteStale(y, from, to)
		}
	}
	if r.hadDecorations {
		r.markCells(func(c cell.Cell) bool {
			return r.shown.Decoration(c.Text).UnderlineColor != cell.NoDecoration.UnderlineColor
		})
	}
}

// InvalidateLines makes the next update paint the lines from top up to bottom
// again, since something else has written on them.
func (r *Renderer) InvalidateLines(top, bottom int) {
	if r.invalid {
		return
	}
	for y := max(top, 0); y < min(bottom, r.lines); y++ {
		markStale(r.shown.Rows[y])
		r.noteStale(y, 0, r.cols)
	}
	r.forgetCursor()
	r.forgetPen()
}

func markStale(cells []cell.Cell) {
	for i := range cells {
		cells[i].Text |= cell.Stale
	}
}

// markCells marks the cells on the terminal that match.
func (r *Renderer) markCells(matches func(cell.Cell) bool) {
	if r.invalid || r.shown == nil {
		return
	}
	for y, row := range r.shown.Rows {
		for x, c := range row {
			if c.Text&cell.Stale == 0 && matches(c) {
				row[x].Text |= cell.Stale
				r.noteStale(y, x, x+1)
			}
		}
	}
}

// noteStale records a span of line y in which cells were marked.
func (r *Renderer) noteStale(y, from, to int) {
	r.stale.Mark(y, from, to)
	r.shown.Ends[y] = max(r.shown.Ends[y], to)
}

// moveStaleSpans adds the spans with marked cells to changes.
func (r *Renderer) moveStaleSpans(changes *cell.Changes) {
	top, bottom := r.stale.Lines()
	for y := top; y < bottom; y++ {
		if from, to := r.stale.Span(y); to > 0 {
			changes.Mark(y, from, to)
		}
	}
	r.stale.Reset()
}

// Repaint draws the marked cells, with the text that they have on the terminal.
func (r *Renderer) Repaint() {
	if r.invalid || !r.stale.Any() {
		return
	}
	r.startPainting(r.shown)
	top, bottom := r.stale.Lines()
	for y := top; y < bottom; y++ {
		from, to := r.stale.Span(y)
		if to == 0 {
			continue
		}
		r.repaintRow = append(r.repaintRow[:0], r.shown.Rows[y]...)
		for x := from; x < to; x++ {
			r.repaintRow[x].Text &^= cell.Stale
		}
		if r.locks.onLine(y) {
			r.paintUnlocked(y, r.repaintRow, from, to)
		} else {
			r.paintLine(y, r.repaintRow, from, to)
		}
	}
	r.stale.Reset()
	r.placeCursor()
}
