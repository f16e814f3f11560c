package colorname

import (
	"fmt"
	"strconv"

	"github.com/purecurses/curses/internal/colors"
)

// Format returns the text from which Parse makes c, unless c is no color on any terminal.
func Format(c colors.Color) (text string, ok bool) {
	n := uint8(c)
	switch {
	case c == colors.Default:
		return "default", true
	case c == colors.Inherit:
		return "inherit", true
	case c >= 0 && c < firstBright:
		return basicNames()[n], true
	case c >= firstBright && c <= colors.MaxPlain:
		return fmt.Sprintf("color %d", int(c)), true
	case c.IsRGB():
		return fmt.Sprintf("#%06x", int(c&colors.MaxPlain)), true
	case c.IsIndexed() && firstBright <= n && n < 2*firstBright:
		return "bright " + basicNames()[n-firstBright], true
	case c.IsIndexed():
		return strconv.Itoa(int(n)), true
	}
	return "", false
}
