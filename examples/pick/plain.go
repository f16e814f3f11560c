package main

import (
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/purecurses/curses"
)

// spareCols is room for what a line may gain by moving the cursor or repeating a character.
const spareCols = 256

// A proofreader finds the plain text of a tool's colored line. It draws the line on
// a screen that nobody sees, and reads it back. So what is printed is what was
// shown, even where a manual page strikes a letter twice to make it bold.
type proofreader struct {
	screen *curses.Screen
	pad    *curses.Window // one line high
}

func newProofreader() (*proofreader, error) {
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm"), curses.WithEnv(nil), curses.WithSize(1, 1))
	if err != nil {
		return nil, err
	}
	pad, err := screen.NewPad(1, spareCols)
	return &proofreader{screen: screen, pad: pad}, err
}

func (p *proofreader) close() { p.screen.Close() }

// plain returns a line without its escape sequences and controls. Tabs, line ends
// and invalid UTF-8 stay, since they may be part of a file's name.
func (p *proofreader) plain(colored string) (string, error) {
	if !strings.ContainsFunc(colored, isHidden) {
		return colored, nil
	}
	if err := p.clear(len(colored) + spareCols); err != nil {
		return "", err
	}
	io.WriteString(curses.NewANSIWriter(p.pad), disguise(colored))

	// The blanks before the cursor belong to the text, and those at the end do not.
	_, x := p.pad.Cursor()
	after := strings.TrimRight(p.pad.InStr(-1), " ")
	p.pad.Move(0, 0)
	return reveal(p.pad.InStr(x) + after), nil
}

// clear leaves an empty pad of at least that many columns.
func (p *proofreader) clear(cols int) error {
	p.pad.Erase()
	_, has := p.pad.Size()
	if cols <= has && has <= 2*cols {
		return nil
	}
	return p.pad.Resize(1, cols+cols/4)
}

func isKept(r rune) bool   { return r == '\t' || r == '\n' || r == '\r' }
func isHidden(r rune) bool { return unicode.IsControl(r) && !isKept(r) }

// A window would not give back a tab or an invalid byte. On the way through it,
// byte b is the character firstDisguise+b, from the last of Unicode's private ones.
const firstDisguise = 0x10fe00

func isDisguise(r rune) bool { return firstDisguise <= r && r <= firstDisguise+0xff }

// disguise also drops the C1 controls, which a window would show by a sign.
func disguise(text string) string {
	var out strings.Builder
	out.Grow(len(text))
	for i, r := range text {
		isInvalid := r == utf8.RuneError && !strings.HasPrefix(text[i:], string(utf8.RuneError))
		switch {
		case isInvalid || isKept(r):
			out.WriteRune(firstDisguise + rune(text[i]))
		case r < utf8.RuneSelf || !unicode.IsControl(r):
			out.WriteRune(r)
		}
	}
	return out.String()
}

func reveal(text string) string {
	if !strings.ContainsFunc(text, isDisguise) {
		return text
	}
	var out []byte
	for _, r := range text {
		if isDisguise(r) {
			out = append(out, byte(r-firstDisguise))
		} else {
			out = utf8.AppendRune(out, r)
		}
	}
	return string(out)
}
