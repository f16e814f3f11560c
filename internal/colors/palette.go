package colors

import (
	"github.com/purecurses/curses/internal/bitset"
	"github.com/purecurses/curses/internal/chroma"
)

// Full is the most of a component in init_color and color_content.
const Full = 1000

// Components are red, green and blue, each from 0 to Full.
type Components [3]int

// A Reported color is red, green and blue in 16 bits each, as a terminal tells them.
type Reported = [3]uint16

// A Palette knows what each color looks like: as the program has defined it, else
// as the terminal has reported it, else as in xterm. It also keeps the terminal's
// own palette in step with the definitions.
type Palette struct {
	support *Support

	defined         map[Color]Components
	reported        map[int]Reported // what the slots held before any definition
	reportedDefault map[Side]Reported
	lightTheme      bool

	unsentSlots  bitset.Set
	unsentPairs  bitset.Set // on a terminal that DefinesPairs
	changedSlots bitset.Set // these are to be put back
	changedPairs bool
}

// NewPalette returns the palette of a terminal that has not been asked or changed.
func NewPalette(support *Support) Palette { return Palette{support: support} }

// Define gives a plain color number new components.
func (p *Palette) Define(c Color, components Components) {
	if p.defined == nil {
		p.defined = map[Color]Components{}
	}
	p.defined[c] = components
	if !p.support.SoftPalette {
		p.unsentSlots.Add(int(c))
	}
	p.ResendPairs()
}

// LearnSlot notes what the terminal has reported of one slot.
func (p *Palette) LearnSlot(slot int, value Reported) {
	if p.reported == nil {
		p.reported = map[int]Reported{}
	}
	p.reported[slot] = value
}

// LearnDefault notes what the terminal has reported of one of its own colors.
func (p *Palette) LearnDefault(side Side, value Reported) {
	if p.reportedDefault == nil {
		p.reportedDefault = map[Side]Reported{}
	}
	p.reportedDefault[side] = value
}

// AssumeTheme says whether the terminal's own colors are black on white, or white
// on black. That replaces a report of the opposite.
func (p *Palette) AssumeTheme(light bool) {
	if light != p.LooksLight() {
		clear(p.reportedDefault)
	}
	p.lightTheme = light
}

// LooksLight reports whether the terminal's own background is the lighter of its two colors.
func (p *Palette) LooksLight() bool {
	middle := 0.6 // the lightness of #808080
	fg, ok := p.reportedDefault[Foreground]
	if ok && FromReport(fg) != p.defaultValue(Background) {
		middle = FromReport(fg).Lab().L
	}
	return p.defaultValue(Background).Lab().L >= middle
}

// Content returns the components of a color other than Default.
func (p *Palette) Content(c Color) Components {
	if components, ok := p.defined[c]; ok {
		return components
	}
	n := int(c)
	_, reported := p.reported[n]
	if c > MaxPlain || reported {
		return toComponents(p.value(c))
	}
	if p.support.isDirect(c) {
		return p.support.Direct.Unpack(n, Full)
	}
	hasCube := p.support.Slots == 88 || p.support.Slots >= 256
	if hasCube && n >= 16 && n <= 255 {
		return toComponents(p.value(c))
	}
	// This is the table of ncurses: one bit for each component.
	level := Full
	if n < 8 {
		level = 680
	}
	return Components{n & 1 * level, n >> 1 & 1 * level, n >> 2 & 1 * level}
}

// value returns what a color other than Default looks like.
func (p *Palette) value(c Color) chroma.RGB {
	if components, ok := p.defined[c]; ok {
		return fromComponents(components)
	}
	switch {
	case c.IsRGB():
		return chroma.RGB(c & MaxPlain)
	case c.IsIndexed() && int(uint8(c)) < p.support.usualSlots():
		return p.SlotValue(int(uint8(c)))
	case c.IsIndexed():
		return chroma.Xterm(uint8(c))
	case p.support.isDirect(c):
		bytes := p.support.Direct.Unpack(int(c), 255)
		return chroma.Pack(uint8(bytes[0]), uint8(bytes[1]), uint8(bytes[2]))
	}
	return p.SlotValue(int(c))
}

// SlotValue returns what the terminal draws for a slot, as far as we know.
func (p *Palette) SlotValue(slot int) chroma.RGB {
	if components, ok := p.defined[Color(slot)]; ok && !p.support.SoftPalette {
		return fromComponents(components)
	}
	if value, ok := p.reported[slot]; ok {
		return FromReport(value)
	}
	if p.support.Slots == 88 && slot < 88 {
		return chroma.Xterm88(uint8(slot))
	}
	return chroma.Xterm(uint8(slot))
}

// defaultValue returns the terminal's own color on one side.
func (p *Palette) defaultValue(side Side) chroma.RGB {
	if value, ok := p.reportedDefault[side]; ok {
		return FromReport(value)
	}
	switch {
	case side == Background && p.lightTheme:
		return chroma.Pack(255, 255, 255)
	case side == Foreground && !p.lightTheme:
		return chroma.Xterm(7) // few terminals write in full white
	}
	return chroma.Pack(0, 0, 0)
}

// Reported returns one of the terminal's own colors as RGB, or Default if it has not told.
func (p *Palette) Reported(side Side) Color {
	value, ok := p.reportedDefault[side]
	if !ok {
		return Default
	}
	return RGBTag | Color(FromReport(value))
}

// DefaultValues returns the terminal's own two colors, as far as we know.
func (p *Palette) DefaultValues() (fg, bg chroma.RGB) {
	return p.defaultValue(Foreground), p.defaultValue(Background)
}

// FromReport cuts a reported color to 8 bits a component.
func FromReport(c Reported) chroma.RGB {
	return chroma.Pack(uint8(c[0]>>8), uint8(c[1]>>8), uint8(c[2]>>8))
}

func fromComponents(c Components) chroma.RGB {
	return chroma.Pack(uint8(c[0]*255/Full), uint8(c[1]*255/Full), uint8(c[2]*255/Full))
}

// toComponents rounds up, so that the values survive fromComponents, which rounds down.
func toComponents(c chroma.RGB) Components {
	scale := func(v uint8) int { return (int(v)*Full + 254) / 255 }
	r, g, b := c.Bytes()
	return Components{scale(r), scale(g), scale(b)}
}
