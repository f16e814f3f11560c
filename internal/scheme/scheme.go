// Package scheme makes up color schemes for an editor, and tells what a terminal has lost
// of one. Tests and the comparison with other libraries use it.
package scheme

import (
	"math"
	"math/rand/v2"

	"github.com/purecurses/curses/internal/chroma"
)

// A Role is a kind of text in the editor.
type Role int

// The roles. Those up to Blue are words on the page.
const (
	Text Role = iota
	Comment
	Red
	Yellow
	Green
	Blue
	Selection
	Added
	Removed
	Status
	Sidebar // the background of a large window
	Roles   // how many there are
)

func (r Role) String() string {
	return [Roles]string{
		"text", "comment", "red", "yellow", "green", "blue", "selection", "added", "removed", "status", "sidebar",
	}[r]
}

// A Look is a color of text on a background.
type Look struct{ FG, BG chroma.RGB }

// IsLight reports whether the background is the lighter of the two.
func (l Look) IsLight() bool { return l.BG.Lab().L > l.FG.Lab().L }

// A Scheme has a look for each role.
type Scheme [Roles]Look

// Random returns a dark scheme, or one time in three a light one. Its grays have a
// slight hue, as those of most real schemes have.
func Random(random *rand.Rand) Scheme {
	between := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	grayHue, grayChroma := between(0, 360), between(0, 0.025)
	gray := func(lightness float64) chroma.RGB { return polar(lightness, grayChroma, grayHue) }

	page, text, accent := between(0.16, 0.33), between(0.78, 0.95), between(0.62, 0.82)
	if random.IntN(3) == 0 {
		page, text, accent = between(0.92, 0.99), between(0.2, 0.45), between(0.45, 0.62)
	}
	towardsText := func(low, high float64) chroma.RGB { return gray(page + (text-page)*between(low, high)) }
	colored := func(hue float64) chroma.RGB { return polar(accent, between(0.09, 0.17), hue+between(-15, 15)) }

	var s Scheme
	paper, ink := gray(page), gray(text)
	s[Text] = Look{ink, paper}
	s[Comment] = Look{towardsText(0.35, 0.6), paper}
	s[Red] = Look{colored(22), paper}
	s[Yellow] = Look{colored(85), paper}
	s[Green] = Look{colored(140), paper}
	s[Blue] = Look{colored(250), paper}
	s[Selection] = Look{ink, towardsText(0.12, 0.3)}
	if random.IntN(4) == 0 {
		s[Selection].BG = chroma.Blend(paper, s[Blue].FG, between(0.3, 0.45))
	}
	wash := between(0.2, 0.35)
	s[Added] = Look{ink, chroma.Blend(paper, s[Green].FG, wash)}
	s[Removed] = Look{ink, chroma.Blend(paper, s[Red].FG, wash)}
	s[Status] = Look{paper, s[Blue].FG}
	s[Sidebar] = Look{ink, towardsText(0.05, 0.15)}
	return s
}

// polar returns the color with that lightness, chroma and hue in degrees.
func polar(lightness, strength, hue float64) chroma.RGB {
	sin, cos := math.Sincos(hue * math.Pi / 180)
	return chroma.Lab{L: lightness, A: strength * cos, B: strength * sin}.RGB()
}
