package render

import "github.com/purecurses/curses/internal/cell"

// largestScroll returns the scroll by n of all the lines that are worth considering.
func (r *Renderer) largestScroll(n int) scroll {
	const nearEdge = 8
	changed := r.search.changed
	s := scroll{top: changed[0], bottom: changed[len(changed)-1] + 1, right: r.cols, n: n}
	// Unchanged lines, blank ones mostly, may belong at either end. Taking them in
	// can make the region the whole screen, which scrolls cheapest.
	if s.top < nearEdge && r.lines-s.bottom < nearEdge {
		s.top, s.bottom = 0, r.lines
	}
	return s
}

// A bestRun finds, among the numbers that are added to it, the consecutive ones
// with the largest sum. Zeros at either end are part of them.
type bestRun struct {
	from, to, sum int // the best run so far; to is not part of it

	start, current int // where the run that ends with the last number starts, and its sum
}

// add adds the number at position i. Positions count up from start.
func (b *bestRun) add(i, number int) {
	if b.current < 0 {
		b.start = i
		b.current = 0
	}
	b.current += number
	if b.current >= b.sum {
		b.from, b.to = b.start, i+1
		b.sum = b.current
	}
}

// bestRegion narrows s to the lines whose scrolling saves the most, and returns
// about how many bytes that is. It notes in afterScroll what each line would lack.
func (r *Renderer) bestRegion(changes *cell.Changes, s scroll) (best scroll, saved int) {
	// These are the lines that text would move to.
	first, end := max(s.top, s.top-s.n), min(s.bottom, s.bottom-s.n)
	run := bestRun{start: first}
	for y := first; y < end; y++ {
		run.add(y, r.lineSaving(changes, s, y, run.current))
	}
	if run.sum == 0 {
		return s, 0
	}
	s.top = min(run.from, run.from+s.n)
	s.bottom = max(run.to, run.to+s.n)

	saved = run.sum
	_, insertAt := s.ends()
	for y := insertAt; y < insertAt+s.count(); y++ {
		want := r.source.Rows[y][s.left:s.right]
		saved += paintCost(want, r.shown.Rows[y][s.left:], mostLineSaving)
		saved -= paintCost(want, r.search.blankRow, mostLineSaving)
	}
	return s, saved
}

// mostLineSaving is where counting stops, since a line that saves so much pays for any scroll.
const mostLineSaving = 64

// lineSaving estimates the bytes that the scroll saves on line y, or wastes if
// negative. The lines just above it save savedAbove.
func (r *Renderer) lineSaving(changes *cell.Changes, s scroll, y, savedAbove int) int {
	const (
		mostRepair  = 256
		smallRepair = 8
	)
	want := r.source.Rows[y]
	from, to := r.compareLines(y, y+s.n, s.left, s.right)
	r.search.afterScroll[y] = span{from: from, to: to}
	repair := 0
	if from < to {
		repair = usualMoveCost + paintCost(want[from:to], r.shown.Rows[y+s.n][from:], mostRepair)
	}

	from, to = changes.Span(y)
	from, to = max(from, s.left), min(to, s.right)
	switch {
	case from >= to:
		return -repair
	case repair <= smallRepair && savedAbove >= 2*mostLineSaving:
		// The scroll is sure and this line fits it, so a rough figure will do.
		return usualMoveCost + min(to-from, mostLineSaving) - repair
	}
	return usualMoveCost + paintCost(want[from:to], r.shown.Rows[y][from:], repair+mostLineSaving) - repair
}

// movedColumns returns the columns that have moved in the scroll s, which has the
// full width. Each sample votes for the columns that the scroll would mend,
// and against those that it would spoil.
func (r *Renderer) movedColumns(changes *cell.Changes, s scroll) (left, right int) {
	var room [mostSamples]int
	votes := r.search.votes
	clear(votes)
	for _, y := range r.search.samples(&room) {
		if s.exposes(y) {
			continue
		}
		have, moved := r.shown.Rows[y], r.shown.Rows[y+s.n]
		for x, c := range r.source.Rows[y] {
			if c == moved[x] {
				votes[x]++
			}
			if c == have[x] {
				votes[x]--
			}
		}
	}
	var run bestRun
	for x, vote := range votes {
		run.add(x, vote)
	}
	if run.to-run.from == r.cols {
		return 0, r.cols
	}

	// Columns without votes may hold text on other lines, so leave out those in
	// which no line has changed.
	left, right = r.cols, 0
	for _, y := range r.search.changed {
		from, to := changes.Span(y)
		left, right = min(left, from), max(right, to)
	}
	left, right = max(left, run.from), min(right, run.to)
	if right-left < 2 { // Margins need two columns.
		return 0, r.cols
	}
	for r.cutsAnyText(s, left) {
		left--
	}
	for r.cutsAnyText(s, right) {
		right++
	}
	return left, right
}

// cutsAnyText reports whether a margin at column x would cut a wide cluster or a syllable.
func (r *Renderer) cutsAnyText(s scroll, x int) bool {
	for y := s.top; y < s.bottom; y++ {
		if r.cutsText(y, x) {
			return true
		}
	}
	return false
}
