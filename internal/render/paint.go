package render

import (
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
)

// shortestRun is the fewest equal cells that a command may paint in fewer bytes.
const shortestRun = 4

// paintLine makes line y equal to want, from which it differs only between from and to.
func (r *Renderer) paintLine(y int, want []cell.Cell, from, to int) {
	have, corner := r.shown.Rows[y], r.cols
	if r.wraps && y == r.lines-1 {
		corner-- // printing there would scroll the screen
	}
	for x := from; x < to; {
		switch c := want[x]; {
		case c == have[x]:
			x += cell.SamePrefix(want[x:to], have[x:])
		case r.mayLookAlike(c, have[x]) && r.pens.of(have[x].Look()).draws(c.Text, r.pens.of(c.Look())):
			have[x] = c
			x++
		case x+shortestRun <= to && startsRun(want[x:]) && (r.charset == nil || c.Text == cell.Blank):
			x = r.paintRun(y, x, want, to, corner)
		case c.Text.Simple() && r.charset == nil && x < corner:
			x = r.print(y, x, want[:min(to, corner)])
		default:
			var overhang int
			x, overhang = r.paintCluster(y, x, want, corner)
			to = max(to, overhang)
		}
	}
}

// mayLookAlike reports whether the pens of two unequal cells are worth comparing.
func (r *Renderer) mayLookAlike(a, b cell.Cell) bool {
	return a.Text|b.Text == cell.Blank || r.reduces && a.Text == b.Text
}

func startsRun(cells []cell.Cell) bool {
	c := cells[0]
	return cells[1] == c && cells[2] == c && cells[3] == c && c.Text.IsASCII()
}

// print prints simple cells from x on, for as long as nothing else could be
// better, and returns where it stopped. Most cells take this path.
func (r *Renderer) print(y, x int, want []cell.Cell) int {
	if r.y != y || r.x != x {
		r.reach(y, x)
	}
	have := r.shown.Rows[y][:len(want)]
	for c := want[x]; ; {
		if c.Look() != r.look {
			r.dip(c)
		}
		r.buf = c.Text.Append(r.buf)
		have[x] = c
		if x++; x >= len(want) {
			break
		}
		if c = want[x]; c == have[x] || !c.Text.Simple() || x+shortestRun <= len(want) && startsRun(want[x:]) {
			break
		}
		// Stepping over the one blank between two words would save nothing.
		if r.mayLookAlike(c, have[x]) && (c != cell.Cell{Attr: r.look} || x+1 == len(want) || want[x+1].Text == have[x+1].Text) {
			break
		}
	}
	r.x = x
	return x
}

// dip gets the pen ready to print c.
func (r *Renderer) dip(c cell.Cell) {
	pen := r.pens.of(c.Look())
	if pen != r.pen {
		if r.pen.draws(c.Text, pen) {
			return
		}
		r.buf, r.pen = r.pencil.change(r.buf, r.pen, pen), pen
	}
	r.look = c.Look()
}

// paintRun paints the equal ASCII cells that start at x, and returns their end.
func (r *Renderer) paintRun(y, x int, want []cell.Cell, to, corner int) int {
	c, have := want[x], r.shown.Rows[y]
	end := x + cell.Run(want[x:to], c)
	end -= cell.SameSuffix(want[x:end], have[x:end])
	if c.Text == cell.Blank && r.eraseRun(y, x, want, end, to) {
		return end
	}
	for end = min(end, corner); x < end; x += cell.SamePrefix(want[x:end], have[x:]) {
		n := 1
		for x+n < end && have[x+n] != c {
			n++
		}
		r.reach(y, x)
		r.dip(c)
		if n > shortestRun && expansionCost(r.repeat, int(c.Text.Byte()), n) < n {
			r.buf = r.repeat.Append(r.buf, int(c.Text.Byte()), n)
		} else {
			for range n {
				r.buf = append(r.buf, c.Text.Byte())
			}
		}
		cell.Fill(have[x:x+n], c)
		x += n
		r.x = x
	}
	return end
}

// eraseRun erases the blanks from x up to end, if that beats printing them.
func (r *Renderer) eraseRun(y, x int, want []cell.Cell, end, to int) bool {
	c, n := want[x], end-x
	if !r.canErase(r.pens.of(c.Attr)) {
		return false
	}
	toEdge := r.eraseLine != "" && (n >= len(r.eraseLine) || end == r.cols) && cell.Run(want[x:], c) == r.cols-x
	cost := r.erase.cost(n)
	if end < to {
		cost += r.right.cost(n)
	}
	if !toEdge && cost >= n {
		return false
	}
	r.reach(y, x)
	r.dip(c)
	switch {
	case !toEdge:
		r.buf = r.erase.append(r.buf, n)
		cell.Fill(r.shown.Rows[y][x:end], c)
		return true
	case r.blankBelow(y, x, c):
		r.send(r.eraseBottom)
		for below := y + 1; below < r.lines; below++ {
			r.shown.FillRow(below, c)
		}
	default:
		r.send(r.eraseLine)
	}
	cell.Fill(r.shown.Rows[y][x:], c)
	return true
}

// blankBelow reports whether one command can erase all lines below y with c.
func (r *Renderer) blankBelow(y, x int, c cell.Cell) bool {
	// terminfo(5) defines ed only from the first column.
	if y < r.inkLine || y == r.lines-1 || r.eraseBottom == "" || x > 0 && !r.ansi {
		return false
	}
	for line := r.lines - 1; line > y; line-- {
		if cell.Run(r.source.Rows[line], c) < r.cols {
			r.inkLine = line
			return false
		}
	}
	r.inkLine = r.lines
	return true
}

func (r *Renderer) canErase(pen Pen) bool {
	return pen.Style&showsOnBlank == 0 && (r.erasesInColor || pen.BG == Default)
}

// paintCluster paints any one cluster. It returns the cluster's end, and how far
// the terminal may have drawn it.
func (r *Renderer) paintCluster(y, x int, want []cell.Cell, corner int) (end, overhang int) {
	if want[x].Text == cell.Tail {
		x--
	}
	c, have := want[x], r.shown.Rows[y]
	end = x + c.Text.Width()
	switch {
	case end > corner:
		r.paintCorner(y, x, want)
	case c.Text.Doubtful() && r.charset == nil:
		overhang = r.printDoubtful(y, x, c)
	default:
		r.reach(y, x)
		r.printCluster(c)
	}
	copy(have[x:end], want[x:])
	r.shown.Adopt(c.Text, r.source)
	for i := end; i < overhang; i++ {
		have[i].Text |= cell.Stale
	}
	return end, overhang
}

func (r *Renderer) printCluster(c cell.Cell) {
	if r.charset != nil {
		r.printLegacy(c)
	} else {
		if c.Look() != r.look {
			r.dip(c)
		}
		r.buf = r.source.Append(r.buf, c.Text)
	}
	r.x += c.Text.Width()
}

// printDoubtful prints a cluster that the terminal may draw narrower than we
// measure it, or as wide as all of its parts side by side.
func (r *Renderer) printDoubtful(y, x int, c cell.Cell) (overhang int) {
	r.reach(y, x)
	r.dip(c)
	if c.Text.Width() == 2 {
		r.send("  ")
		r.x += 2
		r.moveTo(y, x)
	}
	var room [cell.MaxCluster + 8]byte
	overhang = x + 2*utf8.RuneCount(r.source.Append(room[:0], c.Text))
	if overhang > r.cols {
		r.send(r.wrapOff)
	}
	r.printCluster(c)
	if overhang > r.cols {
		r.send(r.wrapOn)
	}
	if r.x = unknown; overhang >= r.cols {
		r.y = unknown
	}
	return min(overhang, r.cols)
}

// paintCorner paints the cluster at the bottom right of a terminal that would
// scroll if it were simply printed. Without any means to, it leaves it out.
func (r *Renderer) paintCorner(y, x int, want []cell.Cell) {
	c := want[x]
	switch {
	case c.Text == cell.Blank && r.eraseRun(y, x, want, r.cols, r.cols):
	case r.wrapOff != "":
		r.reach(y, x)
		r.send(r.wrapOff)
		r.printCluster(c)
		r.send(r.wrapOn)
	case x > 0 && (r.insert.cost(1) < unable || r.insertOn != "" && r.insertOff != ""):
		// Print it early, and push it into place with the cluster before it.
		before := x - 1
		if want[before].Text == cell.Tail {
			before--
		}
		r.moveTo(y, before)
		r.printCluster(c)
		r.moveTo(y, before)
		if r.insert.cost(1) < unable {
			r.buf = r.insert.append(r.buf, x-before)
			r.printCluster(want[before])
		} else {
			r.send(r.insertOn)
			r.printCluster(want[before])
			r.send(r.insertOff)
		}
	}
}
