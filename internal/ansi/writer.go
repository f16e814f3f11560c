package ansi

import "github.com/purecurses/curses/internal/window"

// A Writer draws a program's output on a window, with a cursor and a pen of its own.
// The zero Writer is ready to use.
type Writer struct {
	window *window.Window
	parser Parser
	pens   pens

	position          // where the next text goes
	saved    position // by SaveCursor
	hasSaved bool
	lowest   int // the lowest line that the cursor has been on
	last     character

	cursorY, cursorX int // where the last Draw left the window's cursor
}

// A position may lie outside the window, where nothing is drawn. So a program that
// comes back from there by a move finds its place again.
type position struct {
	// x may be just past the last column, from where text wraps. With wrapping off it
	// may be anywhere beyond.
	y, x  int
	below int // how many lines under y, the last of a window that does not scroll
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
		w.draw(&token)
	}
	return w.leaveCursor()
}

// followCursor starts afresh at the window's cursor, if others have moved it.
func (w *Writer) followCursor() {
	y, x := w.window.TextCursor()
	if y != w.cursorY || x != w.cursorX {
		w.position = position{y: y, x: x}
		w.last.forget()
	}
	if w.below > 0 {
		w.comeBackIfThereIsRoom()
	}
}

// comeBackIfThereIsRoom goes on in the next line of a window that was full, if it has
// since grown or been made to scroll.
func (w *Writer) comeBackIfThereIsRoom() {
	y, ok := w.window.NextLine(w.y)
	if ok {
		w.y = y
		w.below = 0
	}
}

func (w *Writer) leaveCursor() (err error) {
	x := w.x
	if w.below > 0 {
		x = w.window.Cols()
		err = window.ErrFull
	}
	w.window.LeaveCursor(w.y, x)
	w.cursorY, w.cursorX = w.window.TextCursor()
	return err
}

func (w *Writer) draw(t *Token) {
	switch t.Kind {
	case Nothing:
	case ASCII:
		w.addASCII(window.Borrow(t.Text))
	case Rune:
		w.addRune(t.Rune)
	case Repeat:
		w.repeat(t.N)
	case Backspace:
		w.last.backspaces++
		w.x = max(w.x-1, 0)
	case EraseToEnd:
		w.erase(w.x, farthest)
	case EraseFromStart:
		w.erase(0, w.x+1)
	case EraseLine:
		w.erase(0, farthest)
	case EraseColumns:
		w.erase(w.x, w.x+t.N)
	case EraseBelow:
		w.eraseBelow()
	case InsertColumns:
		w.shift(t.N)
	case DeleteColumns:
		w.shift(-t.N)
	case SaveCursor:
		w.saved = w.position
		w.hasSaved = true
	default:
		w.move(t)
		w.last.forget()
	}
}

func (w *Writer) move(t *Token) {
	switch t.Kind {
	case Newline:
		w.newline()
	case Return:
		w.x = 0
	case Tab:
		w.tab(t.N)
	case BackTab:
		size := w.tabSize()
		stopsBefore := (w.x + size - 1) / size
		w.x = max(stopsBefore-t.N, 0) * size
	case Left:
		w.x = max(w.x-t.N, 0)
	case Right:
		w.moveToColumn(w.x + t.N)
	case Column:
		w.moveToColumn(t.N - 1)
	case Up:
		w.moveUp(t.N)
	case Down:
		w.moveDown(t.N)
	case UpToStart:
		w.moveUp(t.N)
		w.x = 0
	case DownToStart:
		w.moveDown(t.N)
		w.x = 0
	case RestoreCursor:
		w.restoreCursor()
	}
}

// clips reports whether the window or the program has turned wrapping off.
func (w *Writer) clips() bool { return w.window.Clips || w.parser.Clips }

// lastColumn returns how far right a move can go.
func (w *Writer) lastColumn() int {
	if w.clips() {
		return farthest
	}
	return w.window.Cols() - 1
}

func (w *Writer) moveToColumn(x int) { w.x = min(x, w.lastColumn()) }

func (w *Writer) tabSize() int { return min(w.window.TabSize(), farthest) }

func (w *Writer) tab(n int) {
	if w.x < w.lastColumn() {
		size := w.tabSize()
		stop := min(w.x/size+n, farthest/size+1)
		w.moveToColumn(stop * size)
	}
}

// newline goes to the start of the next line, which may be below the window.
func (w *Writer) newline() {
	w.x = 0
	y, ok := w.window.NextLine(w.y)
	w.y = y
	if ok {
		w.below = 0
	} else {
		w.below = min(w.below+1, farthest)
	}
	w.lowest = max(w.lowest, y)
}

// reach returns the first and last line that a move can get to. As on a terminal,
// it stops at the edge of the scrolling region.
func (w *Writer) reach() (top, bottom int) {
	top, bottom = w.window.Region()
	if w.y < top {
		top = 0
	}
	if w.y > bottom {
		bottom = w.window.Lines() - 1
	}
	return top, bottom
}

func (w *Writer) moveUp(n int) {
	top, _ := w.reach()
	w.lowest = max(w.lowest, w.y)
	outside := min(n, w.below)
	w.below -= outside
	w.y = max(w.y-(n-outside), top)
	w.moveToColumn(w.x)
}

func (w *Writer) moveDown(n int) {
	_, bottom := w.reach()
	_, regionBottom := w.window.Region()
	if bottom == regionBottom && !w.window.Scrolls {
		w.below = min(w.below+max(w.y+n-bottom, 0), farthest)
	}
	w.y = min(w.y+n, bottom)
	w.lowest = max(w.lowest, w.y)
	w.moveToColumn(w.x)
}

func (w *Writer) restoreCursor() {
	if !w.hasSaved {
		return
	}
	w.position = w.saved
	w.y = min(w.y, w.window.Lines()-1) // the window may have shrunk
	w.x = min(w.x, w.lastColumn()+1)
}

// isInside reports whether column x of the cursor's line lies in the window.
func (w *Writer) isInside(x int) bool { return w.below == 0 && x < w.window.Cols() }

// erase blanks the columns from start up to end in the present background color.
func (w *Writer) erase(start, end int) {
	if start < w.x || w.last.backspaces > 0 {
		w.last.forget()
	}
	if w.isInside(start) {
		pen := w.pens.forErasing(w.parser.Style.BG)
		w.window.PutSpaces(w.y, start, end-start, &pen)
	}
}

// eraseBelow spares the lines that the writer has never reached. They are not the
// program's to erase, and in a pad there may be a million of them.
func (w *Writer) eraseBelow() {
	w.erase(w.x, farthest)
	_, bottom := w.reach()
	pen := w.pens.forErasing(w.parser.Style.BG)
	for y := w.y + 1; y <= min(w.lowest, bottom); y++ {
		w.window.PutSpaces(y, 0, farthest, &pen)
	}
}

// shift moves the rest of the line right by n columns, or left by -n.
func (w *Writer) shift(n int) {
	w.last.forget()
	if w.isInside(w.x) {
		pen := w.pens.forErasing(w.parser.Style.BG)
		w.window.Shift(w.y, w.x, n, &pen)
	}
}
