package render

import (
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/terminfo"
)

// A Pen is the colors and attributes that a terminal draws with.
type Pen struct {
	FG, BG Color
	Style  Style
}

// A PenSource gives the pens of cells.
type PenSource interface {
	// Pen returns the pen for a key, which is the result of [cell.Cell.PenKey]. The
	// renderer adds the style of the underline itself.
	Pen(key uint64) Pen
	// Pens stores the pen of each cell in pens.
	Pens(cells []cell.Cell, pens []Pen)
	// UnderlineColor returns how to draw the color of a [cell.Decoration], in a cell with that pen.
	UnderlineColor(c int32, pen Pen) Color
	// HasOwnColors reports whether a key has two colors in place of a pair, as the cells
	// of a picture have and those of a ported program have not.
	HasOwnColors(key uint64) bool
	// Reduces reports whether many keys share a pen, so that a cell may change unseen.
	Reduces() bool
}

// A Color is Default, an index into the terminal's palette, or RGB|0xRRGGBB. On
// a terminal that holds color pairs itself, both of a pen's are the pair's number.
type Color int32

const (
	Default Color = -1
	RGB     Color = 1 << 24

	unknownColor Color = -2
)

// A Style is a set of video attributes.
type Style uint16

// The first seven are in the order of the parameters of sgr and the bits of ncv.
const (
	Standout Style = 1 << iota
	Underline
	Reverse
	Blink
	Dim
	Bold
	Invisible
	Italic
	Strike
)

const (
	underlineStyles Style = cell.UnderlineStyleMask // a number, as in a cell
	altCharset      Style = 1 << 14                 // the line-drawing set
	unknownStyle    Style = 1 << 15                 // any attribute may be on

	// Blink is here because PC consoles show it as a bright background.
	showsOnBlank = Standout | Underline | Reverse | Blink | Strike | altCharset | unknownStyle
)

var (
	plainPen   = Pen{FG: Default, BG: Default}
	unknownPen = Pen{FG: unknownColor, BG: unknownColor, Style: unknownStyle}
)

// withoutStyle returns p with no attributes, and the default for unknown colors.
func (p Pen) withoutStyle() Pen { return Pen{FG: max(p.FG, Default), BG: max(p.BG, Default)} }

// drawsAs reports whether text appears the same in p as in the other pen.
func (p Pen) drawsAs(other Pen, text cell.Text) bool {
	if p == other {
		return true
	}
	return text == cell.Blank && p.BG == other.BG && (p.Style|other.Style)&showsOnBlank == 0
}

// losesColor reports whether a side goes back to the default from p to the other pen.
func (p Pen) losesColor(to Pen) bool {
	return to.FG == Default && p.FG != Default || to.BG == Default && p.BG != Default
}

// noKey is the key of no cell.
const noKey = ^uint64(0)

// A penCache spares the source from being asked for every word. It holds for one frame.
type penCache struct {
	source           PenSource
	styledUnderlines bool // the terminal has them
	filled           uint32
	keys             [penCacheSize]uint64
	pens             [penCacheSize]Pen
}

const (
	penCacheBits = 5
	penCacheSize = 1 << penCacheBits // filled has a bit for each slot
)

func (c *penCache) reset() { c.filled = 0 }

func (c *penCache) of(key uint64) Pen {
	const goldenRatio = 0x9e3779b97f4a7c15 // It spreads all bits of a key over the top ones.
	slot := key * goldenRatio >> (64 - penCacheBits)
	if c.keys[slot] == key && c.filled>>slot&1 != 0 {
		return c.pens[slot]
	}
	pen := c.source.Pen(key)
	if pen.Style&Underline != 0 && c.styledUnderlines {
		pen.Style |= Style(cell.UnderlineStyle(key)) << cell.UnderlineStyleShift
	}
	c.filled |= 1 << slot
	c.keys[slot] = key
	c.pens[slot] = pen
	return pen
}

// A penEncoder appends what changes a terminal's pen. It takes every underline
// for a plain one.
type penEncoder interface {
	change(buf []byte, from, to Pen) []byte
}

// newPenEncoder prefers the shorter SGR sequences. They lack the line-drawing set,
// which only UTF-8 does without.
func newPenEncoder(e *terminfo.Entry, utf8 bool) penEncoder {
	if utf8 {
		if encoder := newSGREncoder(e); encoder != nil {
			return encoder
		}
	}
	return newEntryEncoder(e)
}

// usePenOf gets the pen ready to print c. For a blank, the present one may do.
func (r *Renderer) usePenOf(c cell.Cell) {
	key := c.PenKey()
	pen := r.pens.of(key)
	if pen != r.pen {
		if r.pen.drawsAs(pen, c.Text) {
			return
		}
		r.changePen(pen)
	}
	r.penKey = key
}

func (r *Renderer) setPen(pen Pen) {
	if pen != r.pen {
		r.changePen(pen)
		r.penKey = noKey
	}
}

func (r *Renderer) changePen(to Pen) {
	r.buf = r.encoder.change(r.buf, r.pen, to)
	if (r.pen.Style|to.Style)&underlineStyles != 0 {
		r.sendUnderlineStyle(to.Style)
	}
	if r.decoration.underlineColor != Default {
		r.decoration.underlineColor = unknownColor // The change may have reset it.
	}
	r.pen = to
}

func (r *Renderer) forgetPen() {
	r.pen = unknownPen
	r.penKey = noKey
}

// ResetColors selects the terminal's default colors.
func (r *Renderer) ResetColors() {
	r.buf = r.entry.Sequence("op").Append(r.buf)
	r.forgetPen() // Some op strings turn the attributes off too.
}

// sgrParameters returns the nine parameters of the sgr capability.
func (s Style) sgrParameters() (p [9]int) {
	for i := range 7 {
		p[i] = int(s >> i & 1)
	}
	if s&altCharset != 0 {
		p[8] = 1
	}
	return p
}

// paletteSize returns how many color numbers of the entry are indexes.
func paletteSize(e *terminfo.Entry) int {
	if direct := e.Direct(); direct.Valid() {
		return direct.Indexed
	}
	return e.Number("colors")
}
