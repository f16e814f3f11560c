package render

import (
	"unicode"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
)

// A syllable is letters to which we give a column each, and which some terminals
// draw into the first one or two of those columns:
//
//	भ ा       a consonant and a vowel sign, which is a spacing mark
//	न् द ी     a conjunct: a virama links the first consonant to the second
//
// So a syllable is always painted whole, with nothing between its letters, and the
// cursor is placed anew after it.

// joinsPrevious reports whether column x of a row of g continues a syllable.
func (r *Renderer) joinsPrevious(g *cell.Grid, row []cell.Cell, x int) bool {
	if x == 0 || x >= len(row) {
		return false
	}
	before, t := row[x-1].Text, row[x].Text
	return r.isSpacingMark(g, t) || r.endsInVirama(g, before) && r.isConsonant(g, t)
}

// mayBeInSyllable spares most cells the reading of their runes.
func (r *Renderer) mayBeInSyllable(t cell.Text) bool {
	return r.inDoubt(t) && t.Width() == 1 && !r.traits.Has(quirks.WideMarks)
}

func (r *Renderer) isSpacingMark(g *cell.Grid, t cell.Text) bool {
	if !r.mayBeInSyllable(t) {
		return false
	}
	first := firstRune(g, t)
	switch first {
	case 'ำ', 'ຳ', 'ﾞ', 'ﾟ': // Thai and Lao AM, and the half-width voicing marks
		return true
	}
	return unicode.Is(unicode.Mc, first)
}

func (r *Renderer) endsInVirama(g *cell.Grid, t cell.Text) bool {
	if !r.mayBeInSyllable(t) || t.IsOneRune() {
		return false
	}
	var room [cell.MaxCluster + 8]byte
	for spelling := g.Append(room[:0], t&^cell.Stale); len(spelling) > 0; {
		mark, size := utf8.DecodeLastRune(spelling)
		if cell.IsVirama(mark) {
			return true
		}
		spelling = spelling[:len(spelling)-size]
	}
	return false
}

// isConsonant takes any narrow letter without case for one.
func (r *Renderer) isConsonant(g *cell.Grid, t cell.Text) bool {
	return !t.IsHalf() && unicode.Is(unicode.Lo, firstRune(g, t))
}

func firstRune(g *cell.Grid, t cell.Text) rune {
	if !t.IsLong() { // Clearing the room for a long text would take most of the time.
		var room [8]byte
		first, _ := utf8.DecodeRune(t.Append(room[:0]))
		return first
	}
	var room [cell.MaxCluster + 8]byte
	first, _ := utf8.DecodeRune(g.Append(room[:0], t&^cell.Stale))
	return first
}

// paintSyllable paints the cell at x and the rest of its syllable. Its results are
// those of paintCluster.
func (r *Renderer) paintSyllable(y int, want []cell.Cell, x int) (end, spoiled int) {
	r.hadSyllables = true
	end = x + 1
	for end < r.printableColumns(y) && r.joinsPrevious(r.source, want, end) && !r.needsPushing(want[end].Text, end) {
		end++
	}
	joined := end - x - 1 // the columns that a terminal may leave out
	if r.joinsPrevious(r.source, want, x) {
		joined++
	}

	// Those columns must not keep their old text. Blanks after the syllable erase them,
	// or else land in the next cells, which are painted again.
	r.advanceTo(y, x)
	blanks := joined
	if end+blanks > r.printableColumns(y) || r.locks.onLine(y) {
		blanks = 0
		r.blankOut(y, x, want[x:min(end, r.cols-1)])
	}
	for i := x; i < end; i++ {
		if i == r.cols-1 && r.runeCount(want[i].Text) > 1 {
			r.printWithoutWrap(want[i])
		} else {
			r.printCluster(want[i])
		}
		r.noteCluster(y, want, i)
	}
	r.printRepeated(' ', blanks)

	r.x = unknown
	spoiled = end + blanks
	if spoiled == r.cols && r.wrapsAtOnce {
		r.forgetCursor()
	}
	if spoiled == end && end < r.cols && r.runeCount(want[end-1].Text) > 1 {
		spoiled++ // See widestDrawing.
	}
	return end, spoiled
}

// markSyllables marks all cells of each syllable, wanted or shown, in which any cell
// changes. It returns the new span.
func (r *Renderer) markSyllables(y int, want []cell.Cell, from, to int) (int, int) {
	have := r.shown.Rows[y]
	joins := func(x int) bool {
		return r.joinsPrevious(r.source, want, x) || r.joinsPrevious(r.shown, have, x)
	}
	// A cell with the same text may be left out even if its attributes change.
	isNew := func(x int) bool { return want[x].Text != have[x].Text }
	for x := from; x < to; x++ {
		isAmongNew := x > 0 && x+1 < r.cols && isNew(x-1) && isNew(x) && isNew(x+1)
		if want[x] == have[x] || isAmongNew {
			continue
		}
		start, end := x, x+1
		for joins(start) {
			start--
		}
		for joins(end) {
			end++
		}
		if end-start > 1 {
			markStale(have[start:end])
			from, to = min(from, start), max(to, end)
			x = end - 1
		}
	}
	return from, to
}

// cutsText reports whether a wide cluster or a syllable that the terminal shows on
// line y lies across the left side of column x.
func (r *Renderer) cutsText(y, x int) bool {
	row := r.shown.Rows[y]
	return cutsCluster(row, x) || r.hadSyllables && r.joinsPrevious(r.shown, row, x)
}
