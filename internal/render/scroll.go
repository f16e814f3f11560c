package render

import "github.com/purecurses/curses/internal/cell"

// scroll moves the lines from top up to bottom up by n, or down by -n, if the
// terminal can and it costs less than saved.
func (r *Renderer) scroll(top, bottom, n, saved int) bool {
	const move, regionSetting = 4, 6 // typical bytes
	count, index, edge := n, &r.forward, bottom-1
	removeAt, insertAt := top, bottom-n
	if n < 0 {
		count, index, edge = -n, &r.reverse, top
		removeAt, insertAt = bottom+n, top
	}
	byIndex := move + index.cost(count)
	whole := top == 0 && bottom == r.lines
	if !whole {
		if byIndex += 2 * regionSetting; r.region == nil {
			byIndex = unable
		}
	}
	byEditing := 2*move + r.deleteLines.cost(count) + r.insertLines.cost(count)
	if bottom < r.lines {
		byEditing += 2 * regionSetting // not for its bytes: it makes the lines below jump
	}
	if min(byIndex, byEditing) >= saved {
		return false
	}

	// Whether new lines take the pen's background differs even among terminals with bce.
	if !r.pen.draws(cell.Blank, plainPen) {
		r.setPen(plainPen)
	}
	if byIndex <= byEditing {
		if !whole {
			r.setRegion(top, bottom)
		}
		r.moveTo(edge, 0)
		r.buf = index.append(r.buf, count)
		if !whole {
			r.setRegion(0, r.lines)
		}
	} else {
		r.moveTo(removeAt, 0)
		r.buf = r.deleteLines.append(r.buf, count)
		r.moveTo(insertAt, 0)
		r.buf = r.insertLines.append(r.buf, count)
	}
	r.noteScroll(top, bottom, n, insertAt, count)
	return true
}

// noteScroll does to shown what the terminal has done.
func (r *Renderer) noteScroll(top, bottom, n, exposed, count int) {
	r.shown.Rotate(top, bottom, n)
	var blank cell.Cell
	if r.scrollsInGarbage || !plainPen.draws(cell.Blank, r.pens.of(blank.Attr)) {
		blank.Text = cell.Stale
	}
	for y := exposed; y < exposed+count; y++ {
		r.shown.FillRow(y, blank)
	}
}

func (r *Renderer) setRegion(top, bottom int) {
	if r.region != nil && bottom-top > 1 {
		r.buf = r.region.Append(r.buf, top, bottom-1)
		r.y, r.x = unknown, unknown
	}
}
