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
func (c RGB) Swatch() Swatch {
	lab := c.Lab()
	return Swatch{Value: c, Lab: lab, Chroma: lab.chroma(), luminance: c.luminance()}
}

// Distance returns how different two colors look, where black and white are 1 apart.
func (s *Swatch) Distance(other *Swatch) float64 { return math.Sqrt(s.squaredDistance(other.Lab)) }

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

// HueIsWithin reports whether the hues of two colors are closer than the angle of that cosine.
func (s *Swatch) HueIsWithin(other *Swatch, cosine float64) bool {
	return s.A*other.A+s.B*other.B > cosine*math.Sqrt((s.A*s.A+s.B*s.B)*(other.A*other.A+other.B*other.B))
}

func contrast(luminance1, luminance2 float64) float64 {
	const flare = 0.05 // the light that a screen reflects
	if luminance1 < luminance2 {
		return (luminance2 + flare) / (luminance1 + flare)
	}
	return (luminance1 + flare) / (luminance2 + flare)
}
