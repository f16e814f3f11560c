package cell

import (
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/displaywidth"
	"github.com/clipperhouse/uax29/v2/graphemes"
)

const (
	zeroWidthNonJoiner = 0x200c
	zeroWidthJoiner    = 0x200d
	emojiSelector      = 0xfe0f // asks for the emoji form of the rune before it
)

func between(r, first, last rune) bool { return uint32(r-first) <= uint32(last-first) }

// IsPrintableASCII reports whether c is from space to tilde.
func IsPrintableASCII(c byte) bool { return c-' ' < 0x7f-' ' }

// IsControl reports whether r is a C0 or C1 control or DEL.
func IsControl(r rune) bool { return between(r, 0, 0x1f) || between(r, 0x7f, 0x9f) }

const caretWidth = 2

// Caret returns the two characters that show a control: ^[ for ESC, ~[ for CSI.
func Caret(control rune) [caretWidth]byte {
	if control >= 0x80 {
		return [2]byte{'~', byte(control - 0x40)}
	}
	return [2]byte{'^', byte(control ^ 0x40)}
}

// isCommonLetter reports whether r is one of the usual Latin, Greek and Cyrillic
// letters and signs that take two bytes.
func isCommonLetter(r rune) bool {
	isGreekOrCyrillic := between(r, 0x3a3, 0x481) || between(r, 0x38e, 0x3a1)
	return isGreekOrCyrillic || between(r, 0xb0, 0x2af)
}

func isBoxDrawing(r rune) bool   { return between(r, 0x2500, 0x257f) }
func isBlockElement(r rune) bool { return between(r, 0x2580, 0x259f) }
func isBraille(r rune) bool      { return between(r, 0x2800, 0x28ff) }
func isSkinTone(r rune) bool     { return between(r, 0x1f3fb, 0x1f3ff) }
func isKeycapBase(r rune) bool   { return between(r, '0', '9') || r == '#' || r == '*' }

// IsFlagLetter reports whether r is one of the letters of which two make a flag.
func IsFlagLetter(r rune) bool { return between(r, 0x1f1e6, 0x1f1ff) }

// isCommonSign reports whether r is a box-drawing character, a block element, a
// Braille pattern, a dash, a quotation mark, a bullet or an ellipsis.
func isCommonSign(r rune) bool {
	return isBoxDrawing(r) || isBlockElement(r) || isBraille(r) || between(r, 0x2010, 0x2027)
}

// isCommonWide reports whether r is a usual Han character, Hangul syllable or kana.
func isCommonWide(r rune) bool {
	isKana := between(r, 0x3041, 0x3096) || between(r, 0x30a1, 0x30fa)
	return isKana || between(r, 0x4e00, 0x9fff) || between(r, 0xac00, 0xd7a3)
}

// isTrailingJamo reports whether r is a Hangul vowel or final consonant that is
// drawn into the syllable before it.
func isTrailingJamo(r rune) bool { return between(r, 0x1160, 0x11ff) || between(r, 0xd7b0, 0xd7ff) }

// IsVirama reports whether r links two consonants into one grapheme. These are the
// marks of no width whose Indic_Conjunct_Break is Linker, in Unicode 17.
func IsVirama(r rune) bool {
	switch r {
	case 0x94d, 0x9cd, 0xacd, 0xb4d, 0xc4d, 0xd4d, 0x1039, 0x17d2, 0x1a60, 0x1bab, 0xaaf6,
		0x10a3f, 0x11133, 0x113d0, 0x1193e, 0x11a47, 0x11a99, 0x11f42:
		return true
	}
	return false
}

// isVisibleFormat reports whether r is a format character that is drawn: the soft
// hyphen, or a sign that stands before a number in Arabic, Syriac or Kaithi.
func isVisibleFormat(r rune) bool {
	return r == 0xad || unicode.Is(unicode.Prepended_Concatenation_Mark, r)
}

// isCircledTen reports whether r is one of ㉈ to ㉏, which Unicode calls ambiguous
// and glibc wide.
func isCircledTen(r rune) bool { return between(r, 0x3248, 0x324f) }

// width returns the columns of a rune alone. It is displaywidth's answer, except
// where glibc's wcwidth has another, since ncurses and most terminals go by that.
func (m Measure) width(r rune) int {
	switch {
	case isTrailingJamo(r):
		return 0
	case isCircledTen(r):
		return 2
	case r == utf8.RuneError && m.AmbiguousWide: // displaywidth leaves this one narrow.
		return 2
	}
	width := displaywidth.Options{EastAsianWidth: m.AmbiguousWide}.Rune(r)
	if width == 0 && isVisibleFormat(r) {
		return 1
	}
	return width
}

// isMark reports whether r has no width and belongs in the cell before it. The
// other runes of no width, such as U+200B and the direction overrides, are dropped.
func isMark(r rune) bool {
	if r < 0x300 || (Measure{}).width(r) > 0 {
		return false
	}
	isTag := between(r, 0xe0020, 0xe007f)
	isJoiner := r == zeroWidthJoiner || r == zeroWidthNonJoiner
	return isTag || isJoiner || isTrailingJamo(r) || unicode.Is(unicode.M, r)
}

// isPictograph reports whether r can be the base of an emoji sequence, which is
// Unicode's property Extended_Pictographic.
func isPictograph(r rune) bool {
	mayBe := between(r, '‼', '㊙') || between(r, 0x1f000, 0x1fffd)
	return r == '©' || r == '®' || mayBe && pictographs()[r]
}

// pictographs learns the property from the segmenter, which shows it only by its
// effect: a joiner binds a pictograph to the next one. Asking allocates, so it is
// done once for all of them, when the first emoji sequence is met.
var pictographs = sync.OnceValue(func() map[rune]bool {
	found := map[rune]bool{}
	var pair []byte
	for _, bounds := range [][2]rune{{'‼', '㊙'}, {0x1f000, 0x1fffd}} {
		for r := bounds[0]; r <= bounds[1]; r++ {
			pair = append(utf8.AppendRune(pair[:0], r), "\u200d😀"...)
			if len(graphemes.FromBytes(pair).First()) == len(pair) {
				found[r] = true
			}
		}
	}
	return found
})

// laoYamakkan is the one accent below U+FE00 that came with Unicode 15.
const laoYamakkan = 0xece

// newInUnicode15 has the letters, digits and punctuation that came with Unicode 15.
// Package unicode knows them, but a terminal that goes by glibc 2.36 does not.
var newInUnicode15 = &unicode.RangeTable{
	R32: []unicode.Range32{
		{Lo: 0x1123f, Hi: 0x11240, Stride: 1}, // Khojki
		{Lo: 0x11b00, Hi: 0x11b09, Stride: 1}, // Devanagari Extended-A
		{Lo: 0x11f00, Hi: 0x11f59, Stride: 1}, // Kawi
		{Lo: 0x1342f, Hi: 0x13446, Stride: 1}, // Egyptian hieroglyphs
		{Lo: 0x1b132, Hi: 0x1b132, Stride: 1}, // small hiragana ko
		{Lo: 0x1b155, Hi: 0x1b155, Stride: 1}, // small katakana ko
		{Lo: 0x1d2c0, Hi: 0x1d2d3, Stride: 1}, // Kaktovik numerals
		{Lo: 0x1df25, Hi: 0x1df2a, Stride: 1}, // Latin Extended-G
		{Lo: 0x1e030, Hi: 0x1e06d, Stride: 1}, // Cyrillic Extended-D
		{Lo: 0x1e4d0, Hi: 0x1e4f9, Stride: 1}, // Nag Mundari
		{Lo: 0x2b739, Hi: 0x2b739, Stride: 1}, // CJK Extension C
		{Lo: 0x31350, Hi: 0x323af, Stride: 1}, // CJK Extension H
	},
}

// inDoubt reports whether terminals disagree on the width of r. They agree on the
// letters and signs that have long been in Unicode.
func inDoubt(r rune) bool {
	switch {
	case between(r, 0x1f000, 0x1faff), between(r, 0x2600, 0x27bf), between(r, 0x2b00, 0x2b55):
		return true // Emoji are among these.
	case between(r, 0x231a, 0x23fa), between(r, 0x25fd, 0x25fe):
		return displaywidth.Rune(r) == 2 // The wide ones are emoji.
	case between(r, 0x4dc0, 0x4dff), between(r, 0x1d300, 0x1d376):
		return true // Unicode 16 made these hexagrams, tetragrams and tallies wide.
	case isCircledTen(r):
		return true
	case r > 0xffff && unicode.Is(newInUnicode15, r):
		return true
	case r == 0xe33, r == 0xeb3, r == 0xff9e, r == 0xff9f:
		return true // Terminals that measure graphemes join these letters to the one before.
	}
	return !unicode.In(r, unicode.L, unicode.N, unicode.P, unicode.S, unicode.Zs, unicode.Co)
}

// asciiStandIn returns the ASCII character nearest to one that lines are drawn with.
func asciiStandIn(r rune) byte {
	switch r {
	case '─', '━', '┄', '┅', '┈', '┉', '╌', '╍', '╴', '╶', '╸', '╺', '╼', '╾':
		return '-'
	case '│', '┃', '┆', '┇', '┊', '┋', '╎', '╏', '║', '╵', '╷', '╹', '╻', '╽', '╿':
		return '|'
	case '═':
		return '='
	case '╱':
		return '/'
	case '╲':
		return '\\'
	case '╳':
		return 'X'
	case '←', '≤':
		return '<'
	case '→', '≥':
		return '>'
	case '↑':
		return '^'
	case '↓':
		return 'v'
	case '·', '•':
		return '.'
	case '◆', '°', '±', '≠', 'π':
		return '*'
	}
	switch {
	case isBoxDrawing(r):
		return '+'
	case isBlockElement(r):
		return '#'
	}
	return '?'
}
