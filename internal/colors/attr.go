package colors

import (
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/render"
)

// An Attr is a curses.Attr. Above its video attributes it holds a pair, or two
// colors of its own. A color's kind is never 0, which tells the two apart.
//
//	63    62            38 37    36            12 11          0
//	┌────┬────────────────┬────┬─────────────────┬────────────┐
//	│kind│   foreground   │kind│   background    │ attributes │
//	├────┴─────────┬──────┴────┴─────────────────┼────────────┤
//	│      0       │       pair (32 bits)        │ attributes │
//	└──────────────┴─────────────────────────────┴────────────┘
type Attr uint64

const (
	// AttrShift is the number of bits below the colors.
	AttrShift = 12

	sideBits = valueBits + 2
	sideMask = 1<<sideBits - 1
)

const (
	// Normal has no attributes and no color.
	Normal Attr = 0
	// ColorMask covers the bits that hold a pair or two colors.
	ColorMask = ^Attr(1<<AttrShift - 1)

	underline          = Attr(render.Underline)
	underlineStyleMask = Attr(cell.UnderlineStyleMask)
	dashedUnderline    = underline | 4<<cell.UnderlineStyleShift // the last style
)

// The kinds of a side, in their place above its value.
const (
	plainSide = (1 + iota) << valueBits
	rgbSide
	otherSide // an Indexed color, or one of the three below

	defaultSide = otherSide | 0x100
	invalidSide = otherSide | 0x101
	inheritSide = otherSide | 0x102

	// numberedSides has the bit of each side that all kinds but rgbSide have.
	numberedSides = (plainSide<<sideBits | plainSide) << AttrShift
)

// PairAttr returns the Attr that holds a pair.
func PairAttr(pair int32) Attr { return Attr(uint32(pair)) << AttrShift }

// ColorAttr returns the Attr that holds two colors of its own.
func ColorAttr(fg, bg Color) Attr { return (sideOf(fg)<<sideBits | sideOf(bg)) << AttrShift }

// HasOwnColors reports whether a came from ColorAttr.
func (a Attr) HasOwnColors() bool { return a>>(AttrShift+sideBits+valueBits) != 0 }

// Pair returns the pair in a, or 0 if it has none.
func (a Attr) Pair() int32 {
	if a.HasOwnColors() {
		return 0
	}
	return int32(a >> AttrShift)
}

// OwnColors returns the colors of an Attr that has its own.
func (a Attr) OwnColors() (fg, bg Color) {
	return colorOf(a >> (AttrShift + sideBits)), colorOf(a >> AttrShift & sideMask)
}

// Inherits reports whether a side of a is [Inherit].
func (a Attr) Inherits() bool {
	if a&numberedSides == 0 { // Drawing asks this for every cell, and mostly ends here.
		return false
	}
	return a.HasOwnColors() && (a>>(AttrShift+sideBits) == inheritSide || a>>AttrShift&sideMask == inheritSide)
}

// IsSimple reports, in one step, that a surely neither inherits nor needs Defined. So
// it is with a pair or two RGB colors, and no underline style.
func (a Attr) IsSimple() bool { return a&(numberedSides|underlineStyleMask) == 0 }

// Inheriting returns a with fg and bg in place of the sides that are [Inherit]. It
// must have colors of its own.
func (a Attr) Inheriting(fg, bg Color) Attr {
	ownFG, ownBG := a.OwnColors()
	if ownFG != Inherit {
		fg = ownFG
	}
	if ownBG != Inherit {
		bg = ownBG
	}
	return a&^ColorMask | ColorAttr(fg, bg)
}

// Over returns the attributes of both, with the color and the underline style of
// a if it has them.
func (a Attr) Over(under Attr) Attr {
	if a&ColorMask != 0 {
		under &^= ColorMask
	}
	if a&underlineStyleMask != 0 {
		under &^= underlineStyleMask
	}
	return a | under
}

// Without returns a less the attributes of off, less its color if off has any,
// and less its underline style if off has an underline.
func (a Attr) Without(off Attr) Attr {
	off = off.Defined()
	if off&ColorMask != 0 {
		off |= ColorMask
	}
	if off&underline != 0 {
		off |= underlineStyleMask
	}
	return a &^ off
}

// Defined drops an underline style that is none of the four, or that comes without
// the underline. Windows and cells hold only attributes that have passed here.
func (a Attr) Defined() Attr {
	style := a & underlineStyleMask
	if style == 0 || a&underline != 0 && style|underline <= dashedUnderline {
		return a
	}
	return a &^ underlineStyleMask
}

func sideOf(c Color) Attr {
	switch {
	case c.IsRGB():
		return rgbSide | Attr(c&MaxPlain)
	case c < 0:
		return defaultSide
	case c <= MaxPlain:
		return plainSide | Attr(c)
	case c.IsIndexed():
		return otherSide | Attr(uint8(c))
	case c == Inherit:
		return inheritSide
	}
	return invalidSide
}

func colorOf(side Attr) Color {
	switch {
	case side&^MaxPlain == rgbSide:
		return RGBTag | Color(side&MaxPlain)
	case side < rgbSide:
		return Color(side & MaxPlain)
	case side < defaultSide:
		return IndexedTag | Color(uint8(side))
	case side == defaultSide:
		return Default
	case side == inheritSide:
		return Inherit
	}
	return Invalid
}
