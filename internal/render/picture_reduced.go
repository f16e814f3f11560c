package render

import "github.com/purecurses/curses/internal/cell"

// Where colors are reduced, many cells of a picture change and still look the same.
// Those need not be sent. To reduce the colors of the old cell again, only to find
// that out, would double the work, so its pen is kept in a penMemo.

// A penMemo has for each cell of the screen the attributes of the block character that
// was last painted there, and the two indexes that they became. It is made when first needed.
type penMemo struct {
	attrs   []uint64 // 0 where nothing is known
	indexes [][2]uint8
}

func (m *penMemo) store(at int, attr uint64, pen Pen) {
	if pen.Style != 0 || uint32(pen.FG|pen.BG) > 0xff {
		attr = 0
	}
	m.attrs[at] = attr
	m.indexes[at] = [2]uint8{uint8(pen.FG), uint8(pen.BG)}
}

// forgetChangedPens keeps in the memo only what the terminal shows and is not stale,
// since any other attributes may have a new pen now.
func (r *Renderer) forgetChangedPens() {
	if r.invalid {
		clear(r.memo.attrs)
		return
	}
	for y := range len(r.memo.attrs) / r.cols {
		attrs := r.memo.attrs[y*r.cols:]
		for x, c := range r.shown.Rows[y] {
			if c.Attr != attrs[x] || c.Text&cell.Stale != 0 {
				attrs[x] = 0
			}
		}
	}
}

// isReducedPicture reports whether c is for paintReduced.
func (r *Renderer) isReducedPicture(c cell.Cell) bool {
	return r.reduces && cell.IsPicture(c.PenKey()) && c.Text.Simple() && c.Text.IsOneRune()
}

// paintReduced paints block characters from x on, and returns where it stopped.
func (r *Renderer) paintReduced(y int, want []cell.Cell, x, to int) int {
	if len(r.memo.attrs) != r.lines*r.cols {
		r.memo = penMemo{make([]uint64, r.lines*r.cols), make([][2]uint8, r.lines*r.cols)}
	}
	have := r.shown.Rows[y]
	end := r.reducedEnd(want, have, x, min(to, x+longestPicture))
	pens := r.picturePens[:end-x]
	r.pens.source.Pens(want[x:end], pens)
	for _, pen := range pens {
		c := want[x]
		at := y*r.cols + x
		if c.Text != have[x].Text || pen != r.shownPen(at, have[x]) {
			r.printBlock(y, x, c.Text, pen)
		}
		have[x] = c
		r.memo.store(at, c.Attr, pen)
		x++
	}
	return end
}

// reducedEnd returns the end of the block characters that start at x and have changed.
func (r *Renderer) reducedEnd(want, have []cell.Cell, x, to int) int {
	for x++; x < to && want[x] != have[x]; x++ {
		isLikeLast := want[x].Text == want[x-1].Text && want[x].Attr&cell.UnderlineStyleMask == 0
		if !isLikeLast && !r.isReducedPicture(want[x]) {
			break
		}
	}
	return x
}

// shownPen returns the pen of a block character on the terminal.
func (r *Renderer) shownPen(at int, c cell.Cell) Pen {
	if c.Attr == 0 || c.Attr != r.memo.attrs[at] {
		return r.pens.of(c.PenKey())
	}
	indexes := r.memo.indexes[at]
	return Pen{FG: Color(indexes[0]), BG: Color(indexes[1])}
}

func (r *Renderer) printBlock(y, x int, text cell.Text, pen Pen) {
	if r.x != x || r.y != y {
		r.advanceTo(y, x)
	}
	if pen != r.pen {
		r.recolor(pen)
	}
	r.buf = text.Append(r.buf)
	r.x = x + 1
}

// recolor is setPen, with a short way for when only indexes change.
func (r *Renderer) recolor(pen Pen) {
	encoder, isSGR := r.encoder.(*sgrEncoder)
	if !isSGR || encoder.colons || pen.Style != r.pen.Style || pen.Style&Underline != 0 || min(pen.FG, pen.BG) == Default {
		r.setPen(pen)
		return
	}
	buf := append(r.buf, csi...)
	if pen.FG != r.pen.FG {
		buf = encoder.appendColor(buf, foreground, pen.FG)
	}
	if pen.BG != r.pen.BG {
		buf = encoder.appendColor(buf, background, pen.BG)
	}
	r.buf = endSGR(buf)
	r.pen, r.penKey = pen, noKey
}
