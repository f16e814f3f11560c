package colors

import (
	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/meaning"
	"github.com/purecurses/curses/internal/render"
)

// Reduces implements [render.PenSource]. It reports whether any color has been
// reduced at the present depth.
func (p *Pens) Reduces() bool { return p.reducer != nil }

// reverseStyles each swap the two colors of a pen.
const reverseStyles = render.Reverse | render.Standout

// reduce replaces the RGB colors of a pen with indexes.
func (p *Pens) reduce(pen render.Pen, picture bool) render.Pen {
	if picture {
		pen.FG, pen.BG = p.pageRules().InPicture(pen.FG), p.pageRules().InPicture(pen.BG)
		return pen
	}
	wanted := meaning.Colors{FG: pen.FG, BG: pen.BG, Reversed: pen.Style&reverseStyles != 0}
	wanted.Bold = pen.Style&render.Bold != 0
	shown := p.pageRules().Reduce(wanted)
	if !shown.Bold {
		pen.Style &^= render.Bold
	}
	pen.FG, pen.BG = shown.FG, shown.BG
	return withReverse(pen, shown.Reversed)
}

// withoutColors returns the pen that stands in for two colors where none is sent.
func (p *Pens) withoutColors(pen render.Pen, fg, bg Color, picture bool) render.Pen {
	wanted := meaning.Colors{FG: p.penColor(fg), BG: p.penColor(bg), Reversed: pen.Style&reverseStyles != 0}
	if picture {
		return withReverse(pen, p.pageRules().ReversesPicture(wanted))
	}
	return withReverse(pen, p.pageRules().Reverses(wanted))
}

func withReverse(pen render.Pen, reversed bool) render.Pen {
	switch {
	case !reversed:
		pen.Style &^= reverseStyles
	case pen.Style&reverseStyles == 0:
		pen.Style |= render.Reverse
	}
	return pen
}

// reducePicture gives the nearest colors to pens whose two are both RGB.
func (p *Pens) reducePicture(pens []render.Pen) {
	var values [chroma.MostAtOnce]chroma.RGB
	var indexes [chroma.MostAtOnce]uint8
	for len(pens) > 0 {
		part := pens[:min(len(pens), chroma.MostAtOnce/2)]
		for i, pen := range part {
			values[i] = chroma.RGB(pen.FG & MaxPlain)
			values[len(part)+i] = chroma.RGB(pen.BG & MaxPlain)
		}
		p.paletteReducer().NearestOfEach(values[:2*len(part)], indexes[:])
		for i := range part {
			part[i].FG = render.Color(indexes[i])
			part[i].BG = render.Color(indexes[len(part)+i])
		}
		pens = pens[len(part):]
	}
}

// paletteReducer makes the reducer when it is first needed, and again when the palette has changed.
func (p *Pens) paletteReducer() *chroma.Reducer {
	if p.reducer == nil {
		size := min(int(p.depth), max(p.plainLimit, p.indexedLimit, 1))
		values := make([]chroma.RGB, size)
		for slot := range values {
			values[slot] = p.palette.SlotValue(slot)
		}
		p.reducer = chroma.NewReducer(values)
	}
	return p.reducer
}

// pageRules makes the rules when they are first needed. A screen that reduces
// nothing never looks for its page.
func (p *Pens) pageRules() *meaning.Rules {
	if p.rules != nil {
		return p.rules
	}
	var reducer *chroma.Reducer
	if p.depth != DepthNone {
		reducer = p.paletteReducer()
	}
	p.rules = meaning.NewRules(p.palette, reducer)
	p.formerRules = meaning.NewRules(p.palette, reducer)
	p.rules.SetPage(p.findPage())
	return p.rules
}
