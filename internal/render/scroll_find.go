package render

import (
	"cmp"
	"slices"

	"github.com/purecurses/curses/internal/cell"
)

// findScrolls scrolls parts of the terminal where that saves painting.
func (r *Renderer) findScrolls(wanted *cell.View) {
	const mostRegions = 4
	for range mostRegions {
		changed := r.changedLines(&wanted.Changes)
		n := r.commonDistance(&wanted.Changes, changed)
		if n == 0 {
			return
		}
		top, bottom, saved := r.bestRegion(&wanted.Changes, changed[0], changed[len(changed)-1]+1, n)
		if !r.scroll(top, bottom, n, saved) {
			return
		}
		for y := top; y < bottom; y++ {
			if wanted.Changes.Unmark(y); !r.moved[y] || y+n < top || y+n >= bottom {
				wanted.Touch(y, y+1)
			}
		}
	}
}

// changedLines makes each line's change start at a cell that differs from the
// terminal's. It returns the lines that have one, if they are worth a search.
func (r *Renderer) changedLines(changes *cell.Changes) []int {
	lines, cells, widest := r.changed[:0], 0, 0
	for y, end := changes.Lines(); y < end; y++ {
		from, to := changes.Span(y)
		if to == 0 {
			continue
		}
		to = max(min(to, max(r.source.Ends[y], r.shown.Ends[y])), from)
		from += cell.SamePrefix(r.source.Rows[y][from:to], r.shown.Rows[y][from:])
		if changes.Unmark(y); from < to {
			changes.Mark(y, from, to)
			lines, cells, widest = append(lines, y), cells+to-from, max(widest, to-from)
		}
	}
	if cells-widest <= min(16, r.cols/4) { // a keystroke and a status line, say
		return nil
	}
	return lines
}

// commonDistance returns how far up the changed lines seem to have moved, or 0.
// It looks for a sample of them, which costs less than hashing them all.
func (r *Renderer) commonDistance(changes *cell.Changes, changed []int) (n int) {
	const samples = 8
	var found [samples]int
	count := min(len(changed), samples)
	for i := range count {
		y := changed[(2*i+1)*len(changed)/(2*count)]
		x, _ := changes.Span(y)
		if found[i] = r.distance(y, x, changed[0], changed[len(changed)-1]); found[i] == 0 {
			continue
		}
		if slices.Contains(found[:i], found[i]) {
			return found[i]
		}
		n = cmp.Or(n, found[i])
	}
	return n
}

// distance returns how far below y the terminal shows the line that is wanted
// there, from line first to last, or 0. Column x tells it from at least one line.
func (r *Renderer) distance(y, x, first, last int) int {
	want := r.source.Rows[y]
	if cell.Run(want, want[0]) == len(want) { // a blank line is found anywhere
		return 0
	}
	shown, text := r.shown.Rows[:last+1], want[x].Text
	shows := func(line int) bool {
		return line >= first && line < len(shown) && shown[line][x].Text == text && r.source.SameRow(y, r.shown, line)
	}
	for n := 1; n <= max(last-y, y-first); n++ {
		if shows(y + n) {
			return n
		}
		if shows(y - n) {
			return -n
		}
	}
	return 0
}

// bestRegion returns the region whose scrolling by n saves the most cells. It
// notes in moved which lines that would make right.
func (r *Renderer) bestRegion(changes *cell.Changes, first, last, n int) (top, bottom, saved int) {
	const plenty = 4 * mostDiffering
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
		from, to := changes.Span(y)
		switch r.moved[y] = r.source.SameRow(y, r.shown, y+n); {
		case !r.moved[y]:
			sum += differing(want[y][from:to], have[y][from:]) - differing(want[y], have[y+n])
		case sum < max(saved, plenty):
			sum += differing(want[y][from:to], have[y][from:])
		default: // it is the best so far, and can only gain
			sum += min(to-from, mostDiffering)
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
