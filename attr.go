package curses

import (
	"fmt"
	"strings"

	"github.com/purecurses/curses/internal/render"
)

// An Attr is any number of the attributes below, ORed with at most one
// [ColorPair] or [ColorAttr]. It stands for attr_t.
type Attr uint64

// The video attributes, A_NORMAL and so on. A terminal shows those that it has.
const (
	AttrNormal    Attr = 0
	AttrStandout       = Attr(render.Standout)
	AttrUnderline      = Attr(render.Underline)
	AttrReverse        = Attr(render.Reverse)
	AttrBlink          = Attr(render.Blink)
	AttrDim            = Attr(render.Dim)
	AttrBold           = Attr(render.Bold)
	AttrInvis          = Attr(render.Invisible)
	AttrItalic         = Attr(render.Italic)
	AttrStrike         = Attr(render.Strike)
)

// AttrColor covers the bits that hold a ColorPair or ColorAttr (A_COLOR).
const AttrColor = ^Attr(1<<colorShift - 1)

// Above the attributes lie two sides, the foreground on top. A side is a kind
// over 24 bits of value. If the foreground's kind is 0, they hold a pair instead.
const (
	styleMask  = AttrStrike<<1 - 1
	colorShift = 12
	sideBits   = 26
	valueBits  = 24
	valueMask  = 1<<valueBits - 1
)

// The kinds of a side.
const (
	plainSide = (1 + iota) << valueBits
	rgbSide
	otherSide // an Indexed color, or one of the two below

	defaultSide = otherSide | 0x100
	invalidSide = otherSide | 0x101
)

// ColorPair returns the attribute that draws in pair p (COLOR_PAIR). Unlike the
// macro, it holds every pair number.
func ColorPair(p Pair) Attr { return Attr(uint32(p)) << colorShift }

// PairNumber returns the pair in a, or 0 if it has none (PAIR_NUMBER).
func PairNumber(a Attr) Pair {
	if a.hasOwnColors() {
		return 0
	}
	return Pair(a >> colorShift)
}

// ColorAttr returns an attribute that draws fg on bg. It goes wherever a
// [ColorPair] does, but needs no pair, so any number of them can be on screen.
//
// It takes [ColorDefault] at any time, and treats a plain number from
// [Screen.Colors] to 255 as [Indexed]. What it cannot show, it draws as pair 0.
// As with pairs, no color is drawn before [Screen.StartColor].
func ColorAttr(fg, bg Color) Attr { return (fg.side()<<sideBits | bg.side()) << colorShift }

// Colors returns the colors that were given to [ColorAttr]. It reports false for
// an attribute with a pair or no color.
func (a Attr) Colors() (fg, bg Color, ok bool) {
	if !a.hasOwnColors() {
		return ColorDefault, ColorDefault, false
	}
	return (a >> (colorShift + sideBits)).sideColor(), (a >> colorShift).sideColor(), true
}

func (a Attr) hasOwnColors() bool { return a>>(colorShift+sideBits+valueBits) != 0 }

func (c Color) side() Attr {
	switch {
	case c.isRGB():
		return rgbSide | Attr(c&valueMask)
	case c < 0:
		return defaultSide
	case c <= valueMask:
		return plainSide | Attr(c)
	case c.isIndexed():
		return otherSide | Attr(uint8(c))
	}
	return invalidSide
}

func (a Attr) sideColor() Color {
	switch side := a & (1<<sideBits - 1); {
	case side&^valueMask == rgbSide:
		return rgbTag | Color(side&valueMask)
	case side < rgbSide:
		return Color(side & valueMask)
	case side < defaultSide:
		return Indexed(uint8(side))
	case side == defaultSide:
		return ColorDefault
	}
	return invalidColor
}

// over returns the attributes of both, with the color of a if it has one.
func (a Attr) over(under Attr) Attr {
	if a&AttrColor != 0 {
		under &= styleMask
	}
	return (a | under).defined()
}

// without returns a less the attributes of off, and less its color if off has any.
func (a Attr) without(off Attr) Attr {
	if off&AttrColor != 0 {
		off |= AttrColor
	}
	return a &^ off
}

// defined drops the bits that mean nothing, which cells must not hold.
func (a Attr) defined() Attr { return a & (AttrColor | styleMask) }

// String returns text such as "bold|underline|pair 3" or "red on #202020".
func (a Attr) String() string {
	var parts []string
	for _, style := range []struct {
		attr Attr
		name string
	}{
		{AttrBold, "bold"}, {AttrDim, "dim"}, {AttrItalic, "italic"}, {AttrUnderline, "underline"}, {AttrBlink, "blink"},
		{AttrReverse, "reverse"}, {AttrStandout, "standout"}, {AttrInvis, "invis"}, {AttrStrike, "strike"},
	} {
		if a&style.attr != 0 {
			parts = append(parts, style.name)
		}
	}
	if fg, bg, ok := a.Colors(); ok {
		parts = append(parts, fmt.Sprintf("%v on %v", fg, bg))
	} else if p := PairNumber(a); p != 0 {
		parts = append(parts, fmt.Sprintf("pair %d", p))
	}
	if parts == nil {
		return "normal"
	}
	return strings.Join(parts, "|")
}
