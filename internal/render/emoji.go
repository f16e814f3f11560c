package render

import (
	"bytes"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
)

const (
	graphemesOn  = "\x1b[?2027h"
	graphemesOff = "\x1b[?2027l"
)

// printEmoji prints, at the cursor, a wide cluster that the terminal may draw
// narrower or wider. Nearly all of those are emoji.
func (r *Renderer) printEmoji(y, x int, c cell.Cell) {
	if r.widensEmoji() && isFlag(r.source, c.Text) {
		r.hadFlags = true
		r.printCluster(c) // See markFlags.
		return
	}
	r.blankOut(y, x, []cell.Cell{c, c}) // If it comes out narrow, the second column must be blank.
	switch {
	case r.widensEmoji():
		r.printFirstEmoji(c)
	case r.traits.Has(quirks.Graphemes) && r.runeCount(c.Text) > 1:
		// Mode 2027 joins the runes of an emoji. It is on for nothing else, since it
		// would also squeeze Indic letters into fewer columns.
		r.send(graphemesOn)
		r.printCluster(c)
		r.send(graphemesOff)
	default:
		r.printCluster(c)
	}
}

// breakWideCells prints a blank on each wide cluster that starts an odd number of columns
// into the span that an emoji may spill over. If st 0.9 draws a wide rune over the first
// half of one, it keeps the second, and printing on that erases the letter before it.
func (r *Renderer) breakWideCells(y, from, to int) {
	have := r.shown.Rows[y]
	for x := from + 1; x < to; x += 2 {
		if cutsCluster(have, x+1) {
			r.moveTo(y, x)
			r.send(" ")
			r.x++
		}
	}
}

func (r *Renderer) widensEmoji() bool {
	return r.traits.Has(quirks.WideEmoji) && !r.traits.Has(quirks.KnowsGraphemes)
}

// printFirstEmoji prints an emoji sequence without its skin tone and without the emoji
// that are joined to it. Those would hide the letters after it.
func (r *Renderer) printFirstEmoji(c cell.Cell) {
	var room [cell.MaxCluster + 8]byte
	spelling := r.source.Append(room[:0], c.Text)
	r.printCluster(c)
	kept := bytes.IndexAny(spelling, "\u200d🏻🏼🏽🏾🏿")
	if kept > 0 {
		r.buf = r.buf[:len(r.buf)-len(spelling)+kept]
	}
}

func isFlag(g *cell.Grid, t cell.Text) bool {
	return t.Doubtful() && t.Width() == 2 && cell.IsFlagLetter(firstRune(g, t))
}

// markFlags has a row of flags painted from its first one. foot 1.13 takes the first
// letter of a flag for a third of the flag before it, unless it has just printed
// that one. It returns the new start of the span.
func (r *Renderer) markFlags(y int, want []cell.Cell, from, to int) int {
	have := r.shown.Rows[y]
	for x := to - 1; x >= max(from, 2); x-- {
		if want[x] != have[x] && isFlag(r.source, want[x].Text) && isFlag(r.source, want[x-2].Text) {
			markStale(have[x-2 : x])
			from = min(from, x-2)
		}
	}
	return from
}
