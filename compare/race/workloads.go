package main

import (
	"fmt"
	"math"
	"strings"
)

// A workload names a function that writes a script.
type workload struct {
	name  string
	write func(*builder)
}

var workloads = []workload{
	{"mosaic", mosaic},
	{"plasma", plasma},
	{"dashboard", dashboard},
	{"scroll", scroll},
	{"keystroke", keystroke},
	{"theme", theme},
	{"pairs", pairs},
	{"startup", startup},
	{"mosaic-attr", func(b *builder) { b.pairless = true; mosaic(b) }},
	{"plasma-attr", func(b *builder) { b.pairless = true; plasma(b) }},
	{"plasma-256", func(b *builder) { b.pairless, b.reduced = true, true; plasma(b) }},
	{"wide", wide},
}

func (b *builder) letter() rune { return 'a' + b.Int32N(26) }

func (b *builder) word() string {
	w := make([]rune, 2+b.IntN(9))
	for i := range w {
		w[i] = b.letter()
	}
	return string(w)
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
	b.warm, b.direct = 8, true // by then a table of 65536 pairs is full
	frames := 10
	if b.reduced { // tcell takes seconds for each
		b.warm, frames = 2, 2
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

func dashboard(b *builder) {
	type field struct {
		y, x int
		style
		text string
		next func() string
	}
	var (
		fields, live []*field
		y, x         int
	)
	label := func(st style, text string) {
		fields = append(fields, &field{y: y, x: x, style: st, text: text})
		x += len(text)
	}
	value := func(st style, next func() string) {
		label(st, next())
		f := fields[len(fields)-1]
		f.next, live = next, append(live, f)
	}
	number := func(format string, limit float64) func() string {
		return func() string { return fmt.Sprintf(format, b.Float64()*limit) }
	}
	pad := func(text string, width int) string { return fmt.Sprintf("%-*s", width, text) }

	for bar := b.cols/4 - 12; y < 4; y, x = y+1, 0 {
		for cpu := range 4 {
			label(style{cyan, false}, fmt.Sprintf("%3d", 4*cpu+y))
			label(style{plain, true}, "[")
			value(style{green, false}, func() string { return pad(strings.Repeat("|", b.IntN(bar)), bar) })
			value(style{yellow, false}, number("%5.1f%%", 100))
			label(style{plain, true}, "] ")
		}
	}
	y++
	label(style{onGreen, false}, pad("    PID USER       PRI   VIRT    RES    SHR S  CPU%  MEM%    TIME+ Command", b.cols))
	for y, x = y+1, 0; y < b.lines-1; y, x = y+1, 0 {
		label(style{plain, false}, number("%7.0f ", 1e6)())
		label(style{magenta, false}, pad(b.word(), 11))
		label(style{red, false}, number("%3.0f", 40)())
		for range 3 {
			value(style{cyan, false}, number("%6.0fM", 1e4))
		}
		label(style{green, true}, " R")
		value(style{plain, true}, number("%6.1f", 100))
		value(style{plain, false}, number("%6.1f", 100))
		value(style{blue, false}, number("%9.2f ", 1e4))
		label(style{plain, false}, "/usr/bin/")
		label(style{cyan, true}, b.word())
		var args string
		for range b.IntN(b.cols / 12) {
			args += " --" + b.word()
		}
		label(style{plain, false}, args)
	}
	for i, name := range strings.Fields("Help Setup Search Filter Tree SortBy Nice- Nice+ Kill Quit") {
		label(style{plain, false}, fmt.Sprint("F", i+1))
		label(style{onCyan, false}, pad(name, 6))
	}

	b.warm = 10
	b.add(b.palette(opPalette, textPalette))
	for range b.warm + 150 {
		b.add(op{kind: opErase})
		for _, f := range fields {
			b.draw(f.y, f.x, f.style, f.text)
		}
		b.refresh()
		for _, i := range b.Perm(len(live))[:len(fields)/20] {
			live[i].text = live[i].next()
		}
	}
}

func scroll(b *builder) {
	type token struct {
		x int
		style
		text string
	}
	styles := []style{{}, {}, {}, {red, false}, {green, false}, {yellow, true}, {blue, true}, {magenta, false}, {cyan, false}}
	b.warm = 10
	frames := b.warm + 100
	doc := make([][]token, frames+b.lines)
	for i := range doc {
		if b.IntN(8) == 0 {
			continue // a blank line
		}
		for x, end := 4*b.IntN(4), b.IntN(b.cols-10); x < end; {
			word := b.word()
			doc[i] = append(doc[i], token{x, styles[b.IntN(len(styles))], word})
			x += len(word) + 1
		}
	}

	b.add(b.palette(opPalette, textPalette))
	for top := range frames {
		b.add(op{kind: opErase})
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
	b.fill(textPalette, cyan)
	typed := map[[2]int]rune{} // capitals, which the page lacks
	for b.len() < b.warm+1000 {
		word := b.page[b.IntN(len(b.page)-1)]
		y, x := int(word.y), int(word.x)+b.IntN(int(word.hi-word.lo))
		if ch := 'A' + b.Int32N(26); ch != typed[[2]int{y, x}] {
			typed[[2]int{y, x}] = ch
			b.draw(y, x, word.style, string(ch))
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
	for b.len() < b.warm+40 {
		b.endFrame(b.palette(opRecolor, next()))
	}
}

// pairs makes 1000 calls a frame, so that µs per frame reads as ns per call.
func pairs(b *builder) {
	alloc := func() op {
		return op{kind: opAlloc, fg: colorRGB | color(b.IntN(1<<24)), bg: colorRGB | color(b.IntN(1<<24))}
	}
	b.warm, b.evicts = 68, true // by then a table of 65536 pairs is full
	b.cells(b.tile)
	for b.len() < b.warm+20 {
		for range 999 {
			b.add(alloc())
		}
		b.endFrame(alloc())
	}
}

func startup(b *builder) {
	b.reopens = 5
	b.fill(textPalette, onCyan)
}

// wide draws a new page of Han, kana and Hangul, with an emoji in one word of four.
func wide(b *builder) {
	b.warm = 10
	b.add(b.palette(opPalette, textPalette))
	for range b.warm + 20 {
		b.add(op{kind: opErase})
		for y := range b.lines {
			for x := 0; x+16 < b.cols; {
				word, first := make([]rune, 2+b.IntN(6)), []rune{0x4e00, 0x6000, 0x3041, 0xac00}[b.IntN(4)]
				for i := range word {
					word[i] = first + b.Int32N(80)
				}
				if b.IntN(4) == 0 {
					word[b.IntN(len(word))] = 0x1f600 + b.Int32N(64)
				}
				lo, hi := b.intern(string(word))
				b.add(op{kind: opWide, y: int16(y), x: int16(x), style: style{pair: uint8(b.IntN(cyan))}, lo: lo, hi: hi})
				x += 2*len(word) + 1
			}
		}
		b.refresh()
	}
}
