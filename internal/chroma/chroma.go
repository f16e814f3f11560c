// Package chroma does color arithmetic: the usual palettes and names, the OKLab
// space, and finding a palette's best stand-in for a color.
//
// A [Reducer] scans only a few entries of its palette for each color:
//
//	a gray or a vivid color, on 16 colors or fewer ──▶ the grays, or those of its hue
//	any other ──▶ those that are listed for the color's box in OKLab
package chroma

// An RGB is an sRGB color, 0xRRGGBB.
type RGB uint32

// Pack returns the color with those components.
func Pack(r, g, b uint8) RGB { return RGB(r)<<16 | RGB(g)<<8 | RGB(b) }

// Bytes returns the components of c.
func (c RGB) Bytes() (r, g, b uint8) { return uint8(c >> 16), uint8(c >> 8), uint8(c) }

// Blend returns the color that lies a share t of the way from a to b in OKLab.
func Blend(a, b RGB, t float64) RGB {
	from := a.Lab()
	to := b.Lab()
	between := Lab{
		L: from.L + t*(to.L-from.L),
		A: from.A + t*(to.A-from.A),
		B: from.B + t*(to.B-from.B),
	}
	return between.RGB()
}

// Contrast returns the contrast ratio of WCAG 2, from 1 to 21.
func Contrast(a, b RGB) float64 { return contrast(a.luminance(), b.luminance()) }

// luminance runs from 0 for black to 1 for white.
func (c RGB) luminance() float64 {
	r, g, b := c.light()
	return 0.2126*r + 0.7152*g + 0.0722*b
}

// HLS converts components from 0 to 1000 to the Tektronix system: a hue in
// degrees from blue, then lightness and saturation from 0 to 100.
func HLS(r, g, b int) (hue, lightness, saturation int) {
	low := min(r, g, b)
	high := max(r, g, b)
	lightness = (low + high) / 20
	spread := high - low
	if spread == 0 {
		return 0, lightness, 0
	}
	saturation = 100 * spread / min(low+high, 2000-low-high)
	switch high {
	case r:
		hue = 120 + (g-b)*60/spread
	case g:
		hue = 240 + (b-r)*60/spread
	default:
		hue = 360 + (r-g)*60/spread
	}
	return hue % 360, lightness, saturation
}
