// Package chroma does color arithmetic: the usual palettes, the OKLab space,
// and finding a palette's best stand-in for a color.
package chroma

import "math"

// An RGB is an sRGB color, 0xRRGGBB.
type RGB uint32

// Pack returns the color with those components.
func Pack(r, g, b uint8) RGB { return RGB(r)<<16 | RGB(g)<<8 | RGB(b) }

// Bytes returns the components of c.
func (c RGB) Bytes() (r, g, b uint8) { return uint8(c >> 16), uint8(c >> 8), uint8(c) }

// Xterm returns entry n of xterm's default palette of 256 colors.
func Xterm(n uint8) RGB {
	switch {
	case n < 16:
		return [16]RGB{
			0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5,
			0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
		}[n]
	case n < 232:
		levels := [6]uint8{0, 95, 135, 175, 215, 255}
		n -= 16
		return Pack(levels[n/36], levels[n/6%6], levels[n%6])
	}
	return 0x010101 * RGB(8+10*(n-232))
}

// Xterm88 returns entry n, which is below 88, of xterm's smaller palette.
func Xterm88(n uint8) RGB {
	switch {
	case n < 16:
		return Xterm(n)
	case n < 80:
		levels := [4]uint8{0, 139, 205, 255}
		n -= 16
		return Pack(levels[n/16], levels[n/4%4], levels[n%4])
	}
	return 0x010101 * [8]RGB{46, 92, 115, 139, 162, 185, 208, 231}[n-80]
}

// A Lab is a color in Björn Ottosson's OKLab space, where distance follows
// what the eye sees. L runs from 0 for black to 1 for white.
type Lab struct{ L, A, B float64 }

// linear maps an sRGB component to its share of full light. It never changes.
var linear = func() (table [256]float64) {
	for i := range table {
		v := float64(i) / 255
		if table[i] = v / 12.92; v > 0.04045 {
			table[i] = math.Pow((v+0.055)/1.055, 2.4)
		}
	}
	return table
}()

// Lab converts c.
func (c RGB) Lab() Lab {
	if c == 0 {
		return Lab{}
	}
	r, g, b := linear[uint8(c>>16)], linear[uint8(c>>8)], linear[uint8(c)]
	long := cubeRoot(0.4122214708*r + 0.5363325363*g + 0.0514459929*b)
	medium := cubeRoot(0.2119034982*r + 0.6806995451*g + 0.1073969566*b)
	short := cubeRoot(0.0883024619*r + 0.2817188376*g + 0.6299787005*b)
	return Lab{
		L: 0.2104542553*long + 0.7936177850*medium - 0.0040720468*short,
		A: 1.9779984951*long - 2.4285922050*medium + 0.4505937099*short,
		B: 0.0259040371*long + 0.7827717662*medium - 0.8086757660*short,
	}
}

// cubeRoot is math.Cbrt to 13 digits for x above 0, and is small enough to
// inline, so that the processor works on all three components at once.
func cubeRoot(x float64) float64 {
	const bias = 0x2a9f7893782da1ce // puts a third of the exponent back in its range
	y := math.Float64frombits(math.Float64bits(x)/3 + bias)
	for range 2 { // Halley's method
		y *= (y*y*y + 2*x) / (2*y*y*y + x)
	}
	return y
}

func (c Lab) squaredDistance(d Lab) float64 {
	l, a, b := c.L-d.L, c.A-d.A, c.B-d.B
	return l*l + a*a + b*b
}

func (c Lab) chroma() float64 { return math.Sqrt(c.A*c.A + c.B*c.B) }

func (c Lab) hue() float64 { return math.Atan2(c.B, c.A) }

// Readable reports whether text in one color can be made out on the other.
func Readable(a, b RGB) bool {
	const least = 0.05 // a few times the smallest difference that people notice
	return a != b && a.Lab().squaredDistance(b.Lab()) > least*least
}

// HLS converts components from 0 to 1000 to the Tektronix system: a hue in
// degrees from blue, then lightness and saturation from 0 to 100.
func HLS(r, g, b int) (hue, lightness, saturation int) {
	low, high := min(r, g, b), max(r, g, b)
	lightness, spread := (low+high)/20, high-low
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
