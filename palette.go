package curses

import (
	"cmp"
	"fmt"

	"github.com/purecurses/curses/internal/colors"
)

// CanChangeColor reports whether InitColor can work (can_change_color).
func (s *Screen) CanChangeColor() bool {
	if !s.lock() {
		return false
	}
	defer s.mu.Unlock()
	return s.color.support.ChangesColors
}

// InitColor redefines color c, with components from 0 to 1000 (init_color). Its
// cells change at once. Suspend and Close put the terminal's own color back.
//
// Where a terminal is known to ignore the change or to keep it for good, as
// Konsole, urxvt and Windows consoles do, the color is drawn as its RGB value.
// [WithSoftPalette] does that on every terminal.
func (s *Screen) InitColor(c Color, r, g, b int) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if err := s.color.checkStarted(); err != nil {
		return err
	}
	if !s.color.support.ChangesColors {
		return fail(ErrUnsupported, "terminal %q cannot change its colors; see WithSoftPalette", s.name)
	}
	err := cmp.Or(
		checkRange("color", int(c), 0, s.color.support.Colors-1),
		checkRange("red", r, 0, colors.Full),
		checkRange("green", g, 0, colors.Full),
		checkRange("blue", b, 0, colors.Full),
	)
	if err != nil {
		return err
	}
	s.color.palette.Define(colors.Color(c), colors.Components{r, g, b})
	s.color.pens.ColorDefined(colors.Color(c))
	return s.send()
}

// ColorContent returns the components of color c, from 0 to 1000 (color_content).
// Until InitColor or [Screen.QueryColors] they are the usual values, which a
// user's theme may differ from. It also takes an [RGB] or [Indexed] color.
//
// For [ColorDefault] it returns the terminal's own background, once QueryColors has
// been told that. [Screen.Resolve] gives both of the terminal's colors.
func (s *Screen) ColorContent(c Color) (r, g, b int, err error) {
	if !s.lock() {
		return 0, 0, 0, ErrClosed
	}
	defer s.mu.Unlock()
	if err := s.color.checkStarted(); err != nil {
		return 0, 0, 0, err
	}
	if c == ColorDefault {
		c = Color(s.color.palette.Reported(colors.Background))
	}
	if c < 0 || !s.color.accepts(c) {
		return 0, 0, 0, outOfRange("color", int(c), 0, s.color.support.Colors-1)
	}
	components := s.color.palette.Content(colors.Color(c))
	return components[0], components[1], components[2], nil
}

// Resolve returns the [RGB] colors in which text with a is shown now: after pairs,
// default colors, the depth and reverse have had their effect. A color of the palette
// has the value that InitColor or [Screen.QueryColors] has given it, or else xterm's.
// One of the terminal's own two colors is [ColorDefault] until QueryColors has been
// told its value.
//
// A cell's own attributes, as [Window.InCh] returns them, are the ones to pass. No
// window's colors are added, so AttrNormal and [ColorInherit] stand for pair 0.
func (s *Screen) Resolve(a Attr) (fg, bg Color) {
	if !s.lock() {
		return ColorDefault, ColorDefault
	}
	defer s.mu.Unlock()
	shownFG, shownBG := s.color.pens.Resolve(colors.Attr(a), s.stdscr.core.BackgroundAttr())
	return Color(shownFG), Color(shownBG)
}

// A Depth is how many colors a screen draws with. Colors beyond it are reduced so that
// text stays readable and highlights stand out, and otherwise to the nearest. It
// changes no answer of the curses calls, such as [Screen.Colors].
type Depth int

// The depths. Each but the first is its number of colors.
const (
	DepthNone Depth = 0
	Depth8    Depth = 8
	Depth16   Depth = 16
	Depth88   Depth = 88
	Depth256  Depth = 256
	DepthRGB  Depth = 1 << 24
)

// String returns "no color", "24-bit color", or text such as "256 colors".
func (d Depth) String() string {
	switch d {
	case DepthNone:
		return "no color"
	case DepthRGB:
		return "24-bit color"
	}
	return fmt.Sprintf("%d colors", int(d))
}

// Depth returns the depth in use, which follows from the terminal's entry,
// COLORTERM, NO_COLOR and [Screen.Probe] unless it has been set.
func (s *Screen) Depth() Depth {
	if !s.lock() {
		return DepthNone
	}
	defer s.mu.Unlock()
	return Depth(s.color.pens.Depth())
}

// SetDepth overrides the depth from the next refresh on, as [WithDepth] does
// from the start. A terminal that cannot be made to use d gets the nearest depth
// below it, which Depth then returns.
func (s *Screen) SetDepth(d Depth) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if err := d.check(); err != nil {
		return err
	}
	s.color.pens.SetDepth(colors.Depth(d))
	s.color.depthIsChosen = true
	return nil
}

func (d Depth) check() error {
	switch d {
	case DepthNone, Depth8, Depth16, Depth88, Depth256, DepthRGB:
		return nil
	}
	return fail(ErrInvalid, "depth %d is none of 0, 8, 16, 88, 256 and %d", int(d), int(DepthRGB))
}

// A Theme tells whether the terminal's background is dark or light.
type Theme int

// The themes.
const (
	ThemeUnknown Theme = iota
	ThemeDark
	ThemeLight
)

// String returns "dark", "light" or "unknown".
func (t Theme) String() string {
	switch t {
	case ThemeDark:
		return "dark"
	case ThemeLight:
		return "light"
	}
	return "unknown"
}

// Theme returns what [Screen.QueryColors], a [KeyTheme] or [Screen.SetTheme] has
// told last. Before any of them it goes by COLORFGBG, which some terminals set.
func (s *Screen) Theme() Theme {
	if !s.lock() {
		return ThemeUnknown
	}
	defer s.mu.Unlock()
	return s.theme
}

// SetTheme tells the screen its terminal's theme, for when that is unknown and the
// user has named it. It sends nothing. From the next refresh on, colors are
// reduced so that they keep their meaning on that background.
func (s *Screen) SetTheme(t Theme) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if err := checkRange("theme", int(t), int(ThemeUnknown), int(ThemeLight)); err != nil {
		return err
	}
	s.assumeTheme(t)
	return nil
}

// setTheme takes in a theme that the terminal has reported.
func (s *Screen) setTheme(dark bool) {
	if dark {
		s.assumeTheme(ThemeDark)
	} else {
		s.assumeTheme(ThemeLight)
	}
}

func (s *Screen) assumeTheme(t Theme) {
	if t == s.theme {
		return
	}
	s.theme = t
	s.color.palette.AssumeTheme(t == ThemeLight)
	s.color.pens.PaletteLearned()
}
