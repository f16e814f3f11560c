package main

import "math"

// workloads draw whole screens, in the calls that every contender has.
var workloads = []scene{
	{"mosaic", mosaic},
	{"mosaic-attr", mosaicAttr},
	{"plasma", plasma},
	{"plasma-attr", plasmaAttr},
	{"plasma-rows", plasmaRows},
	{"plasma-256", plasma256},
	{"dashboard", dashboard},
	{"scroll", scroll},
	{"wide", wide},
	{"keystroke", keystroke},
	{"theme", theme},
	{"pairs", pairs},
	{"startup", startup},
}

func mosaicAttr(b *builder) {
	b.pairless = true
	mosaic(b)
}

func plasmaAttr(b *builder) {
	b.pairless = true
	plasma(b)
}

func plasmaRows(b *builder) {
	b.byRows = true
	plasma(b)
}

func plasma256(b *builder) {
	b.reduced = true
	plasmaAttr(b)
}

// tile returns a cell of the mosaic.
func (b *builder) tile(_, _ int) (ch rune, fg, bg color) {
	return b.letter(), color(b.IntN(256)), color(b.IntN(256))
}

// The pairs of textPalette.
const (
	plain = iota
	red
	green
	yellow
	blue
	magenta
	cyan
	onGreen
	onCyan
)

var textPalette = palette{
	{1, colorDefault}, {2, colorDefault}, {3, colorDefault}, {4, colorDefault},
	{5, colorDefault}, {6, colorDefault}, {0, 2}, {0, 6},
}

func mosaic(b *builder) {
	b.warm = 20 // by then most of the 65536 pairs have been seen
	for range b.warm + 10 {
		b.cells(b.tile)
	}
}

func plasma(b *builder) {
	b.warm = 8 // by then a table of 65536 pairs is full
	b.direct = true
	frames := 10
	if b.reduced { // tcell takes seconds for each
		b.warm = 2
		frames = 2
	}
	var phase [3]float64
	for i := range phase {
		phase[i] = b.Float64() * 2 * math.Pi
	}
	pixel := func(t, y, x float64) color {
		c := colorRGB
		for i, p := range phase {
			k := float64(i + 2)
			v := math.Sin(x*k/70+t/4+p) + math.Sin((y*(6-k)+x)/60-t/7+2*p)
			c |= color(136+59*v) << (8 * i) // never below 8, which xterm-direct reserves
		}
		return c
	}
	last := make([]color, b.lines*b.cols)
	for t := range b.warm + frames {
		b.cells(func(y, x int) (rune, color, color) {
			top := pixel(float64(t), float64(2*y), float64(x))
			if top == last[y*b.cols+x] {
				top ^= 1
			}
			last[y*b.cols+x] = top
			return '▀', top, pixel(float64(t), float64(2*y+1), float64(x))
		})
	}
}

func scroll(b *builder) {
	type token struct {
		x int
		style
		text string
	}
	styles := []style{
		{}, {}, {}, {pair: red}, {pair: green},
		{pair: yellow, bold: true}, {pair: blue, bold: true}, {pair: magenta}, {pair: cyan},
	}
	b.warm = 10
	frames := b.warm + 100
	doc := make([][]token, frames+b.lines)
	for i := range doc {
		if b.IntN(8) == 0 {
			continue // a blank line
		}
		x := 4 * b.IntN(4)
		end := b.IntN(b.cols - 10)
		for x < end {
			word := b.word()
			doc[i] = append(doc[i], token{x: x, style: styles[b.IntN(len(styles))], text: word})
			x += len(word) + 1
		}
	}

	b.install(setPalette, textPalette)
	for top := range frames {
		b.call(erase, stdscr)
		for y, line := range doc[top : top+b.lines] {
			for _, t := range line {
				b.draw(y, t.x, t.style, t.text)
			}
		}
		b.refresh()
	}
}

func keystroke(b *builder) {
	b.warm = 10
	words := b.fill(textPalette, cyan)
	typed := map[[2]int]rune{} // capitals, which the page lacks
	for b.frames() < b.warm+1000 {
		word := &words[b.IntN(len(words))]
		y, x := word.place()
		x += b.IntN(len(b.text(word, 2)))
		ch := 'A' + b.Int32N(26)
		if ch != typed[[2]int{y, x}] {
			typed[[2]int{y, x}] = ch
			b.draw(y, x, word.style(), string(ch))
			b.refresh()
		}
	}
}

func theme(b *builder) {
	var p palette
	next := func() palette {
		for i := range p {
			p[i].fg = (p[i].fg + 1 + color(b.IntN(255))) % 256
			p[i].bg = (p[i].bg + 1 + color(b.IntN(255))) % 256
		}
		return p
	}
	b.warm = 5
	b.fill(next(), len(p))
	for b.frames() < b.warm+40 {
		b.install(recolor, next())
		b.endFrame()
	}
}

// pairs makes 1000 calls a frame, so that µs per frame reads as ns per call.
func pairs(b *builder) {
	anyColor := func() int { return int(colorRGB) | b.IntN(1<<24) }
	b.warm = 68 // by then a table of 65536 pairs is full
	b.evicts = true
	b.cells(b.tile)
	for b.frames() < b.warm+20 {
		for range 1000 {
			b.call(allocPair, stdscr, anyColor(), anyColor())
		}
		b.endFrame()
	}
}

func startup(b *builder) {
	b.reopens = 5
	b.fill(textPalette, onCyan)
}

// wide draws a new page of Han, kana and Hangul, with an emoji in one word of four.
func wide(b *builder) {
	b.warm = 10
	b.install(setPalette, textPalette)
	for range b.warm + 20 {
		b.call(erase, stdscr)
		for y := range b.lines {
			for x := 0; x+16 < b.cols; {
				word := make([]rune, 2+b.IntN(6))
				first := []rune{0x4e00, 0x6000, 0x3041, 0xac00}[b.IntN(4)]
				for i := range word {
					word[i] = first + b.Int32N(80)
				}
				if b.IntN(4) == 0 {
					word[b.IntN(len(word))] = 0x1f600 + b.Int32N(64)
				}
				b.call(putWide, stdscr, y, x, b.intern(string(word)), b.IntN(cyan))
				x += 2*len(word) + 1
			}
		}
		b.refresh()
	}
}
