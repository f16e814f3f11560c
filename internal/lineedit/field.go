// Package lineedit edits a line of text in a window, one event at a time. It reads
// nothing itself and has no lock.
//
// A [Field] has a cursor and scrolls sideways within one line. A [Line] is edited as
// in C: it grows and shrinks only at its end, and wraps.
package lineedit

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/input"
	"github.com/purecurses/curses/internal/window"
)

// DefaultLimit is the most characters in a line when the program sets no limit.
const DefaultLimit = 4096

// A Field is a line of text being edited. Typing and erasing take a time that does
// not depend on its length.
type Field struct {
	text   buffer
	limit  int    // in runes
	y, x   int    // where the field starts
	hidden int    // the characters that have scrolled out on the left
	drawn  int    // the columns that the echo covers
	shown  []byte // room for Draw
}

// NewField returns a field at the cursor of w, of at most limit runes.
func NewField(w *window.Window, text string, limit int) *Field {
	f := &Field{text: buffer{measure: w.Measure()}, limit: limit}
	f.text.insert(text)
	f.y, f.x = w.Cursor()
	return f
}

// Matches reports whether NewField with these arguments would give this field again,
// apart from the place of the cursor in its text.
func (f *Field) Matches(w *window.Window, text string, limit int) bool {
	y, x := w.Cursor()
	samePlace := y == f.y && x == f.x
	return samePlace && limit == f.limit && text == f.Text()
}

// Text returns what the field holds.
func (f *Field) Text() string { return string(f.text.before()) + string(f.text.after()) }

// Finish leaves the field for the next line.
func (f *Field) Finish(w *window.Window) {
	if len(f.text.after()) > 0 { // the newline would erase it
		f.text.forward(len(f.text.after()))
		f.Draw(w)
	}
	leaveLine(w, true)
}

// Kill drops the text before the cursor.
func (f *Field) Kill() { f.text.eraseBack(len(f.text.before())) }

// Edit acts on e, and reports whether that is an editing key.
func (f *Field) Edit(e input.Event) (edited bool) {
	control := rune(0)
	if e.Mod == input.Ctrl {
		control = e.Key
	}
	text := &f.text
	switch {
	case e.Key == input.Backspace || control == 'h':
		text.eraseBack(text.previousSize())
	case e.Key == input.Delete || control == 'd':
		text.eraseForward(text.nextSize())
	case e.Key == input.Left:
		text.back(text.previousSize())
	case e.Key == input.Right:
		text.forward(text.nextSize())
	case e.Key == input.Home || control == 'a':
		text.back(len(text.before()))
	case e.Key == input.End || control == 'e':
		text.forward(len(text.after()))
	case control == 'k':
		text.eraseForward(len(text.after()))
	case control == 'u':
		f.Kill()
	case control == 'w':
		wordStart := bytes.LastIndexByte(bytes.TrimRight(text.before(), " "), ' ') + 1
		text.eraseBack(len(text.before()) - wordStart)
	case e.Key == input.Paste:
		f.insert(e.Text)
	case isText(e):
		f.insert(string(e.Key))
	default:
		return false
	}
	return true
}

func isText(e input.Event) bool {
	r := e.Key
	return e.Mod&^input.Shift == 0 && utf8.ValidRune(r) && !unicode.IsControl(r)
}

// insert adds as much as the limit allows, with spaces for controls.
func (f *Field) insert(text string) {
	room := f.limit - f.text.runes
	f.text.insert(strings.Map(func(r rune) rune {
		if room <= 0 {
			return -1
		}
		room--
		return spaceForControl(r)
	}, text))
}

// Draw shows as much of the text as fits in the line, with the cursor in view.
func (f *Field) Draw(w *window.Window) {
	y, x := min(f.y, w.Lines()-1), min(f.x, w.Cols()-1)
	room := w.Cols() - x
	cursor := len(f.text.ends)
	f.hidden = max(min(f.hidden, cursor-1), 0)
	for f.text.start(cursor).column-f.text.start(f.hidden).column >= room {
		f.hidden++
	}
	first := f.text.start(f.hidden)
	left := f.text.start(cursor).column - first.column
	right, _ := w.Measure().Clip(window.Borrow(f.text.after()), room-left)
	f.shown = append(f.shown[:0], f.text.before()[first.offset:]...)
	f.shown = append(f.shown, right...)

	pen := w.Pen(colors.Normal)
	w.PutSpaces(y, x, f.drawn, &pen)
	shown, width := w.Measure().Clip(window.Borrow(f.shown), room)
	f.drawn = width
	_ = w.PutLine(y, x, shown, &pen) // the text keeps what the echo leaves out
	w.SetCursor(y, x+left)
}
