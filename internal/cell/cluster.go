package cell

import (
	"hash/maphash"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/displaywidth"
	"github.com/clipperhouse/uax29/v2/graphemes"
)

// MaxCluster is the most bytes that one cell holds.
const MaxCluster = 256

// A Cluster is a user-perceived character, measured and ready to store.
type Cluster struct {
	Text    Text
	Width   int    // 0, 1 or 2; a cluster of no width has no Text
	Clipped bool   // it was longer than MaxCluster
	source  string // of a long Text
}

// hashSeed is shared so that equal clusters have equal Text in every grid.
var hashSeed = maphash.MakeSeed()

// IsControl reports whether r is a C0 or C1 control or DEL.
func IsControl(r rune) bool { return r >= 0 && r < ' ' || r >= 0x7f && r < 0xa0 }

const caretWidth = 2

// Caret returns the two characters that show a control: ^[ for ESC, ~[ for CSI.
func Caret(control rune) [caretWidth]byte {
	if control >= 0x80 {
		return [2]byte{'~', byte(control - 0x40)}
	}
	return [2]byte{'^', byte(control ^ 0x40)}
}

// IsPrintableASCII reports whether c is from space to tilde.
func IsPrintableASCII(c byte) bool { return c-' ' < 0x7f-' ' }

// ASCIIRun counts the printable ASCII characters that start s, up to limit. It
// leaves out one that a combining mark may follow.
func ASCIIRun(s string, limit int) int {
	n := 0
	for limit = min(limit, len(s)); n < limit && IsPrintableASCII(s[n]); {
		n++
	}
	if n > 0 && n < len(s) && s[n] >= utf8.RuneSelf {
		return n - 1
	}
	return n
}

// Standalone returns the Text of a common rune that never combines with another
// such rune and has the same width everywhere. It spares them segmentation.
func Standalone(r rune) (t Text, ok bool) {
	switch {
	case r < 0x7f:
		return ASCII(byte(r)), r >= ' '
	case r >= 0x2580 && r <= 0x259f:
		return threeBytes(r) | block, true
	case r >= 0x2500 && r < 0x2580, r >= 0x2800 && r <= 0x28ff: // box drawing, Braille
		return threeBytes(r), true
	case r >= 0xb0 && r < 0x2b0, r >= 0x391 && r <= 0x3a1, r >= 0x3a3 && r <= 0x481: // Latin, Greek, Cyrillic
		return Text(0xc0|r>>6|(0x80|r&0x3f)<<8) ^ ' ' | 1<<sizeShift, true
	case r >= 0x4e00 && r <= 0x9fff, r >= 0xac00 && r <= 0xd7a3, // Han, Hangul
		r >= 0x3041 && r <= 0x3096, r >= 0x30a1 && r <= 0x30fa: // kana
		return threeBytes(r) | wide, true
	}
	return 0, false
}

func threeBytes(r rune) Text {
	return Text(0xe0|r>>12|(0x80|r>>6&0x3f)<<8|(0x80|r&0x3f)<<16) ^ ' ' | 2<<sizeShift
}

// Next returns the first cluster of s and its length in bytes. A byte that is
// not UTF-8 becomes U+FFFD. s must not be empty or start with a control.
func Next(s string) (c Cluster, size int) {
	r, size := utf8.DecodeRuneInString(s)
	if t, ok := Standalone(r); ok {
		following, _ := utf8.DecodeRuneInString(s[size:])
		if _, alone := Standalone(following); alone || size == len(s) {
			return Cluster{Text: t, Width: t.Width()}, size
		}
	}
	if r == utf8.RuneError && size == 1 {
		return OfRune(r), 1
	}
	firstRune := size
	if size = max(firstCluster(s), size); size <= MaxCluster {
		if c = measure(s[:size]); c.Width == 0 { // an invisible prefix must not take a letter with it
			return c, firstRune
		}
		return c, size
	}
	end := MaxCluster
	for !utf8.RuneStart(s[end]) {
		end--
	}
	c = measure(s[:end])
	c.Clipped = true
	return c, size
}

// firstCluster returns the length of the first cluster, which ends before any
// byte that must not reach a terminal.
func firstCluster(s string) int {
	cluster := graphemes.FromString(s).First()
	for i, r := range cluster {
		if IsControl(r) || r == utf8.RuneError && !utf8.ValidString(cluster[i:min(i+3, len(cluster))]) {
			return i
		}
	}
	return len(cluster)
}

func measure(cluster string) Cluster {
	r, size := utf8.DecodeRuneInString(cluster)
	if size == len(cluster) {
		return OfRune(r)
	}
	text := Text(maphash.String(hashSeed, cluster)>>8) | long
	if len(cluster) <= inlineBytes {
		text = inline(cluster)
	}
	notPlainAccent := func(r rune) bool { return r >= 0xfe00 || !unicode.Is(unicode.Mn, r) }
	c := marked(text, displaywidth.String(cluster), runeInDoubt(r) || strings.ContainsFunc(cluster[size:], notPlainAccent))
	c.source = cluster
	return c
}

func marked(text Text, width int, inDoubt bool) Cluster {
	if width == 0 {
		return Cluster{}
	}
	if width > 1 {
		text |= wide
	}
	if inDoubt {
		text |= doubtful
	}
	return Cluster{Text: text, Width: text.Width()}
}

// runeInDoubt is false for a well-known letter or sign, on whose width terminals agree.
func runeInDoubt(r rune) bool {
	switch {
	case r >= 0x1f000 && r <= 0x1faff, r >= 0x2600 && r <= 0x27bf, r >= 0x2b00 && r <= 0x2b55,
		r >= 0x231a && r <= 0x23fa && displaywidth.Rune(r) == 2, r == 0x25fd, r == 0x25fe: // emoji
		return true
	case r >= 0x4dc0 && r <= 0x4dff: // hexagrams, wide since Unicode 16
		return true
	}
	return !unicode.In(r, unicode.L, unicode.N, unicode.P, unicode.S, unicode.Zs, unicode.Co)
}

// Continues reports whether r, coming after t, would be part of its cluster.
func (g *Grid) Continues(t Text, r rune) bool {
	if _, alone := Standalone(r); alone {
		return false
	}
	g.scratch = utf8.AppendRune(g.Append(g.scratch[:0], t), r)
	return len(graphemes.FromBytes(g.scratch).First()) == len(g.scratch)
}

// Join returns the cluster made of t and as much of s as continues it, and the
// number of bytes that it took from s.
func (g *Grid) Join(t Text, s string) (c Cluster, size int) {
	r, size := utf8.DecodeRuneInString(s)
	if !g.Continues(t, r) {
		return c, 0
	}
	before := g.String(t)
	c, size = Next(before + s[:max(firstCluster(s), size)])
	return c, max(size-len(before), 0)
}

// OfRune returns the cluster of a rune alone, which must not be a control.
func OfRune(r rune) Cluster {
	if t, ok := Standalone(r); ok {
		return Cluster{Text: t, Width: t.Width()}
	}
	if !utf8.ValidRune(r) {
		r = utf8.RuneError
	}
	var room [utf8.UTFMax]byte
	return marked(inline(string(utf8.AppendRune(room[:0], r))), displaywidth.Rune(r), runeInDoubt(r))
}

// Narrow returns the Text of r if it is one column wide, else a stand-in that is.
func Narrow(r rune) Text {
	if t, ok := Standalone(r); ok && t.Width() == 1 {
		return t
	}
	switch {
	case r >= 0 && r < ' ':
		r += '␀'
	case r == 0x7f:
		r = '␡'
	case IsControl(r) || displaywidth.Rune(r) != 1:
		r = utf8.RuneError
	}
	return OfRune(r).Text
}

// Width returns the columns that s takes on one line, with controls shown as
// by Caret.
func Width(s string) int {
	_, width := Clip(s, int(^uint(0)>>1))
	return width
}

// Clip returns the longest run of whole clusters at the start of s that fits
// in limit columns, and its width.
func Clip(s string, limit int) (prefix string, width int) {
	for rest := s; rest != ""; {
		size, columns := ASCIIRun(rest, limit-width), 0
		if r, n := utf8.DecodeRuneInString(rest); size > 0 {
			columns = size
		} else if IsControl(r) {
			size, columns = n, caretWidth
		} else {
			c, n := Next(rest)
			size, columns = n, c.Width
		}
		if columns > limit-width {
			return s[:len(s)-len(rest)], width
		}
		rest, width = rest[size:], width+columns
	}
	return s, width
}
