package colors

import (
	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/render"
)

// Resolve returns the RGB colors in which text with a is shown, after any reverse. One of
// the terminal's own that it has not reported is Default.
func (p *Pens) Resolve(a, stdscrBackground Attr) (fg, bg Color) {
	if p.rules == nil {
		p.survey.background = stdscrBackground
	}
	if a.Inherits() {
		a = a.Inheriting(Default, Default)
	}
	pen := p.Pen(uint64(a.Defined()))
	if p.support.SelectsPairs && pen.FG != render.Default { // the pen has the pair's number
		wanted := p.wantedColors(a)
		pen.FG, pen.BG = wanted.FG, wanted.BG
	}
	fg, bg = p.shownColor(pen.FG, Foreground), p.shownColor(pen.BG, Background)
	if pen.Style&reverseStyles != 0 {
		return bg, fg
	}
	return fg, bg
}

func (p *Pens) shownColor(c render.Color, side Side) Color {
	var value chroma.RGB
	switch {
	case c == render.Default:
		return p.palette.Reported(side)
	case c >= render.RGB:
		value = chroma.RGB(c &^ render.RGB)
	default:
		value = p.palette.SlotValue(int(c))
	}
	return RGBTag | Color(value)
}
