package curses

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"
	"strings"
)

func colorNames() []string {
	return []string{"black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"}
}

// ColorOf returns the [RGB] color of c without its alpha, or [ColorDefault] if c
// is nil or wholly transparent.
func ColorOf(c color.Color) Color {
	if c == nil {
		return ColorDefault
	}
	straight := color.NRGBAModel.Convert(c).(color.NRGBA)
	if straight.A == 0 {
		return ColorDefault
	}
	return RGB(straight.R, straight.G, straight.B)
}

// ParseColor reads a color as people write it, in any case and with any space
// around it:
//
//	#ff8800, #F80   RGB(0xff, 0x88, 0x00)
//	red             ColorRed, and so for all eight
//	bright red      Indexed(9); also brightred, bright-red and bright_red
//	gray, grey      Indexed(8), which is bright black
//	208             Indexed(208)
//	color 208       Color(208), which only a terminal with that many accepts
//	default         ColorDefault
//
// Its error wraps [ErrInvalid].
func ParseColor(text string) (Color, error) {
	if c, ok := parseColor(strings.ToLower(strings.TrimSpace(text))); ok {
		return c, nil
	}
	return ColorDefault, fail(ErrInvalid,
		"%q is not a color: write a name such as red or bright red, #rgb, #rrggbb, 0 to 255, or default", text)
}

func parseColor(s string) (Color, bool) {
	const separators = " \t-_"
	if digits, ok := strings.CutPrefix(s, "#"); ok {
		if len(digits) == 3 {
			digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
		}
		n, err := strconv.ParseUint(digits, 16, valueBits)
		return rgbTag | Color(n), err == nil && len(digits) == 6
	}
	if s == "gray" || s == "grey" {
		return Indexed(8), true
	}
	if name, ok := strings.CutPrefix(s, "bright"); ok {
		n := slices.Index(colorNames(), strings.TrimLeft(name, separators))
		return Indexed(uint8(8 + n)), n >= 0
	}
	if digits, ok := strings.CutPrefix(s, "color"); ok {
		n, err := strconv.ParseUint(strings.TrimSpace(digits), 10, valueBits)
		return Color(n), err == nil
	}
	if n, err := strconv.ParseUint(s, 10, 8); err == nil {
		return Indexed(uint8(n)), true
	}
	n := slices.Index(colorNames(), s)
	return Color(n), n >= 0 || s == "default"
}

// String returns the text from which [ParseColor] makes c.
func (c Color) String() string {
	text, err := c.MarshalText()
	if err != nil {
		return fmt.Sprintf("Color(%d)", int(c))
	}
	return string(text)
}

// MarshalText implements [encoding.TextMarshaler]. It fails for a number that is
// no color on any terminal.
func (c Color) MarshalText() ([]byte, error) {
	switch n := uint8(c); {
	case c == ColorDefault:
		return []byte("default"), nil
	case c >= ColorBlack && c <= ColorWhite:
		return []byte(colorNames()[n]), nil
	case c > ColorWhite && c <= valueMask:
		return fmt.Appendf(nil, "color %d", int(c)), nil
	case c.isRGB():
		return fmt.Appendf(nil, "#%06x", int(c&valueMask)), nil
	case c.isIndexed() && n/8 == 1:
		return []byte("bright " + colorNames()[n-8]), nil
	case c.isIndexed():
		return strconv.AppendUint(nil, uint64(n), 10), nil
	}
	return nil, outOfRange("color", int(c), -1, valueMask)
}

// UnmarshalText implements [encoding.TextUnmarshaler] with [ParseColor].
func (c *Color) UnmarshalText(text []byte) error {
	if c == nil {
		return fail(ErrInvalid, "UnmarshalText on a nil *Color")
	}
	parsed, err := ParseColor(string(text))
	if err == nil {
		*c = parsed
	}
	return err
}
