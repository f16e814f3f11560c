package tcellscreen

import (
	"strings"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"

	"github.com/purecurses/curses"
)

// A painter copies rows of the grid to a curses window, which finds what has
// changed and what has scrolled.
//
// Nearly every cell is a single rune that tcell and curses give the same width.
// Those are collected in a run, and stored with one call. Any other is fitted into
// the columns that tcell has given it, so that the rest of the row stays in place.
//
// Errors of the window are passed over. They mean that the screen is closed, or
// that it has just become smaller, and then every row is painted again.
type painter struct {
	window       *curses.Window
	hasColors    bool
	defaultStyle tcell.Style // stands in for tcell.StyleDefault
	charset      charset
	widths       runeWidths // as the window counts them

	run        []curses.Cell
	runX       int
	decoration decoration // the window's
}

func newPainter(s *curses.Screen) painter {
	return painter{
		window:     s.Stdscr(),
		hasColors:  s.HasColors(),
		charset:    newCharset(s),
		decoration: undecorated,
	}
}

func (p *painter) paintRow(y int, row []cell) {
	p.runX = 0
	var l look
	var style *tcell.Style // the one that l was made from
	for x := 0; x < len(row); {
		c := &row[x]
		if style == nil || c.style != *style {
			style = &c.style
			l = p.lookOf(style)
			p.decorate(y, x, l.decoration)
		}
		text := c.cluster
		if text.width == 0 || int(text.width) > len(row)-x {
			text = space
		}
		if p.isPlain(text) {
			p.run = append(p.run, curses.Cell{Rune: text.first, Attr: l.attr})
			x += int(text.width)
			continue
		}
		p.flushRun(y)
		x += p.fit(y, x, row, l.attr)
		p.runX = x
	}
	p.decorate(y, len(row), undecorated)
	p.flushRun(y)
}

func (p *painter) lookOf(style *tcell.Style) look {
	if *style == tcell.StyleDefault {
		style = &p.defaultStyle
	}
	return lookOf(*style, p.hasColors)
}

// decorate makes d the decoration of what is drawn from column x on.
func (p *painter) decorate(y, x int, d decoration) {
	if d == p.decoration {
		return
	}
	p.flushRun(y)
	p.runX = x
	p.decoration = d
	p.window.SetUnderlineColor(d.underlineColor)
	err := p.window.SetLink(d.link)
	if err != nil {
		_ = p.window.SetLink("") // or the text would get the link before it
	}
}

func (p *painter) flushRun(y int) {
	if len(p.run) > 0 {
		_ = p.window.MvAddCells(y, p.runX, p.run)
		p.run = p.run[:0]
	}
}

// isPlain reports whether c can go into a run as it is.
func (p *painter) isPlain(c cluster) bool {
	switch {
	case c.rest != "":
		return false
	case isPrintableASCII(c.first):
		return true
	case !p.charset.has(c.first):
		return false
	}
	return p.widths.measure(c.first, p.widthOf) == c.width
}

// widthOf gives a control no width, where the window would count its spelling.
func (p *painter) widthOf(text string) int { return p.window.StringWidth(withoutControls(text)) }

// fit draws the cell at x, and returns how many columns it has covered.
//
// Text that curses finds narrower than tcell does is padded. Text that it finds
// wider, such as a keycap, also takes the spaces after it. Where there are too few
// of those, it is shortened, at worst to a question mark.
func (p *painter) fit(y, x int, row []cell, attr curses.Attr) (columns int) {
	visible, _, _ := cutVisible(row[x].String())
	text := withoutControls(p.charset.substitute(visible))
	columns = int(row[x].width)
	needed := p.window.StringWidth(text)
	if needed > columns && areSpaces(row, x+columns, x+needed) {
		columns = needed
	}
	if needed > columns {
		text = p.shorten(text, columns)
	}
	p.window.AttrSet(attr)
	_ = p.window.MvAddNStr(y, x, strings.Repeat(" ", columns), columns)
	if p.window.StringWidth(text) > 0 {
		_ = p.window.MvAddNStr(y, x, text, columns)
	}
	p.window.AttrSet(curses.AttrNormal)
	return columns
}

// shorten drops runes from the end of text until it fits.
func (p *painter) shorten(text string, columns int) string {
	for text != "" {
		if p.window.StringWidth(text) <= columns {
			return text
		}
		_, size := utf8.DecodeLastRuneInString(text)
		text = text[:len(text)-size]
	}
	return "?"
}

// areSpaces reports whether row has only spaces from start up to end.
func areSpaces(row []cell, start, end int) bool {
	if end > len(row) {
		return false
	}
	for _, c := range row[start:end] {
		if c.width != 0 && c.cluster != space {
			return false
		}
	}
	return true
}
