package curses

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/purecurses/curses/internal/colorname"
	"github.com/purecurses/curses/internal/colors"
)

// ParseColor reads a color as people write it, in any case, and with any space
// or one pair of quotes around it:
//
//	#ff8800, #F80, ff8800, 0xff8800  RGB(255, 136, 0)
//	rgb(255, 136, 0)                 the same; also with spaces for commas, or percentages
//	hsl(32, 100%, 50%)               the same, by hue, saturation and lightness
//	#ff8800ff, rgba(255, 136, 0, 1)  the same; a color that is not opaque is refused
//	rgb:ff/88/00                     the same, as X11 has it, with 1 to 4 digits each
//	red                              ColorRed, and so for all eight
//	bright red                       Indexed(9), and so for all eight
//	light red, light magenta         the bright ones; the other light names are in CSS
//	gray                             Indexed(8), which is bright black
//	gray0 to gray100                 the RGB values of X11, from black to white
//	orange, dark slate gray          the RGB value of any other name in CSS
//	208, color208, color(208)        Indexed(208); also with colour
//	color 208                        Color(208), which only a terminal with that many accepts
//	default, none, -1                ColorDefault; also transparent
//	inherit                          ColorInherit
//
// Spaces, hyphens and underscores in a name do not count, and grey is gray. The
// error wraps [ErrInvalid].
func ParseColor(text string) (Color, error) {
	c, err := colorname.Parse(text)
	if err != nil {
		return ColorDefault, fail(ErrInvalid, "%q is not a color: %v", text, err)
	}
	return Color(c), nil
}

// String returns the text from which [ParseColor] makes c.
func (c Color) String() string {
	text, ok := colorname.Format(colors.Color(c))
	if !ok {
		return fmt.Sprintf("Color(%d)", int(c))
	}
	return text
}

// MarshalText implements [encoding.TextMarshaler]. It fails for a number that is
// no color on any terminal.
func (c Color) MarshalText() ([]byte, error) {
	text, ok := colorname.Format(colors.Color(c))
	if !ok {
		return nil, outOfRange("color", int(c), -1, colors.MaxPlain)
	}
	return []byte(text), nil
}

// UnmarshalText implements [encoding.TextUnmarshaler] with [ParseColor].
func (c *Color) UnmarshalText(text []byte) error {
	if c == nil {
		return fail(ErrInvalid, "cannot store a color in a nil *Color")
	}
	parsed, err := ParseColor(string(text))
	if err != nil {
		return err
	}
	*c = parsed
	return nil
}

// UnmarshalJSON takes a string that [ParseColor] reads, or a number: 0 to 255 for
// an [Indexed] color, or -1 for [ColorDefault]. A null changes nothing.
func (c *Color) UnmarshalJSON(data []byte) error {
	value := string(data)
	if value == "null" {
		return nil
	}
	if strings.HasPrefix(value, `"`) {
		// Go's strings have all the escapes of JSON that a color can need, but this one.
		text, err := strconv.Unquote(strings.ReplaceAll(value, `\/`, "/"))
		if err != nil {
			return fail(ErrInvalid, "%s is not a color", value)
		}
		return c.UnmarshalText([]byte(text))
	}
	n, err := strconv.Atoi(value)
	if err != nil || n < -1 || n > 255 {
		return fail(ErrInvalid, "%s is not a color: write a string, or a whole number from -1 to 255", value)
	}
	return c.UnmarshalText(data)
}
