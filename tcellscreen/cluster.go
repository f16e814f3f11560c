package tcellscreen

import (
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// A cluster is the text of one cell: a character with its marks, or an emoji
// sequence. Its width is the one that tcell and tview lay out by, which they take
// from package uniseg.
type cluster struct {
	first rune
	width int32
	rest  string
}

var space = cluster{first: ' ', width: 1}

func (c cluster) String() string { return string(c.first) + c.rest }

func isPrintableASCII(r rune) bool { return r >= ' ' && r <= '~' }

// cutCluster splits text after its first cluster that has a width. As in tcell,
// what comes before that, such as a control, goes into the same cell.
func cutCluster(text string) (c cluster, rest string) {
	if text == "" {
		return cluster{}, ""
	}
	standsAlone := len(text) == 1 || text[1] < utf8.RuneSelf
	if standsAlone && isPrintableASCII(rune(text[0])) {
		return cluster{first: rune(text[0]), width: 1}, text[1:]
	}
	_, rest, width := cutVisible(text)
	first, size := utf8.DecodeRuneInString(text)
	return cluster{first: first, width: int32(width), rest: text[size : len(text)-len(rest)]}, rest
}

// cutVisible returns the first cluster of text that has a width, and what follows it.
func cutVisible(text string) (visible, rest string, width int) {
	state := -1
	for text != "" {
		visible, text, width, state = uniseg.FirstGraphemeClusterInString(text, state)
		if width > 0 {
			return visible, text, width
		}
	}
	return "", "", 0
}

// runeWidths remembers the widths of recent runes, because measuring one takes
// several searches in Unicode's tables. Its zero value is right: NUL has no width.
type runeWidths [1024]struct {
	r     rune
	width int32
}

// measure returns the width of a valid rune, and calls widthOf if that is not known.
func (w *runeWidths) measure(r rune, widthOf func(string) int) int32 {
	known := &w[int(r)%len(w)]
	if known.r != r {
		known.r = r
		known.width = int32(widthOf(string(r)))
	}
	return known.width
}
