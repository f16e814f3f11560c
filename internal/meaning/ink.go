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
	highContrast  = 4.5 // text with as much needs another color if it has less than fair
	fairContrast  = 2.3 // dark blue on black is just below it

	// keptContrast is the share of its contrast that is enough for text that had little.
	keptContrast = 0.75
)

// A need is what text asks of the colors that it is shown in.
type need struct {
	had     float64 // its contrast in the wanted colors
	visible bool    // it could be made out at all
}

func needOf(wanted look) need {
	paper := &wanted.paper.Swatch
	return need{had: wanted.ink.Contrast(paper), visible: wanted.ink.Distance(paper) > noticeable}
}

// isMet reports whether ink on paper has enough contrast, or nearly what the text had.
func (n need) isMet(ink, paper *shade, enough float64) bool {
	if n.had < faintContrast {
		return ink.Value != paper.Value || !n.visible
	}
	return ink.Contrast(&paper.Swatch) >= min(enough, keptContrast*n.had)
}

// inkFor returns the color for text on the paper of shown, where shown has the nearest.
// It keeps the hue if any slot of that hue can be read, and otherwise takes a gray.
func (r *Rules) inkFor(wanted, shown look, paperMoved bool) *shade {
	ink, need := wanted.ink, needOf(wanted)
	passes := func(s *shade, enough float64) bool {
		return need.isMet(s, shown.paper, enough) && !takesAnotherHue(ink, s)
	}
	enough := float64(leastContrast)
	switch {
	case paperMoved:
		enough = goodContrast
	case need.had >= highContrast:
		enough = fairContrast
	}
	if passes(shown.ink, enough) {
		return shown.ink
	}

	hasHue := func(s *shade, within float64) bool {
		return s.Chroma >= chroma.GrayChroma && ink.HueIsWithin(&s.Swatch, within)
	}
	isBlue := ink.B < -math.Abs(ink.A)           // it may turn cyan, whereas yellow must not turn red
	isOnGray := shown.paper.Chroma < plainChroma // on another strong color, little contrast is a blur
	tests := [...]func(*shade) bool{
		func(s *shade) bool { return passes(s, goodContrast) && hasHue(s, veryNearHue) },
		func(s *shade) bool {
			return isBlue && need.isMet(s, shown.paper, goodContrast) && hasHue(s, blueToCyan)
		},
		func(s *shade) bool { return isOnGray && passes(s, leastContrast) && hasHue(s, nearHue) },
		func(s *shade) bool {
			return passes(s, goodContrast) && (s.Chroma < chroma.GrayChroma || hasHue(s, nearHue))
		},
		func(s *shade) bool { return passes(s, leastContrast) },
		func(s *shade) bool { return need.isMet(s, shown.paper, leastContrast) },
	}
	firstTest := 0
	if ink.Chroma < chroma.VividChroma {
		firstTest = 3 // the ones before it keep a hue
	}
	best := r.firstAllowed(ink, shown.ink, tests[firstTest:]...)
	if best.Chroma < chroma.GrayChroma && r.prefersDefaultInk(shown) {
		return r.defaultFG
	}
	return best
}

// readsInBold reports whether text in those colors can also be read on a terminal that
// draws the first eight colors brighter in bold, as xterm and the Linux console do.
func (r *Rules) readsInBold(wanted look, shown Colors) bool {
	if shown.FG == render.Default || shown.FG >= brighter {
		return true
	}
	inBold := r.lookOf(Colors{FG: shown.FG + brighter, BG: shown.BG}, &r.otherRoom)
	return needOf(wanted).isMet(inBold.ink, inBold.paper, goodContrast)
}

// prefersDefaultInk reports whether gray text is best drawn in the terminal's own color.
// Among 8 colors that is the only one that shows on its background, whatever the theme.
func (r *Rules) prefersDefaultInk(shown look) bool {
	return len(r.slots) <= 8 && shown.paper.color == render.Default && !shown.reversed
}

// aroundNumber finds a background for text whose color is a number, and so cannot change.
func (r *Rules) aroundNumber(wanted, shown, nearest look) look {
	paper := wanted.paper
	need := needOf(wanted)
	readable := func(s *shade) bool { return need.isMet(wanted.ink, s, leastContrast) }
	if !paper.isRGB() || readable(shown.paper) {
		return shown
	}
	serves := func(s *shade) bool { return readable(s) && !takesAnotherHue(paper, s) }
	isHighlight := !r.HasSurface(paper.color)
	stands := func(s *shade) bool { return !isHighlight || r.keepsStandingOut(paper, s) }

	result := shown
	result.paper = r.firstAllowed(paper, nearest.paper,
		func(s *shade) bool { return serves(s) && stands(s) },
		serves,
		readable,
	)
	if !stands(result.paper) {
		return result.swapped()
	}
	return result
}

// Underline returns the stand-in for the RGB color of an underline in a cell that is shown so.
func (r *Rules) Underline(c render.Color, cell Colors) render.Color {
	shown := r.lookOf(cell, &r.cellRoom)
	if cell.Reversed {
		shown = shown.swapped()
	}
	wanted := look{ink: r.shadeOf(c, nil, &r.otherRoom[0]), paper: shown.paper}
	shown.ink = r.nearest(wanted.ink)
	return r.inkFor(wanted, shown, false).color
}
