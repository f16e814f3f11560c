package main

import (
	"math/rand/v2"
	"strings"
)

// A builder writes a script.
type builder struct {
	*script
	*rand.Rand
	texts   strings.Builder // holds the pool
	indexes map[string]int
}

func (sc scene) script(lines, cols int, seed uint64) *script {
	s := &script{lines: lines, cols: cols, ends: []int{0}, starts: []int32{0}}
	b := &builder{script: s, Rand: rand.New(rand.NewPCG(seed, 0)), indexes: map[string]int{}}
	sc.write(b)
	return s
}

func (b *builder) call(f function, window int, args ...int) {
	c := call{function: f, window: int16(window)}
	for i, arg := range args {
		c.args[i] = int32(arg)
	}
	b.calls = append(b.calls, c)
}

func (b *builder) endFrame() { b.ends = append(b.ends, len(b.calls)) }

// refresh ends a frame with a refresh of stdscr.
func (b *builder) refresh() {
	b.call(refresh, stdscr)
	b.endFrame()
}

// intern adds a text to the script if it is new, and returns its index.
func (b *builder) intern(text string) int {
	i, known := b.indexes[text]
	if !known {
		i = len(b.indexes)
		b.indexes[text] = i
		b.texts.WriteString(text + "\x00")
		b.pool = b.texts.String()
		b.starts = append(b.starts, int32(len(b.pool)))
	}
	return i
}

// install adds a call of setPalette or recolor.
func (b *builder) install(f function, p palette) {
	b.call(f, stdscr, len(b.palettes))
	b.palettes = append(b.palettes, p)
}

// draw adds as much of an ASCII text as fits in the line.
func (b *builder) draw(y, x int, st style, text string) {
	fitting := min(len(text), b.width(y)-x)
	if fitting <= 0 {
		return
	}
	bold := 0
	if st.bold {
		bold = 1
	}
	b.call(putText, stdscr, y, x, b.intern(text[:fitting]), st.pair, bold)
}

// cells adds a frame that sets every cell.
func (b *builder) cells(at func(y, x int) (ch rune, fg, bg color)) {
	for y := range b.lines {
		for x := range b.width(y) {
			ch, fg, bg := at(y, x)
			b.call(putCell, stdscr, y, x, b.intern(string(ch)), int(ch), int(fg), int(bg))
		}
	}
	b.refresh()
}

// fill adds a frame that installs p and covers the screen with words in its
// first n pairs. It returns the calls that draw the words.
func (b *builder) fill(p palette, n int) []call {
	b.install(setPalette, p)
	start := len(b.calls)
	for y := range b.lines {
		for x := 0; x < b.cols; {
			word := b.word() + " "
			b.draw(y, x, style{pair: 1 + b.IntN(n)}, word)
			x += len(word)
		}
	}
	words := b.calls[start:]
	b.refresh()
	b.page = b.calls[start:]
	return words
}

func (b *builder) letter() rune { return 'a' + b.Int32N(26) }

func (b *builder) word() string {
	w := make([]rune, 2+b.IntN(9))
	for i := range w {
		w[i] = b.letter()
	}
	return string(w)
}

const (
	latin   = "etaoinshrl"
	foreign = "оеаитλéüsn"

	documentLines = 512
)

// document adds lines of random words, each from half the width to all of it.
// It returns a function that gives the text of line n, and starts over at the end.
func (b *builder) document(width int, alphabet string) func(n int) int {
	letters := []rune(alphabet + "  ")
	var texts [documentLines]int
	for n := range texts {
		var line strings.Builder
		for range width - b.IntN(width/2) {
			line.WriteRune(letters[b.IntN(len(letters))])
		}
		texts[n] = b.intern(line.String())
	}
	return func(n int) int { return texts[n%documentLines] }
}
