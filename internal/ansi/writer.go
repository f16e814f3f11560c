package ansi

import "github.com/purecurses/curses/internal/window"

// A Writer draws a program's output on a window, with a cursor and a pen of its own.
// The zero Writer is ready to use.
type Writer struct {
	window *window.Window
	parser Parser
	pens   pens

	// y and x are where the next text goes. Unlike the window's cursor, x may be
	// just past the last column.
	y, x int
	full bool // text has run off the end of the window
	last drawnCharacter

	cursorY, cursorX int // where the last Draw left the window's cursor
}

// A drawnCharacter is the one just before the cursor, which a mark or the next
// part of an emoji may yet join. It is zero if there is none.
type drawnCharacter struct {
	text  string
	x     int
	style Style
}

// Draw draws the next piece of the output at the cursor of target, which must always
// be the same window. Its only error is [window.ErrFull].
func (w *Writer) Draw(target *window.Window, p []byte) error {
	w.window = target
	w.followCursor()
	w.pens.begin(target)
	for len(p) > 0 {
		var token Token
		token, p = w.parser.Next(p)
		if !w.full {
			w.draw(token)
		}
	}
	target.LeaveCursor(w.y, w.x)
	w.cursorY, w.cursorX = target.Cursor()
	if w.full {
		return window.ErrFull
	}
	return nil
}

// followCursor starts afresh at the window's cursor, if others have moved it.
func (w *Writer) followCursor() {
	y, x := w.window.Cursor()
	if y != w.cursorY || x != w.cursorX {
		w.y, w.x = y, x
		w.full = false
		w.last = drawnCharacter{}
	}
}

func (w *Writer) draw(token Token) {
	switch token.Kind {
	case ASCII:
		w.addASCII(window.Borrow(token.Text))
	case Rune:
		w.addRune(token.Rune)
	case Newline:
		w.newline()
	case Return:
		w.moveTo(0)
	case Backspace:
		w.moveTo(max(w.x-1, 0))
	case Tab:
		w.tab()
	case EraseToEnd:
		w.erase(w.x, w.window.Cols())
	case EraseFromStart:
		w.erase(0, w.x+1)
	case EraseLine:
		w.erase(0, w.window.Cols())
	}
}

func (w *Writer) moveTo(x int) {
	w.x = x
	w.last = drawnCharacter{}
}

func (w *Writer) tab() {
	lastColumn := w.window.Cols() - 1
	if w.x < lastColumn {
		w.moveTo(min(w.x+w.window.ColumnsToTab(w.x), lastColumn))
	}
}

// newline goes to the start of the next line, or finds the window full.
func (w *Writer) newline() {
	w.moveTo(0)
	y, ok := w.window.NextLine(w.y)
	w.y = y
	if !ok {
		w.full = true
		w.x = w.window.Cols()
	}
}

// erase blanks the columns from start up to end in the present background color.
func (w *Writer) erase(start, end int) {
	end = min(end, w.window.Cols())
	if start >= end {
		return
	}
	if start < w.x {
		w.last = drawnCharacter{}
	}
	pen := w.pens.forErasing(w.parser.Style.BG)
	w.window.PutSpaces(w.y, start, end-start, &pen)
}

func (w *Writer) addASCII(text string) {
	for text != "" && w.makeRoom(1) {
		n := min(len(text), w.window.Cols()-w.x)
		w.put(text[:n], n, w.parser.Style)
		// This copies the byte, so that the text is not kept.
		w.last = drawnCharacter{text: string(rune(text[n-1])), x: w.x - 1, style: w.parser.Style}
		text = text[n:]
	}
}

// addRune draws one rune at a time, so that it cannot matter where the input is
// split. A rune that belongs to the last character has that drawn again.
func (w *Writer) addRune(r rune) {
	joined := w.last.text + string(r)
	cluster, size := w.window.Measure().Next(joined)
	if w.last.text == "" || size < len(joined) {
		cluster, _ = w.window.Measure().Next(string(r))
		w.addCharacter(string(r), cluster.Width, w.parser.Style)
		return
	}
	if cluster.Clipped || cluster.Width > w.window.Cols() {
		return
	}
	last := w.last
	if last.x+cluster.Width > w.window.Cols() { // it has grown too wide for this line
		w.erase(last.x, w.window.Cols())
	}
	w.x = last.x
	w.addCharacter(joined, cluster.Width, last.style)
}

func (w *Writer) addCharacter(text string, width int, style Style) {
	if width > 0 && w.makeRoom(width) {
		w.last = drawnCharacter{text: text, x: w.x, style: style}
		w.put(text, width, style)
	}
}

// makeRoom wraps if need be, and reports whether that many columns are left.
func (w *Writer) makeRoom(width int) bool {
	if width > w.window.Cols() {
		return false
	}
	if w.x+width > w.window.Cols() {
		w.newline()
	}
	return !w.full
}

// put draws text that fits in the line.
func (w *Writer) put(text string, width int, style Style) {
	_ = w.window.PutLine(w.y, w.x, text, w.pens.forText(style)) // addRune lets no cluster grow too long
	w.x += width
}
