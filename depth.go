package curses

import (
	"fmt"

	"github.com/purecurses/curses/internal/chroma"
)

// A Depth is how many colors a screen draws with. Colors beyond it are reduced
// to the nearest. It changes no other call's answer: see [Screen.Colors].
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

// depthState is what follows from the depth in use.
type depthState struct {
	Depth
	plain   int             // the plain color numbers below this are sent as they are
	indexed int             // and so are the Indexed colors below this
	reducer *chroma.Reducer // made when first needed
}

// Depth returns the depth in use, which follows from the terminal's entry,
// COLORTERM and NO_COLOR unless it has been set.
func (s *Screen) Depth() Depth {
	if !s.lock() {
		return DepthNone
	}
	defer s.mu.Unlock()
	return s.color.depth.Depth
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
	s.color.setDepth(d)
	s.color.later.all = true
	return nil
}

func (d Depth) check() error {
	switch d {
	case DepthNone, Depth8, Depth16, Depth88, Depth256, DepthRGB:
		return nil
	}
	return fail(ErrInvalid, "depth %d is none of 0, 8, 16, 88, 256 and %d", int(d), int(DepthRGB))
}

func (c *colorState) setDepth(d Depth) {
	d = min(d, c.highestDepth)
	switch own := c.indexDepth(); {
	case d == Depth256 && own == Depth88: // the two palettes number their colors differently
		d = Depth88
	case d == Depth88 && own != Depth88:
		d = Depth16
	}
	c.depth = depthState{Depth: d, plain: c.indexes, indexed: c.indexes}
	if d != DepthRGB && d != DepthNone && d != c.indexDepth() {
		c.depth.plain, c.depth.indexed = min(c.indexes, int(d)), int(d)
	}
	if c.indexes == 88 {
		c.depth.indexed = min(c.depth.indexed, 16)
	}
}

// reducer returns the reducer for the palette as it is now.
func (c *colorState) reducer() *chroma.Reducer {
	if c.depth.reducer == nil {
		palette := make([]chroma.RGB, min(int(c.depth.Depth), max(c.depth.plain, c.depth.indexed)))
		for n := range palette {
			palette[n] = c.slotValue(n)
		}
		c.depth.reducer = chroma.NewReducer(palette)
	}
	return c.depth.reducer
}

// paletteChanged notes that reduced colors may have other stand-ins now.
func (c *colorState) paletteChanged(when *recoloring) {
	if c.depth.reducer != nil {
		c.depth.reducer, when.reduced = nil, true
	}
}
