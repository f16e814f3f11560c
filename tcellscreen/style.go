package tcellscreen

import (
	"reflect"

	"github.com/gdamore/tcell/v2"

	"github.com/purecurses/curses"
)

// A look is a tcell.Style in the terms of curses.
type look struct {
	attr curses.Attr
	decoration
}

// A decoration is the part of a look that an Attr cannot hold. It is set on the
// window before drawing.
type decoration struct {
	link           string
	underlineColor curses.Color
}

var undecorated = decoration{underlineColor: curses.ColorDefault}

// attributes leaves out tcell.AttrUnderline: tcell draws by the underline's style alone.
var attributes = [...]struct {
	mask tcell.AttrMask
	attr curses.Attr
}{
	{tcell.AttrBold, curses.AttrBold},
	{tcell.AttrBlink, curses.AttrBlink},
	{tcell.AttrReverse, curses.AttrReverse},
	{tcell.AttrDim, curses.AttrDim},
	{tcell.AttrItalic, curses.AttrItalic},
	{tcell.AttrStrikeThrough, curses.AttrStrike},
}

func lookOf(style tcell.Style, hasColors bool) look {
	tcellFG, tcellBG, mask := style.Decompose()
	fg := colorOf(tcellFG)
	bg := colorOf(tcellBG)

	l := look{decoration: undecorated}
	for _, a := range attributes {
		if mask&a.mask != 0 {
			l.attr |= a.attr
		}
	}
	switch {
	case hasColors && (fg != curses.ColorDefault || bg != curses.ColorDefault):
		l.attr |= curses.ColorAttr(fg, bg)
	case !hasColors && isDark(fg):
		// Dark text is meant for a light background, such as a selected item's.
		l.attr ^= curses.AttrReverse
	}
	if style.GetUnderlineStyle() != tcell.UnderlineStyleNone {
		l.attr |= underlineOf(style.GetUnderlineStyle())
		l.underlineColor = colorOf(style.GetUnderlineColor())
	}
	if style != style.Url("") {
		l.link = linkOf(style)
	}
	return l
}

func colorOf(c tcell.Color) curses.Color {
	index := c &^ tcell.ColorValid
	switch {
	case c.IsRGB():
		r, g, b := c.RGB()
		return curses.RGB(uint8(r), uint8(g), uint8(b))
	case c.Valid() && index <= 255:
		return curses.Indexed(uint8(index))
	}
	return curses.ColorDefault
}

// isDark reports whether c is nearer to black than to white. A default color is not.
func isDark(c curses.Color) bool {
	return c.Contrast(curses.RGB(255, 255, 255)) > c.Contrast(curses.RGB(0, 0, 0))
}

func underlineOf(style tcell.UnderlineStyle) curses.Attr {
	switch style {
	case tcell.UnderlineStyleDouble:
		return curses.AttrUnderlineDouble
	case tcell.UnderlineStyleCurly:
		return curses.AttrUnderlineCurly
	case tcell.UnderlineStyleDotted:
		return curses.AttrUnderlineDotted
	case tcell.UnderlineStyleDashed:
		return curses.AttrUnderlineDashed
	}
	return curses.AttrUnderline
}

// linkOf reads a field that tcell v2 has no method for. Should a later version
// rename it, text is drawn without its link.
func linkOf(style tcell.Style) string {
	field := reflect.ValueOf(style).FieldByName("url")
	if field.Kind() != reflect.String {
		return ""
	}
	return field.String()
}
