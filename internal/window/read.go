package window

import (
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
)

// UnderCursor returns the whole character under the cursor, and its attributes.
func (w *Window) UnderCursor() (string, colors.Attr) {
	_, c := w.view.Head(w.y, w.x)
	return w.view.Grid.String(c.Text), colors.Attr(c.Attr)
}

// ReadString returns the characters that start in the n columns from the cursor.
func (w *Window) ReadString(n int) string {
	var text []byte
	for _, c := range w.view.Row(w.y)[w.x : w.x+w.ColumnsLeft(n)] {
		if c.Text != cell.Tail {
			text = w.view.Grid.Append(text, c.Text)
		}
	}
	return string(text)
}

// ReadCells fills cells with the characters from the cursor on, as far as the end
// of the line, and returns how many.
func ReadCells[C likeCell[A], A ~uint64](w *Window, cells []C) int {
	n := 0
	row := w.view.Row(w.y)
	for x := w.x; x < len(row) && n < len(cells); x += row[x].Text.Width() {
		c := w.spell(row[x])
		cells[n] = C{Rune: c.Rune, Marks: c.Marks, Attr: A(c.Attr)}
		n++
	}
	return n
}

// spell takes the second column of a wide character for a space.
func (w *Window) spell(c cell.Cell) Cell {
	if c.Text == cell.Tail {
		return Cell{Rune: ' ', Attr: colors.Attr(c.Attr)}
	}
	var room [cell.MaxCluster + 8]byte
	spelling := w.view.Grid.Append(room[:0], c.Text)
	r, size := utf8.DecodeRune(spelling)
	return Cell{Rune: r, Marks: string(spelling[size:]), Attr: colors.Attr(c.Attr)}
}
