package chroma

import "math"

// A Swatch is a color with the measures by which it is compared with others.
type Swatch struct {
	Value RGB
	Lab
	Chroma    float64 // how far it is from gray
	luminance float64
}

// Swatch measures c.
func (c RGB) Swatch() (s Swatch) {
	s.Measure(c)
	return s
}

// Measure makes s the swatch of c.
func (s *Swatch) Measure(c RGB) {
	lab := c.Lab()
	s.Value, s.Lab, s.Chroma, s.luminance = c, lab, lab.chroma(), c.luminance()
}

// Distance returns how different two colors look, where black and white are 1 apart.
func (s *Swatch) Distance(other *Swatch) float64 { return math.Sqrt(s.SquaredDistance(other)) }

// SquaredDistance orders colors as Distance does, and is quicker.
func (s *Swatch) SquaredDistance(other *Swatch) float64 {
	l, a, b := s.L-other.L, s.A-other.A, s.B-other.B
	return l*l + a*a + b*b
}

// Contrast returns the contrast ratio of WCAG 2, from 1 to 21.
func (s *Swatch) Contrast(other *Swatch) float64 { return contrast(s.luminance, other.luminance) }

// IsLight reports whether black text is easier to read on s than white text.
func (s *Swatch) IsLight() bool { return contrast(s.luminance, 0) > contrast(s.luminance, 1) }

// Headroom returns the contrast of s with black if light is true, and else with white.
func (s *Swatch) Headroom(light bool) float64 {
	if light {
		return contrast(s.luminance, 0)
	}
	return contrast(s.luminance, 1)
}

// HueIsWithin reports whether the hues of two colors are closer than the angle of
// that cosine, which is below 90°.
func (s *Swatch) HueIsWithin(other *Swatch, cosine float64) bool {
	product := s.A*other.A + s.B*other.B
	return product > 0 && product*product > cosine*cosine*(s.A*s.A+s.B*s.B)*(other.A*other.A+other.B*other.B)
}

func contrast(luminance1, luminance2 float64) float64 {
	const flare = 0.05 // the light that a screen reflects
	if luminance1 < luminance2 {
		return (luminance2 + flare) / (luminance1 + flare)
	}
	return (luminance1 + flare) / (luminance2 + flare)
}
