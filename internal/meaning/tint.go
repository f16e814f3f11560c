package meaning

import (
	"math"

	"github.com/purecurses/curses/internal/chroma"
)

// The slots of red and green.
const (
	red   = 1
	green = 2

	brighter = 8 // from a slot to its bright one
)

// isSmall reports whether the palette has only the usual 8 or 16 colors, which are strong.
func (r *Rules) isSmall() bool { return len(r.slots) > green && len(r.slots) <= 16 }

// tintInText is for a faint red or green background on a palette of 8 or 16, where
// either would shout. It shows the hue in the text instead, if that can be read.
func (r *Rules) tintInText(wanted look) (shown look, ok bool) {
	paper := wanted.paper
	if !r.isSmall() || !paper.isRGB() || wanted.ink.isNumber() || wanted.reversed || r.HasSurface(paper.color) {
		return shown, false
	}
	hasText := wanted.ink.Contrast(&paper.Swatch) >= faintContrast
	if !hasText || !isRedOrGreen(paper, r.paper) || !isTint(paper, r.paper) {
		return shown, false
	}
	shown.ink = r.signalInk(paper)
	if isWash(paper, r.look) && r.readsRedAndGreen() {
		shown.paper = r.shownPaper
		return shown, true
	}

	// This may be a selection, so its background has to stand out.
	shouts := math.Abs(shown.ink.L-paper.L) > loud
	if !shouts || paper.Chroma >= chroma.VividChroma || !r.keepsTint(paper, shown.ink, sameHue) {
		return shown, false
	}
	shown.paper = r.nearestWhere(paper, func(s *shade) bool {
		isQuiet := s.Chroma < chroma.GrayChroma && math.Abs(s.L-paper.L) < math.Abs(shown.ink.L-paper.L)
		return isQuiet && r.keepsStandingOut(paper, s) && s.Contrast(&shown.ink.Swatch) >= leastContrast
	})
	return shown, shown.paper != nil
}

// signalInk returns red or green, as paper leans. It is the bright one if that is nearer
// to the text, and shows better on the page.
func (r *Rules) signalInk(paper *shade) *shade {
	slot := green
	if paper.A > 0 {
		slot = red
	}
	usual := &r.slots[slot]
	if len(r.slots) <= slot+brighter {
		return usual
	}
	bright := &r.slots[slot+brighter]
	page := &r.shownPaper.Swatch
	isBetter := bright.Distance(&r.ink.Swatch) < usual.Distance(&r.ink.Swatch) && bright.Contrast(page) > usual.Contrast(page)
	if isBetter && bright.HueIsWithin(&usual.Swatch, nearHue) && bright.Chroma >= plainChroma {
		return bright
	}
	return usual
}

// readsRedAndGreen asks for both, so that added and removed lines are shown in one way.
func (r *Rules) readsRedAndGreen() bool {
	paper := &r.shownPaper.Swatch
	isGray := paper.Chroma < plainChroma
	return isGray && min(r.slots[red].Contrast(paper), r.slots[green].Contrast(paper)) >= leastContrast
}
