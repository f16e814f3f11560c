// Package colorname reads and writes colors as text.
package colorname

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/colors"
)

// The reasons why text is no color.
var (
	ErrUnknown = errors.New("write a name such as red, bright red or orange, " +
		"#rgb, #rrggbb, rgb(r, g, b), hsl(h, s%, l%), 0 to 255, or default")
	ErrTranslucent = errors.New("it is not opaque, and a terminal cannot blend; " +
		"write default for the terminal's own color")
)

// firstBright is the index of bright black. The other bright colors follow it.
const firstBright = 8

// basicNames returns the names of the eight basic colors, in order.
func basicNames() []string {
	return []string{"black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"}
}

func rgb(value chroma.RGB) colors.Color { return colors.RGBTag | colors.Color(value) }

func indexed(n uint8) colors.Color { return colors.IndexedTag | colors.Color(n) }

// Parse reads the forms that curses.ParseColor lists.
func Parse(text string) (colors.Color, error) {
	s := strings.ToLower(unquote(strings.TrimSpace(text)))
	if digits, ok := strings.CutPrefix(s, "#"); ok {
		return parseCSSHex(digits)
	}
	if fields, ok := strings.CutPrefix(s, "rgb:"); ok {
		return parseX11(strings.Split(fields, "/"))
	}
	if name, arguments, ok := strings.Cut(s, "("); ok {
		return parseFunction(strings.TrimSpace(name), arguments)
	}
	// This comes before numbers, since 000080 is navy and not entry 80.
	if c, ok := parseSixDigits(strings.TrimPrefix(s, "0x")); ok {
		return c, nil
	}
	if c, ok := parseNumber(s); ok {
		return c, nil
	}
	return parseName(s)
}

// unquote takes off the quotes that a config file or a shell has left.
func unquote(s string) string {
	isQuoted := len(s) >= 2 && s[0] == s[len(s)-1] && (s[0] == '"' || s[0] == '\'')
	if !isQuoted {
		return s
	}
	return strings.TrimSpace(s[1 : len(s)-1])
}

// parseCSSHex reads one or two digits for each of red, green, blue and perhaps alpha.
func parseCSSHex(digits string) (colors.Color, error) {
	if len(digits) == 3 || len(digits) == 4 {
		var doubled []byte
		for _, digit := range []byte(digits) {
			doubled = append(doubled, digit, digit)
		}
		digits = string(doubled)
	}
	if len(digits) == 6 {
		digits += "ff"
	}
	n, err := strconv.ParseUint(digits, 16, 32)
	switch {
	case err != nil || len(digits) != 8:
		return 0, ErrUnknown
	case uint8(n) != 0xff:
		return 0, ErrTranslucent
	}
	return rgb(chroma.RGB(n >> 8)), nil
}

func parseSixDigits(digits string) (c colors.Color, ok bool) {
	n, err := strconv.ParseUint(digits, 16, 24)
	return rgb(chroma.RGB(n)), err == nil && len(digits) == 6
}

// parseX11 reads three times 1 to 4 hex digits. Each is a share of the largest number
// of its length, so that f, ff and ffff are all 255.
func parseX11(fields []string) (colors.Color, error) {
	if len(fields) != 3 {
		return 0, ErrUnknown
	}
	var value chroma.RGB
	for _, field := range fields {
		digits := strings.TrimSpace(field)
		n, err := strconv.ParseUint(digits, 16, 16)
		if err != nil || len(digits) > 4 {
			return 0, ErrUnknown
		}
		largest := uint64(1)<<(4*len(digits)) - 1
		value = value<<8 | chroma.RGB((n*255+largest/2)/largest)
	}
	return rgb(value), nil
}

// parseNumber reads a number, alone or after the word color. Other programs write an
// entry of the usual 256 with no space, and Format writes the terminal's own number
// with one. A number past 255 can only be the latter.
func parseNumber(s string) (c colors.Color, ok bool) {
	if s == "-1" {
		return colors.Default, true
	}
	digits, hasWord := strings.CutPrefix(s, "color")
	if !hasWord {
		digits, hasWord = strings.CutPrefix(s, "colour")
	}
	n, err := strconv.ParseUint(digits, 10, 8)
	if err == nil {
		return indexed(uint8(n)), true
	}
	n, err = strconv.ParseUint(strings.TrimSpace(digits), 10, 24)
	return colors.Color(n), err == nil && hasWord
}

func parseName(s string) (colors.Color, error) {
	isSeparator := func(r rune) bool { return r == '-' || r == '_' || unicode.IsSpace(r) }
	name := strings.Join(strings.FieldsFunc(s, isSeparator), "")
	name = strings.Replace(name, "grey", "gray", 1)
	switch name {
	case "default", "none", "transparent":
		return colors.Default, nil
	case "inherit":
		return colors.Inherit, nil
	case "gray":
		return indexed(firstBright), nil
	}
	basic := slices.Index(basicNames(), name)
	if basic >= 0 {
		return colors.Color(basic), nil
	}
	// This comes before the bright names, since light blue and others are in CSS.
	if value, ok := cssColors[name]; ok {
		return rgb(value), nil
	}
	if percent, ok := strings.CutPrefix(name, "gray"); ok {
		return parseX11Gray(percent)
	}
	for n, basicName := range basicNames() {
		if name == "bright"+basicName || name == "light"+basicName {
			return indexed(uint8(firstBright + n)), nil
		}
	}
	return 0, ErrUnknown
}

func parseX11Gray(percent string) (colors.Color, error) {
	n, err := strconv.ParseUint(percent, 10, 8)
	if err != nil || n > 100 {
		return 0, ErrUnknown
	}
	level := uint8((n*255 + 50) / 100)
	if n == 50 || n == 90 { // X11's table rounds these two halves down
		level--
	}
	return rgb(chroma.Pack(level, level, level)), nil
}
