package colorname

import (
	"math"
	"strconv"
	"strings"

	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/colors"
)

// parseFunction reads a form such as rgb(1, 2, 3), which has been cut at its parenthesis.
func parseFunction(name, rest string) (colors.Color, error) {
	arguments, closes := strings.CutSuffix(rest, ")")
	if !closes {
		return 0, ErrUnknown
	}
	switch name {
	case "color", "colour":
		n, err := strconv.ParseUint(strings.TrimSpace(arguments), 10, 8)
		if err != nil {
			return 0, ErrUnknown
		}
		return indexed(uint8(n)), nil
	case "rgb", "rgba":
		return parseOpaque(splitArguments(arguments), parseRGB)
	case "hsl", "hsla":
		return parseOpaque(splitArguments(arguments), parseHSL)
	}
	return 0, ErrUnknown
}

// splitArguments splits "1, 2, 3", "1, 2, 3, 4", "1 2 3" or "1 2 3 / 4".
func splitArguments(list string) []string {
	if strings.Contains(list, ",") {
		return strings.Split(list, ",")
	}
	components, alpha, hasAlpha := strings.Cut(list, "/")
	fields := strings.Fields(components)
	switch {
	case len(fields) != 3:
		return nil
	case hasAlpha:
		return append(fields, alpha)
	}
	return fields
}

// parseOpaque reads three components with parse, and checks the alpha that may follow.
func parseOpaque(fields []string, parse func([3]string) (chroma.RGB, bool)) (colors.Color, error) {
	if len(fields) == 3 {
		fields = append(fields, "1")
	}
	if len(fields) != 4 {
		return 0, ErrUnknown
	}
	value, isColor := parse([3]string(fields))
	alpha, isAlpha := parseShare(fields[3], 1)
	switch {
	case !isColor || !isAlpha:
		return 0, ErrUnknown
	case alpha < 1:
		return 0, ErrTranslucent
	}
	return rgb(value), nil
}

func parseRGB(fields [3]string) (value chroma.RGB, ok bool) {
	for _, field := range fields {
		share, ok := parseShare(field, 255)
		if !ok {
			return 0, false
		}
		value = value<<8 | toByte(share)
	}
	return value, true
}

func parseHSL(fields [3]string) (value chroma.RGB, ok bool) {
	hue, isHue := parseDecimal(strings.TrimSuffix(strings.TrimSpace(fields[0]), "deg"))
	saturation, isSaturation := parseShare(fields[1], 100)
	lightness, isLightness := parseShare(fields[2], 100)
	if !isHue || !isSaturation || !isLightness {
		return 0, false
	}
	swing := saturation * min(lightness, 1-lightness)
	for _, ownHue := range [...]float64{0, 120, 240} {
		// A component is at its most within 60° of its own hue, and at its least from 120° on.
		away := math.Abs(math.Remainder(hue-ownHue, 360))
		strength := min(max((90-away)/30, -1), 1)
		value = value<<8 | toByte(lightness+swing*strength)
	}
	return value, true
}

// parseShare reads a percentage, or a number up to whole, as a share from 0 to 1.
func parseShare(field string, whole float64) (share float64, ok bool) {
	number, isPercent := strings.CutSuffix(strings.TrimSpace(field), "%")
	if isPercent {
		whole = 100
	}
	n, ok := parseDecimal(number)
	return n / whole, ok && n >= 0 && n <= whole
}

// parseDecimal refuses the other forms that Go reads, such as inf and 0x1p4.
func parseDecimal(s string) (n float64, ok bool) {
	n, err := strconv.ParseFloat(s, 64)
	return n, err == nil && strings.TrimLeft(s, "-.0123456789") == ""
}

func toByte(share float64) chroma.RGB { return chroma.RGB(math.Round(255 * share)) }
