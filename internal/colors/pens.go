package colors

import (
	"github.com/purecurses/curses/internal/bitset"
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/meaning"
	"github.com/purecurses/curses/internal/pairtable"
	"github.com/purecurses/curses/internal/render"
)

// styleMask covers the video attributes of an Attr, which are those of a pen.
const styleMask = Attr(render.Strike<<1 - 1)

// Pens gives the renderer the pen for each cell. It only reads the pair table and
// the palette, so whoever changes those has to tell it.
type Pens struct {
	support *Support
	pairs   *pairtable.Table
	palette *Palette

	started        bool // no color is drawn until then
	zeroFG, zeroBG Color

	depth        Depth
	plainLimit   int             // the plain numbers below this are sent as they are
	indexedLimit int             // and so are the Indexed colors below this
	reducer      *chroma.Reducer // see paletteReducer
	rules        *meaning.Rules  // see pageRules
	formerRules  *meaning.Rules  // room for FollowPage
	survey       survey

	onScreen bitset.Set  // has at least the pairs that the terminal shows
	stale    [2]staleSet // by When
}

// NewPens returns pens that draw no color until Start. Pair 0 is white on black.
func NewPens(support *Support, pairs *pairtable.Table, palette *Palette, screen *cell.View, depth Depth) Pens {
	p := Pens{support: support, pairs: pairs, palette: palette, zeroFG: 7, zeroBG: 0}
	p.survey.screen = screen
	p.SetDepth(depth)
	return p
}

// Start has colors drawn from the next update on.
func (p *Pens) Start() {
	p.started = true
	p.stale[AtUpdate].all = true
}

// Started reports whether Start has been called.
func (p *Pens) Started() bool { return p.started }

// PairZero returns the colors of pair 0.
func (p *Pens) PairZero() (fg, bg Color) { return p.zeroFG, p.zeroBG }

// SetPairZero changes pair 0 from the next update on.
func (p *Pens) SetPairZero(fg, bg Color) {
	if fg != p.zeroFG || bg != p.zeroBG {
		p.zeroFG, p.zeroBG = fg, bg
		p.stale[AtUpdate].all = true
	}
}

// Depth returns the depth in use.
func (p *Pens) Depth() Depth { return p.depth }

// SetDepth uses d from the next update on, or the nearest below it that the terminal can.
func (p *Pens) SetDepth(d Depth) {
	p.depth = p.support.nearestDepth(d)
	p.plainLimit = p.support.Slots
	p.indexedLimit = p.support.usualSlots()
	usesOwnPalette := p.depth == DepthRGB || p.depth == DepthNone || p.depth == p.support.PaletteDepth()
	if !usesOwnPalette {
		p.plainLimit = min(p.support.Slots, int(p.depth))
		p.indexedLimit = int(p.depth)
	}
	if p.depth == DepthRGB && p.support.HasBrights {
		p.indexedLimit = max(p.indexedLimit, 16)
	}
	p.reducer, p.rules = nil, nil
	p.stale[AtUpdate].all = true
}

// Pen implements [render.PenSource].
func (p *Pens) Pen(key uint64) render.Pen {
	a := Attr(key)
	pen := render.Pen{FG: render.Default, BG: render.Default, Style: render.Style(a & styleMask)}
	fg, bg, colored := p.colorsOf(a)
	switch {
	case !p.started:
		return pen
	case p.depth == DepthNone:
		return p.withoutColors(pen, fg, bg, cell.IsPicture(key))
	case p.support.SelectsPairs:
		colored = colored && !a.HasOwnColors()
		if colored {
			pen.FG, pen.BG = render.Color(a.Pair()), render.Color(a.Pair())
		}
	default:
		pen.FG, pen.BG = p.penColor(fg), p.penColor(bg)
		if p.depth != DepthRGB && max(pen.FG, pen.BG) >= render.RGB {
			pen = p.reduce(pen, cell.IsPicture(key))
		}
	}
	// For ncv, pair 0 counts as a color unless one of its sides is the default.
	if pen.Style&p.support.NotWithColor != 0 && (colored || min(fg, bg) != Default) {
		return withoutStyles(pen, p.support.NotWithColor)
	}
	return pen
}

// HasOwnColors implements [render.PenSource].
func (p *Pens) HasOwnColors(key uint64) bool { return Attr(key).HasOwnColors() }

// withoutStyles drops attributes from a pen, and makes up for reverse by swapping its colors.
func withoutStyles(pen render.Pen, styles render.Style) render.Pen {
	if pen.Style&styles&render.Reverse != 0 {
		pen.FG, pen.BG = pen.BG, pen.FG
	}
	pen.Style &^= styles
	return pen
}

// UnderlineColor implements [render.PenSource]. It returns the default, which is
// the color of the text, for a color that cannot be shown.
func (p *Pens) UnderlineColor(color int32, pen render.Pen) render.Color {
	c := p.widen(max(Color(color), Default))
	drawsColors := p.started && p.depth != DepthNone && !p.support.SelectsPairs
	if !drawsColors || c == Default || c > MaxPlain && !c.IsRGB() && !c.IsIndexed() {
		return render.Default
	}
	wanted := p.penColor(c)
	if p.depth == DepthRGB || wanted < render.RGB {
		return wanted
	}
	shown := meaning.Colors{FG: pen.FG, BG: pen.BG, Reversed: pen.Style&reverseStyles != 0}
	return p.pageRules().Underline(wanted, shown)
}

// colorsOf returns the colors that a is drawn in, and whether they are its own
// rather than those of pair 0. It notes that the pair of a is on the screen.
func (p *Pens) colorsOf(a Attr) (fg, bg Color, colored bool) {
	if a.HasOwnColors() {
		fg, bg = a.OwnColors()
		fg, bg = p.widen(fg), p.widen(bg)
		colored = fg != Invalid && bg != Invalid
	} else if pair := int(a.Pair()); p.isPair(pair) {
		p.onScreen.Add(pair)
		pairFG, pairBG, defined := p.pairs.Colors(pair)
		fg, bg = Color(pairFG), Color(pairBG)
		colored = defined
	}
	if !colored || fg == Default {
		fg = p.zeroFG
	}
	if !colored || bg == Default {
		bg = p.zeroBG
	}
	return fg, bg, colored
}

// isPair reports whether the terminal has a pair of that number, other than 0.
func (p *Pens) isPair(pair int) bool { return pair > 0 && pair < p.support.Pairs }

// widen takes a plain number that the terminal lacks for an Indexed color, if it can be one.
func (p *Pens) widen(c Color) Color {
	switch {
	case int(c) < p.support.Colors || c > MaxPlain:
		return c
	case c <= 255:
		return IndexedTag | c
	}
	return Invalid
}

// penColor returns a color as an index if the terminal has it as one, and else as RGB.
func (p *Pens) penColor(c Color) render.Color {
	switch {
	case c.IsRGB():
		return render.RGB | render.Color(c&MaxPlain)
	case int(c) < p.plainLimit && p.palette.defined == nil: // Default too
		return render.Color(c)
	}
	return p.uncommonPenColor(c)
}

// uncommonPenColor is apart so that the compiler inlines penColor.
func (p *Pens) uncommonPenColor(c Color) render.Color {
	redefined := false
	if p.support.SoftPalette {
		_, redefined = p.palette.defined[c]
	}
	switch {
	case int(c) < p.plainLimit && !redefined:
		return render.Color(c)
	case c.IsIndexed() && int(uint8(c)) < p.indexedLimit:
		return render.Color(uint8(c))
	}
	return render.RGB | render.Color(p.palette.value(c))
}
