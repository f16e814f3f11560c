// Package cell stores screen text: grapheme clusters in grids of small,
// pointer-free cells.
package cell

import "encoding/binary"

// A Cell is one column of one line. The zero Cell is a blank with no attributes.
type Cell struct {
	Text Text
	Attr uint64 // opaque here, except that it leaves BlockBit clear
}

// A Text is a grapheme cluster. Its low seven bytes hold the cluster's UTF-8, or
// the hash under which a Grid keeps a longer one. The first byte is XORed with a
// space, which makes zero a blank. The top byte holds the fields below.
type Text uint64

const (
	inlineBytes = 7
	sizeShift   = 56
	long        = Text(7) << sizeShift // all of the size field, which otherwise counts the bytes less one
	wide        = Text(1) << 59
	doubtful    = Text(1) << 61
	block       = Text(1) << 63
)

const (
	// Blank is a space.
	Blank Text = 0
	// Tail fills the second column of a wide cluster.
	Tail Text = 1 << 60
	// Stale is ORed into a cell that must compare unequal to every drawn cell.
	Stale Text = 1 << 62
)

// BlockBit is the bit that Look adds to the attributes of a block element.
const BlockBit = 1 << 11

// Look returns all that decides a cell's colors. Block elements make pictures,
// where two near colors may merge; other text has to stay readable.
func (c Cell) Look() uint64 { return c.Attr | uint64(c.Text>>63)*BlockBit }

// Blanked returns a space with the attributes of c.
func (c Cell) Blanked() Cell { return Cell{Attr: c.Attr} }

// ASCII returns the Text of a printable ASCII character.
func ASCII(c byte) Text { return Text(c ^ ' ') }

func inline(cluster string) (t Text) {
	for i := range len(cluster) {
		t |= Text(cluster[i]) << (8 * i)
	}
	return t ^ ' ' | Text(len(cluster)-1)<<sizeShift
}

// IsASCII reports whether t is one ASCII character.
func (t Text) IsASCII() bool { return t < 0x80 }

// Byte returns the character of an ASCII text.
func (t Text) Byte() byte { return byte(t) ^ ' ' }

// IsLong reports whether only a Grid can spell t.
func (t Text) IsLong() bool { return t&long == long }

// Doubtful reports whether terminals disagree on the width of t.
func (t Text) Doubtful() bool { return t&doubtful != 0 }

// Simple reports whether t is one column wide on every terminal, and not long.
func (t Text) Simple() bool { return t&(wide|doubtful|Tail) == 0 && !t.IsLong() }

// Width returns the columns that t takes.
func (t Text) Width() int { return 1 + int(t&wide/wide) }

// Append appends the UTF-8 of a text that is not long.
func (t Text) Append(buf []byte) []byte {
	size := int(t&long>>sizeShift) + 1
	return binary.LittleEndian.AppendUint64(buf, uint64(t^' '))[:len(buf)+size]
}
