package curses

import (
	"fmt"
	"image/color"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/pairtable"
)

// A Color is the terminal's color of that number, [ColorDefault], or what [RGB]
// or [Indexed] returns.
type Color int32

// The eight basic colors, COLOR_BLACK and so on.
const (
	ColorBlack Color = iota
	ColorRed
	ColorGreen
	ColorYellow
	ColorBlue
	ColorMagenta
	ColorCyan
	ColorWhite
)

// ColorDefault stands for the color of pair 0, which after
// [Screen.UseDefaultColors] is the terminal's own.
const ColorDefault Color = -1

const (
	rgbTag       = Color(colors.RGBTag)
	indexedTag   = Color(colors.IndexedTag)
	invalidColor = Color(colors.Invalid)
)

// RGB returns a color that every terminal shows as nearly as it can.
func RGB(r, g, b uint8) Color { return rgbTag | Color(chroma.Pack(r, g, b)) }

// Indexed returns entry n of the usual 256 colors, which every terminal shows as
// nearly as it can. Color(n), in contrast, is refused by a terminal with fewer.
func Indexed(n uint8) Color { return indexedTag | Color(n) }

func (c Color) isRGB() bool { return colors.Color(c).IsRGB() }

func (c Color) isIndexed() bool { return colors.Color(c).IsIndexed() }

// colorState is all that one screen knows about color. The calls in this file, in
// pair.go and in palette.go check the manual's rules, change the table or the
// palette, and tell pens what has changed.
type colorState struct {
	terminal        string // its name, for errors
	support         colors.Support
	acceptsDefaults bool // a negative color stands for ColorDefault
	depthIsChosen   bool // by the program or by NO_COLOR, so that Probe leaves it alone

	table   pairtable.Table
	palette colors.Palette
	pens    colors.Pens
}

// setUp is no constructor because the parts point at each other.
func (c *colorState) setUp(terminal string, support colors.Support, depth Depth, screen *cell.View) {
	c.terminal = terminal
	c.support = support
	c.palette = colors.NewPalette(&c.support)
	c.pens = colors.NewPens(&c.support, &c.table, &c.palette, screen, colors.Depth(depth))
}

// HasColors reports whether the terminal can show colors (has_colors).
func (s *Screen) HasColors() bool {
	if !s.lock() {
		return false
	}
	defer s.mu.Unlock()
	return s.color.support.Colors > 0
}

// StartColor turns color on for this screen (start_color). It must come before
// the other color calls, and may be repeated. Pair 0 is then white on black.
// On a monochrome terminal it returns [ErrNoColors], and drawing goes on without.
func (s *Screen) StartColor() error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if s.color.support.Colors == 0 {
		return s.color.checkStarted()
	}
	if !s.color.pens.Started() {
		s.color.pens.Start()
	}
	s.output.pending.defaultColors = true
	return s.send()
}

// Colors returns how many colors the terminal has, or 0 before StartColor (COLORS).
func (s *Screen) Colors() int {
	count, _ := s.counts()
	return count
}

// ColorPairs returns how many pairs the terminal has, pair 0 included, or 0
// before StartColor (COLOR_PAIRS).
func (s *Screen) ColorPairs() int {
	_, pairs := s.counts()
	return pairs
}

func (s *Screen) counts() (colorCount, pairCount int) {
	if !s.lock() {
		return 0, 0
	}
	defer s.mu.Unlock()
	if !s.color.pens.Started() {
		return 0, 0
	}
	return s.color.support.Colors, s.color.support.Pairs
}

// UseDefaultColors makes pair 0 the terminal's own colors, and lets pairs use
// them as [ColorDefault] (use_default_colors). That keeps a background
// transparent. It may come before StartColor. On a monochrome terminal it returns
// [ErrNoColors].
func (s *Screen) UseDefaultColors() error { return s.AssumeDefaultColors(ColorDefault, ColorDefault) }

// AssumeDefaultColors is like UseDefaultColors, but makes pair 0 fg on bg
// (assume_default_colors). The screen changes at the next refresh.
func (s *Screen) AssumeDefaultColors(fg, bg Color) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	c := &s.color
	if c.support.Colors == 0 {
		// The error is also ErrUnsupported, as for any other terminal without default colors.
		return &failure{ErrNoColors, fmt.Sprintf("terminal %q has no colors", s.name), ErrUnsupported}
	}
	if !c.support.HasDefaults {
		return fail(ErrUnsupported, "terminal %q has no default colors", s.name)
	}
	fg, bg = max(fg, ColorDefault), max(bg, ColorDefault)
	for _, color := range [...]Color{fg, bg} {
		if color != ColorDefault && !c.accepts(color) {
			return outOfRange("color", int(color), -1, c.support.Colors-1)
		}
	}
	c.acceptsDefaults = true
	c.pens.SetPairZero(colors.Color(fg), colors.Color(bg))
	return nil
}

func (c *colorState) checkStarted() error {
	switch {
	case c.pens.Started():
		return nil
	case c.support.Colors == 0:
		return fail(ErrNoColors, "terminal %q has no colors", c.terminal)
	}
	return ErrColorNotStarted
}

// accepts reports whether a pair may have that color.
func (c *colorState) accepts(color Color) bool {
	if color < 0 {
		return c.acceptsDefaults
	}
	return int(color) < c.support.Colors || color.isRGB() || color.isIndexed()
}

// checkColors says why a pair may not have those colors, if so.
func (c *colorState) checkColors(fg, bg Color) error {
	if err := c.checkStarted(); err != nil {
		return err
	}
	highest := c.support.Colors - 1
	for _, color := range [...]Color{fg, bg} {
		switch {
		case c.accepts(color):
		case color < 0:
			return fail(ErrRange, "color %d out of range [0, %d] without UseDefaultColors", int(color), highest)
		default:
			return outOfRange("color", int(color), 0, highest)
		}
	}
	return nil
}

// ColorOf returns the [RGB] color of c without its alpha, or [ColorDefault] if c
// is nil or wholly transparent.
func ColorOf(c color.Color) Color {
	if c == nil {
		return ColorDefault
	}
	straight := color.NRGBAModel.Convert(c).(color.NRGBA)
	if straight.A == 0 {
		return ColorDefault
	}
	return RGB(straight.R, straight.G, straight.B)
}

// RGBA implements [color.Color]. An [Indexed] color or a plain number up to 255 has
// its value in xterm's default palette. [ColorDefault] and all else that has no known
// value is transparent. For what one terminal really shows, see [Screen.Resolve].
func (c Color) RGBA() (r, g, b, a uint32) {
	value, known := c.usualRGB()
	if !known {
		return 0, 0, 0, 0
	}
	red, green, blue := value.Bytes()
	return color.RGBA{R: red, G: green, B: blue, A: 0xff}.RGBA()
}

// Blend returns the [RGB] color that lies a share t of the way from c to other.
// It blends in the OKLab space, where equal steps look equal. Up to 0 the result
// is c itself, and from 1 on it is other.
//
// [Indexed] colors and plain numbers up to 255 count as in xterm's default
// palette, whatever the user's theme or InitColor has made of them. ColorDefault
// and larger numbers have no known value, so with one of those Blend returns the
// nearer end. [Screen.QueryColors] finds out the terminal's real colors.
//
// Screens show little of the first steps up from black: 10% of the way to white is
// only #030303. For a raised surface that shows on any page, blend until
// [Color.Contrast] with the page is about 1.25.
func (c Color) Blend(other Color, t float64) Color {
	from, fromKnown := c.usualRGB()
	to, toKnown := other.usualRGB()
	between := 0 < t && t < 1
	switch {
	case between && fromKnown && toKnown:
		return RGB(chroma.Blend(from, to, t).Bytes())
	case t >= 0.5:
		return other
	}
	return c
}

// Contrast returns the contrast ratio of two colors as WCAG 2 defines it, from 1
// for equal ones to 21 for black and white. Their order does not matter. WCAG
// asks for 4.5 between text and its background.
//
// Colors count as in [Color.Blend]. If one has no known value, Contrast returns 0.
func (c Color) Contrast(other Color) float64 {
	a, aKnown := c.usualRGB()
	b, bKnown := other.usualRGB()
	if !aKnown || !bKnown {
		return 0
	}
	return chroma.Contrast(a, b)
}

// usualRGB returns the value that c has where no terminal says otherwise.
func (c Color) usualRGB() (value chroma.RGB, known bool) {
	switch {
	case c.isRGB():
		return chroma.RGB(c & colors.MaxPlain), true
	case c.isIndexed(), 0 <= c && c <= 255:
		return chroma.Xterm(uint8(c)), true
	}
	return 0, false
}
