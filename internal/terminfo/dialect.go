package terminfo

import (
	"math/bits"
	"strconv"
	"strings"
)

// ANSI reports whether the terminal addresses its cursor as ECMA-48 does, and
// so can be expected to pass over a control sequence that it does not know.
func (e *Entry) ANSI() bool { return e.ansi }

// ANSIColor reports whether the terminal is an ANSI one that selects colors with SGR.
func (e *Entry) ANSIColor() bool {
	red := e.Probe("setaf")(1) + e.Probe("setf")(4)
	return e.ANSI() && strings.HasPrefix(red, "\x1b[") && strings.HasSuffix(red, "m") &&
		(strings.Contains(red, "31") || strings.Contains(red, "38"))
}

// Direct describes a terminal whose color numbers are packed RGB values.
// The zero value stands for any other terminal.
type Direct struct {
	Bits    [3]int // the widths of red, green and blue
	Indexed int    // how many of the lowest numbers name palette colors instead
}

// Direct reads the RGB capability, in any of the three forms of user_caps(5).
func (e *Entry) Direct() (d Direct) {
	colors := e.Number("colors")
	if colors <= 256 || !e.SaysRGB() {
		return d
	}
	total := min(bits.Len(uint(colors-1)), 24)
	each := (total + 2) / 3
	d.Bits = [3]int{each, each, total - 2*each}
	if n := e.Number("RGB"); n > 0 && n <= 8 {
		d.Bits = [3]int{n, n, n}
	}
	for i, field := range strings.SplitN(e.Raw("RGB"), "/", 3) {
		if n, err := strconv.Atoi(field); err == nil && n > 0 && n <= 8 {
			d.Bits[i] = n
		}
	}
	// Not every entry says where its palette ends, but setaf changes its form there.
	setaf := e.Probe("setaf")
	fields := func(n int) int { return strings.Count(setaf(n), ";") + strings.Count(setaf(n), ":") }
	for _, n := range []int{8, 16, 256} {
		if fields(n-1) < fields(colors-1) {
			d.Indexed = n
		}
	}
	return d
}

// SaysRGB reports whether the entry has the RGB capability.
func (e *Entry) SaysRGB() bool { return e.Flag("RGB") || e.Number("RGB") > 0 || e.Has("RGB") }

// Valid reports whether the terminal is a direct-color one.
func (d Direct) Valid() bool { return d.Bits[0] > 0 }

// Unpack returns the components of color n, each from 0 to scale.
func (d Direct) Unpack(n, scale int) (components [3]int) {
	for i := 2; i >= 0; i-- {
		top := 1<<d.Bits[i] - 1
		components[i] = n & top * scale / top
		n >>= d.Bits[i]
	}
	return components
}

// Pack returns the color number nearest to 0xRRGGBB.
func (d Direct) Pack(rgb int) (n int) {
	for i, width := range d.Bits {
		n = n<<width | rgb>>(16-8*i)&0xff>>(8-width)
	}
	if n < d.Indexed {
		n |= 1 << d.Bits[2] // the least touch of green leads out of the palette's numbers
	}
	return n
}

// HoldsPairs reports whether the terminal can only select whole color pairs.
func (e *Entry) HoldsPairs() bool {
	return e.Has("scp") && !e.Has("setaf", "setab") && !e.Has("setf", "setb")
}
