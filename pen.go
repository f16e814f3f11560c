package curses

import (
	"github.com/purecurses/curses/internal/bitset"
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/input"
	"github.com/purecurses/curses/internal/render"
)

// Pen tells the renderer how to draw a cell.
func (c *colorState) Pen(look uint64) render.Pen {
	a := Attr(look)
	pen := render.Pen{FG: render.Default, BG: render.Default, Style: render.Style(a & styleMask)}
	fg, bg, colored := c.colorsOf(a)
	switch {
	case !c.started:
		return pen
	case c.depth.Depth == DepthNone:
		if c.lightness(bg, input.Background) > c.lightness(fg, input.Foreground) {
			pen.Style ^= render.Reverse
		}
		return pen
	case c.holdsPairs:
		if colored = colored && !a.hasOwnColors(); colored {
			pen.FG, pen.BG = render.Color(PairNumber(a)), render.Color(PairNumber(a))
		}
	default:
		pen.FG, pen.BG = c.ink(fg), c.ink(bg)
		if c.depth.Depth != DepthRGB && max(pen.FG, pen.BG) >= render.RGB {
			pen.FG, pen.BG = c.reduce(pen.FG, pen.BG, look&cell.BlockBit != 0)
		}
	}
	if lost := pen.Style & c.notWithColor; lost != 0 && (colored || min(fg, bg) >= 0) {
		if pen.Style &^= lost; lost&render.Reverse != 0 {
			pen.FG, pen.BG = pen.BG, pen.FG
		}
	}
	return pen
}

// Reduces reports whether any color has been reduced at the present depth.
func (c *colorState) Reduces() bool { return c.depth.reducer != nil }

// colorsOf returns the colors that a is drawn in, and whether they are its own
// rather than those of pair 0. It notes that a's pair is on the screen.
func (c *colorState) colorsOf(a Attr) (fg, bg Color, own bool) {
	if fg, bg, own = a.Colors(); own {
		fg, bg = c.widen(fg), c.widen(bg)
		own = fg != invalidColor && bg != invalidColor
	} else if p := int(PairNumber(a)); p > 0 && p < c.pairs {
		c.onScreen.Add(p)
		f, b, defined := c.table.Colors(p)
		fg, bg, own = Color(f), Color(b), defined
	}
	if !own || fg == ColorDefault {
		fg = c.zeroFG
	}
	if !own || bg == ColorDefault {
		bg = c.zeroBG
	}
	return fg, bg, own
}

// widen gives a meaning to a plain number that the terminal lacks, if there is one.
func (c *colorState) widen(color Color) Color {
	switch {
	case int(color) < c.colors || color > valueMask:
		return color
	case color <= 255:
		return Indexed(uint8(color))
	}
	return invalidColor
}

// ink returns a color as an index if the terminal has it as one, and else as RGB.
func (c *colorState) ink(color Color) render.Color {
	switch {
	case color.isRGB():
		return render.RGB | render.Color(color&valueMask)
	case int(color) < c.depth.plain && !c.soft:
		return render.Color(color)
	}
	return c.rareInk(color)
}

func (c *colorState) rareInk(color Color) render.Color {
	var value chroma.RGB
	switch components, defined := c.palette.defined[color]; {
	case defined:
		value = fromComponents(components)
	case int(color) < c.depth.plain:
		return render.Color(color)
	case color.isIndexed() && int(uint8(color)) < c.depth.indexed:
		return render.Color(uint8(color))
	case color.isIndexed():
		value = chroma.Xterm(uint8(color))
	case c.direct.Valid() && int(color) >= c.direct.Indexed:
		bytes := c.direct.Unpack(int(color), 255)
		value = chroma.Pack(uint8(bytes[0]), uint8(bytes[1]), uint8(bytes[2]))
	default:
		value = c.slotValue(int(color))
	}
	return render.RGB | render.Color(value)
}

// reduce replaces the RGB colors among fg and bg with indexes. Unless the cell
// is part of a picture, text that was readable stays visible.
func (c *colorState) reduce(fg, bg render.Color, picture bool) (render.Color, render.Color) {
	reducer := c.reducer()
	nearest := func(ink render.Color) render.Color {
		if ink < render.RGB {
			return ink
		}
		return render.Color(reducer.Nearest(chroma.RGB(ink &^ render.RGB)))
	}
	newFG, newBG := nearest(fg), nearest(bg)
	if picture || fg == render.Default {
		return newFG, newBG
	}
	valueOf := func(ink render.Color) chroma.RGB {
		switch {
		case ink == render.Default:
			return c.defaultValue(input.Background)
		case ink >= render.RGB:
			return chroma.RGB(ink &^ render.RGB)
		case int(ink) < reducer.Len():
			return reducer.Color(int(ink))
		}
		return c.slotValue(int(ink))
	}
	if behind := valueOf(newBG); valueOf(newFG) == behind && chroma.Readable(valueOf(fg), valueOf(bg)) {
		if bg == render.Default && c.depth.Depth <= Depth8 {
			return render.Default, newBG // the one color that shows on a background that may be anything
		}
		newFG = render.Color(reducer.NearestBut(valueOf(fg), behind))
	}
	return newFG, newBG
}

// defaultValue returns the terminal's own foreground or background, which are
// taken for white and black until it has been asked.
func (c *colorState) defaultValue(side int) chroma.RGB {
	if value, ok := c.palette.queried[side]; ok {
		return fromReply(value)
	}
	if side == input.Foreground {
		return chroma.Pack(255, 255, 255)
	}
	return 0
}

func (c *colorState) lightness(color Color, side int) float64 {
	if color == ColorDefault {
		return c.defaultValue(side).Lab().L
	}
	return c.value(color).Lab().L
}

// A recoloring names the cells whose pens have changed.
type recoloring struct {
	all     bool
	reduced bool // those with a color that is reduced
	pairs   bitset.Set
	colors  bitset.Set // plain numbers
}

func (r *recoloring) empty() bool { return !r.all && !r.reduced && r.pairs.Empty() && r.colors.Empty() }

// recolor has the renderer mark the cells that r names, and empties r.
func (c *colorState) recolor(renderer *render.Renderer, r *recoloring) {
	if r.empty() {
		return
	}
	c.onScreen.Clear() // colorsOf fills it again, with exactly the pairs in view
	renderer.Recolor(func(attr uint64) bool {
		fg, bg, _ := c.colorsOf(Attr(attr))
		return r.all || r.pairs.Has(int(PairNumber(Attr(attr)))) || r.colors.Has(int(fg)) || r.colors.Has(int(bg)) ||
			r.reduced && max(c.ink(fg), c.ink(bg)) >= render.RGB
	})
	r.all, r.reduced = false, false
	r.pairs.Clear()
	r.colors.Clear()
}
