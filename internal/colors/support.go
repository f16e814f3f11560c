package colors

import (
	"github.com/purecurses/curses/internal/render"
	"github.com/purecurses/curses/internal/terminfo"
)

// Support is what a terminal can do with color. It never changes.
type Support struct {
	Colors, Pairs int // both are 0 on a monochrome terminal
	Slots         int // how many of the colors are slots of a palette
	Direct        terminfo.Direct
	NotWithColor  render.Style // the attributes that ncv forbids
	HighestDepth  Depth

	HasDefaults   bool // it can go back to its own colors
	ChangesColors bool // InitColor works, in the terminal or by a soft palette
	HasBrights    bool // with 24 bits it also takes the bright eight by number, whatever its entry says
	SoftPalette   bool // a redefined color is drawn as its RGB value
	SelectsPairs  bool // it selects whole pairs, by number, and no single colors
	DefinesPairs  bool // it is sent the colors of each pair
}

// A Depth is a curses.Depth: how many colors are drawn with.
type Depth int

const (
	DepthNone Depth = 0
	Depth8    Depth = 8
	Depth16   Depth = 16
	Depth88   Depth = 88
	Depth256  Depth = 256
	DepthRGB  Depth = 1 << 24
)

// PaletteDepth returns the depth of the terminal's palette.
func (s *Support) PaletteDepth() Depth {
	switch {
	case s.Slots >= 256:
		return Depth256
	case s.Slots == 88:
		return Depth88
	case s.Slots >= 16:
		return Depth16
	}
	return Depth8
}

// nearestDepth returns the highest depth up to d that the terminal can use.
func (s *Support) nearestDepth(d Depth) Depth {
	d = min(d, s.HighestDepth)
	// The palettes of 88 and of 256 colors agree only on the first 16.
	has88 := s.PaletteDepth() == Depth88
	switch {
	case d == Depth256 && has88:
		return Depth88
	case d == Depth88 && !has88:
		return Depth16
	}
	return d
}

// usualSlots returns how many slots are numbered as the usual 256 colors are.
func (s *Support) usualSlots() int {
	if s.Slots == 88 {
		return 16
	}
	return s.Slots
}

// isDirect reports whether a plain number is a packed RGB value.
func (s *Support) isDirect(c Color) bool { return s.Direct.Valid() && int(c) >= s.Direct.Indexed }
