package render

import "github.com/purecurses/curses/internal/cell"

const (
	// shortestShift is the narrowest change in which a shift can save bytes.
	shortestShift = 8
	// longestShift is the farthest that cells are searched for.
	longestShift = 40
	// mostShiftTries is how many lines in a row may be searched in vain. It keeps
	// the search from slowing a frame in which everything is new.
	mostShiftTries = 4
)

// A shift moves the cells from left up to right toward the right by n, or toward
// the left by -n. Those that pass one end are lost, and blanks come in at the other.
//
//	have   │ the fox     │     a shift by 4, from the f up to the right border
//	want   │ the red fox │
type shift struct {
	left, right int
	n           int
}

func (s shift) count() int { return max(s.n, -s.n) }

// ends returns the columns at which cells are deleted and blanks are inserted.
func (s shift) ends() (deleteAt, insertAt int) {
	if s.n > 0 {
		return s.right - s.n, s.left
	}
	return s.left, s.right + s.n
}

// shiftCells inserts or deletes characters on line y, if that saves painting the
// columns from from up to to. It returns the span that may differ afterward.
func (r *Renderer) shiftCells(y, from, to int) (int, int) {
	from, to = differingSpan(r.source.Rows[y], r.shown.Rows[y], from, to)
	if to-from < shortestShift {
		return from, to
	}
	s, ok := r.findShift(y, from, to)
	if !ok {
		r.shiftTries--
		return from, to
	}
	r.shiftTries = mostShiftTries
	r.sendShift(y, s)
	to = max(to, s.right)

	// kitty 0.26 erases a wide cluster that a deletion pulls up to the cursor.
	pulled := s.left
	if s.n > 0 {
		pulled = s.right
	}
	if have := r.shown.Rows[y]; cutsCluster(have, pulled+1) {
		have[pulled].Text |= cell.Stale
		to = max(to, pulled+2)
	}
	return from, to
}

// findShift looks for a piece of the wanted line to the left and right of its
// place, nearest first.
func (r *Renderer) findShift(y, from, to int) (s shift, ok bool) {
	want, have := r.source.Rows[y], r.shown.Rows[y]
	x := telltaleColumn(want, have, from, (from+to)/2, to)
	for distance := 1; distance <= min(longestShift, (to-from)/2); distance++ {
		for _, n := range [...]int{distance, -distance} {
			if x-n < from || x-n >= r.cols || have[x-n] != want[x] {
				continue
			}
			s = shiftThrough(want, have, from, x, n)
			if r.worthShifting(y, s) {
				return s, true
			}
		}
	}
	return shift{}, false
}

// shiftThrough returns the widest shift by n, from column from on, that puts only
// matching cells in place. Column x is one of them.
func shiftThrough(want, have []cell.Cell, from, x, n int) shift {
	first := from + max(n, 0)
	last := len(want) + min(n, 0)
	start := x - cell.SameSuffix(want[first:x], have[first-n:x-n])
	end := x + cell.SamePrefix(want[x:last], have[x-n:])
	return shift{left: min(start, start-n), right: max(end, end-n), n: n}
}

func (r *Renderer) worthShifting(y int, s shift) bool {
	want, have := r.source.Rows[y], r.shown.Rows[y]
	count := s.count()
	// tmux 3.3 does not blank all of what it inserts if that is more than it moves.
	if s.right-s.left < 2*count {
		return false
	}
	deleteAt, insertAt := s.ends()
	for _, x := range [...]int{deleteAt, deleteAt + count, s.left, s.right} {
		if r.cutsText(y, x) {
			return false
		}
	}
	cost := r.deleteChars.cost(count) + usualMoveCost
	if r.needsBothEnds(y, s) {
		cost *= 2
	}
	if insertAt > s.left && r.erasedCell().Text == cell.Stale {
		cost += 2 * usualMoveCost // to paint the blanks that come in
	}
	start, end := s.left+max(s.n, 0), s.right+min(s.n, 0)
	return paintCost(want[start:end], have[start:end], cost+1) > cost
}

// needsBothEnds reports whether a shift takes both a deletion and an insertion. At
// the terminal's edge one does. But only blanks are pushed over the edge, since
// they would stay in view if the window were wider than the screen.
func (r *Renderer) needsBothEnds(y int, s shift) bool {
	if s.right < r.cols {
		return true
	}
	for _, c := range r.shown.Rows[y][s.right-max(s.n, 0):] {
		if c.Text != cell.Blank {
			return true
		}
	}
	return false
}

// sendShift carries out a shift on the terminal and in shown.
func (r *Renderer) sendShift(y int, s shift) {
	count := s.count()
	deleteAt, insertAt := s.ends()
	bothEnds := r.needsBothEnds(y, s)
	deletes := s.n < 0 || bothEnds
	// Konsole puts a deletion's blanks, in the pen, after the last cell that was written.
	if deletes || r.source.Rows[y][insertAt] == r.erasedCell() {
		r.usePlainBackground()
	}
	if deletes {
		r.moveTo(y, deleteAt)
		r.buf = r.deleteChars.append(r.buf, count)
	}
	if s.n > 0 || bothEnds {
		r.insertBlanks(y, insertAt, count)
	}

	blank := cell.Cell{Text: cell.Stale}
	if r.pen.drawsAs(plainPen, cell.Blank) {
		blank = r.erasedCell()
	}
	cells := r.shown.Rows[y][s.left:s.right]
	if s.n > 0 {
		copy(cells[count:], cells)
	} else {
		copy(cells, cells[count:])
	}
	cell.Fill(r.shown.Rows[y][insertAt:insertAt+count], blank)
}
