package render

import "github.com/purecurses/curses/internal/cell"

// moveTo moves the cursor by the cheapest route. A column that is unknown, or
// past the last one, is never the start of a relative move, so nothing depends
// on how a terminal wraps.
func (r *Renderer) moveTo(y, x int) {
	if r.y == y && r.x == x {
		return
	}
	if !r.movesInStyle && r.pen.Style != 0 {
		r.setPen(Pen{FG: r.pen.FG, BG: r.pen.BG}.known())
	}
	if r.x >= r.cols {
		if r.x = unknown; r.wraps {
			r.y = unknown
		}
	}
	addressed, fromHere, fromMargin, fromHome := r.addressCost(y, x), unable, unable, unable
	if r.y != unknown {
		if r.x != unknown || r.y == y {
			fromHere = r.routeCost(r.y, r.x, y, x)
		}
		if r.carriageReturn != "" {
			fromMargin = len(r.carriageReturn) + r.routeCost(r.y, 0, y, x)
		}
	}
	if r.home != "" && !r.ansi {
		fromHome = len(r.home) + r.routeCost(0, 0, y, x)
	}
	switch min(addressed, fromHere, fromMargin, fromHome) {
	case addressed:
		r.goToAddress(y, x)
	case fromHere:
		r.route(r.y, r.x, y, x)
	case fromMargin:
		r.send(r.carriageReturn)
		r.route(r.y, 0, y, x)
	default:
		r.send(r.home)
		r.route(0, 0, y, x)
	}
	r.y, r.x = y, x
}

func (r *Renderer) addressCost(y, x int) int {
	switch {
	case !r.ansi:
		return expansionCost(r.address, y, x)
	case x == 0:
		return len("\x1b[H") + parameterCost(y+1)
	}
	return len("\x1b[;H") + parameterCost(y+1) + parameterCost(x+1)
}

func (r *Renderer) goToAddress(y, x int) {
	if !r.ansi {
		r.buf = r.address.Append(r.buf, y, x)
		return
	}
	buf := appendParameter(append(r.buf, "\x1b["...), y+1)
	if x > 0 {
		buf = appendDecimal(append(buf, ';'), x+1)
	}
	r.buf = append(buf, 'H')
}

// A leg is one straight part of a route.
type leg struct {
	command *command
	n, cost int
}

// cheapestLeg goes along one axis, from a position that may be unknown.
func cheapestLeg(from, to int, back, ahead, absolute *command) leg {
	if from == to {
		return leg{}
	}
	best := leg{absolute, to, absolute.cost(to)}
	if from == unknown {
		return best
	}
	relative := leg{command: ahead, n: to - from}
	if to < from {
		relative = leg{command: back, n: from - to}
	}
	if relative.cost = relative.command.cost(relative.n); relative.cost < best.cost {
		return relative
	}
	return best
}

func (r *Renderer) legs(fromY, fromX, y, x int) (vertical, horizontal leg) {
	down := &r.down
	if fromX == 0 {
		down = &r.downFromMargin
	}
	return cheapestLeg(fromY, y, &r.up, down, &r.toLine), cheapestLeg(fromX, x, &r.left, &r.right, &r.toColumn)
}

func (r *Renderer) routeCost(fromY, fromX, y, x int) int {
	vertical, horizontal := r.legs(fromY, fromX, y, x)
	return vertical.cost + horizontal.cost
}

func (r *Renderer) route(fromY, fromX, y, x int) {
	vertical, horizontal := r.legs(fromY, fromX, y, x)
	for _, l := range [...]leg{vertical, horizontal} {
		if l.command != nil {
			r.buf = l.command.append(r.buf, l.n)
		}
	}
}

// reach is moveTo for the painter. It crosses a short gap by printing again
// what the gap shows.
func (r *Renderer) reach(y, x int) {
	const longestGap = len("\x1b[4C") - 1
	if r.y == y && r.x != unknown && r.x < x && x-r.x <= longestGap {
		gap := r.shown.Rows[y][r.x:x]
		if r.canReprint(gap) {
			for _, c := range gap {
				r.buf = append(r.buf, c.Text.Byte())
			}
			r.x = x
			return
		}
	}
	r.moveTo(y, x)
}

func (r *Renderer) canReprint(cells []cell.Cell) bool {
	for _, c := range cells {
		if !c.Text.IsASCII() || r.charset != nil && c.Text != cell.Blank {
			return false
		}
		if c.Attr != r.look && !r.pen.draws(c.Text, r.pens.of(c.Attr)) {
			return false
		}
	}
	return true
}
