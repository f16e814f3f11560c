package main

// programs are small ones of common kinds, in the calls of curses.
var programs = []scene{
	{"editor", program(editor)},
	{"typing", program(typing)},
	{"pane", program(pane)},
	{"pane-probed", program(paneProbed)},
	{"prose", program(prose)},
	{"panels", program(panels)},
	{"table", program(table)},
	{"pad", program(pad)},
	{"flood", program(flood)},
}

// In programPalette these many pairs have a foreground on the default
// background. The eight after them have backgrounds too.
const textPairs = 7

var programPalette = palette{
	{1, -1}, {2, -1}, {3, -1}, {4, -1}, {5, -1}, {6, -1}, {7, -1},
	{0, 24}, {1, 25}, {2, 26}, {3, 27}, {4, 28}, {5, 29}, {6, 30}, {7, 31},
}

// program makes a scene of start, which adds the calls that set a program up and
// returns a function that adds those of a frame.
func program(start func(*builder) func(frame int)) func(*builder) {
	return func(b *builder) {
		b.warm = 20
		b.needsCursor = true
		b.install(setPalette, programPalette)
		drawFrame := start(b)
		for frame := range b.warm + 200 {
			drawFrame(frame)
			b.endFrame()
		}
	}
}

func paneProbed(b *builder) func(int) {
	b.probes = true
	return pane(b)
}

func pane(b *builder) func(int) {
	const log = 1
	line := b.document(b.cols/2-4, latin)
	b.call(box, stdscr)
	for y := 1; y < b.lines-1; y++ {
		b.call(mvAddStr, stdscr, y, 1, line(documentLines-y))
	}
	b.call(noutRefresh, stdscr)
	b.call(newWindow, log, b.lines-2, b.cols/2-2, 1, b.cols/2)
	b.call(scrollOK, log)
	addLine := func(n int) {
		b.call(attrSet, log, 1+n%textPairs)
		b.call(addCh, log, '\n')
		b.call(addStr, log, line(n))
	}
	for n := range b.lines {
		addLine(n)
	}
	return func(frame int) {
		addLine(b.lines + frame)
		b.call(refresh, log)
	}
}

func editor(b *builder) func(int) {
	const gutterPair = 3
	line := b.document(b.cols-30, latin)
	gutter := b.intern("%3d ")
	status := b.intern("line %d")
	return func(top int) {
		b.call(erase, stdscr)
		for y := range b.lines - 1 {
			distance := max(y-b.lines/2, b.lines/2-y) // line numbers are relative
			b.call(attrSet, stdscr, gutterPair)
			b.call(mvPrintNumber, stdscr, y, 0, gutter, distance)
			b.call(attrSet, stdscr, 1+(top+y)%textPairs)
			b.call(addStr, stdscr, line(top+y))
			bar := '|'
			if y == top/8%b.lines {
				bar = '#'
			}
			b.call(attrSet, stdscr, 0)
			b.call(mvAddCh, stdscr, y, b.cols-1, int(bar))
		}
		b.call(mvPrintNumber, stdscr, b.lines-1, 0, status, top)
		b.call(refresh, stdscr)
	}
}

func pad(b *builder) func(int) {
	const text = 1
	line := b.document(b.cols, latin)
	b.call(newPad, text, documentLines, b.cols+1)
	for y := range documentLines {
		b.call(attrSet, text, 1+y%textPairs)
		b.call(mvAddStr, text, y, 0, line(y))
	}
	return func(top int) { b.call(refreshPad, text, top, 1, b.lines-2, b.cols-1) }
}

func panels(b *builder) func(int) {
	const count = maxWindows - 1
	height, width := b.lines/3, b.cols/3
	line := b.document(width-2, latin)
	counter := b.intern("%6d")
	for w := 1; w <= count; w++ {
		b.call(newWindow, w, height, width, b.IntN(b.lines/2), b.IntN(b.cols/2))
		b.call(newPanel, w)
		b.call(bkgd, w, textPairs+w)
		b.call(box, w)
		for y := 1; y < height-1; y++ {
			b.call(mvAddStr, w, y, 1, line(w*height+y))
		}
	}
	return func(frame int) {
		if frame%10 == 0 {
			b.call(movePanel, count, frame/10%(b.lines/2), frame%(b.cols/2))
		}
		b.call(mvPrintNumber, 1+frame%count, 1, 1, counter, frame)
		b.call(refreshPanels, stdscr)
	}
}

func prose(b *builder) func(int) {
	line := b.document(b.cols-2, foreign)
	return func(page int) {
		b.call(erase, stdscr)
		for y := range b.lines {
			b.call(mvAddStr, stdscr, y, 0, line(page*b.lines+y))
		}
		b.call(refresh, stdscr)
	}
}

func table(b *builder) func(int) {
	const fieldWidth = 20
	format := b.intern("%7d %-8s")
	states := []int{b.intern("idle"), b.intern("running")}
	return func(frame int) {
		for y := range b.lines {
			for x := 0; x+fieldWidth < b.cols; x += fieldWidth {
				value := y*7919 + x*31
				if b.IntN(10) == 0 {
					value += frame
				}
				b.call(attrSet, stdscr, 1+value%textPairs)
				b.call(mvPrintField, stdscr, y, x, format, value, states[value%2])
			}
		}
		b.call(refresh, stdscr)
	}
}

func flood(b *builder) func(int) {
	const burst = 300
	line := b.document(b.cols-2, latin)
	b.call(scrollOK, stdscr)
	return func(frame int) {
		for n := range burst {
			b.call(addStr, stdscr, line(frame*burst+n))
			b.call(addCh, stdscr, '\n')
		}
		b.call(refresh, stdscr)
	}
}

func typing(b *builder) func(int) {
	const keysPerLine, insertions = 20, 12
	line := b.document(b.cols-2, latin)
	for y := range b.lines {
		b.call(mvAddStr, stdscr, y, 0, line(y))
	}
	return func(key int) {
		b.call(move, stdscr, key/keysPerLine%b.lines, 3)
		if key%keysPerLine < insertions {
			b.call(insCh, stdscr, 'A'+key%26)
		} else {
			b.call(delCh, stdscr)
		}
		b.call(refresh, stdscr)
	}
}
