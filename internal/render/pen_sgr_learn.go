package render

import (
	"bytes"
	"strings"

	"github.com/purecurses/curses/internal/terminfo"
)

// newSGRPencil returns nil if the entry is not plain ECMA-48.
func newSGRPencil(e *terminfo.Entry) *sgrPencil {
	op := e.Text("op")
	p := &sgrPencil{undoes: e.Text("rmul") == "\x1b[24m", setsDefault: op == "\x1b[39;49m"}
	if !e.ANSI() || e.Number("xmc") > 0 || !resets(e.Text("sgr0")) || op != "" && !p.setsDefault && !resets(op) ||
		!p.learnStyles(e) || !p.learnIndexes(e) || !p.learnRGB(e) {
		return nil
	}
	p.colons = strings.Contains(e.Raw("setaf")+e.Raw("setrgbf"), ":")
	return p
}

func resets(sequence string) bool {
	codes, ok := parseSGR(sequence)
	return ok && codes == 0
}

// parseSGR returns the attributes that a sequence turns on. It passes over
// selecting the usual character set.
func parseSGR(sequence string) (codes codeSet, ok bool) {
	sequence = strings.Trim(strings.Replace(sequence, "\x1b(B", "", 1), "\x0f")
	list, starts := strings.CutPrefix(sequence, "\x1b[")
	list, ends := strings.CutSuffix(list, "m")
	for code := range strings.SplitSeq(list, ";") {
		switch {
		case code == "" || code == "0" || code == "10":
		case len(code) == 1 && '1' <= code[0] && code[0] <= '9':
			codes |= 1 << (code[0] - '0')
		default:
			return 0, false
		}
	}
	return codes, starts && ends
}

func (p *sgrPencil) learnStyles(e *terminfo.Entry) (ok bool) {
	sgr := e.Probe("sgr")
	for i, s := range styleCapabilities()[:len(p.codes)] {
		sequence := e.Text(s.on)
		if parameters := s.style.sgrParameters(); e.Has("sgr") && s.style <= Invisible {
			sequence = sgr(parameters[:]...)
		}
		if p.codes[i], ok = parseSGR(sequence); !ok && sequence != "" {
			return false
		}
	}
	return true
}

// learnIndexes tries the numbers at which entries change their form. The others
// are learned when they are first drawn.
func (p *sgrPencil) learnIndexes(e *terminfo.Entry) bool {
	p.colors, p.setColor = paletteSize(e), [2]*terminfo.Program{e.Program("setaf"), e.Program("setab")}
	if p.colors > len(p.indexes[0]) {
		return false
	}
	for _, n := range []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 100, max(p.colors-1, 0)} {
		if !p.learnIndex(foreground, n) || !p.learnIndex(background, n) {
			return false
		}
	}
	return true
}

// learnIndex finds the form in which the entry writes a color, if it is a known one.
func (p *sgrPencil) learnIndex(side, n int) (known bool) {
	var room [32]byte
	slot := &p.indexes[side][n]
	sent, text := p.setColor[side].Append(room[:0], n), appendIndex(slot.text[:0], side, n)
	for _, separator := range []byte{':', ';'} {
		if n < p.colors && !isSGR(sent, text) {
			text = appendLongIndex(slot.text[:0], side, n, separator)
		}
	}
	slot.size = uint8(len(append(text, ';')))
	return n >= p.colors || isSGR(sent, text)
}

func isSGR(sequence, parameters []byte) bool {
	return len(sequence) == len(parameters)+3 && string(sequence[:2]) == "\x1b[" &&
		bytes.HasPrefix(sequence[2:], parameters) && sequence[len(sequence)-1] == 'm'
}

// learnRGB finds the form in which the entry, or else common practice, writes a color.
func (p *sgrPencil) learnRGB(e *terminfo.Entry) bool {
	if !e.Direct().Valid() && !e.Has("setrgbf", "setrgbb") {
		p.rgb = rgbForms()[0]
		return true
	}
	const sample = Color(0xfe0812)
	general := newEntryPencil(e)
	sent := general.appendColor(general.appendColor(nil, foreground, RGB|sample), background, RGB|sample)
	for _, p.rgb = range rgbForms() {
		if bytes.Equal(sent, p.rgb.sequence(p.rgb.sequence(nil, foreground, int(sample)), background, int(sample))) {
			return true
		}
	}
	return false
}
