package ansi

// charsets tells whether ASCII stands for itself or for the line-drawing characters
// of the VT100. That terminal has two places for a character set, G0 and G1, and the
// controls SO and SI choose between them.
type charsets struct {
	g0DrawsLines, g1DrawsLines bool
	shifted                    bool // G1 is in use
}

func (c charsets) drawsLines() bool {
	if c.shifted {
		return c.g1DrawsLines
	}
	return c.g0DrawsLines
}

// designate acts on ESC, some intermediate bytes and a final one, as in ESC ( 0.
func (c *charsets) designate(intermediates []byte, final byte) {
	switch string(intermediates) {
	case "(":
		c.g0DrawsLines = final == '0'
	case ")":
		c.g1DrawsLines = final == '0'
	}
}

const firstLineCharacter = '`'

// lineCharacters has what ASCII from firstLineCharacter on stands for.
var lineCharacters = []rune("◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·")

// nextLineCharacter reads one printable byte in the line-drawing set.
func nextLineCharacter(input []byte) (t Token, rest []byte) {
	if input[0] < firstLineCharacter {
		return Token{Kind: ASCII, Text: input[:1]}, input[1:]
	}
	return Token{Kind: Rune, Rune: lineCharacters[input[0]-firstLineCharacter]}, input[1:]
}
