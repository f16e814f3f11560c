package scheme

import (
	"fmt"
	"math"

	"github.com/purecurses/curses/internal/chroma"
)

// Losses lists what a user can tell in wanted and not in shown. Without colors, hues are not asked for.
func Losses(wanted, shown *Scheme, hasColors bool) (losses []string) {
	lose := func(format string, role Role) { losses = append(losses, fmt.Sprintf(format, role)) }
	for role := range Roles {
		had := chroma.Contrast(wanted[role].FG, wanted[role].BG)
		has := chroma.Contrast(shown[role].FG, shown[role].BG)
		if had >= 1.5 && has < min(2, had*3/4) {
			lose("%v cannot be read", role)
		}
	}
	for role := range Blue + 1 {
		if shown[role].BG != shown[Text].BG {
			lose("%v has left the page", role)
		}
		if hasColors && hasAnotherHue(wanted[role].FG, shown[role].FG) {
			lose("%v has another hue", role)
		}
	}
	for _, role := range []Role{Text, Sidebar} {
		if shown[role].IsLight() != wanted[role].IsLight() {
			lose("%v has changed dark for light", role)
		}
	}
	for _, role := range []Role{Selection, Status} {
		stoodOut := Distance(wanted[role].BG, wanted[Text].BG) >= 0.06
		if stoodOut && Distance(shown[role].BG, shown[Text].BG) < 0.03 {
			lose("%v has merged with the page", role)
		}
	}
	wasDiff := wanted[Added].BG.Lab().A < -0.02 && wanted[Removed].BG.Lab().A > 0.02
	if hasColors && wasDiff && redness(shown[Removed], shown[Added]) < 0.02 {
		lose("%v is no greener than removed", Added)
	}
	return losses
}

// redness returns how much redder a is than b, on the side where that shows most.
func redness(a, b Look) float64 { return max(a.FG.Lab().A-b.FG.Lab().A, a.BG.Lab().A-b.BG.Lab().A) }

func hasAnotherHue(wanted, shown chroma.RGB) bool {
	had, has := wanted.Swatch(), shown.Swatch()
	return had.Chroma >= 0.08 && has.Chroma >= 0.05 && !had.HueIsWithin(&has, math.Cos(70*math.Pi/180))
}

// Distance returns how far apart two colors are in OKLab.
func Distance(a, b chroma.RGB) float64 {
	first, second := a.Swatch(), b.Swatch()
	return first.Distance(&second)
}

// MeanError returns how far the colors of shown are from those of wanted, on average.
func MeanError(wanted, shown *Scheme) float64 {
	sum := 0.0
	for role := range Roles {
		sum += Distance(wanted[role].FG, shown[role].FG) + Distance(wanted[role].BG, shown[role].BG)
	}
	return sum / float64(2*Roles)
}
