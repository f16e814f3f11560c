package render

import (
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
)

// shortestRun is the fewest equal cells that a command may paint in fewer bytes.
const shortestRun = 4

// paintLine makes line y equal to want, from which it differs only in the columns
// from from up to to.
func (r *Renderer) paintLine(y int, want []cell.Cell, from, to int) {
	if r.hadSyllables {
		from, to = r.markSyllables(y, want, from, to)
	}
	if r.hadFlags {
		from = r.markFlags(y, want, from, to)
	}
	have := r.shown.Rows[y]
	lastColumn := r.cols - 1
	for x := from; x < to; {
		c := want[x]
		switch {
		case c == have[x]:
			x += cell.SamePrefix(want[x:to], have[x:])
		case r.isReducedPicture(c) && r.charset == nil && x < lastColumn:
			x = r.paintReduced(y, want, x, min(to, lastColumn))
		case r.mayAppearSame(c, have[x]) && r.appearSame(c, have[x]):
			have[x] = c
			x++
		case startsRun(want[x:to]) && r.isOneByte(c.Text):
			x = r.paintRun(y, want, x, to)
		case c.Text.Simple() && r.charset == nil && x < lastColumn:
			x = r.printSimple(y, want, x, min(to, lastColumn))
			if r.runeCount(want[x-1].Text) > 1 { // See widestDrawing.
				to = max(to, r.spoil(y, want, x, x+1))
			}
		default:
			x, to = r.paintClusters(y, want, x, to)
		}
	}
}

// mayAppearSame reports whether the pens of two unequal cells are worth comparing.
func (r *Renderer) mayAppearSame(a, b cell.Cell) bool {
	return a.Text == b.Text && (a.Text == cell.Blank || r.reduces)
}

// appearSame reports whether nobody could tell apart two cells with the same text.
func (r *Renderer) appearSame(a, b cell.Cell) bool {
	return r.pens.of(a.PenKey()).drawsAs(r.pens.of(b.PenKey()), a.Text)
}

// startsRun reports whether the first shortestRun cells are one ASCII cell.
func startsRun(cells []cell.Cell) bool {
	if len(cells) < shortestRun {
		return false
	}
	c := cells[0]
	return cells[1] == c && cells[2] == c && cells[3] == c && c.Text.IsASCII()
}

// printSimple prints simple cells from x on, word by word, for as long as no other
// case of paintLine could be better. It returns where it stopped.
func (r *Renderer) printSimple(y int, want []cell.Cell, x, to int) int {
	r.advanceTo(y, x)
	want = want[:to]
	have := r.shown.Rows[y][:to]
	for {
		if startsPicture(want[x:]) && !r.reduces {
			x += r.printPicture(want[x:], have[x:])
		} else {
			x += r.printInPen(want[x:], have[x:])
		}
		if x == to || !r.startsWord(want[x:], have[x:]) {
			break
		}
	}
	r.x = x
	return x
}

// startsWord reports whether paintLine would hand the first cell to printSimple.
func (r *Renderer) startsWord(want, have []cell.Cell) bool {
	c := want[0]
	return c != have[0] && !r.mayAppearSame(c, have[0]) && c.Text.Simple() && !startsRun(want) && !r.isReducedPicture(c)
}

// printInPen prints the first cell, and those after it that are simple and have the
// present pen. It stops before a run of equal cells, and before cells that the
// terminal has already, if a move over them is shorter. It returns how many it printed.
//
// Most text takes this loop, so it counts rather than looks ahead: a branch on each
// space or doubled letter would be mispredicted.
func (r *Renderer) printInPen(want, have []cell.Cell) int {
	if want[0].PenKey() != r.penKey {
		r.usePenOf(want[0])
	}
	have = have[:len(want)]
	buf := want[0].Text.Append(r.buf)
	key := r.penKey
	buf, quick := appendNewASCII(buf, want[1:], have[1:], key)
	needed, neededSize := 1+quick, len(buf) // the cells and bytes up to the last cell that differs
	repeats := 0
	for x := needed; x < len(want); x++ {
		c := want[x]
		if c.PenKey() != key || !c.Text.Simple() {
			break
		}
		repeats++
		if c.Text != want[x-1].Text {
			repeats = 0
		}
		if repeats == shortestRun-1 && c.Text.IsASCII() {
			runStart := max(x-repeats, 1)
			neededSize -= max(needed-runStart, 0)
			needed = min(needed, runStart)
			break
		}
		buf = c.Text.Append(buf)
		if c.Difference(have[x]) != 0 {
			needed = x + 1
			neededSize = len(buf)
		}
		if len(buf)-neededSize >= usualMoveCost {
			break
		}
	}
	r.buf = buf[:neededSize]
	return copy(have, want[:needed])
}

// appendNewASCII gives printInPen a head start on a long stretch of ASCII with these
// attributes, four cells at a time. It returns how many cells it has appended.
func appendNewASCII(buf []byte, want, have []cell.Cell, attr uint64) ([]byte, int) {
	const shortest = 12
	if len(want) < shortest || want[shortest-1].Attr != attr {
		return buf, 0
	}
	n := 0
	for ; n+4 <= len(want); n += 4 {
		c, old := (*[4]cell.Cell)(want[n:]), (*[4]cell.Cell)(have[n:])
		allASCII := (c[0].Text | c[1].Text | c[2].Text | c[3].Text).IsASCII()
		inPen := (c[0].Attr^attr)|(c[1].Attr^attr)|(c[2].Attr^attr)|(c[3].Attr^attr) == 0
		endsNew := c[2].Difference(old[2])|c[3].Difference(old[3]) != 0
		isRun := (c[0].Text^c[1].Text)|(c[1].Text^c[2].Text)|(c[2].Text^c[3].Text) == 0
		if !allASCII || !inPen || !endsNew || isRun {
			break
		}
		buf = append(buf, c[0].Text.Byte(), c[1].Text.Byte(), c[2].Text.Byte(), c[3].Text.Byte())
	}
	// A run or a gap may start in the last three, so those are left to the caller.
	left := min(n, 3)
	return buf[:len(buf)-left], n - left
}

// paintRun paints the equal ASCII cells that start at x, and returns their end.
func (r *Renderer) paintRun(y int, want []cell.Cell, x, to int) int {
	c := want[x]
	have := r.shown.Rows[y]
	end := x + cell.Run(want[x:to], c)
	end -= cell.SameSuffix(want[x:end], have[x:end])
	if c.Text == cell.Blank && r.eraseRun(y, want, x, end, end < to) {
		return end
	}
	end = min(end, r.printableColumns(y))
	for x < end {
		n := 1
		for x+n < end && have[x+n] != c {
			n++
		}
		r.advanceTo(y, x)
		r.usePenOf(c)
		r.printRepeated(c.Text.Byte(), n)
		cell.Fill(have[x:x+n], c)
		x += n
		r.x = x
		x += cell.SamePrefix(want[x:end], have[x:])
	}
	return end
}

// printRepeated prints a character n times.
func (r *Renderer) printRepeated(char byte, n int) {
	mayRepeat := n > shortestRun && r.traits.Has(quirks.Repeat)
	if mayRepeat && expansionCost(r.repeat, int(char), n) < n {
		r.buf = r.repeat.Append(r.buf, int(char), n)
		return
	}
	for range n {
		r.buf = append(r.buf, char)
	}
}

// printableColumns returns how many columns of line y can simply be printed. On a
// terminal that wraps at once, the very last cell would scroll the screen, and
// the last of any line would lose the line that an inline screen must know.
func (r *Renderer) printableColumns(y int) int {
	if r.wrapsAtOnce && (y == r.lines-1 || r.inline) {
		return r.cols - 1
	}
	return r.cols
}
