// Package lineedit edits a line of text in a window, one event at a time. It reads
// nothing itself and has no lock.
//
// A [Field] has a cursor and scrolls sideways within one line. A [Line] is edited as
// in C: it grows and shrinks only at its end, and wraps.
package lineedit

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/input"
	"github.com/purecurses/curses/internal/window"
)

// DefaultLimit is the most characters in a line when the program sets no limit.
const DefaultLimit = 4096

// A Field is a line of text being edited.
type Field struct {
	before, after string // the text on each side of the cursor
	limit         int    // in runes
	y, x          int    // where the field starts
	measure       cell.Measure
	hidden        int // the bytes that have scrolled out on the left
	drawn         int // the columns that the echo covers
}

// NewField returns a field at the cursor of w, of at most limit runes.
func NewField(w *window.Window, text string, limit int) *Field {
	f := &Field{before: text, limit: limit, measure: w.Measure()}
	f.y, f.x = w.Cursor()
	return f
}

// Text returns what the field holds.
func (f *Field) Text() string { return f.before + f.after }

// Finish leaves the field for the next line.
func (f *Field) Finish(w *window.Window) {
	if f.after != "" { // the newline would erase it
		f.seek(len(f.Text()))
		f.Draw(w)
	}
	leaveLine(w, true)
}

// Kill drops the text before the cursor.
func (f *Field) Kill() { f.before = "" }

// Edit acts on e, and reports whether that is an editing key.
func (f *Field) Edit(e input.Event) (edited bool) {
	control := rune(0)
	if e.Mod == input.Ctrl {
		control = e.Key
	}
	switch {
	case e.Key == input.Backspace || control == 'h':
		f.before = f.before[:f.lastCluster(f.before)]
	case e.Key == input.Delete || control == 'd':
		f.after = f.after[f.firstCluster(f.after):]
	case e.Key == input.Left:
		f.seek(f.lastCluster(f.before))
	case e.Key == input.Right:
		f.seek(len(f.before) + f.firstCluster(f.after))
	case e.Key == input.Home || control == 'a':
		f.seek(0)
	case e.Key == input.End || control == 'e':
		f.seek(len(f.before) + len(f.after))
	case control == 'k':
		f.after = ""
	case control == 'u':
		f.before = ""
	case control == 'w':
		f.before = f.before[:strings.LastIndexByte(strings.TrimRight(f.before, " "), ' ')+1]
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

// seek moves the cursor to an offset in bytes.
func (f *Field) seek(offset int) {
	text := f.Text()
	f.before = text[:offset]
	f.after = text[offset:]
}

// insert adds as much as the limit allows, with spaces for controls.
func (f *Field) insert(text string) {
	room := f.limit - utf8.RuneCountInString(f.before) - utf8.RuneCountInString(f.after)
	f.before += strings.Map(func(r rune) rune {
		if room <= 0 {
			return -1
		}
		room--
		return spaceForControl(r)
	}, text)
}

// Draw shows as much of the text as fits in the line, with the cursor in view.
func (f *Field) Draw(w *window.Window) {
	y, x := min(f.y, w.Lines()-1), min(f.x, w.Cols()-1)
	room := w.Cols() - x
	f.hidden = min(f.hidden, f.lastCluster(f.before))
	left := f.measure.Width(f.before[f.hidden:])
	for left >= room {
		c, size := f.measure.Next(f.before[f.hidden:])
		f.hidden += size
		left -= c.Width
	}
	pen := w.Pen(colors.Normal)
	w.PutSpaces(y, x, f.drawn, &pen)
	shown, width := f.measure.Clip(f.before[f.hidden:]+f.after, room)
	f.drawn = width
	_ = w.PutLine(y, x, shown, &pen) // the text keeps what the echo leaves out
	w.SetCursor(y, x+left)
}

// firstCluster returns the size of the first cluster of s.
func (f *Field) firstCluster(s string) (size int) {
	if s != "" {
		_, size = f.measure.Next(s)
	}
	return size
}

// lastCluster returns where the last cluster of s starts.
func (f *Field) lastCluster(s string) (start int) {
	for next := 0; next < len(s); next += f.firstCluster(s[next:]) {
		start = next
	}
	return start
}
