package cell

import (
	"encoding/binary"
	"math/bits"
)

// A Cell is one column of one line. The zero Cell is a blank with no attributes.
type Cell struct {
	Text Text
	Attr uint64 // a curses.Attr; this package reads only its underline style
}

// Blanked returns a space with the attributes of c.
func (c Cell) Blanked() Cell { return Cell{Attr: c.Attr} }

// Difference returns 0 for equal cells, and else another number. Unlike ==, it
// compiles to no branch, which in text the processor would often mispredict.
func (c Cell) Difference(other Cell) uint64 { return uint64(c.Text^other.Text) | (c.Attr ^ other.Attr) }

// Three bits of a cell's attributes hold its underline style: 0 for none, or 1 to
// 4 for double, curly, dotted and dashed.
const (
	UnderlineStyleShift = 9
	UnderlineStyleMask  = 7 << UnderlineStyleShift

	// pictureKey takes the place of the style in the pen key of a block element.
	pictureKey = 7 << UnderlineStyleShift
)

// PenKey returns all that decides how a cell is colored and styled: its attributes,
// and whether it is part of a picture.
func (c Cell) PenKey() uint64 {
	if c.Text&block != 0 && c.Attr&UnderlineStyleMask == 0 {
		return c.Attr | pictureKey
	}
	return c.Attr
}

// IsPicture reports whether a pen key is that of a block element with no underline
// style. In a picture two near colors may merge, while text has to stay readable.
func IsPicture(key uint64) bool { return key&UnderlineStyleMask == pictureKey }

// UnderlineStyle returns the underline style in a pen key, from 0 to 4.
func UnderlineStyle(key uint64) int {
	if IsPicture(key) {
		return 0
	}
	return int(key & UnderlineStyleMask >> UnderlineStyleShift)
}

// A Text is a cluster, packed as the package comment shows.
type Text uint64

const (
	inlineBytes = 7
	sizeShift   = 56
	sizeMask    = Text(7) << sizeShift

	long      = sizeMask      // the size of a text that is kept in a grid's table
	decorated = Text(1) << 55 // in a long text only
	hashMask  = decorated - 1

	wide     = Text(1) << 59 // it takes two columns
	doubtful = Text(1) << 61 // terminals disagree on its width
	block    = Text(1) << 63 // it is a block element, such as ▀
)

const (
	// Blank is a space.
	Blank Text = 0
	// Tail fills the second column of a wide cluster.
	Tail Text = 1 << 60
	// Stale is ORed into a cell that must compare unequal to every drawn cell.
	Stale Text = 1 << 62
	// Foreign stands for what is not text, such as a part of an image. It is never drawn.
	Foreign = Stale | doubtful
)

// ASCII returns the Text of a printable ASCII character.
func ASCII(c byte) Text { return Text(c ^ ' ') }

// pack returns the Text of a cluster of at most inlineBytes, with no flags.
func pack(cluster string) Text {
	var t Text
	for i := range len(cluster) {
		t |= Text(cluster[i]) << (8 * i)
	}
	return t ^ ' ' | Text(len(cluster)-1)<<sizeShift
}

// packTwo is pack for two bytes.
func packTwo(a, b byte) Text { return Text(a^' ') | Text(b)<<8 | 1<<sizeShift }

// packThree is pack for three bytes.
func packThree(a, b, c byte) Text { return Text(a^' ') | Text(b)<<8 | Text(c)<<16 | 2<<sizeShift }

// IsASCII reports whether t is one ASCII character.
func (t Text) IsASCII() bool { return t < 0x80 }

// IsOneRune reports whether t is a single rune and not long.
func (t Text) IsOneRune() bool {
	// The first byte of UTF-8 starts with a 1 for each byte of its rune, but for ASCII.
	runeSize := max(bits.LeadingZeros8(^t.Byte()), 1)
	return runeSize == int(t&sizeMask>>sizeShift)+1 && !t.IsLong()
}

// Byte returns the character of an ASCII text.
func (t Text) Byte() byte { return byte(t) ^ ' ' }

// IsLong reports whether only a Grid can spell t.
func (t Text) IsLong() bool { return t&sizeMask == long }

// IsDecorated reports whether t has a [Decoration]. Such a text is long.
func (t Text) IsDecorated() bool { return t&(sizeMask|decorated) == long|decorated }

// Doubtful reports whether terminals disagree on the width of t.
func (t Text) Doubtful() bool { return t&doubtful != 0 }

// Simple reports whether t is one column wide on every terminal, and not long.
func (t Text) Simple() bool { return t&(wide|doubtful|Tail) == 0 && !t.IsLong() }

// IsHalf reports whether t is in either column of a wide cluster.
func (t Text) IsHalf() bool { return t&(wide|Tail) != 0 }

// Width returns the columns that t takes.
func (t Text) Width() int { return 1 + int(t&wide/wide) }

// Append appends the UTF-8 of a text that is not long.
func (t Text) Append(buf []byte) []byte {
	size := int(t&sizeMask>>sizeShift) + 1
	return binary.LittleEndian.AppendUint64(buf, uint64(t^' '))[:len(buf)+size]
}
