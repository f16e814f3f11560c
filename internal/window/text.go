package window

import (
	"cmp"
	"errors"
	"strings"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
)

// This file turns text into cells. The methods that start with "add" draw at the
// cursor, move it on and wrap. Those that start with "put" store cells in one line
// and leave the cursor alone.

// The only errors of drawing. They are returned as they are, never wrapped.
var (
	// ErrFull reports text that reached the end of a window that does not scroll.
	ErrFull = errors.New("text reached the end of the window")
	// ErrLongCluster reports a character that lost some of its marks, having more
	// than [cell.MaxCluster] bytes.
	ErrLongCluster = errors.New("a character has too many marks")
)

// putRun stores the common characters that start s at y, x, as far as they fit. It
// returns their columns and bytes, which are 0 if s starts with another. Wide
// characters that need a link or underline color are left to the caller too.
func (w *Window) putRun(y, x int, s string, pen *Pen) (columns, size int) {
	cells, size := w.view.PutRun(y, x, s, uint64(pen.Attr), w.layout.Measure)
	if size == 0 && pen.Decorator.IsZero() {
		return w.view.PutWideRun(y, x, s, uint64(pen.Attr))
	}
	if pen.Space != cell.Blank || !pen.Decorator.IsZero() {
		for i := range cells {
			cells[i] = w.cellFor(cell.Cluster{Text: cells[i].Text}, pen)
		}
	}
	return len(cells), size
}

// PutLine stores text that fits in the line at y, x. It shows all controls.
func (w *Window) PutLine(y, x int, s string, pen *Pen) error {
	var err error
	for s != "" && x < w.view.Cols {
		columns, size, failed := w.putNext(y, x, s, pen)
		x += columns
		s = s[size:]
		err = cmp.Or(err, failed)
	}
	return err
}

// putNext stores the run, control or cluster that starts s at y, x.
func (w *Window) putNext(y, x int, s string, pen *Pen) (columns, size int, err error) {
	columns, size = w.putRun(y, x, s, pen)
	if size > 0 {
		return columns, size, nil
	}
	r, size := utf8.DecodeRuneInString(s)
	if cell.IsControl(r) {
		caret := cell.Caret(r)
		columns, _ = w.putRun(y, x, string(caret[:]), pen)
		return columns, size, nil
	}
	c, size := w.layout.Measure.Next(s)
	if c.Width > 0 {
		c.Text = pen.stored(c.Text)
		w.view.Put(y, x, c, uint64(pen.Attr), pen.Decorator)
	}
	return c.Width, size, checkCluster(c)
}

func checkCluster(c cell.Cluster) error {
	if c.Clipped {
		return ErrLongCluster
	}
	return nil
}

// AddRune draws r with a on top of the window's attributes.
func (w *Window) AddRune(r rune, a colors.Attr) error {
	text, isCommon := w.layout.Measure.Common(r)
	if !isCommon || text.Width() > 1 || !w.storesAsGiven() || w.cursorState.isAtEnd() {
		return w.addAnyRune(r, a)
	}
	attr := a.Over(w.textAttr())
	if !attr.IsSimple() && (attr.Inherits() || a != a.Defined()) {
		attr = w.Blend(a)
	}
	w.view.Set(w.y, w.x, cell.Cell{Text: text, Attr: uint64(attr)})
	return w.advance(1)
}

// addAnyRune is the long way of AddRune.
func (w *Window) addAnyRune(r rune, a colors.Attr) error {
	pen := w.Pen(a)
	_, err := w.addNext(string(r), &pen)
	return err
}

// AddString draws s. It has a short way for a word of ASCII.
func (w *Window) AddString(s string) error {
	attr := w.textAttr()
	if attr.Inherits() {
		attr = w.plainAttr()
	}
	if w.storesAsGiven() && w.view.PutASCII(w.y, w.x, s, uint64(attr)) {
		w.x += len(s)
		w.cursorState = cursorAfterText
		return nil
	}
	_, err := w.addText(s, &Pen{Attr: attr, Decorator: w.decorator, Space: w.background.Text})
	return err
}

// AddClipped draws as much of s as fits in n columns and in the line, and shows
// all controls.
func (w *Window) AddClipped(s string, n int) error {
	if w.cursorState.isAtEnd() {
		return nil
	}
	s, width := w.layout.Measure.Clip(s, w.ColumnsLeft(n))
	pen := w.plainPen()
	err := w.PutLine(w.y, w.x, s, &pen)
	w.x += width
	w.cursorState = cursorAfterText
	if w.x == w.view.Cols {
		w.x--
		w.cursorState = cursorAtEnd
	}
	return err
}

// addText returns how many bytes of s it used. It stops at the end of the window,
// but goes on after a cluster that is too long.
func (w *Window) addText(s string, pen *Pen) (used int, err error) {
	for used < len(s) {
		var columns, size int
		if !w.dropsText() {
			columns, size = w.putRun(w.y, w.x, s[used:], pen)
		}
		var failed error
		if size > 0 {
			failed = w.advance(columns)
		} else {
			size, failed = w.addNext(s[used:], pen)
		}
		used += size
		switch {
		case failed == nil:
		case failed == ErrFull:
			return used, failed
		default:
			err = failed
		}
	}
	return used, err
}

// dropsText reports whether the cursor has reached the edge of a window that clips.
func (w *Window) dropsText() bool { return w.Clips && w.cursorState.isAtEnd() }

// addNext draws the control or cluster that starts s, and returns its bytes. Past
// the edge of a window that clips, it takes all the text up to the next line end.
func (w *Window) addNext(s string, pen *Pen) (size int, err error) {
	if w.Clips && w.cursorState == cursorPastEnd {
		size = strings.IndexAny(s, "\r\n")
		if size < 0 {
			return len(s), nil
		}
		if size > 0 {
			return size, nil
		}
	}
	r, size := utf8.DecodeRuneInString(s)
	if cell.IsControl(r) {
		return size, w.addControl(r, pen)
	}
	c, size := w.layout.Measure.Next(s)
	// A mark joins whatever is before the cursor. The wide parts of an emoji
	// sequence join only the text that was drawn last.
	_, isCommon := w.layout.Measure.Common(r)
	mayJoin := c.Width == 0 || !isCommon && w.cursorState != cursorPlaced
	if mayJoin {
		joined, err := w.joinPrevious(s)
		if joined > 0 {
			return joined, err
		}
	}
	if c.Width == 0 {
		return size, nil
	}
	c.Text = pen.stored(c.Text)
	return size, cmp.Or(w.addCluster(c, uint64(pen.Attr), pen.Decorator), checkCluster(c))
}

// addCluster draws a cluster with exactly these attributes. A wide one that would
// start in the last column goes to the next line, or is dropped.
func (w *Window) addCluster(c cell.Cluster, attr uint64, d cell.Decorator) error {
	if c.Width > w.view.Cols && !w.Clips {
		return ErrFull
	}
	if c.Width > w.view.Cols-w.x && !w.dropsText() {
		w.view.Set(w.y, w.x, cell.Cell{Text: w.background.Text, Attr: attr})
		if err := w.advance(1); err != nil {
			return err
		}
	}
	if w.dropsText() {
		w.cursorState = cursorPastEnd
		return nil
	}
	w.view.Put(w.y, w.x, c, attr, d)
	return w.advance(c.Width)
}

// joinPrevious handles a cluster that comes in pieces. It adds as much of s as
// continues the cell before the cursor to that cell, and returns how many bytes.
func (w *Window) joinPrevious(s string) (size int, err error) {
	y, x, ok := w.previousCell()
	if !ok {
		return 0, nil
	}
	previous := w.view.Row(y)[x]
	whole, size := w.layout.Measure.Join(w.view.Grid, previous.Text, s)
	if size == 0 {
		return 0, nil
	}
	decorator := w.view.Grid.Decorator(previous.Text)
	if whole.Width == previous.Text.Width() && x+whole.Width <= w.view.Cols {
		w.view.Put(y, x, whole, previous.Attr, decorator)
		return size, checkCluster(whole)
	}
	w.SetCursor(y, x) // It has become an emoji, and needs another column.
	return size, cmp.Or(w.addCluster(whole, previous.Attr, decorator), checkCluster(whole))
}

// previousCell returns where the cluster before the cursor starts, if that is in
// the window.
func (w *Window) previousCell() (y, x int, ok bool) {
	switch w.cursorState {
	case cursorWrapped:
		y, x = w.wrappedFrom, w.view.Cols-1
	case cursorAtEnd, cursorBlocked:
		y, x = w.y, w.x
	case cursorPastEnd:
		return 0, 0, false
	default:
		y, x = w.y, w.x-1
	}
	if y < 0 || x < 0 {
		return 0, 0, false
	}
	x, _ = w.view.Head(y, x)
	return y, x, x >= 0
}

func (w *Window) addControl(r rune, pen *Pen) error {
	switch r {
	case '\r':
		w.SetCursor(w.y, 0)
		return nil
	case '\b':
		w.backspace()
		return nil
	case '\n':
		return w.newline()
	case '\t':
		return w.addTab(pen)
	}
	caret := cell.Caret(r)
	_, err := w.addText(string(caret[:]), pen)
	return err
}

func (w *Window) backspace() {
	if w.dropsText() { // The cursor stands for the place after the last cell.
		w.SetCursor(w.y, w.x)
		return
	}
	w.SetCursor(w.y, max(w.x-1, 0))
}

func (w *Window) addTab(pen *Pen) error {
	if w.dropsText() {
		w.cursorState = cursorPastEnd
		return nil
	}
	n := w.columnsToTab()
	hasNextLine := w.Scrolls || w.y != w.regionBottom
	if n >= w.view.Cols-w.x && hasNextLine && !w.Clips {
		return w.newline()
	}
	n = w.ColumnsLeft(n)
	w.PutSpaces(w.y, w.x, n, pen)
	return w.advance(n)
}
