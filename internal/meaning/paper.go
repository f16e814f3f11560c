package meaning

import (
	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/render"
)

// These are distances in OKLab, where black and white are 1 apart.
const (
	distinct   = 0.03 // two backgrounds side by side can be told apart
	noticeable = 0.05 // a background stands out, and text can be made out
	slight     = 0.12 // a stand-in still passes for the color
	loud       = 0.25 // a surface is no longer in the background
)

// paperFor returns the background for a cell, which is the nearest unless that breaks a rule.
func (r *Rules) paperFor(wanted look, nearest *shade) *shade {
	switch {
	case !wanted.paper.isRGB():
		return wanted.paper
	case wanted.paper.color == r.paper.color:
		return r.shownPaper
	case r.HasSurface(wanted.paper.color):
		return r.surfaceStandIn(wanted.paper, nearest)
	}
	return r.highlightStandIn(wanted, nearest)
}

// highlightStandIn returns how to show a background that is neither page nor surface.
func (r *Rules) highlightStandIn(wanted look, nearest *shade) *shade {
	paper := wanted.paper
	tint := isTint(paper, r.paper)
	if r.isSmall() && !tint && !r.standsOutOnAny(paper) && nearest.Distance(&r.shownPaper.Swatch) > slight {
		return r.pagePaper(wanted.reversed) // a faint stripe must not become a bar
	}
	stands := func(s *shade) bool { return r.standsOutOnEach(paper, s) }
	standsOnPage := func(s *shade) bool { return r.keepsStandingOut(paper, s) && !takesAnotherHue(paper, s) }
	serves := func(s *shade) bool { return stands(s) && !takesAnotherHue(paper, s) }
	if !tint {
		return r.firstAllowed(paper, nearest, serves, standsOnPage, stands)
	}
	isVivid := paper.Chroma >= chroma.VividChroma
	if stands(nearest) && (r.keepsTint(paper, nearest, nearHue) || isVivid && r.keepsTint(paper, nearest, sameHue)) {
		return nearest
	}
	return r.firstAllowed(paper, nearest,
		func(s *shade) bool { return r.isSmall() && stands(s) && r.keepsTint(paper, s, veryNearHue) },
		func(s *shade) bool { return stands(s) && r.keepsTint(paper, s, nearHue) },
		func(s *shade) bool { return stands(s) && r.keepsTint(paper, s, sameHue) },
		serves,
		standsOnPage,
		stands,
	)
}

// pagePaper returns the page's color for the background of a cell. In reverse the
// default would be that of text, so there it is the nearest slot.
func (r *Rules) pagePaper(reversed bool) *shade {
	if reversed && r.shownPaper.color == render.Default {
		return r.slot(r.reducer.Nearest(r.shownPaper.Lab))
	}
	return r.shownPaper
}

func (r *Rules) standsOut(s *shade) bool { return differs(s, r.paper) }

// differs reports whether one background stands out from another. It leaves out the first
// steps up from black, which are wide in OKLab and which no screen shows.
func differs(s, other *shade) bool {
	const darkest = 0.1
	l := max(s.L, darkest) - max(other.L, darkest)
	a, b := s.A-other.A, s.B-other.B
	return l*l+a*a+b*b >= noticeable*noticeable
}

func (r *Rules) keepsStandingOut(wanted, shown *shade) bool {
	return !r.standsOut(wanted) || shown.Distance(&r.shownPaper.Swatch) >= distinct
}

// firstAllowed tries each test in turn, from the strictest on. It returns first if that
// passes, else the nearest slot that does. If no test can be met, it returns first.
func (r *Rules) firstAllowed(wanted, first *shade, tests ...func(*shade) bool) *shade {
	for _, allowed := range tests {
		if allowed(first) {
			return first
		}
		best := r.nearestWhere(wanted, allowed)
		if best != nil {
			return best
		}
	}
	return first
}
