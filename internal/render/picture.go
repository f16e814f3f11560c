package render

import "github.com/purecurses/curses/internal/cell"

// A picture is a stretch of cells in which nearly every cell has a pen of its own.
// The cache of pens would only slow it down, so its pens are asked for together.

// longestPicture is how many cells printPicture takes at a time.
const longestPicture = 64

// startsPicture reports whether each of the first four cells has other attributes
// than the one before.
func startsPicture(cells []cell.Cell) bool {
	if len(cells) < 4 {
		return false
	}
	return cells[0].Attr != cells[1].Attr && cells[1].Attr != cells[2].Attr && cells[2].Attr != cells[3].Attr
}

// printPicture is printInPen for a picture.
func (r *Renderer) printPicture(want, have []cell.Cell) int {
	want = want[:r.pictureLength(want, have)]
	pens := r.picturePens[:len(want)]
	r.pens.source.Pens(want, pens)
	r.reduces = r.pens.source.Reduces() // From the first reduced color on, paintReduced takes over.
	for i := 0; i < len(want); i++ {
		i += r.printRecolored(want[i:], pens[i:])
		if i < len(want) {
			r.penKey = noKey
			r.usePenOf(want[i])
			r.buf = want[i].Text.Append(r.buf)
		}
	}
	r.penKey = noKey
	return copy(have, want)
}

// pictureLength counts the first cell, and those after it that need printing, up to
// one that equals both of the two before it.
func (r *Renderer) pictureLength(want, have []cell.Cell) int {
	want = want[:min(len(want), longestPicture)]
	have = have[:len(want)]
	for x := 1; x < len(want); x++ {
		c := want[x]
		if c.Difference(have[x]) == 0 || !c.Text.Simple() {
			return x
		}
		if r.mayAppearSame(c, have[x]) && r.appearSame(c, have[x]) {
			return x
		}
		if x >= 2 && c.Difference(want[x-1])|c.Difference(want[x-2]) == 0 {
			return x
		}
	}
	return len(want)
}

// printRecolored prints cells for as long as each needs just a new background, or
// two new colors, in one SGR sequence. It returns how many. This is what changePen
// would send, in half the time.
func (r *Renderer) printRecolored(cells []cell.Cell, pens []Pen) int {
	encoder, isSGR := r.encoder.(*sgrEncoder)
	if !isSGR || encoder.colons || r.pen.Style&Underline != 0 {
		return 0
	}
	buf, last := r.buf, r.pen
	n := 0
	for _, pen := range pens {
		if pen.Style != last.Style || pen.BG == last.BG || min(pen.FG, pen.BG) == Default {
			break
		}
		buf = append(buf, csi...)
		switch {
		case pen.FG == last.FG:
		case pen.FG >= RGB:
			buf = encoder.rgb.append(buf, foreground, int(pen.FG))
		default:
			buf = encoder.appendColor(buf, foreground, pen.FG)
		}
		if pen.BG >= RGB {
			buf = encoder.rgb.append(buf, background, int(pen.BG))
		} else {
			buf = encoder.appendColor(buf, background, pen.BG)
		}
		buf = cells[n].Text.Append(endSGR(buf))
		last = pen
		n++
	}
	r.buf, r.pen = buf, last
	return n
}
