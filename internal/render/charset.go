package render

import (
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/terminfo"
)

// A charset spells text for a terminal that does not take UTF-8.
type charset struct {
	glyphs map[cell.Text]glyph
}

type glyph struct {
	char  byte
	style Style // altCharset or none
}

func newCharset(e *terminfo.Entry) *charset {
	// Each sign, its key in acsc, and the ASCII that stands in for it.
	const (
		signs     = "→←↑↓█◆▒°±░☃┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·"
		keys      = "+,-.0`afghijklmnopqrstuvwxyz{|}~"
		fallbacks = "><^v#+:'###+++++~---_++++|<>*!fo"
	)
	var drawn [256]byte
	for acsc := e.Raw("acsc"); len(acsc) >= 2 && e.Number("xmc") == 0; acsc = acsc[2:] {
		drawn[acsc[0]] = acsc[1]
	}
	c := &charset{glyphs: map[cell.Text]glyph{}}
	for i, sign := range []rune(signs) {
		g := glyph{char: fallbacks[i]}
		if char := drawn[keys[i]]; char != 0 {
			g = glyph{char, altCharset}
		}
		c.glyphs[cell.Narrow(sign)] = g
	}
	if e.Flag("hz") { // Hazeltines take ~ as the start of a command
		c.glyphs[cell.ASCII('~')], c.glyphs[cell.Narrow('⎺')] = glyph{char: '`'}, glyph{char: '-'}
	}
	return c
}

func (r *Renderer) printLegacy(c cell.Cell) {
	g, known := r.charset.glyphs[c.Text]
	if !known {
		if g.char = '?'; c.Text.IsASCII() {
			g.char = c.Text.Byte()
		}
	}
	pen := r.pens.of(c.Look())
	if pen.Style |= g.style; !r.pen.draws(c.Text, pen) {
		r.setPen(pen)
	}
	for range c.Text.Width() {
		r.buf = append(r.buf, g.char)
	}
}
