package render

import "github.com/purecurses/curses/internal/cell"

// Where colors are reduced, many cells of a picture change and still look the same.
// Those need not be sent. To reduce the colors of the old cell again, only to find
// that out, would double the work, so its pen is kept in a penMemo.

// A penMemo has for each cell of the screen the attributes of the block character that
// was last painted there, and the two indexes that they became. It is made when first needed.
type penMemo struct {
	attrs   []uint64 // 0 where nothing is known
	indexes []uint16 // that of the text above that of the background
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
		r.memo = penMemo{make([]uint64, r.lines*r.cols), make([]uint16, r.lines*r.cols)}
	}
	have := r.shown.Rows[y]
	end := r.reducedEnd(want, have, x, min(to, x+longestPicture))
	pens := r.picturePens[:end-x]
	r.pens.source.Pens(want[x:end], pens)

	want, have = want[x:][:len(pens)], have[x:][:len(pens)]
	attrs := r.memo.attrs[y*r.cols+x:][:len(pens)]
	indexes := r.memo.indexes[y*r.cols+x:][:len(pens)]
	for i := range pens {
		c, old, pen := &want[i], &have[i], &pens[i]
		fits := pen.Style == 0 && uint32(pen.FG|pen.BG) <= 0xff
		both := uint16(pen.FG)<<8 | uint16(pen.BG)
		looksSame := c.Text == old.Text
		if old.Attr == attrs[i] && old.Attr != 0 {
			looksSame = looksSame && fits && both == indexes[i]
		} else {
			looksSame = looksSame && *pen == r.pens.of(old.PenKey())
		}
		if !looksSame {
			r.printBlock(y, x+i, c.Text, *pen)
		}
		*old = *c
		attrs[i], indexes[i] = c.Attr, both
		if !fits {
			attrs[i] = 0
		}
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
