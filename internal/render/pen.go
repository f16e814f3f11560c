package render

import (
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/terminfo"
)

// A Pen is what a terminal draws with.
type Pen struct {
	FG, BG Color
	Style  Style
}

// A PenSource gives the pen for the look of a cell.
type PenSource interface {
	Pen(look uint64) Pen
	// Reduces reports whether many looks share a pen, so that a cell may change unseen.
	Reduces() bool
}

// A penCache spares the source from being asked for every word. It holds for one painting.
type penCache struct {
	source PenSource
	looks  [1 << penCacheBits]uint64 // inverted, so that zero is noLook
	pens   [1 << penCacheBits]Pen
}

const penCacheBits = 5

func (c *penCache) of(look uint64) Pen {
	i := look * 0x9e3779b97f4a7c15 >> (64 - penCacheBits)
	if c.looks[i] != ^look {
		c.looks[i], c.pens[i] = ^look, c.source.Pen(look)
	}
	return c.pens[i]
}

// startPainting forgets which pens the looks have, since that may have changed.
func (r *Renderer) startPainting(source *cell.Grid) {
	r.source, r.look, r.reduces = source, noLook, r.pens.source.Reduces()
	clear(r.pens.looks[:])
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
	altCharset
	unknownStyle
)

// Blink is here because PC consoles show it as a bright background.
const showsOnBlank = Standout | Underline | Reverse | Blink | Strike | altCharset | unknownStyle

var (
	plainPen   = Pen{Default, Default, 0}
	unknownPen = Pen{unknownColor, unknownColor, unknownStyle}
)

// known returns p with the default in place of unknown colors.
func (p Pen) known() Pen { return Pen{max(p.FG, Default), max(p.BG, Default), p.Style} }

// draws reports whether text looks the same in p as in the other pen.
func (p Pen) draws(text cell.Text, other Pen) bool {
	return p == other || text == cell.Blank && p.BG == other.BG && (p.Style|other.Style)&showsOnBlank == 0
}

// A pencil encodes a change from one pen to another.
type pencil interface {
	change(buf []byte, from, to Pen) []byte
}

func newPencil(e *terminfo.Entry, utf8 bool) pencil {
	if direct := newSGRPencil(e); direct != nil && utf8 {
		return direct
	}
	return newEntryPencil(e)
}

func (r *Renderer) setPen(pen Pen) {
	if pen != r.pen {
		r.buf, r.pen, r.look = r.pencil.change(r.buf, r.pen, pen), pen, noLook
	}
}

// ResetColors selects the terminal's default colors.
func (r *Renderer) ResetColors() {
	r.send(r.entry.Text("op"))
	r.pen, r.look = unknownPen, noLook // some op strings turn the attributes off too
}

// sgrParameters returns the nine parameters of the sgr capability.
func (s Style) sgrParameters() (p [9]int) {
	for i := range 7 {
		p[i] = int(s >> i & 1)
	}
	p[8] = int(s & altCharset / altCharset)
	return p
}

// paletteSize returns how many color numbers of the entry are indexes.
func paletteSize(e *terminfo.Entry) int {
	if direct := e.Direct(); direct.Valid() {
		return direct.Indexed
	}
	return e.Number("colors")
}
