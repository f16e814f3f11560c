package ansi

import (
	"unicode/utf8"

	"github.com/purecurses/curses/internal/window"
)

// maxRepeat is the most repetitions that one sequence gets. That is more than any
// terminal is wide, and bounds the work that a few bytes can cause.
const maxRepeat = 4096

// A character is the one that was drawn last, with no move since but backspaces. It
// may yet be joined by a mark, repeated or overstruck.
type character struct {
	text       []byte // empty if there is no such character
	x, width   int
	style      Style
	emphasis   emphasis
	backspaces int
}

func (c *character) forget() {
	c.text = c.text[:0]
	c.backspaces = 0
}

// isBeforeCursor reports whether there is a character, and nothing has come after it.
func (c *character) isBeforeCursor() bool { return len(c.text) > 0 && c.backspaces == 0 }

// An emphasis is what overstriking has added to the style of a character.
type emphasis struct{ bold, underline bool }

func (w *Writer) addASCII(text string) {
	if w.last.backspaces > 0 {
		w.addRune(rune(text[0]))
		text = text[1:]
	}
	for text != "" {
		w.makeRoom(1)
		n := len(text)
		if !w.clips() {
			n = min(n, w.window.Cols()-w.x)
		}
		if w.isInside(w.x) {
			_ = w.window.PutLine(w.y, w.x, text[:n], w.pens.forText(&w.parser.Style)) // ASCII has no marks
		}
		w.x = min(w.x+n, farthest)
		w.last = character{text: append(w.last.text[:0], text[n-1]), x: w.x - 1, width: 1, style: w.parser.Style}
		text = text[n:]
	}
}

// addRune draws one rune at a time, so that it cannot matter where the input is split.
func (w *Writer) addRune(r rune) {
	if w.join(r) {
		return
	}
	width := w.window.Measure().OfRune(r).Width
	if width == 0 || w.overstrike(r, width) {
		return
	}
	w.last = character{text: utf8.AppendRune(w.last.text[:0], r), width: width, style: w.parser.Style}
	w.addLast()
}

// join reports whether r belongs to the last character, and if so draws that again.
func (w *Writer) join(r rune) bool {
	last := &w.last
	if !last.isBeforeCursor() {
		return false
	}
	joined := utf8.AppendRune(last.text, r)
	last.text = joined[:len(last.text)] // keep the room, if it has grown
	cluster, size := w.window.Measure().Next(window.Borrow(joined))
	if size < len(joined) {
		return false
	}
	fitsInALine := cluster.Width <= w.window.Cols() || w.clips()
	if fitsInALine && !cluster.Clipped {
		last.text = joined
		last.width = cluster.Width
		w.redrawLast(last.x)
	}
	return true
}

// overstrike reports whether r, after a backspace, emphasizes the last character in
// the way of a typewriter, and if so draws the result. A character struck twice is
// bold, and one struck with an underscore is underlined. Anything else replaces the
// character, as a spinner or a counter means it to.
func (w *Writer) overstrike(r rune, width int) bool {
	last := &w.last
	if last.backspaces == 0 || len(last.text) == 0 || last.style != w.parser.Style {
		return false
	}
	first, _ := utf8.DecodeRune(last.text)
	// Some programs back up once for a wide character, and some once for each column.
	backedUpOne := last.backspaces <= max(last.width, width)
	switch {
	case !backedUpOne, r == ' ', first == ' ':
		return false
	case r == first:
		last.emphasis.bold = true
	case r == '_', first == '_':
		last.emphasis.underline = true
	default:
		return false
	}
	if r != '_' { // its marks, if it has any, are yet to come
		last.text = utf8.AppendRune(last.text[:0], r)
		last.width = width
	}
	last.backspaces = 0
	w.redrawLast(min(last.x, w.x))
	return true
}

func (w *Writer) repeat(n int) {
	for range min(n, maxRepeat) {
		if w.last.isBeforeCursor() {
			w.last.style = w.parser.Style
			w.addLast()
		}
	}
}

// redrawLast draws the last character again at column x, now that it has changed.
func (w *Writer) redrawLast(x int) {
	w.x = x
	if x+w.last.width > w.window.Cols() { // it has grown too wide for this line
		w.erase(x, farthest)
	}
	w.addLast()
}

// addLast draws the last character at the cursor, and moves that on.
func (w *Writer) addLast() {
	last := &w.last
	if last.width > w.window.Cols() && !w.clips() {
		last.forget()
		return
	}
	w.makeRoom(last.width)
	last.x = w.x
	w.x = min(w.x+last.width, farthest)
	if !w.isInside(last.x) {
		return
	}
	style := last.style
	if last.emphasis.bold {
		style.Attributes |= Bold
	}
	if last.emphasis.underline {
		style.Underline = max(style.Underline, Single)
	}
	pen := w.pens.forText(&style)
	if w.x > w.window.Cols() { // the edge cuts it
		w.window.PutSpaces(w.y, last.x, 1, pen)
		return
	}
	_ = w.window.PutLine(w.y, last.x, window.Borrow(last.text), pen) // join lets no cluster grow too long
}

// makeRoom wraps, unless the line has that many columns left or wrapping is off.
func (w *Writer) makeRoom(width int) {
	if w.x+width > w.window.Cols() && !w.clips() {
		w.newline()
	}
}
