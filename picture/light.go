package picture

import (
	"image/color"
	"math"
	"slices"

	"github.com/purecurses/curses"
)

// A light is a color as shares of full light, from 0 to 1. Unlike the bytes of
// sRGB, these can be averaged: black and white stripes then give the gray that the
// eye sees from afar. Red, green and blue are already multiplied by alpha.
type light struct{ r, g, b, alpha float64 }

// linear maps an sRGB byte to its share of full light. It never changes.
var linear = func() (table [256]float64) {
	for i := range table {
		v := float64(i) / 255
		table[i] = v / 12.92
		if v > 0.04045 {
			table[i] = math.Pow((v+0.055)/1.055, 2.4)
		}
	}
	return table
}()

// encode is the inverse of linear.
func encode(share float64) uint8 {
	next, _ := slices.BinarySearch(linear[:255], share)
	if next > 0 && share-linear[next-1] < linear[next]-share {
		next--
	}
	return uint8(next)
}

// lightOf returns the light of any color.
func lightOf(c color.Color) light {
	r, g, b, a := c.RGBA()
	return lightOfPixel(uint8(r>>8), uint8(g>>8), uint8(b>>8), uint8(a>>8))
}

// lightOfPixel returns the light of a pixel of an [image.RGBA], whose bytes are
// multiplied by its alpha.
func lightOfPixel(r, g, b, a uint8) light {
	if a == 0 {
		return light{}
	}
	straight := func(v uint8) float64 { return linear[min((int(v)*255+int(a)/2)/int(a), 255)] }
	return light{straight(r), straight(g), straight(b), 1}.times(float64(a) / 255)
}

func (l light) plus(m light) light {
	return light{l.r + m.r, l.g + m.g, l.b + m.b, l.alpha + m.alpha}
}

func (l light) times(k float64) light {
	return light{k * l.r, k * l.g, k * l.b, k * l.alpha}
}

// over returns what is seen where l lies on under.
func (l light) over(under light) light { return l.plus(under.times(1 - l.alpha)) }

// opaqueOrClear rounds alpha to 1 or 0, and keeps the color.
func (l light) opaqueOrClear() light {
	if l.alpha < 0.5 {
		return light{}
	}
	return l.times(1 / l.alpha)
}

// These allow for rounding in sums of many pixels.
func (l light) isClear() bool  { return l.alpha < 0.5/255 }
func (l light) isOpaque() bool { return l.alpha > 1-0.5/255 }

// color returns the color of an opaque light.
func (l light) color() curses.Color { return curses.RGB(encode(l.r), encode(l.g), encode(l.b)) }

// lightness returns L* of CIELAB, from 0 for black to 100 for white.
func (l light) lightness() float64 {
	luminance := 0.2126*l.r + 0.7152*l.g + 0.0722*l.b
	if luminance < 0.008856 {
		return 903.3 * luminance
	}
	return 116*math.Cbrt(luminance) - 16
}

// A tone is an opaque light on a scale whose steps look about equal.
type tone struct{ r, g, b float64 }

func (l light) tone() tone {
	return tone{math.Sqrt(max(l.r, 0)), math.Sqrt(max(l.g, 0)), math.Sqrt(max(l.b, 0))}
}

// difference grows with the square of how unlike two tones look. The eye is
// keenest for green.
func (t tone) difference(u tone) float64 {
	r := t.r - u.r
	g := t.g - u.g
	b := t.b - u.b
	return 2*r*r + 4*g*g + b*b
}
