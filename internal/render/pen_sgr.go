package render

import (
	"encoding/binary"
	"math/bits"

	"github.com/purecurses/curses/internal/terminfo"
)

const (
	foreground = iota
	background
)

// An sgrPencil changes pens with one merged SGR sequence. It serves entries
// whose capabilities, when evaluated, turn out to be plain ECMA-48.
type sgrPencil struct {
	codes       [9]codeSet // for each bit of a Style
	colors      int
	setColor    [2]*terminfo.Program
	indexes     [2][256]parameter
	rgb         rgbForm
	colons      bool // it writes colors with colons
	undoes      bool // it knows the codes from 22 to 29, which turn one attribute off
	setsDefault bool // it knows 39 and 49
}

// A codeSet has bit n set for SGR n, which is from 1 to 9.
type codeSet uint16

// A parameter selects one indexed color, and ends in a semicolon.
type parameter struct {
	text [15]byte
	size uint8
}

// An rgbForm is one of the ways to write a 24-bit color.
type rgbForm struct {
	prefix    string // what follows the 3 or 4
	separator byte
}

func rgbForms() [3]rgbForm { return [...]rgbForm{{"8;2;", ';'}, {"8:2::", ':'}, {"8:2:", ':'}} }

// appendIndex appends xterm's shortest parameter for an indexed color.
func appendIndex(buf []byte, side, n int) []byte {
	switch {
	case n < 8:
		return appendDecimal(buf, 30+10*side+n)
	case n < 16:
		return appendDecimal(buf, 90+10*side+n-8)
	}
	return appendLongIndex(buf, side, n, ';')
}

func appendLongIndex(buf []byte, side, n int, separator byte) []byte {
	return appendDecimal(append(buf, '3'+byte(side), '8', separator, '5', separator), n)
}

// decimals holds the digits of each byte value, and their count in the top byte.
// It never changes.
var decimals = func() (table [256]uint32) {
	for n := range table {
		var digits [4]byte
		digits[3] = byte(len(appendDecimal(digits[:0], n)))
		table[n] = binary.LittleEndian.Uint32(digits[:])
	}
	return table
}()

// append appends the parameter for 0xRRGGBB, and a semicolon.
func (f *rgbForm) append(buf []byte, side, rgb int) []byte {
	buf = append(append(buf, '3'+byte(side)), f.prefix...)
	for shift := 16; shift >= 0; shift -= 8 {
		digits := decimals[uint8(rgb>>shift)]
		end := len(buf) + int(digits>>24)
		buf = binary.LittleEndian.AppendUint32(buf, digits)[:end+1]
		buf[end] = f.separator
	}
	buf[len(buf)-1] = ';'
	return buf
}

func (f rgbForm) sequence(buf []byte, side, rgb int) []byte {
	buf = f.append(append(buf, "\x1b["...), side, rgb)
	buf[len(buf)-1] = 'm'
	return buf
}

func (p *sgrPencil) change(buf []byte, from, to Pen) []byte {
	if to == plainPen {
		return append(buf, "\x1b[m"...)
	}
	start := len(buf)
	buf = append(buf, "\x1b["...)
	if from.Style != to.Style || to.FG == Default && from.FG != Default || to.BG == Default && from.BG != Default {
		buf, from = p.appendStyle(buf, from, to)
	}
	if to.FG != from.FG {
		buf = p.appendColor(buf, foreground, to.FG)
		if p.colons && to.BG != from.BG { // xterm 379 misreads two such colors in one sequence
			buf = append(buf[:len(buf)-1], "m\x1b["...)
		}
	}
	if to.BG != from.BG {
		buf = p.appendColor(buf, background, to.BG)
	}
	if buf[len(buf)-1] != ';' { // the pens differ only in what the terminal cannot show
		return buf[:start]
	}
	buf[len(buf)-1] = 'm'
	return buf
}

func (p *sgrPencil) appendColor(buf []byte, side int, c Color) []byte {
	switch {
	case c >= RGB:
		return p.rgb.append(buf, side, int(c))
	case c == Default:
		return append(buf, '3'+byte(side), '9', ';')
	}
	slot := &p.indexes[side][uint8(c)]
	if slot.size == 0 {
		p.learnIndex(side, int(uint8(c)))
	}
	return append(buf, slot.text[:]...)[:len(buf)+int(slot.size)]
}

// appendStyle appends the attributes of to, after a reset if that is shorter or
// the only way. It returns the pen whose colors the terminal then has.
func (p *sgrPencil) appendStyle(buf []byte, from, to Pen) ([]byte, Pen) {
	const boldOrDim, blinks = 1<<1 | 1<<2, 1<<5 | 1<<6
	had, want := p.codesOf(from.Style), p.codesOf(to.Style)
	off, on := had&^want, want&^had
	if off&boldOrDim != 0 { // 22 turns both off
		off, on = off&^boldOrDim|1<<2, on|want&boldOrDim
	}
	if off&blinks != 0 { // and so does 25
		off, on = off&^blinks|1<<5, on|want&blinks
	}
	mustReset := from.Style&unknownStyle != 0 || off != 0 && !p.undoes
	saved := 3*off.count() + 2*on.count() - 2*want.count() - len("0;")
	for side, c := range [...]struct{ from, to Color }{{from.FG, to.FG}, {from.BG, to.BG}} {
		if c.to == Default && c.from != Default {
			saved, mustReset = saved+len("39;"), mustReset || !p.setsDefault
		} else if c.to != Default && c.to == c.from {
			saved -= len(p.appendColor(buf, side, c.to)) - len(buf)
		}
	}
	if mustReset || saved > 0 {
		buf, from, off, on = append(buf, "0;"...), plainPen, 0, want
	}
	for ; off != 0; off &= off - 1 {
		buf = append(buf, '2', off.lowestDigit(), ';')
	}
	for ; on != 0; on &= on - 1 {
		buf = append(buf, on.lowestDigit(), ';')
	}
	return buf, from
}

func (p *sgrPencil) codesOf(s Style) (codes codeSet) {
	for s &= 1<<len(p.codes) - 1; s != 0; s &= s - 1 {
		codes |= p.codes[bits.TrailingZeros16(uint16(s))]
	}
	return codes
}

func (c codeSet) count() int        { return bits.OnesCount16(uint16(c)) }
func (c codeSet) lowestDigit() byte { return '0' + byte(bits.TrailingZeros16(uint16(c))) }
