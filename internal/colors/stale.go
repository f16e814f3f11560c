package colors

import (
	"github.com/purecurses/curses/internal/bitset"
	"github.com/purecurses/curses/internal/render"
)

// When says when the cells that a change concerns are repainted.
type When int

const (
	// AtOnce is with the next output, and shows no text that has not been refreshed.
	AtOnce When = iota
	// AtUpdate is with the next update of the screen.
	AtUpdate
)

// A staleSet names the cells whose pens have changed.
type staleSet struct {
	all     bool
	pairs   bitset.Set
	colors  bitset.Set // plain numbers
	reduced bool       // the cells with a color that is reduced
}

func (s *staleSet) namesColors() bool { return s.reduced || !s.colors.Empty() }

func (s *staleSet) empty() bool { return !s.all && s.pairs.Empty() && !s.namesColors() }

func (s *staleSet) clear() {
	s.all = false
	s.reduced = false
	s.pairs.Clear()
	s.colors.Clear()
}

// PairChanged notes that a pair has new colors, or none.
func (p *Pens) PairChanged(pair int, when When) {
	stale := &p.stale[when].pairs
	stale.Reserve(pair) // now, while the table grows, so that no later frame allocates
	if p.onScreen.Has(pair) {
		stale.Add(pair)
	}
}

// PairAwaitsUpdate reports whether the terminal shows a pair in its earlier colors
// until the next update, as it does after the pair was freed or recycled.
func (p *Pens) PairAwaitsUpdate(pair int) bool { return p.stale[AtUpdate].pairs.Has(pair) }

// AllPairsChanged is PairChanged for every pair, at the next update.
func (p *Pens) AllPairsChanged() {
	for pair := range p.onScreen.All() {
		p.stale[AtUpdate].pairs.Add(pair)
	}
}

// ColorDefined notes that the palette has a new definition of a plain number.
func (p *Pens) ColorDefined(c Color) {
	soft := p.support.SoftPalette
	if !soft {
		p.dropReducer(AtOnce)
	}
	// Cells that were sent by their slot change with it, in the terminal.
	sentBySlot := !soft && int(c) < p.plainLimit
	if p.depth == DepthNone {
		p.stale[AtOnce].all = true
	} else if !sentBySlot {
		p.stale[AtOnce].colors.Add(int(c))
	}
}

// PaletteLearned notes that the palette knows more of the terminal's colors.
func (p *Pens) PaletteLearned() {
	p.dropReducer(AtUpdate)
	if p.depth == DepthNone {
		p.stale[AtUpdate].all = true
	}
}

// dropReducer notes that reduced colors may have other stand-ins now.
func (p *Pens) dropReducer(when When) {
	p.rules = nil
	if p.reducer != nil {
		p.reducer = nil
		p.stale[when].reduced = true
	}
}

// HasStale reports whether MarkStale has anything to do.
func (p *Pens) HasStale(when When) bool { return !p.stale[when].empty() }

// MarkStale has the renderer mark the cells whose pens have changed.
func (p *Pens) MarkStale(r *render.Renderer, when When) {
	stale := &p.stale[when]
	if stale.empty() {
		return
	}
	p.survey.outdated = true
	p.onScreen.Clear() // the renderer asks about every cell, which fills it again exactly
	r.MarkStale(func(attr uint64) bool { return p.isStale(Attr(attr), stale) })
	stale.clear()
}

// isStale also notes that the pair of a is on the screen.
func (p *Pens) isStale(a Attr, stale *staleSet) bool {
	pair := int(a.Pair())
	if p.isPair(pair) {
		p.onScreen.Add(pair)
	}
	if stale.all || stale.pairs.Has(pair) {
		return true
	}
	if !stale.namesColors() {
		return false
	}
	fg, bg, _ := p.colorsOf(a)
	if stale.colors.Has(int(fg)) || stale.colors.Has(int(bg)) {
		return true
	}
	return stale.reduced && max(p.penColor(fg), p.penColor(bg)) >= render.RGB
}
