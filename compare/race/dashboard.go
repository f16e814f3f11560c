package main

import (
	"fmt"
	"strings"
)

// dashboard erases and redraws a screen like htop's, in which a twentieth of the fields differ.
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
		f.next = next
		live = append(live, f)
	}
	number := func(format string, limit float64) func() string {
		return func() string { return fmt.Sprintf(format, b.Float64()*limit) }
	}
	pad := func(text string, width int) string { return fmt.Sprintf("%-*s", width, text) }

	newLine := func() { y, x = y+1, 0 }

	bar := b.cols/4 - 12
	for y < 4 {
		for cpu := range 4 {
			label(style{pair: cyan}, fmt.Sprintf("%3d", 4*cpu+y))
			label(style{pair: plain, bold: true}, "[")
			value(style{pair: green}, func() string { return pad(strings.Repeat("|", b.IntN(bar)), bar) })
			value(style{pair: yellow}, number("%5.1f%%", 100))
			label(style{pair: plain, bold: true}, "] ")
		}
		newLine()
	}
	y++
	label(style{pair: onGreen}, pad("    PID USER       PRI   VIRT    RES    SHR S  CPU%  MEM%    TIME+ Command", b.cols))
	newLine()
	for y < b.lines-1 {
		label(style{pair: plain}, number("%7.0f ", 1e6)())
		label(style{pair: magenta}, pad(b.word(), 11))
		label(style{pair: red}, number("%3.0f", 40)())
		for range 3 {
			value(style{pair: cyan}, number("%6.0fM", 1e4))
		}
		label(style{pair: green, bold: true}, " R")
		value(style{pair: plain, bold: true}, number("%6.1f", 100))
		value(style{pair: plain}, number("%6.1f", 100))
		value(style{pair: blue}, number("%9.2f ", 1e4))
		label(style{pair: plain}, "/usr/bin/")
		label(style{pair: cyan, bold: true}, b.word())
		var args string
		for range b.IntN(b.cols / 12) {
			args += " --" + b.word()
		}
		label(style{pair: plain}, args)
		newLine()
	}
	for i, name := range strings.Fields("Help Setup Search Filter Tree SortBy Nice- Nice+ Kill Quit") {
		label(style{pair: plain}, fmt.Sprint("F", i+1))
		label(style{pair: onCyan}, pad(name, 6))
	}

	b.warm = 10
	b.install(setPalette, textPalette)
	for range b.warm + 150 {
		b.call(erase, stdscr)
		for _, f := range fields {
			b.draw(f.y, f.x, f.style, f.text)
		}
		b.refresh()
		for _, i := range b.Perm(len(live))[:len(fields)/20] {
			live[i].text = live[i].next()
		}
	}
}
