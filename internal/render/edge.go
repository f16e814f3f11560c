package render

import "github.com/purecurses/curses/internal/cell"

// mayOverflow reports whether some terminal would wrap the line for t at column x.
func (r *Renderer) mayOverflow(t cell.Text, x int) bool {
	if !t.Doubtful() && x+t.Width() < r.cols {
		return false
	}
	columns := r.cols
	if r.wrapsAtOnce && r.inDoubt(t) {
		columns--
	}
	return x+r.widestDrawing(t) > columns
}

// paintAtEdge paints a cluster that may overflow. Its results are those of paintCluster.
func (r *Renderer) paintAtEdge(y int, want []cell.Cell, x int) (end, spoiled int) {
	c := want[x]
	canPush := r.ansi && r.inserts && !r.wrapsAtOnce && !r.locks.onLine(y)
	if canPush && r.needsPushing(c.Text, x) {
		distance := r.overflow(want)
		if distance <= x {
			r.pushToEdge(y, want, r.pushedFrom(want, x, distance), distance)
			return r.cols, r.cols
		}
	}
	r.advanceTo(y, x)
	r.send(r.wrapOff)
	r.printDoubtful(y, x, c)
	r.send(r.wrapOn)
	r.forgetCursor()
	r.noteCluster(y, want, x)
	return x + c.Text.Width(), r.cols
}

// needsPushing reports whether t may overflow at column x even with autowrap off.
// PuTTY and GNU screen then wrap the second rune of an emoji anyway, and tmux puts
// a mark on the wrong letter. A spacing mark has to stay beside its letter.
func (r *Renderer) needsPushing(t cell.Text, x int) bool {
	return r.mayOverflow(t, x) && r.runeCount(t) > 1 && !r.isSpacingMark(r.source, t)
}

// overflow returns the most columns that a terminal may draw past the end of a line.
func (r *Renderer) overflow(want []cell.Cell) int {
	most := 0
	for x := 0; x < r.cols; x += want[x].Text.Width() {
		most = max(most, x+r.widestDrawing(want[x].Text)-r.cols)
	}
	return most
}

// pushedFrom returns the first column to push along with the cluster at x. It takes
// in the clusters that may draw over the pushed ones, as far as there is room.
func (r *Renderer) pushedFrom(want []cell.Cell, x, distance int) int {
	first := x
	for i := x - 1; i >= distance; i-- {
		if want[i].Text != cell.Tail && i+r.widestDrawing(want[i].Text) > first {
			first = i
		}
	}
	return first
}

// pushToEdge paints line y from column first on. It prints that part at least
// distance further left, where it has room, and moves it into place by inserting
// blanks. What a terminal draws too wide falls off the edge.
//
//	|abEf..|    print the emoji E and the rest of the line two columns early
//	|ab..Ef|    insert two blanks
//	|abcdEf|    print the cells in between
func (r *Renderer) pushToEdge(y int, want []cell.Cell, first, distance int) {
	start := clusterStart(want, first-distance)
	r.endDecoration()
	r.moveTo(y, start)
	r.usePlainBackground()
	r.sendErase(r.eraseLine)
	r.printCells(y, start, want[first:r.cols])
	r.insertBlanks(y, start, first-start)
	r.printCells(y, start, want[start:first])
	for x := start; x < r.cols; x += want[x].Text.Width() {
		r.noteCluster(y, want, x)
	}
}

// printCells prints cells from y, x on, and leaves shown to the caller.
func (r *Renderer) printCells(y, x int, cells []cell.Cell) {
	for i := 0; i < len(cells); i += cells[i].Text.Width() {
		r.moveTo(y, x+i)
		if r.inDoubt(cells[i].Text) {
			r.printDoubtful(y, x+i, cells[i])
		} else {
			r.printCluster(cells[i])
		}
	}
	r.endDecoration()
}

// insertBlanks inserts n blanks at y, x, and leaves shown to the caller.
func (r *Renderer) insertBlanks(y, x, n int) {
	if n == 0 {
		return
	}
	r.moveTo(y, x)
	if r.insertChars.cost(n) < impossible {
		r.buf = r.insertChars.append(r.buf, n)
		return
	}
	r.send(r.insertOn)
	r.printRepeated(' ', n)
	r.send(r.insertOff)
	r.x += n
}

// printWithoutWrap prints a cell at the cursor with autowrap off, if there is such a mode.
func (r *Renderer) printWithoutWrap(c cell.Cell) {
	r.send(r.wrapOff)
	r.printCluster(c)
	r.send(r.wrapOn)
	r.x = unknown
}

// paintCorner paints the last cluster of a line on which the terminal must not
// wrap, though it wraps at once. Without any means to, it leaves the cluster out.
func (r *Renderer) paintCorner(y int, want []cell.Cell, x int) {
	c := want[x]
	if c.Text == cell.Blank && r.eraseRun(y, want, x, r.cols, false) {
		return
	}
	if r.wrapOff != "" {
		r.advanceTo(y, x)
		r.printWithoutWrap(c)
		return
	}
	if x == 0 || !r.inserts || want[x-1] == lockedCell {
		r.omitsCorner = true
		return
	}
	// Print it in place of the cluster before it, push it on, and print that one again.
	before := clusterStart(want, x-1)
	r.printAt(y, before, c)
	r.endDecoration()
	r.insertBlanks(y, before, x-before)
	r.printAt(y, before, want[before])
}

// printAt prints a cell with no care for what the terminal may draw around it.
func (r *Renderer) printAt(y, x int, c cell.Cell) {
	r.moveTo(y, x)
	r.printCluster(c)
	if r.inDoubt(c.Text) {
		r.x = unknown
	}
}
