package meaning

import (
	"math"

	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/render"
)

// These are contrast ratios of WCAG 2.
const (
	faintContrast = 1.5 // text with less is not meant to be read
	leastContrast = 2   // text with less needs another color
	goodContrast  = 2.8 // what text gets once it has to change
	highContrast  = 6   // text with as much needs another color if it has less than good

	// keptContrast is the share of its contrast that is enough for text that had little.
	keptContrast = 0.75
)

// reads reports whether ink on paper has that contrast, or nearly what was wanted.
func reads(wanted *look, ink, paper *shade, enough float64) bool {
	had := wanted.ink.Contrast(&wanted.paper.Swatch)
	if had < faintContrast {
		return ink.Value != paper.Value || wanted.ink.Distance(&wanted.paper.Swatch) <= noticeable
	}
	return ink.Contrast(&paper.Swatch) >= min(enough, keptContrast*had)
}

// inkFor returns the color for text on the paper of shown, where shown has the nearest.
// It keeps the hue if any slot of that hue can be read, and otherwise takes a gray.
func (r *Rules) inkFor(wanted, shown *look, paperMoved bool) shade {
	ink := &wanted.ink
	passes := func(s *shade, enough float64) bool {
		return reads(wanted, s, &shown.paper, enough) && !takesAnotherHue(ink, s)
	}
	needed := float64(leastContrast)
	if paperMoved || ink.Contrast(&wanted.paper.Swatch) >= highContrast {
		needed = goodContrast
	}
	if passes(&shown.ink, needed) {
		return shown.ink
	}
	hasHue := func(s *shade, within float64) bool {
		isColored := ink.Chroma >= chroma.VividChroma && s.Chroma >= chroma.GrayChroma
		return isColored && ink.HueIsWithin(&s.Swatch, within)
	}
	isGrayOrNear := func(s *shade) bool { return s.Chroma < chroma.GrayChroma || ink.HueIsWithin(&s.Swatch, nearHue) }
	isBlue := ink.B < -math.Abs(ink.A) // it may turn cyan, whereas yellow must not turn red
	best := r.firstAllowed(ink, &shown.ink,
		func(s *shade) bool { return hasHue(s, veryNearHue) && passes(s, goodContrast) },
		func(s *shade) bool { return isBlue && hasHue(s, sameHue) && passes(s, goodContrast) },
		func(s *shade) bool { return hasHue(s, nearHue) && passes(s, leastContrast) },
		func(s *shade) bool { return isGrayOrNear(s) && passes(s, goodContrast) },
		func(s *shade) bool { return passes(s, leastContrast) },
		func(s *shade) bool { return reads(wanted, s, &shown.paper, leastContrast) },
	)
	if best.Chroma < chroma.GrayChroma && r.prefersDefaultInk(shown) {
		return r.defaultFG
	}
	return best
}

// prefersDefaultInk reports whether gray text is best drawn in the terminal's own color.
// Among 8 colors that is the only one that shows on its background, whatever the theme.
func (r *Rules) prefersDefaultInk(shown *look) bool {
	return len(r.slots) <= 8 && shown.paper.color == render.Default && !shown.reversed
}

// aroundNumber finds a background for text whose color is a number, and so cannot change.
func (r *Rules) aroundNumber(wanted, shown, nearest *look) look {
	paper := &wanted.paper
	readable := func(s *shade) bool { return reads(wanted, &wanted.ink, s, leastContrast) }
	if !paper.isRGB() || readable(&shown.paper) {
		return *shown
	}
	serves := func(s *shade) bool { return readable(s) && !takesAnotherHue(paper, s) }
	isHighlight := !r.page.hasSurface(paper.color)
	stands := func(s *shade) bool { return !isHighlight || r.keepsStandingOut(paper, s) }

	result := *shown
	result.paper = r.firstAllowed(paper, &nearest.paper,
		func(s *shade) bool { return serves(s) && stands(s) },
		serves,
		readable,
	)
	if !stands(&result.paper) {
		return result.swapped()
	}
	return result
}

// Underline returns the stand-in for the RGB color of an underline in a cell that is shown so.
func (r *Rules) Underline(c render.Color, cell Colors) render.Color {
	var shown look
	shown.ink, shown.paper = r.shadesOf(cell)
	if cell.Reversed {
		shown = shown.swapped()
	}
	wanted := look{ink: r.shadeOf(c, nil), paper: shown.paper}
	shown.ink = r.nearest(&wanted.ink)
	return r.inkFor(&wanted, &shown, false).color
}
