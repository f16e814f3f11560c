package render

import (
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
)

// canErase reports whether erasing leaves what a blank in that pen would.
func (r *Renderer) canErase(pen Pen) bool {
	if pen.Style&showsOnBlank != 0 {
		return false
	}
	return pen.BG == Default || r.erasesInColor && !r.traits.Has(quirks.BadColorErase)
}

// erasedCell returns what shown holds for a cell that was erased in the plain pen.
// That is the zero cell, unless pair 0 has a background of its own.
func (r *Renderer) erasedCell() cell.Cell {
	if plainPen.drawsAs(r.pens.of(0), cell.Blank) {
		return cell.Cell{}
	}
	return cell.Cell{Text: cell.Stale}
}

// usePlainBackground precedes commands that bring in blanks. Whether those take
// the pen's background differs even among terminals with bce.
func (r *Renderer) usePlainBackground() {
	if !r.pen.drawsAs(plainPen, cell.Blank) {
		r.setPen(plainPen)
	}
}

// eraseRun erases the equal blanks of line y from x up to end, if that beats
// printing them. goesOn says that more of the line is to be painted.
func (r *Renderer) eraseRun(y int, want []cell.Cell, x, end int, goesOn bool) bool {
	c := want[x]
	n := end - x
	if !r.canErase(r.pens.of(c.Attr)) {
		return false
	}
	worthEraseLine := r.eraseLine != "" && (n >= len(r.eraseLine) || end == r.cols)
	if worthEraseLine && cell.Run(want[x:], c) == r.cols-x {
		r.eraseToEdge(y, x, c)
		return true
	}
	cost := r.eraseChars.cost(n)
	if goesOn {
		cost += r.right.cost(n) // Erasing does not move the cursor.
	}
	if cost >= n {
		return false
	}
	r.advanceTo(y, x)
	r.usePenOf(c)
	r.buf = r.eraseChars.append(r.buf, n)
	cell.Fill(r.shown.Rows[y][x:end], c)
	return true
}

// eraseToEdge erases line y from x on with the blank c, and the lines below too
// if they are to hold nothing else.
func (r *Renderer) eraseToEdge(y, x int, c cell.Cell) {
	r.advanceTo(y, x)
	r.usePenOf(c)
	cell.Fill(r.shown.Rows[y][x:], c)
	if !r.canEraseBelow(y, x) || !r.allBelowAre(y, c) {
		r.sendErase(r.eraseLine)
		return
	}
	r.sendErase(r.eraseBelow)
	for below := y + 1; below < r.lines; below++ {
		r.shown.FillRow(below, c)
	}
}

func (r *Renderer) sendErase(sequence string) {
	r.send(sequence)
	if r.eraseResets {
		r.forgetPen()
	}
}

func (r *Renderer) canEraseBelow(y, x int) bool {
	switch {
	case y < r.eraseFrom, y == r.lines-1, r.eraseBelow == "":
		return false
	case x > 0: // terminfo(5) defines ed only from the first column, and zellij 0.43 needs that.
		return false
	case r.inline: // It would color the lines under the screen; see also eraseRoom.
		return r.pen.BG == Default && y > 0
	}
	return true
}

// allBelowAre reports whether all wanted cells below line y equal c. It moves
// eraseFrom on, so that a frame looks at each line only once.
func (r *Renderer) allBelowAre(y int, c cell.Cell) bool {
	for line := r.lines - 1; line > y; line-- {
		if cell.Run(r.source.Rows[line], c) < r.cols {
			r.eraseFrom = line
			return false
		}
	}
	r.eraseFrom = r.lines
	return true
}
