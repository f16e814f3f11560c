package meaning

import (
	"math"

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
	case r.page.hasSurface(wanted.paper.color):
		return r.surfaceStandIn(wanted.paper, nearest)
	}
	return r.highlightStandIn(wanted, nearest)
}

// pageStandIn returns how the page is shown.
func (r *Rules) pageStandIn() *shade {
	nearest := r.nearest(r.paper)
	if !r.paper.isRGB() {
		return nearest
	}
	return r.firstAllowed(r.paper, nearest, func(s *shade) bool { return servesAsSurface(r.paper, s) })
}

// surfaceStandIn keeps a surface apart from the page where the palette has a color
// close by. Where it has none the two merge, since a large area must not shout.
func (r *Rules) surfaceStandIn(wanted, nearest *shade) *shade {
	serves := func(s *shade) bool { return servesAsSurface(wanted, s) }
	staysApart := func(s *shade) bool {
		return serves(s) && r.keepsStandingOut(wanted, s) && wanted.Distance(&s.Swatch) < slight
	}
	return r.firstAllowed(wanted, nearest, staysApart, serves)
}

// servesAsSurface reports whether shown is dark or light as wanted is, with no new or loud hue.
func servesAsSurface(wanted, shown *shade) bool {
	const enough = 4.5 // the contrast that WCAG asks for text
	light := wanted.IsLight()
	if shown.Headroom(light) < min(enough, keptContrast*wanted.Headroom(light)) {
		return false
	}
	shouts := shown.Chroma >= plainChroma && math.Abs(shown.L-wanted.L) > loud
	return !shouts && !takesAnotherHue(wanted, shown)
}

// highlightStandIn returns how to show a background that is neither page nor surface.
func (r *Rules) highlightStandIn(wanted look, nearest *shade) *shade {
	paper := wanted.paper
	tint := isTint(paper, r.paper)
	if r.isSmall() && !tint && !r.standsOut(paper) && nearest.Distance(&r.shownPaper.Swatch) > slight {
		return r.pagePaper(wanted.reversed) // a faint stripe must not become a bar
	}
	stands := func(s *shade) bool { return r.keepsStandingOut(paper, s) }
	serves := func(s *shade) bool { return stands(s) && !takesAnotherHue(paper, s) }
	if !tint {
		return r.firstAllowed(paper, nearest, serves, stands)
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

// standsOut leaves out the first steps up from black, which are wide in OKLab and
// which no screen shows.
func (r *Rules) standsOut(s *shade) bool {
	const darkest = 0.1
	l := max(s.L, darkest) - max(r.paper.L, darkest)
	a, b := s.A-r.paper.A, s.B-r.paper.B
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
