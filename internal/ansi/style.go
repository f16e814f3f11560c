package ansi

import (
	"bytes"

	"github.com/purecurses/curses/internal/render"
)

// A Style is all that sequences say about the look of text. The zero Style is plain.
type Style struct {
	FG, BG         Color
	UnderlineColor Color
	Attributes     Attributes
	Underline      Underline
	Link           string // as it came, so it may hold controls
}

// A Color is a color as SGR names it. The zero Color is the default.
type Color struct {
	Space   ColorSpace
	Index   uint8 // in Basic and Indexed
	R, G, B uint8 // in RGB
}

// A ColorSpace is a way to name colors.
type ColorSpace uint8

const (
	Default ColorSpace = iota
	Basic              // the eight of SGR 30 to 37
	Indexed            // the usual 256
	RGB
)

// Attributes is a set of video attributes.
type Attributes render.Style

const (
	Bold      = Attributes(render.Bold)
	Dim       = Attributes(render.Dim)
	Italic    = Attributes(render.Italic)
	Blink     = Attributes(render.Blink)
	Reverse   = Attributes(render.Reverse)
	Invisible = Attributes(render.Invisible)
	Strike    = Attributes(render.Strike)
)

// An Underline is a style of underline, numbered as in SGR 4:n.
type Underline uint8

const (
	NoUnderline Underline = iota
	Single
	Double
	Curly
	Dotted
	Dashed
)

// A fieldList reads fields that one separator stands between.
type fieldList struct {
	rest      []byte
	separator byte
	ended     bool
}

// next returns the next field, which may be empty, and reports whether there was one.
func (l *fieldList) next() (field []byte, ok bool) {
	if l.ended {
		return nil, false
	}
	field, rest, more := bytes.Cut(l.rest, []byte{l.separator})
	l.rest = rest
	l.ended = !more
	return field, true
}

// nextNumber returns -1 past the end.
func (l *fieldList) nextNumber() int {
	field, ok := l.next()
	if !ok {
		return -1
	}
	return number(field)
}

// number returns 0 for an empty field, and -1 for one that is no number from 0 to 255.
func number(field []byte) int {
	n := 0
	for _, digit := range field {
		n = n*10 + int(digit-'0')
		if digit > '9' || n > 255 {
			return -1
		}
	}
	return n
}

// applySGR takes the parameters of an SGR, which are digits, colons and
// semicolons. It passes over those that it does not know.
func (s *Style) applySGR(parameters []byte) {
	list := fieldList{rest: parameters, separator: ';'}
	for !list.ended {
		parameter, _ := list.next()
		parts := fieldList{rest: parameter, separator: ':'}
		code := parts.nextNumber()
		switch {
		case code == 38:
			s.FG.read(&parts, &list)
		case code == 48:
			s.BG.read(&parts, &list)
		case code == 58:
			s.UnderlineColor.read(&parts, &list)
		case parts.ended:
			s.applyCode(code)
		case code == 4:
			underline := parts.nextNumber()
			if 0 <= underline && underline <= int(Dashed) {
				s.Underline = Underline(underline)
			}
		}
	}
}

// read reads what follows 38, 48 or 58: in the other parts of that parameter, or
// else in the rest of the list. A color that is incomplete or out of range
// leaves c as it is.
//
//	38;5;n   38;2;r;g;b   38:5:n   38:2:r:g:b   38:2:space:r:g:b   38;2::r:g:b
func (c *Color) read(parts, list *fieldList) {
	withSemicolons := parts.ended
	if withSemicolons {
		parameter, _ := list.next()
		*parts = fieldList{rest: parameter, separator: ':'}
	}
	mode := parts.nextNumber()
	values := parts
	if withSemicolons && parts.ended {
		values = list
	}
	switch mode {
	case 5:
		index := values.nextNumber()
		if index >= 0 {
			*c = Color{Space: Indexed, Index: uint8(index)}
		}
	case 2:
		namesSpace := values == parts && bytes.Count(parts.rest, []byte(":")) >= 3
		if namesSpace {
			values.next()
		}
		r := values.nextNumber()
		g := values.nextNumber()
		b := values.nextNumber()
		if min(r, g, b) >= 0 {
			*c = Color{Space: RGB, R: uint8(r), G: uint8(g), B: uint8(b)}
		}
	}
}

// applyCode takes a parameter that stands by itself.
func (s *Style) applyCode(code int) {
	switch code {
	case 0:
		*s = Style{Link: s.Link}
	case 1:
		s.Attributes |= Bold
	case 2:
		s.Attributes |= Dim
	case 3:
		s.Attributes |= Italic
	case 4:
		s.Underline = Single
	case 5, 6:
		s.Attributes |= Blink
	case 7:
		s.Attributes |= Reverse
	case 8:
		s.Attributes |= Invisible
	case 9:
		s.Attributes |= Strike
	case 21:
		s.Underline = Double
	case 22:
		s.Attributes &^= Bold | Dim
	case 23:
		s.Attributes &^= Italic
	case 24:
		s.Underline = NoUnderline
	case 25:
		s.Attributes &^= Blink
	case 27:
		s.Attributes &^= Reverse
	case 28:
		s.Attributes &^= Invisible
	case 29:
		s.Attributes &^= Strike
	default:
		s.applyColorCode(code)
	}
}

func (s *Style) applyColorCode(code int) {
	const firstBright = 8
	switch {
	case 30 <= code && code <= 37:
		s.FG = Color{Space: Basic, Index: uint8(code - 30)}
	case 40 <= code && code <= 47:
		s.BG = Color{Space: Basic, Index: uint8(code - 40)}
	case 90 <= code && code <= 97:
		s.FG = Color{Space: Indexed, Index: uint8(code - 90 + firstBright)}
	case 100 <= code && code <= 107:
		s.BG = Color{Space: Indexed, Index: uint8(code - 100 + firstBright)}
	case code == 39:
		s.FG = Color{}
	case code == 49:
		s.BG = Color{}
	case code == 59:
		s.UnderlineColor = Color{}
	}
}
