package input

import (
	"bytes"
	"strconv"
	"strings"
	"unicode/utf8"
)

// What parseSequence returns in place of a size.
const (
	notSequence = 0
	incomplete  = -1
)

var ignored = Event{Key: nothing}

// parseSequence reads the control sequence or string that starts b.
func parseSequence(b []byte) (e Event, size int) {
	switch {
	case b[0] != Escape || len(b) > 1 && strings.IndexByte("[O]P_", b[1]) < 0:
		return e, notSequence
	case len(b) < 3:
		return e, incomplete
	case b[2] < ' ' || b[2] > '~':
		return e, notSequence
	case b[1] == '[' || b[1] == 'O':
		return parseControl(b)
	// What follows the opener tells a reply from Alt and a letter.
	case b[1] == ']' && (isDigit(b[2]) || b[2] == 'l' || b[2] == 'L'), b[1] == '_' && b[2] == 'G',
		b[1] == 'P' && (isDigit(b[2]) || strings.IndexByte(">=!$+", b[2]) >= 0):
		body, size := stringEnd(b[2:])
		if size == incomplete {
			return e, incomplete
		}
		if b[1] == ']' && size > body {
			return parseColorReply(string(b[2 : 2+body])), 2 + size
		}
		return ignored, 2 + size
	}
	return e, notSequence
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// stringEnd measures a control string, without and with its terminator. Any
// other control breaks the string off.
func stringEnd(b []byte) (body, size int) {
	for i, c := range b {
		switch {
		case c == '\a':
			return i, i + 1
		case c == Escape && i+1 == len(b):
			return i, incomplete
		case c == Escape && b[i+1] == '\\':
			return i, i + 2
		case c < ' ':
			return i, i
		}
	}
	return len(b), incomplete
}

// controlEnd measures the parameters of a control sequence, without and with
// its final byte.
func controlEnd(b []byte) (body, size int) {
	for i, c := range b {
		switch {
		case c < ' ' || c > '~':
			return i, i
		case c >= '@', c == '$' && i > 0 && i <= 2 && isDigit(b[0]) && isDigit(b[i-1]): // rxvt ends shifted keys with $
			return i, i + 1
		}
	}
	return len(b), incomplete
}

func parseControl(b []byte) (Event, int) {
	if bytes.HasPrefix(b, []byte("\x1b[M")) { // the mouse of terminals without the SGR form
		if len(b) < 6 {
			return Event{}, incomplete
		}
		return mouse(int(b[3]-' '), int(b[4]-' '), int(b[5]-' '), b[3]&3 == 3 && b[3] < ' '+32), 6
	}
	body, size := controlEnd(b[2:])
	switch size {
	case incomplete:
		return Event{}, incomplete
	case body:
		return ignored, 2 + size
	}
	text, final := string(b[2:2+body]), b[2+body]
	marker := text[:len(text)-len(strings.TrimLeft(text, "<=>?"))]
	var p [3]int
	for i, field := range strings.SplitN(text[len(marker):], ";", len(p)+1) {
		field, _, _ = strings.Cut(field, ":")
		if n, err := strconv.ParseUint(field, 10, 24); err == nil && i < len(p) {
			p[i] = int(n)
		}
	}
	e := ignored
	switch {
	case b[1] == 'O' && marker == "":
		if e = modified(keypadKey(final), max(p[0], p[1])); e == ignored { // as when vi's user types Escape, O and text
			return e, notSequence
		}
	case marker == "":
		e = numberedKey(p, final)
	case marker == "<" && (final == 'M' || final == 'm'):
		e = mouse(p[0], p[1], p[2], final == 'm')
	case marker == "?" && final == 'c':
		e = Event{Key: attributesReply}
	case marker == "?" && final == 'n' && p[0] == 997:
		e = Event{Key: Theme, Curses: Theme, Dark: p[1] == 1, Light: p[1] == 2}
	}
	return e, 2 + size
}

func modified(key rune, parameter int) Event {
	if key == nothing {
		return ignored
	}
	e := Typed(key)
	if parameter > 1 {
		e.Mod |= uint8(parameter-1) & (Shift | Alt | Ctrl | Meta)
	}
	if e.Mod&Ctrl != 0 && key >= 'a' && key <= 'z' {
		e.Curses = key - 'a' + 1
	}
	return e
}

func letterKey(final byte) rune {
	if i := strings.IndexByte("ABCDEFHZPQRS", final); i >= 0 {
		return [...]rune{Up, Down, Right, Left, Center, End, Home, BackTab, F0 + 1, F0 + 2, F0 + 3, F0 + 4}[i]
	}
	return nothing
}

func keypadKey(final byte) rune {
	switch {
	case final == 'M':
		return Enter
	case final == 'X':
		return '='
	case final >= 'j' && final <= 'y':
		return rune(final - 'j' + '*')
	}
	return letterKey(final)
}

func numberedKey(p [3]int, final byte) Event {
	switch {
	case final == '~' && p[0] == 200:
		return Event{Key: Paste, Curses: Paste}
	case final == '~' && p[0] == 27: // xterm's modifyOtherKeys
		return modified(characterKey(p[2]), p[1])
	case final == '~':
		return modified(tildeKey(p[0]), p[1])
	case final == 'u':
		return modified(characterKey(p[0]), p[1])
	case p[0] > 1, final == 'R' && (p[1] < 2 || p[1] > 16): // a report, such as the cursor's position
		return ignored
	}
	return modified(letterKey(final), p[1])
}

func characterKey(code int) rune {
	switch r := rune(code); {
	case r == '\r':
		return Enter
	case r == 0x7f:
		return Backspace
	case r > 0 && utf8.ValidRune(r):
		return r
	}
	return nothing
}

func tildeKey(n int) rune {
	if n >= 1 && n <= 8 {
		return [...]rune{Home, Insert, Delete, End, PageUp, PageDown, Home, End}[n-1]
	}
	// The VT220 skips a number between its groups of keys.
	for i, code := range [...]int{11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34} {
		if code == n {
			return F0 + 1 + rune(i)
		}
	}
	return nothing
}

func mouse(code, column, line int, released bool) Event {
	e := Event{Key: Mouse, Curses: Mouse, Y: max(line-1, 0), X: max(column-1, 0), Mod: uint8(code >> 2 & 7)}
	switch low := uint8(code & 3); {
	case code&128 != 0:
		e.Button = 8 + low
	case code&64 != 0:
		e.Button = 4 + low
	case low < 3:
		e.Button = 1 + low
	}
	if released {
		e.Action = Release
	} else if code&32 != 0 {
		e.Action = Drag
	}
	return e
}

// parseColorReply reads "4;N;rgb:R/G/B", or the same for 10 and 11 without N.
func parseColorReply(s string) Event {
	e := Event{Key: colorReply}
	code, value, _ := strings.Cut(s, ";")
	switch code {
	case "10":
		e.slot = Foreground
	case "11":
		e.slot = Background
	case "4":
		code, value, _ = strings.Cut(value, ";")
		n, err := strconv.ParseUint(code, 10, 8)
		if err != nil {
			return ignored
		}
		e.slot = int(n)
	default:
		return ignored
	}
	space, value, _ := strings.Cut(value, ":")
	fields := strings.Split(value, "/")
	if space != "rgb" && space != "rgba" || len(fields) != len(space) {
		return ignored
	}
	for i := range e.color {
		n, err := strconv.ParseUint(fields[i], 16, 16)
		if err != nil || len(fields[i]) > 4 {
			return ignored
		}
		e.color[i] = uint16(n * 0xffff / (1<<(4*len(fields[i])) - 1))
	}
	return e
}
