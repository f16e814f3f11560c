package render

import (
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
)

// paintClusters paints the cell at x, which may be of any kind, and the decorated
// cells that follow it. It returns where it stopped, and to, which grows if the
// terminal may have drawn over more cells.
func (r *Renderer) paintClusters(y int, want []cell.Cell, x, to int) (int, int) {
	have := r.shown.Rows[y]
	for {
		end, spoiled := r.paintCluster(y, want, x)
		x = end
		to = max(to, r.spoil(y, want, end, spoiled))
		if x >= to || !want[x].Text.IsDecorated() || want[x] == have[x] {
			break
		}
	}
	r.endDecoration()
	return x, to
}

// spoil notes that the terminal may have drawn over the columns of line y from from
// up to to. It returns the end of what has to be painted again.
func (r *Renderer) spoil(y int, want []cell.Cell, from, to int) int {
	if from >= to {
		return from
	}
	for r.hadSyllables && r.joinsPrevious(r.source, want, to) {
		to++
	}
	markStale(r.shown.Rows[y][from:to])
	return to
}

// paintCluster paints the cluster that covers column x. It returns the end of what
// it painted, and the column up to which the terminal may have drawn.
func (r *Renderer) paintCluster(y int, want []cell.Cell, x int) (end, spoiled int) {
	x = clusterStart(want, x)
	c := want[x]
	end = x + c.Text.Width()
	switch {
	case end > r.printableColumns(y):
		r.paintCorner(y, want, x)
	case r.isSpacingMark(r.source, c.Text):
		return r.paintSyllable(y, want, x)
	case r.mayOverflow(c.Text, x):
		return r.paintAtEdge(y, want, x)
	case r.endsInVirama(r.source, c.Text):
		return r.paintSyllable(y, want, x)
	case r.inDoubt(c.Text):
		spoiled = x + r.widestDrawing(c.Text)
		r.breakWideCells(y, end, spoiled)
		r.printDoubtful(y, x, c)
	default:
		r.advanceTo(y, x)
		r.printCluster(c)
		spoiled = x + r.widestDrawing(c.Text)
	}
	r.noteCluster(y, want, x)
	return end, spoiled
}

// clusterStart returns the first column of the cluster that covers column x.
func clusterStart(row []cell.Cell, x int) int {
	if cutsCluster(row, x) {
		return x - 1
	}
	return x
}

// cutsCluster reports whether a wide cluster lies across the left side of column x.
func cutsCluster(row []cell.Cell, x int) bool {
	return x < len(row) && row[x].Text&^cell.Stale == cell.Tail
}

// noteCluster copies the cluster at x from want to line y of shown.
func (r *Renderer) noteCluster(y int, want []cell.Cell, x int) {
	text := want[x].Text
	copy(r.shown.Rows[y][x:x+text.Width()], want[x:])
	r.shown.Adopt(text, r.source)
}

// printCluster prints a cell at the cursor. It leaves the cell's decoration on.
func (r *Renderer) printCluster(c cell.Cell) {
	if r.charset != nil {
		r.printGlyph(c)
	} else {
		if c.PenKey() != r.penKey {
			r.usePenOf(c)
		}
		r.decorate(c.Text)
		r.buf = r.source.Append(r.buf, c.Text)
	}
	r.x += c.Text.Width()
}

// inDoubt reports whether the terminal may give t another width than we do.
func (r *Renderer) inDoubt(t cell.Text) bool { return t.Doubtful() && r.charset == nil }

// widestDrawing returns the most columns that a terminal may take for t, which is
// when it draws all of its runes side by side.
func (r *Renderer) widestDrawing(t cell.Text) int {
	runes := r.runeCount(t)
	switch {
	case r.inDoubt(t):
		return 2 * runes
	case runes > 1 && r.charset == nil:
		// st stores a mark in the next cell, and like urxvt it wraps the line on a
		// mark in the last column.
		return t.Width() + 1
	}
	return t.Width()
}

func (r *Renderer) runeCount(t cell.Text) int {
	if t.IsOneRune() {
		return 1
	}
	var room [cell.MaxCluster + 8]byte
	return utf8.RuneCount(r.source.Append(room[:0], t))
}

// printDoubtful prints a cluster that the terminal may draw narrower or wider than
// we measure it. Afterward the cursor's column is unknown.
func (r *Renderer) printDoubtful(y, x int, c cell.Cell) {
	r.advanceTo(y, x)
	if c.Text.Width() == 2 {
		r.printEmoji(y, x, c)
	} else {
		r.printCluster(c)
	}
	r.x = unknown
}

// blankOut prints a blank in the pen of each cell, from the cursor at y, x on, and goes back.
func (r *Renderer) blankOut(y, x int, cells []cell.Cell) {
	for _, c := range cells {
		r.usePenOf(c)
		r.send(" ")
	}
	r.x += len(cells)
	r.moveTo(y, x)
}
