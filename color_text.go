package curses

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/colors"
)

// firstBright is the index of bright black. The other bright colors follow it.
const firstBright = 8

// colorNames returns the names of the eight basic colors, in order.
func colorNames() []string {
	return []string{"black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"}
}

// ParseColor reads a color as people write it, in any case and with any space
// around it:
//
//	#ff8800, #F80, 0xff8800   RGB(255, 136, 0)
//	rgb(255, 136, 0)          the same; also with spaces in place of the commas
//	rgb:ff/88/00              the same, as X11 has it, with 1 to 4 digits each
//	red                       ColorRed, and so for all eight
//	bright red                Indexed(9), and so for all eight
//	gray                      Indexed(8), which is bright black
//	orange, dark slate gray   the RGB value of any other name in CSS
//	208, color208, colour208  Indexed(208)
//	color 208                 Color(208), which only a terminal with that many accepts
//	default, none, -1         ColorDefault; also transparent
//	inherit                   ColorInherit
//
// Spaces, hyphens and underscores in a name do not count, and grey is gray. The
// error wraps [ErrInvalid].
func ParseColor(text string) (Color, error) {
	c, ok := parseColor(strings.ToLower(strings.TrimSpace(text)))
	if !ok {
		return ColorDefault, fail(ErrInvalid, "%q is not a color: write a name such as red, bright red or orange, "+
			"#rgb, #rrggbb, rgb(r, g, b), 0 to 255, or default", text)
	}
	return c, nil
}

// parseColor reads s, which is trimmed and in lower case.
func parseColor(s string) (c Color, ok bool) {
	if digits, ok := strings.CutPrefix(s, "#"); ok {
		if len(digits) == 3 {
			digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
		}
		return parseHexColor(digits)
	}
	if digits, ok := strings.CutPrefix(s, "0x"); ok {
		return parseHexColor(digits)
	}
	if fields, ok := strings.CutPrefix(s, "rgb:"); ok {
		return parseComponents(strings.Split(fields, "/"), parseX11Component)
	}
	if list, ok := strings.CutPrefix(s, "rgb"); ok {
		return parseComponents(splitArguments(list), parseByte)
	}
	if number, ok := strings.CutPrefix(s, "color"); ok {
		return parseColorNumber(number)
	}
	if number, ok := strings.CutPrefix(s, "colour"); ok {
		return parseColorNumber(number)
	}
	if n, ok := parseByte(s); ok {
		return Indexed(n), true
	}
	if s == "-1" {
		return ColorDefault, true
	}
	return parseColorName(s)
}

func parseHexColor(digits string) (c Color, ok bool) {
	n, err := strconv.ParseUint(digits, 16, 24)
	if err != nil || len(digits) != 6 {
		return 0, false
	}
	return RGB(chroma.RGB(n).Bytes()), true
}

// splitArguments splits "(1, 2, 3)" or "(1 2 3)". It returns nil without the parentheses.
func splitArguments(list string) []string {
	list, opens := strings.CutPrefix(strings.TrimSpace(list), "(")
	list, closes := strings.CutSuffix(list, ")")
	switch {
	case !opens || !closes:
		return nil
	case strings.Contains(list, ","):
		return strings.Split(list, ",")
	}
	return strings.Fields(list)
}

// parseComponents reads red, green and blue, each with parse.
func parseComponents(fields []string, parse func(string) (uint8, bool)) (c Color, ok bool) {
	var components [3]uint8
	if len(fields) != len(components) {
		return 0, false
	}
	for i, field := range fields {
		components[i], ok = parse(strings.TrimSpace(field))
		if !ok {
			return 0, false
		}
	}
	return RGB(components[0], components[1], components[2]), true
}

func parseByte(digits string) (uint8, bool) {
	n, err := strconv.ParseUint(digits, 10, 8)
	return uint8(n), err == nil
}

// parseX11Component reads 1 to 4 hex digits as a share of the largest number of
// that length, so that f, ff and ffff are all 255.
func parseX11Component(digits string) (uint8, bool) {
	n, err := strconv.ParseUint(digits, 16, 16)
	if err != nil || len(digits) > 4 {
		return 0, false
	}
	largest := uint64(1)<<(4*len(digits)) - 1
	return uint8((n*255 + largest/2) / largest), true
}

// parseColorNumber reads what follows the word color. Other programs write an
// entry of the usual 256 with no space, and MarshalText writes the terminal's own
// number with one. A number past 255 can only be the latter.
func parseColorNumber(s string) (c Color, ok bool) {
	if n, ok := parseByte(s); ok {
		return Indexed(n), true
	}
	n, err := strconv.ParseUint(strings.TrimSpace(s), 10, 24)
	return Color(n), err == nil
}

func parseColorName(s string) (c Color, ok bool) {
	isSeparator := func(r rune) bool { return r == '-' || r == '_' || unicode.IsSpace(r) }
	name := strings.Join(strings.FieldsFunc(s, isSeparator), "")
	name = strings.Replace(name, "grey", "gray", 1)
	switch name {
	case "default", "none", "transparent":
		return ColorDefault, true
	case "inherit":
		return ColorInherit, true
	case "gray":
		return Indexed(firstBright), true
	}
	if n := slices.Index(colorNames(), name); n >= 0 {
		return Color(n), true
	}
	if base, ok := strings.CutPrefix(name, "bright"); ok {
		n := slices.Index(colorNames(), base)
		return Indexed(uint8(firstBright + n)), n >= 0
	}
	value, ok := chroma.Named(name)
	return RGB(value.Bytes()), ok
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
	n := uint8(c)
	switch {
	case c == ColorDefault:
		return []byte("default"), nil
	case c == ColorInherit:
		return []byte("inherit"), nil
	case c >= ColorBlack && c <= ColorWhite:
		return []byte(colorNames()[n]), nil
	case c > ColorWhite && c <= colors.MaxPlain:
		return fmt.Appendf(nil, "color %d", int(c)), nil
	case c.isRGB():
		return fmt.Appendf(nil, "#%06x", int(c&colors.MaxPlain)), nil
	case c.isIndexed() && firstBright <= n && n < 2*firstBright:
		return []byte("bright " + colorNames()[n-firstBright]), nil
	case c.isIndexed():
		return strconv.AppendUint(nil, uint64(n), 10), nil
	}
	return nil, outOfRange("color", int(c), -1, colors.MaxPlain)
}

// UnmarshalText implements [encoding.TextUnmarshaler] with [ParseColor].
func (c *Color) UnmarshalText(text []byte) error {
	if c == nil {
		return fail(ErrInvalid, "UnmarshalText on a nil *Color")
	}
	parsed, err := ParseColor(string(text))
	if err != nil {
		return err
	}
	*c = parsed
	return nil
}
