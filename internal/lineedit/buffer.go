package lineedit

import (
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/window"
)

// A buffer is a text with a gap at its cursor, so that an edit there moves no bytes:
//
//	h e l l o . . . . . w o r l d
//	          ▲ cursor  ▲ resumes
//
// It also knows where the characters before the cursor end, which can only be found
// by reading forward. A character is a cluster, or a control.
type buffer struct {
	measure         cell.Measure
	bytes           []byte
	cursor, resumes int
	runes           int
	ends            []boundary
}

// A boundary is a place between two characters.
type boundary struct{ offset, column int }

func (b *buffer) before() []byte { return b.bytes[:b.cursor] }
func (b *buffer) after() []byte  { return b.bytes[b.resumes:] }

// start returns where character i starts. It may be the one at the cursor.
func (b *buffer) start(i int) boundary {
	if i == 0 {
		return boundary{}
	}
	return b.ends[i-1]
}

// previousSize returns the bytes of the character before the cursor, or 0.
func (b *buffer) previousSize() int { return b.cursor - b.start(max(len(b.ends)-1, 0)).offset }

// nextSize returns the bytes of the character after the cursor, or 0.
func (b *buffer) nextSize() int {
	if len(b.after()) == 0 {
		return 0
	}
	size, _ := b.measureFirst(b.after())
	return size
}

// measureFirst measures the first character of text as drawing does, which shows a
// control such as a tab in two columns.
func (b *buffer) measureFirst(text []byte) (size, width int) {
	r, size := utf8.DecodeRune(text)
	if cell.IsControl(r) {
		return size, b.measure.Width(window.Borrow(text[:size]))
	}
	// Marks that no cell can hold count as characters of their own, which bounds the work.
	c, size := b.measure.Next(window.Borrow(text[:min(len(text), 2*cell.MaxCluster)]))
	return size, c.Width
}

func (b *buffer) insert(text string) {
	if len(text) > b.resumes-b.cursor {
		grown := make([]byte, 2*len(b.bytes)+len(text))
		copy(grown, b.before())
		resumes := len(grown) - len(b.after())
		copy(grown[resumes:], b.after())
		b.bytes = grown
		b.resumes = resumes
	}
	b.runes += utf8.RuneCountInString(text)
	b.setCursor(b.cursor + copy(b.bytes[b.cursor:], text))
}

// back moves the cursor n bytes to the left.
func (b *buffer) back(n int) {
	b.resumes -= copy(b.bytes[b.resumes-n:], b.before()[b.cursor-n:])
	b.setCursor(b.cursor - n)
}

// forward moves the cursor n bytes to the right.
func (b *buffer) forward(n int) {
	b.resumes += copy(b.bytes[b.cursor:], b.after()[:n])
	b.setCursor(b.cursor + n)
}

// eraseBack erases n bytes before the cursor.
func (b *buffer) eraseBack(n int) {
	b.runes -= utf8.RuneCount(b.before()[b.cursor-n:])
	b.setCursor(b.cursor - n)
}

// eraseForward erases n bytes after the cursor.
func (b *buffer) eraseForward(n int) {
	b.runes -= utf8.RuneCount(b.after()[:n])
	b.resumes += n
}

// setCursor sets the length of the text before the gap, and brings ends up to date.
func (b *buffer) setCursor(cursor int) {
	// The last character that stays is read again too, since new text may join it.
	unchanged := min(cursor, b.cursor)
	for len(b.ends) > 0 && b.ends[len(b.ends)-1].offset >= unchanged {
		b.ends = b.ends[:len(b.ends)-1]
	}
	b.cursor = cursor
	end := b.start(len(b.ends))
	for end.offset < cursor {
		size, width := b.measureFirst(b.before()[end.offset:])
		end = boundary{offset: end.offset + size, column: end.column + width}
		b.ends = append(b.ends, end)
	}
}
