package colors

import "github.com/purecurses/curses/internal/chroma"

// A Tint is a translucent color that is laid over others.
type Tint struct {
	pens    *Pens
	color   chroma.RGB
	opacity float64
}

// NewTint returns the tint of c. It reports false if that would change nothing,
// as when c is Default or no color at all.
func NewTint(p *Pens, c Color, opacity float64) (t Tint, ok bool) {
	t = Tint{pens: p, opacity: min(opacity, 1)}
	t.color, ok = t.value(c)
	return t, ok && opacity > 0
}

// Attr returns a with the colors that it is shown in, tinted. Reverse stays an
// attribute, since it swaps the tinted colors as it did the others.
func (t *Tint) Attr(a Attr) Attr {
	fg, bg, _ := t.pens.colorsOf(a)
	return a&^ColorMask | ColorAttr(t.side(fg, Foreground), t.side(bg, Background))
}

// UnderlineColor returns c tinted. One that stands for the color of the text stays so.
func (t *Tint) UnderlineColor(c Color) Color {
	value, ok := t.value(c)
	if !ok {
		return c
	}
	return t.over(value)
}

func (t *Tint) side(c Color, side Side) Color {
	value, ok := t.value(c)
	if !ok {
		value = t.pens.palette.defaultValue(side)
	}
	return t.over(value)
}

// value returns what c looks like, if it is a color of its own.
func (t *Tint) value(c Color) (value chroma.RGB, ok bool) {
	if c < 0 {
		return 0, false
	}
	c = t.pens.widen(c)
	if c > MaxPlain && !c.IsRGB() && !c.IsIndexed() {
		return 0, false
	}
	return t.pens.palette.value(c), true
}

func (t *Tint) over(value chroma.RGB) Color {
	if t.opacity == 1 {
		return RGBTag | Color(t.color)
	}
	return RGBTag | Color(chroma.Blend(value, t.color, t.opacity))
}
