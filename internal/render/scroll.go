package render

import "github.com/purecurses/curses/internal/cell"

// A scroller finds lines that have moved up or down, by their hashes. A hash is
// only a hint: the painter compares every cell afterwards.
type scroller struct {
	shown  []uint64 // 0 where not known
	wanted []uint64 // the same, during one update
	places map[uint64]int
	votes  []int32 // by distance plus the screen's height
}

func (s *scroller) reset(lines int) {
	if s.shown == nil {
		s.shown, s.wanted = make([]uint64, lines), make([]uint64, lines)
		s.places, s.votes = make(map[uint64]int, lines), make([]int32, 2*lines)
	}
	clear(s.shown)
}

func (s *scroller) painted(y int) { s.shown[y], s.wanted[y] = s.wanted[y], 0 }
func (s *scroller) forget(y int)  { s.shown[y] = 0 }

// hash leaves out the attributes, which seldom tell lines apart.
func hash(row []cell.Cell) (h uint64) {
	const odd = 0x9e3779b97f4a7c15
	for ; len(row) >= 4; row = row[4:] {
		h = h*odd + uint64(row[0].Text+row[1].Text<<8+row[2].Text<<16+row[3].Text<<24)
	}
	for _, c := range row {
		h = h*odd + uint64(c.Text)
	}
	return h<<1 | 1
}

// findScrolls scrolls parts of the terminal where that saves painting.
func (r *Renderer) findScrolls(wanted *cell.View) {
	const mostRegions = 4
	for range mostRegions {
		top, bottom, worthLooking := r.trimChanges(wanted)
		if !worthLooking {
			return
		}
		n := r.commonDistance(wanted, top, bottom)
		if n == 0 {
			return
		}
		top, bottom, saved := r.bestRegion(top, bottom, n)
		if !r.scroll(top, bottom, n, saved) {
			return
		}
		wanted.Touch(top, bottom)
	}
}

// trimChanges narrows the changes to what differs from the terminal, and returns
// the range of lines that are left.
func (r *Renderer) trimChanges(wanted *cell.View) (top, bottom int, worthLooking bool) {
	changes, cells, widest := &wanted.Changes, 0, 0
	top = r.lines
	for y, end := changes.Lines(); y < end; y++ {
		from, to := changes.Span(y)
		want, have := wanted.Grid.Rows[y], r.shown.Rows[y]
		from += cell.SamePrefix(want[from:to], have[from:])
		to -= cell.SameSuffix(want[from:to], have[from:to])
		if changes.Unmark(y); from < to {
			changes.Mark(y, from, to)
			top, bottom = min(top, y), y+1
			cells, widest = cells+to-from, max(widest, to-from)
		} else {
			r.scroller.wanted[y] = 0
		}
	}
	// A keystroke and a status line are not worth hashing whole lines for.
	return top, bottom, cells-widest >= min(16, r.cols/4)+1
}

// commonDistance returns how far up most changed lines seem to have moved, or 0.
func (r *Renderer) commonDistance(wanted *cell.View, top, bottom int) (n int) {
	s := &r.scroller
	clear(s.places)
	clear(s.votes)
	for y := top; y < bottom; y++ {
		if s.shown[y] == 0 {
			s.shown[y] = hash(r.shown.Rows[y])
		}
		if _, twin := s.places[s.shown[y]]; twin {
			s.places[s.shown[y]] = unknown
		} else {
			s.places[s.shown[y]] = y
		}
	}
	for y := top; y < bottom; y++ {
		if _, to := wanted.Changes.Span(y); to == 0 {
			continue
		}
		if s.wanted[y] == 0 {
			s.wanted[y] = hash(wanted.Grid.Rows[y])
		}
		if from, ok := s.places[s.wanted[y]]; ok && from != unknown && from != y {
			if s.votes[r.lines+from-y]++; s.votes[r.lines+from-y] > s.votes[r.lines+n] {
				n = from - y
			}
		}
	}
	return n
}

// bestRegion returns the region whose scrolling by n saves the most cells.
func (r *Renderer) bestRegion(first, last, n int) (top, bottom, saved int) {
	want, have := r.source.Rows, r.shown.Rows
	// Unchanged lines, blank ones mostly, may belong at either end. Taking them
	// in can make the region the whole screen, which scrolls cheapest.
	if first < 8 && r.lines-last < 8 {
		first, last = 0, r.lines
	}
	start, sum := max(first, first-n), 0
	for y := start; y < min(last, last-n); y++ {
		if sum < 0 {
			start, sum = y, 0
		}
		if sum += differing(want[y], have[y]); r.scroller.wanted[y] != r.scroller.shown[y+n] || r.scroller.wanted[y] == 0 {
			sum -= differing(want[y], have[y+n])
		}
		if sum >= saved {
			top, bottom, saved = start, y+1, sum
		}
	}
	if saved == 0 {
		return 0, 0, 0
	}
	exposed := bottom
	if n < 0 {
		exposed = top + n
	}
	for y := exposed; y < exposed+max(n, -n); y++ {
		saved += differing(want[y], have[y]) - min(r.cols-cell.Run(want[y], want[y][0]), mostDiffering)
	}
	return min(top, top+n), max(bottom, bottom+n), saved
}

// mostDiffering is where counting stops, since a line that far off decides the matter.
const mostDiffering = 24

func differing(a, b []cell.Cell) (count int) {
	for x := 0; x < len(a) && count < mostDiffering; x++ {
		if a[x] == b[x] {
			x += cell.SamePrefix(a[x:], b[x:]) - 1
		} else {
			count++
		}
	}
	return count
}

// scroll moves the lines from top up to bottom up by n, or down by -n, if the
// terminal can and it costs less than saved.
func (r *Renderer) scroll(top, bottom, n, saved int) bool {
	const move, regionSetting = 4, 6 // typical bytes
	count, index, edge := n, &r.forward, bottom-1
	removeAt, insertAt := top, bottom-n
	if n < 0 {
		count, index, edge = -n, &r.reverse, top
		removeAt, insertAt = bottom+n, top
	}
	byIndex := move + index.cost(count)
	whole := top == 0 && bottom == r.lines
	if !whole {
		if byIndex += 2 * regionSetting; r.region == nil {
			byIndex = unable
		}
	}
	byEditing := 2*move + r.deleteLines.cost(count) + r.insertLines.cost(count)
	if bottom < r.lines {
		byEditing += 2 * regionSetting // not for its bytes: it makes the lines below jump
	}
	if min(byIndex, byEditing) >= saved {
		return false
	}

	// Whether new lines take the pen's background differs even among terminals with bce.
	if !r.pen.draws(cell.Blank, plainPen) {
		r.setPen(plainPen)
	}
	if byIndex <= byEditing {
		if !whole {
			r.setRegion(top, bottom)
		}
		r.moveTo(edge, 0)
		r.buf = index.append(r.buf, count)
		if !whole {
			r.setRegion(0, r.lines)
		}
	} else {
		r.moveTo(removeAt, 0)
		r.buf = r.deleteLines.append(r.buf, count)
		r.moveTo(insertAt, 0)
		r.buf = r.insertLines.append(r.buf, count)
	}
	r.noteScroll(top, bottom, n, insertAt, count)
	return true
}

// noteScroll does to shown what the terminal has done.
func (r *Renderer) noteScroll(top, bottom, n, exposed, count int) {
	cell.Rotate(r.shown.Rows[top:bottom], n)
	cell.Rotate(r.scroller.shown[top:bottom], n)
	var blank cell.Cell
	if r.scrollsInGarbage || !plainPen.draws(cell.Blank, r.pens.Pen(blank.Attr)) {
		blank.Text = cell.Stale
	}
	for y := exposed; y < exposed+count; y++ {
		cell.Fill(r.shown.Rows[y], blank)
		r.scroller.forget(y)
	}
}

func (r *Renderer) setRegion(top, bottom int) {
	if r.region != nil && bottom-top > 1 {
		r.buf = r.region.Append(r.buf, top, bottom-1)
		r.y, r.x = unknown, unknown
	}
}
