package cell

import (
	"hash/maphash"
	"math"
	"unicode"
	"unicode/utf8"
)

// MaxCluster is the most bytes that one cell holds.
const MaxCluster = 256

// A Cluster is the text of one cell, measured and ready to store.
type Cluster struct {
	Text    Text
	Width   int    // 0, 1 or 2; a cluster of no width has no Text
	Clipped bool   // it was longer than MaxCluster
	source  string // the spelling of a long Text
}

// A Measure cuts text into clusters and gives them their widths. The zero Measure
// suits most terminals.
type Measure struct {
	// AmbiguousWide gives two columns to the characters of ambiguous East Asian
	// width. Box-drawing characters are among them, but a border has only one
	// column, so they become ASCII.
	AmbiguousWide bool
	// DoubtsMarks puts the width of every cluster with a mark in doubt, for a
	// terminal that may give a mark a column.
	DoubtsMarks bool
}

// Common returns the Text of a frequent rune that never joins the cell before it
// and whose width is in no doubt. It spares such runes the Unicode tables.
func (m Measure) Common(r rune) (t Text, ok bool) {
	switch {
	case r < 0x7f:
		return ASCII(byte(r)), r >= ' '
	case m.AmbiguousWide:
		return 0, false
	case r < 0x800:
		return packTwo(0xc0|byte(r>>6), 0x80|byte(r)&0x3f), isCommonLetter(r)
	}
	t = packThree(0xe0|byte(r>>12), 0x80|byte(r>>6)&0x3f, 0x80|byte(r)&0x3f)
	switch {
	case isBlockElement(r):
		return t | block, true
	case isCommonSign(r):
		return t, true
	}
	return t | wide, isCommonWide(r)
}

// OfRune returns the cluster of a rune alone, which must not be a control.
func (m Measure) OfRune(r rune) Cluster {
	if t, ok := m.Common(r); ok {
		return Cluster{Text: t, Width: t.Width()}
	}
	if m.AmbiguousWide && isBoxDrawing(r) {
		return Cluster{Text: ASCII(asciiStandIn(r)), Width: 1}
	}
	if !utf8.ValidRune(r) {
		r = utf8.RuneError
	}
	width := m.width(r)
	if width == 0 {
		return Cluster{}
	}
	t := pack(string(r))
	if width == 2 {
		t |= wide
	}
	if inDoubt(r) {
		t |= doubtful
	}
	if isBlockElement(r) {
		t |= block
	}
	return Cluster{Text: t, Width: width}
}

// Narrow returns the Text of r if it is one column wide, else a stand-in that is.
func (m Measure) Narrow(r rune) Text {
	switch {
	case between(r, 0, 0x1f):
		r += '␀'
	case r == 0x7f:
		r = '␡'
	}
	c := m.OfRune(r)
	switch {
	case c.Width == 1:
		return c.Text
	case m.AmbiguousWide: // U+FFFD is itself ambiguous.
		return ASCII(asciiStandIn(r))
	}
	return m.OfRune(utf8.RuneError).Text
}

// Next returns the first cluster of s and its length in bytes. A byte that is
// not UTF-8 becomes U+FFFD. s must not be empty or start with a control.
func (m Measure) Next(s string) (c Cluster, size int) {
	base, baseSize := utf8.DecodeRuneInString(s)
	c = m.OfRune(base)
	isInvalid := base == utf8.RuneError && baseSize == 1
	if c.Width == 0 || isInvalid {
		return c, baseSize
	}
	size = baseSize + continuation(base, base, s[baseSize:])
	if size == baseSize {
		return c, size
	}
	end := min(size, MaxCluster)
	for end < size && !utf8.RuneStart(s[end]) {
		end--
	}
	spelling := s[:end]
	if c.Text.IsASCII() && base >= utf8.RuneSelf { // The base has a stand-in.
		spelling = string(rune(c.Text.Byte())) + s[baseSize:end]
	}
	c = m.extend(c, spelling)
	c.Clipped = end < size
	return c, size
}

// continuation returns how many bytes of s continue a cluster that starts with
// the rune base and so far ends with the rune last.
func continuation(base, last rune, s string) int {
	for i, r := range s {
		if !continues(base, last, r) {
			return i
		}
		last = r
		if IsFlagLetter(r) {
			base = 0 // The flag is complete, and only marks can follow.
		}
	}
	return len(s)
}

func continues(base, last, r rune) bool {
	switch {
	case r < '©':
		return false
	case last == zeroWidthJoiner && isPictograph(r):
		return isPictograph(base)
	case isCommonLetter(r), isCommonWide(r):
		return false
	case isSkinTone(r):
		return isPictograph(base)
	case IsFlagLetter(r):
		return IsFlagLetter(base) && last == base
	}
	return isMark(r)
}

// hashSeed is shared so that equal clusters have equal Text in every grid.
var hashSeed = maphash.MakeSeed()

// extend returns the cluster with a spelling of several runes, given the cluster
// of the first rune alone.
func (m Measure) extend(first Cluster, spelling string) Cluster {
	base, baseSize := utf8.DecodeRuneInString(spelling)
	flags := first.Text & (wide | doubtful)
	for i, r := range spelling[baseSize:] {
		isAccent := r < 0xfe00 && r != laoYamakkan && unicode.Is(unicode.Mn, r)
		if isAccent && !IsVirama(r) && !m.DoubtsMarks {
			continue
		}
		flags |= doubtful
		selectsEmoji := i == 0 && r == emojiSelector && (isKeycapBase(base) || isPictograph(base))
		if selectsEmoji || !isMark(r) {
			flags |= wide
		}
	}
	c := Cluster{Width: flags.Width()}
	if len(spelling) <= inlineBytes {
		c.Text = pack(spelling) | flags
		return c
	}
	c.Text = Text(maphash.String(hashSeed, spelling))&hashMask | long | flags
	c.source = spelling
	return c
}

// Join returns the cluster made of t and as much of s as continues it, and the
// number of bytes that it took from s. If that is 0, there is no cluster. The grid
// g holds t.
func (m Measure) Join(g *Grid, t Text, s string) (c Cluster, size int) {
	g.scratch = g.Append(g.scratch[:0], t)
	base, baseSize := utf8.DecodeRune(g.scratch)
	last, _ := utf8.DecodeLastRune(g.scratch)
	if IsFlagLetter(base) && len(g.scratch) > baseSize {
		base = 0 // As in continuation, only marks can follow.
	}
	size = continuation(base, last, s)
	if size == 0 {
		return Cluster{}, 0
	}
	c, _ = m.Next(string(g.scratch) + s[:size])
	return c, size
}

// Width returns the columns that s takes on one line, with controls shown as
// by Caret.
func (m Measure) Width(s string) int {
	_, width := m.Clip(s, math.MaxInt)
	return width
}

// Clip returns the longest run of whole clusters at the start of s that fits
// in limit columns, and its width.
func (m Measure) Clip(s string, limit int) (prefix string, width int) {
	end := 0
	for end < len(s) {
		size, columns := m.measureNext(s[end:])
		if columns > limit-width {
			break
		}
		end += size
		width += columns
	}
	return s[:end], width
}

// measureNext returns the bytes and columns of the first cluster or control in s.
func (m Measure) measureNext(s string) (size, width int) {
	if IsPrintableASCII(s[0]) && !mayJoin(s[1:]) {
		return 1, 1
	}
	r, size := utf8.DecodeRuneInString(s)
	if IsControl(r) {
		return size, caretWidth
	}
	c, size := m.Next(s)
	return size, c.Width
}

// mayJoin is false if s surely does not continue a letter before it. It reads only
// one byte: the first mark is U+0300, whose UTF-8 starts with 0xCC.
func mayJoin(s string) bool { return s != "" && s[0] >= 0xcc }

// Narrow is [Measure.Narrow] of the zero Measure.
func Narrow(r rune) Text { return Measure{}.Narrow(r) }
