package colors

import (
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/render"
)

// Pens implements [render.PenSource]. It is Pen for each cell, with a short way for
// the two colors that a picture's cells have.
func (p *Pens) Pens(cells []cell.Cell, pens []render.Pen) {
	pens = pens[:len(cells)]
	// In a large table each pair waits for memory. In a loop this short the waits overlap.
	for i := range cells {
		a := Attr(cells[i].Attr)
		if a.HasOwnColors() {
			fg, bg := a.OwnColors()
			pens[i].FG, pens[i].BG = render.Color(fg), render.Color(bg)
		} else {
			fg, bg, _ := p.pairs.Colors(int(a.Pair()))
			pens[i].FG, pens[i].BG = render.Color(fg), render.Color(bg)
		}
	}
	sendsAsStated := p.started && p.depth != DepthNone && !p.support.SelectsPairs && p.palette.defined == nil
	if sendsAsStated && p.depth != DepthRGB {
		p.reducedPens(cells, pens)
		return
	}
	for i, c := range cells {
		a := Attr(c.Attr)
		style := render.Style(a & styleMask)
		fg, fgIsReady := p.readyColor(Color(pens[i].FG))
		bg, bgIsReady := p.readyColor(Color(pens[i].BG))
		if !sendsAsStated || !fgIsReady || !bgIsReady || style&p.support.NotWithColor != 0 {
			pens[i] = p.Pen(c.PenKey())
			continue
		}
		pens[i] = render.Pen{FG: fg, BG: bg, Style: style}
		if !a.HasOwnColors() {
			p.onScreen.Add(int(a.Pair()))
		}
	}
}

// readyColor returns c as a pen has it, if that needs neither pair 0, the palette
// nor reducing.
func (p *Pens) readyColor(c Color) (ready render.Color, ok bool) {
	if c.IsRGB() {
		return render.RGB | render.Color(c&MaxPlain), p.depth == DepthRGB
	}
	return render.Color(c), uint(c) < uint(p.plainLimit)
}

// reducedPens finishes Pens below 24 bits. It reduces each stretch of block characters
// with two RGB colors in one go.
func (p *Pens) reducedPens(cells []cell.Cell, pens []render.Pen) {
	start := 0
	checked, allAreNearest := false, false
	for i, c := range cells {
		a := Attr(c.Attr)
		style := render.Style(a & styleMask)
		fg, bg := Color(pens[i].FG), Color(pens[i].BG)
		isPicture := fg.IsRGB() && bg.IsRGB() && cell.IsPicture(c.PenKey())
		if isPicture && !checked { // only now, since a screen with nothing to reduce needs no rules
			checked, allAreNearest = true, !p.pageRules().MovesSurfaces()
		}
		if !isPicture || style&p.support.NotWithColor != 0 || !allAreNearest && p.touchesSurface(fg, bg) {
			p.reducePicture(pens[start:i])
			pens[i] = p.Pen(c.PenKey())
			start = i + 1
			continue
		}
		pens[i].Style = style
		if !a.HasOwnColors() {
			p.onScreen.Add(int(a.Pair()))
		}
	}
	p.reducePicture(pens[start:])
}

func (p *Pens) touchesSurface(fg, bg Color) bool {
	return p.rules.HasSurface(p.penColor(fg)) || p.rules.HasSurface(p.penColor(bg))
}
