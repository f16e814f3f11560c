package vt

import (
	"slices"
	"strconv"
	"strings"
)

// numbers reads parameters, of which an empty one is 0.
func numbers(s, separator string) (list []int, ok bool) {
	for field := range strings.SplitSeq(s, separator) {
		n, err := strconv.ParseUint("0"+field, 10, 31)
		if err != nil {
			return nil, false
		}
		list = append(list, int(n))
	}
	return list, true
}

// controlSequence reports whether it knew the sequence.
func (t *Terminal) controlSequence(parameters string, final byte) bool {
	if final == 'm' {
		return t.selectRendition(parameters)
	}
	parameters, private := strings.CutPrefix(parameters, "?")
	p, ok := numbers(parameters, ";")
	if !ok {
		return false
	}
	if private {
		return t.privateSequence(p, final)
	}
	p = append(p, 0)
	n := max(p[0], 1)
	switch final {
	case 'A':
		t.moveTo(t.Y-n, t.X)
	case 'B':
		t.moveTo(t.Y+n, t.X)
	case 'C':
		t.moveTo(t.Y, t.X+n)
	case 'D':
		t.moveTo(t.Y, t.X-n)
	case 'G':
		t.moveTo(t.Y, n-1)
	case 'd':
		t.moveTo(n-1, t.X)
	case 'H':
		t.moveTo(n-1, p[1]-1)
	case 'Z':
		t.moveTo(t.Y, (t.X+7)/8*8-8*n)
	case 'r':
		if t.top, t.bottom = n-1, min(p[1], len(t.Rows)); p[1] == 0 {
			t.bottom = len(t.Rows)
		}
		t.moveTo(0, 0)
		return t.top < t.bottom-1 || len(t.Rows) == 1
	case 'h', 'l':
		if p[0] == 4 {
			t.inserting = final == 'h'
		}
		return p[0] == 4 || p[0] == 34 // screen's cursor size
	case 'c':
		t.reply("\x1b[?62;22c")
	case 't': // the stack of window titles
		return p[0] == 22 || p[0] == 23
	default:
		return t.edit(p[0], final)
	}
	return true
}

func (t *Terminal) edit(parameter int, final byte) bool {
	switch n := max(parameter, 1); final {
	case 'J':
		for y := range t.Rows {
			if parameter == 2 || y > t.Y {
				t.erase(y, 0, t.cols())
			}
		}
		t.erase(t.Y, t.X, t.cols())
		return parameter == 0 || parameter == 2
	case 'K':
		if parameter == 1 {
			t.erase(t.Y, 0, t.X+1)
		} else {
			t.erase(t.Y, t.X, t.cols())
		}
		return parameter < 2
	case 'X':
		t.erase(t.Y, t.X, t.X+n)
	case '@':
		t.shiftCells(n)
	case 'P':
		t.shiftCells(-n)
	case 'L':
		t.scroll(t.Y, -n)
		t.moveTo(t.Y, 0)
	case 'M':
		t.scroll(t.Y, n)
		t.moveTo(t.Y, 0)
	case 'S':
		t.scroll(t.top, n)
	case 'T':
		t.scroll(t.top, -n)
	case 'b':
		for range n {
			t.print(t.last, 1)
		}
	default:
		return false
	}
	return true
}

func (t *Terminal) privateSequence(modes []int, final byte) bool {
	if final == 'c' { // the Linux console's cursor shape
		return true
	}
	known := []int{1, 5, ModeWrap, 12, ModeCursor, 47, 1000, 1002, 1006, ModeAltScreen, 2004, 2026, 2031}
	for _, mode := range modes {
		if !slices.Contains(known, mode) || final != 'h' && final != 'l' {
			return false
		}
		if mode == ModeAltScreen || mode == 47 {
			t.useAltScreen(final == 'h')
		}
		t.setMode(mode, final == 'h')
	}
	return true
}

func (t *Terminal) setMode(mode int, on bool) {
	if delete(t.Modes, mode); on {
		t.Modes[mode] = true
	}
}

func (t *Terminal) useAltScreen(on bool) {
	switch {
	case on && t.mainRows == nil:
		t.savedY, t.savedX = t.Y, t.X
		t.mainRows, t.Rows = t.Rows, resized(nil, len(t.Rows), t.cols())
	case !on && t.mainRows != nil:
		t.Rows, t.mainRows = t.mainRows, nil
		t.moveTo(t.savedY, t.savedX)
	}
}

func (t *Terminal) selectRendition(parameters string) bool {
	if strings.Contains(";"+parameters, ";38:") && strings.Contains(parameters, ";48:") {
		// xterm 379 misreads the second of two colors with colons.
		return false
	}
	for fields := strings.Split(parameters, ";"); len(fields) > 0; {
		p, ok := numbers(fields[0], ":")
		if !ok {
			return false
		}
		used := 1
		if len(p) == 1 && (p[0] == 38 || p[0] == 48) && len(fields) > 2 {
			if used = 3; fields[1] == "2" {
				used = min(5, len(fields))
			}
			p, ok = numbers(strings.Join(fields[:used], ";"), ";")
		}
		if !ok || !t.Pen.apply(p) {
			return false
		}
		fields = fields[used:]
	}
	return true
}

// apply carries out one SGR code, with the arguments of a color.
func (pen *Pen) apply(p []int) bool {
	code, side := p[0], &pen.FG
	if code/10 == 4 || code/10 == 10 {
		side = &pen.BG
	}
	switch {
	case code == 38 || code == 48:
		if len(p) == 3 && p[1] == 5 && p[2] < 256 {
			*side = Color(p[2])
			return true
		}
		if len(p) < 5 || len(p) > 6 || p[1] != 2 || slices.Max(p) > 255 {
			return false
		}
		rgb := p[len(p)-3:]
		*side = RGB | Color(rgb[0]<<16|rgb[1]<<8|rgb[2])
	case len(p) > 1:
		return false
	case code == 0:
		*pen = Plain
	case code <= 9:
		pen.Style |= 1 << code
	case code == 10: // the usual font
	case code == 22:
		pen.Style &^= Bold | Dim
	case code >= 23 && code <= 29:
		pen.Style &^= 1 << (code - 20)
	case code == 39 || code == 49:
		*side = Default
	case code >= 30 && code <= 47:
		*side = Color(code % 10)
	case code >= 90 && code <= 107 && code%10 < 8:
		*side = Color(code%10 + 8)
	default:
		return false
	}
	return true
}
