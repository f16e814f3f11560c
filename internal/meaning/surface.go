package meaning

import (
	"math"

	"github.com/purecurses/curses/internal/render"
)

// A surface is a background that a highlight may lie on.
type surface struct {
	wanted shade
	shown  *shade // nil if no color is sent
	moved  bool   // shown is not the nearest
}

func (r *Rules) measureSurfaces() {
	r.surfaces = r.surfaces[:0]
	r.addSurface(r.page.BG)
	for _, c := range r.page.surfaces[:r.page.count] {
		if c != r.page.BG {
			r.addSurface(c)
		}
	}
}

func (r *Rules) addSurface(c render.Color) {
	r.surfaces = append(r.surfaces, surface{wanted: *r.shadeOf(c, r.defaultBG, &r.otherRoom[0])})
	if r.reducer == nil {
		return
	}
	s := &r.surfaces[len(r.surfaces)-1]
	nearest := r.nearest(&s.wanted)
	s.shown = r.paperFor(look{paper: &s.wanted}, nearest)
	s.moved = s.shown.color != nearest.color
}

// MovesSurfaces reports whether the page or a surface is not shown in its nearest color.
func (r *Rules) MovesSurfaces() bool {
	for i := range r.surfaces {
		if r.surfaces[i].moved {
			return true
		}
	}
	return false
}

// InPicture returns the stand-in for a color of a block character. That is the nearest,
// but the page and the surfaces look the same around a block as beside it.
func (r *Rules) InPicture(c render.Color) render.Color {
	for i := range r.surfaces {
		if r.surfaces[i].wanted.color == c {
			return r.surfaces[i].shown.color
		}
	}
	if c < render.RGB {
		return c
	}
	return render.Color(r.reducer.Nearest(r.valueOf(c, nil).Lab()))
}

// hosts returns what a highlight is taken to lie on, since a cell does not tell. Where the
// page is only the largest of several windows, it may as well be any of the others.
func (r *Rules) hosts() []surface {
	if r.page.IsPainted {
		return r.surfaces
	}
	return r.surfaces[:1]
}

// standsOutOnEach is keepsStandingOut for every host.
func (r *Rules) standsOutOnEach(wanted, shown *shade) bool {
	for i := range r.hosts() {
		s := &r.surfaces[i]
		if differs(wanted, &s.wanted) && shown.Distance(&s.shown.Swatch) < distinct {
			return false
		}
	}
	return true
}

// standsOutOnAny reports whether s differs from a host that is dark or light as the page is.
func (r *Rules) standsOutOnAny(s *shade) bool {
	for i := range r.hosts() {
		wanted := &r.surfaces[i].wanted
		if differs(s, wanted) && wanted.IsLight() == r.paper.IsLight() {
			return true
		}
	}
	return false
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
