package render

import (
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
)

// forgetCursor makes the next move independent of where the cursor is. An inline
// screen has only the cursor's line to go by, and keeps that.
func (r *Renderer) forgetCursor() {
	r.x = unknown
	if !r.inline {
		r.y = unknown
	}
}

// moveTo moves the cursor in the fewest bytes. A column that is unknown, or past
// the last one, is never the start of a relative move, so nothing depends on how
// a terminal wraps.
func (r *Renderer) moveTo(y, x int) {
	if r.y == y && r.x == x {
		return
	}
	if !r.movesInStyle && r.pen.Style != 0 {
		r.setPen(r.pen.withoutStyle())
	}
	if r.x >= r.cols {
		r.x = unknown
		if r.wrapsAtOnce || r.traits.Has(quirks.WideMarks) {
			r.forgetCursor()
		}
	}
	switch {
	case r.y == y && r.x != unknown && r.x < x && r.right.final != 0:
		r.buf = r.right.append(r.buf, x-r.x) // This is the usual move, and nothing is shorter.
	case r.ansi && r.address != nil && r.isFarFrom(y, x):
		r.goToAddress(y, x)
	default:
		r.takeBestRoute(y, x)
	}
	r.y, r.x = y, x
}

// isFarFrom reports whether a route to y, x would take two sequences with parameters.
// An ANSI address is no longer than those, so weighing them would be wasted time.
func (r *Renderer) isFarFrom(y, x int) bool {
	return x > 0 && max(y-r.y, r.y-y) >= 4 && max(x-r.x, r.x-x) >= 10
}

// A route moves the cursor with a start, then vertically, then horizontally.
type route struct {
	start                string // nothing, a carriage return or home
	vertical, horizontal leg
}

// A leg is one straight part of a route. The zero leg stays in place.
type leg struct {
	command *command
	n       int
	cost    int
}

func (w *route) cost() int { return len(w.start) + w.vertical.cost + w.horizontal.cost }

func (r *Renderer) takeBestRoute(y, x int) {
	var best route
	lowest := r.addressCost(y, x)
	consider := func(start string, fromY, fromX int) {
		candidate := r.routeFrom(fromY, fromX, y, x)
		candidate.start = start
		if cost := candidate.cost(); cost < lowest {
			best = candidate
			lowest = cost
		}
	}
	if r.y != unknown && (r.x != unknown || r.y == y) {
		consider("", r.y, r.x)
	}
	if r.y != unknown && r.carriageReturn != "" {
		consider(r.carriageReturn, r.y, 0)
	}
	if r.home != "" && !r.ansi { // An ANSI address is never longer.
		consider(r.home, 0, 0)
	}
	if best.cost() == 0 {
		r.goToAddress(y, x)
		return
	}
	r.send(best.start)
	r.takeLeg(best.vertical)
	r.takeLeg(best.horizontal)
}

func (r *Renderer) routeFrom(fromY, fromX, y, x int) route {
	down := &r.down
	if fromX == 0 {
		down = &r.downInFirstColumn
	}
	return route{
		vertical:   cheapestLeg(fromY, y, &r.up, down, &r.toLine),
		horizontal: cheapestLeg(fromX, x, &r.left, &r.right, &r.toColumn),
	}
}

// cheapestLeg goes along one axis, from a position that may be unknown.
func cheapestLeg(from, to int, back, ahead, absolute *command) leg {
	if from == to {
		return leg{}
	}
	best := leg{command: absolute, n: to, cost: absolute.cost(to)}
	if from == unknown {
		return best
	}
	relative := leg{command: ahead, n: to - from}
	if to < from {
		relative = leg{command: back, n: from - to}
	}
	relative.cost = relative.command.cost(relative.n)
	if relative.cost < best.cost {
		return relative
	}
	return best
}

func (r *Renderer) takeLeg(l leg) {
	if l.command != nil {
		r.buf = l.command.append(r.buf, l.n)
	}
}

func (r *Renderer) addressCost(y, x int) int {
	switch {
	case !r.ansi || r.address == nil:
		return expansionCost(r.address, y, x)
	case x == 0:
		return len("\x1b[H") + parameterCost(y+1)
	}
	return len("\x1b[;H") + parameterCost(y+1) + parameterCost(x+1)
}

func (r *Renderer) goToAddress(y, x int) {
	if !r.ansi || r.address == nil {
		r.buf = r.address.Append(r.buf, y, x)
		return
	}
	r.send(csi)
	r.buf = appendParameter(r.buf, y+1)
	if x > 0 {
		r.send(";")
		r.buf = appendDecimal(r.buf, x+1)
	}
	r.send("H")
}

// advanceTo is moveTo for painting. It crosses a short gap by printing again what
// the gap shows.
func (r *Renderer) advanceTo(y, x int) {
	const longestGap = len("\x1b[4C") - 1
	isNear := r.y == y && r.x != unknown && r.x < x && x-r.x <= longestGap
	if !isNear || !r.canReprint(r.shown.Rows[y][r.x:x]) {
		r.moveTo(y, x)
		return
	}
	for _, c := range r.shown.Rows[y][r.x:x] {
		r.buf = append(r.buf, c.Text.Byte())
	}
	r.x = x
}

// canReprint reports whether the cells are one byte each, and right in the present pen.
func (r *Renderer) canReprint(cells []cell.Cell) bool {
	for _, c := range cells {
		if !r.isOneByte(c.Text) {
			return false
		}
		if c.Attr != r.penKey && !r.pen.drawsAs(r.pens.of(c.Attr), c.Text) {
			return false
		}
	}
	return true
}

// isOneByte reports whether t can be sent as its own ASCII byte.
func (r *Renderer) isOneByte(t cell.Text) bool {
	return t == cell.Blank || t.IsASCII() && r.charset == nil
}
