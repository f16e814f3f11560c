package render

import (
	"unicode"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
)

// paintClusters paints the cell at x, which may be of any kind, and the decorated
// cells that follow it. It returns where it stopped, and to, which grows if the
// terminal may have drawn over more cells.
func (r *Renderer) paintClusters(y int, want []cell.Cell, x, to int) (int, int) {
	have := r.shown.Rows[y]
	for {
		end, spoiled := r.paintCluster(y, want, x)
		for i := end; i < spoiled; i++ {
			have[i].Text |= cell.Stale
		}
		x = end
		to = max(to, spoiled)
		if x >= to || !want[x].Text.IsDecorated() || want[x] == have[x] {
			break
		}
	}
	r.endDecoration()
	return x, to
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
		spoiled = r.printSpacingMark(y, x, c)
	case r.mayOverflow(c.Text, x):
		return r.paintAtEdge(y, want, x)
	case r.inDoubt(c.Text):
		r.printDoubtful(y, x, c)
		spoiled = x + r.widestDrawing(c.Text)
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
	if c.Text.Width() == 2 { // If it comes out narrow, the second column must be blank.
		r.usePenOf(c)
		r.send("  ")
		r.x += 2
		r.moveTo(y, x)
	}
	// Mode 2027 joins the runes of an emoji. It is on for nothing else, since it
	// would also squeeze Indic letters into fewer columns.
	joins := r.traits.Has(quirks.Graphemes) && c.Text.Width() == 2 && r.runeCount(c.Text) > 1
	if joins {
		r.send(graphemesOn)
	}
	r.printCluster(c)
	if joins {
		r.send(graphemesOff)
	}
	r.x = unknown
}

const (
	graphemesOn  = "\x1b[?2027h"
	graphemesOff = "\x1b[?2027l"
)

// isSpacingMark reports whether t is a letter, such as an Indic vowel sign, that we
// give a column and that some terminals draw into the cell before it.
func (r *Renderer) isSpacingMark(g *cell.Grid, t cell.Text) bool {
	if !r.inDoubt(t) || t.Width() > 1 {
		return false
	}
	var room [cell.MaxCluster + 8]byte
	first, _ := utf8.DecodeRune(g.Append(room[:0], t&^cell.Stale))
	switch first {
	case 'ำ', 'ຳ', 'ﾞ', 'ﾟ': // Thai and Lao AM, and the half-width voicing marks
		return true
	}
	return unicode.Is(unicode.Mc, first)
}

// printSpacingMark prints a spacing mark with nothing between it and the letter
// before it. It returns the column up to which the terminal may have drawn.
func (r *Renderer) printSpacingMark(y, x int, c cell.Cell) (spoiled int) {
	r.hadSpacingMarks = true
	r.advanceTo(y, x)
	spoiled = x + 1
	switch {
	case spoiled < r.printableColumns(y) && r.shown.Rows[y][spoiled] != lockedCell:
		// Where the mark takes no column, a blank after it erases the column.
		// Elsewhere the blank lands in the next one, which is painted again.
		r.printCluster(c)
		r.send(" ")
		spoiled++
	case r.runeCount(c.Text) > 1:
		r.printWithoutWrap(c)
	default:
		r.printCluster(c)
	}
	r.x = unknown
	if spoiled == r.cols && r.wrapsAtOnce {
		r.forgetCursor()
	}
	return spoiled
}

// markSyllables makes sure that a spacing mark and the letter before it are painted
// together, since some terminals keep them in one cell. It returns the new span.
func (r *Renderer) markSyllables(y int, want []cell.Cell, from, to int) (int, int) {
	have := r.shown.Rows[y]
	for x := max(from, 1); x <= to && x < r.cols; x++ {
		if want[x] == have[x] && want[x-1] == have[x-1] {
			continue
		}
		if r.isSpacingMark(r.source, want[x].Text) || r.isSpacingMark(r.shown, have[x].Text) {
			have[x-1].Text |= cell.Stale
			have[x].Text |= cell.Stale
			from = min(from, x-1)
			to = max(to, x+1)
		}
	}
	return from, to
}
