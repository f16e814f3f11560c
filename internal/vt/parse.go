package vt

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/displaywidth"
)

// Write plays p on the terminal. It never fails; see Err.
func (t *Terminal) Write(p []byte) (int, error) {
	s := string(t.held) + string(p)
	for s != "" {
		var n int
		switch {
		case s[0] == '\x1b' && t.VT52:
			n = t.escapeVT52(s)
		case s[0] == '\x1b':
			n = t.escape(s)
		case s[0] < ' ':
			n = 1
			t.control(s[0])
		default:
			n = t.text(s)
		}
		if n == 0 { // incomplete
			break
		}
		s = s[n:]
	}
	t.held = append(t.held[:0], s...)
	return len(p), nil
}

func (t *Terminal) text(s string) int {
	end := 0
	for end < len(s) && s[end] >= ' ' && utf8.FullRuneInString(s[end:]) {
		_, size := utf8.DecodeRuneInString(s[end:])
		end += size
	}
	if s = s[:end]; !utf8.ValidString(s) || strings.ContainsFunc(s, unicode.IsControl) {
		t.refuse("the text", s)
	}
	if t.graphics[t.shift] {
		s = strings.Map(lineCharacter, s)
	}
	if t.RuneWidth != nil {
		for _, r := range s {
			t.print(string(r), t.RuneWidth(r))
		}
		return end
	}
	for clusters := displaywidth.StringGraphemes(s); clusters.Next(); {
		t.print(clusters.Value(), clusters.Width())
	}
	return end
}

func lineCharacter(r rune) rune {
	if r >= '`' && r <= '~' {
		return []rune("◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·")[r-'`']
	}
	return r
}

func (t *Terminal) control(c byte) {
	switch c {
	case '\a':
		t.Bells++
	case '\b':
		t.moveTo(t.Y, t.X-1)
	case '\t':
		t.moveTo(t.Y, t.X/8*8+8)
	case '\n':
		if t.index(); t.CRLF {
			t.X = 0
		}
	case '\r':
		t.moveTo(t.Y, 0)
	case '\x0e':
		t.shift = 1
	case '\x0f':
		t.shift = 0
	default:
		t.refuse("the control", string(c))
	}
}

// escape plays the sequence that starts s and returns its length, or 0 if it is incomplete.
func (t *Terminal) escape(s string) int {
	if len(s) < 2 {
		return 0
	}
	switch s[1] {
	case '[':
		end := strings.IndexFunc(s[2:], func(r rune) bool { return r >= '@' || r < ' ' })
		if end < 0 {
			return 0
		}
		if !t.controlSequence(s[2:2+end], s[2+end]) {
			t.refuse("the sequence", s[:3+end])
		}
		return 3 + end
	case ']':
		return t.command(s)
	case '(', ')':
		if len(s) < 3 {
			return 0
		}
		t.graphics[s[1]-'('] = s[2] == '0'
		return 3
	case '7':
		t.savedY, t.savedX = t.Y, t.X
	case '8':
		t.moveTo(t.savedY, t.savedX)
	case 'D':
		t.index()
	case 'M':
		t.reverseIndex()
	case '=', '>': // the keypad's mode
		t.setMode(66, s[1] == '=')
	case 'g': // the flash of screen and tmux
	default:
		t.refuse("the sequence", s[:2])
	}
	return 2
}

func (t *Terminal) escapeVT52(s string) int {
	if len(s) < 2 || s[1] == 'Y' && len(s) < 4 {
		return 0
	}
	switch s[1] {
	case 'Y':
		t.moveTo(int(s[2]-' '), int(s[3]-' '))
		return 4
	case 'A', 'B', 'C', 'D', 'H', 'J', 'K':
		t.controlSequence("", s[1])
	case 'I':
		t.reverseIndex()
	case 'F', 'G':
		t.graphics[0] = s[1] == 'F'
	case '=', '>':
		t.setMode(66, s[1] == '=')
	default:
		t.refuse("the VT52 sequence", s[:2])
	}
	return 2
}
