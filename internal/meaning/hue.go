package meaning

import (
	"math"

	"github.com/purecurses/curses/internal/chroma"
)

// These are distances from gray in OKLab.
const (
	faintChroma  = 0.0125 // a background from here on looks red or green beside the other
	plainChroma  = 0.05   // a color from here on has a hue that anyone can name
	strongChroma = 0.12   // a background from here on is a color in its own right
)

// These are the cosines of how far apart two hues may be.
const (
	blueToCyan  = 0.36 // 69°
	sameHue     = 0.5  // 60°, as from orange to red or to yellow
	nearHue     = 0.82 // 35°
	veryNearHue = 0.94 // 20°
)

// takesAnotherHue reports whether shown has a hue that wanted has not.
func takesAnotherHue(wanted, shown *shade) bool {
	if shown.Chroma < plainChroma {
		return false
	}
	wasGray := wanted.Chroma < min(chroma.GrayChroma, shown.Chroma/3)
	return wasGray || !wanted.HueIsWithin(&shown.Swatch, sameHue)
}

// isTint reports whether a background says something by its hue. One that only shares the
// hue of the page does not. Red and green say the most, so they count even when faint.
func isTint(s, page *shade) bool {
	const leastShift = 0.02
	a, b := s.A-page.A, s.B-page.B
	if a*a+b*b < leastShift*leastShift {
		return false
	}
	return s.Chroma >= chroma.GrayChroma || isRedOrGreen(s, page)
}

// isRedOrGreen reports whether a color leans to one of them, and is not mainly blue. Many
// grays are warm, so a faint red counts only where the page has been moved straight that way.
func isRedOrGreen(s, page *shade) bool {
	const leastShift = 0.02
	redder := s.A - page.A
	isFaintRed := s.A >= faintChroma && redder >= leastShift && math.Abs(s.B-page.B) < redder/2
	return (s.A <= -faintChroma || s.A >= 2*faintChroma || isFaintRed) && s.B > -math.Abs(s.A)
}

// keepsTint reports whether shown has the hue of a tint, and leans to red or green as that does.
func (r *Rules) keepsTint(wanted, shown *shade, within float64) bool {
	const leastChroma, leastLean = 0.03, 0.02
	if shown.Chroma < leastChroma || !wanted.HueIsWithin(&shown.Swatch, within) {
		return false
	}
	leans := isRedOrGreen(wanted, r.paper) || math.Abs(wanted.A) >= chroma.GrayChroma
	return !leans || shown.A*math.Copysign(1, wanted.A) >= leastLean
}

// isWash reports whether a background is the page with a little red or green in it, as
// the lines of a diff are. A selection is mostly the page with a little of its text in
// it, so only what that does not explain counts.
func isWash(s *shade, page look) bool {
	const (
		mostContrast = 2
		leastShift   = 0.027
		leastSlope   = 0.13 // of the shift in hue to that in lightness
	)
	if s.Chroma >= strongChroma || s.Contrast(&page.paper.Swatch) >= mostContrast || !isRedOrGreen(s, page.paper) {
		return false
	}
	lighter := s.L - page.paper.L
	inkShare := 0.0
	if room := page.ink.L - page.paper.L; room != 0 {
		inkShare = min(max(lighter/room, 0), 1)
	}
	a := s.A - page.paper.A - inkShare*(page.ink.A-page.paper.A)
	b := s.B - page.paper.B - inkShare*(page.ink.B-page.paper.B)
	if math.Hypot(a, b) < max(leastShift, leastSlope*math.Abs(lighter)) {
		return false
	}
	degrees := math.Atan2(b, a) * 180 / math.Pi
	if s.A > 0 {
		return -2 < degrees && degrees < 42
	}
	return 105 < degrees && degrees < 168
}
