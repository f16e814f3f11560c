package curses

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
)

const tabWidth = 8

// A flow tells how the cursor came to be where it is.
type flow uint8

const (
	placed    flow = iota // by a move
	following             // it follows the text that was drawn last
	wrapped               // that text ended a line
	stuck                 // it is on that text, with nowhere to go
)

// putLine draws text that fits in the line at the cursor, and leaves that where it is.
func (w *Window) putLine(s string, a Attr) (err error) {
	for x := w.x; s != ""; {
		size := cell.ASCIIRun(s, len(s))
		if r, n := utf8.DecodeRuneInString(s); size > 0 {
			w.putASCII(x, s[:size], a)
			x += size
		} else if size = n; cell.IsControl(r) {
			caret := cell.Caret(r)
			w.putASCII(x, string(caret[:]), a)
			x += len(caret)
		} else {
			var c cell.Cluster
			if c, size = cell.Next(s); c.Width > 0 {
				w.putCluster(x, c, a)
			}
			x, err = x+c.Width, cmp.Or(err, checkCluster(c))
		}
		s = s[size:]
	}
	return err
}

// putASCII draws the printable ASCII that starts s, and returns how much of it fit.
func (w *Window) putASCII(x int, s string, a Attr) int {
	cells := w.view.PutASCII(w.y, x, s, w.blend(a))
	if w.background.Text != cell.Blank {
		for i := range cells {
			cells[i] = w.render(cells[i].Text, a)
		}
	}
	return len(cells)
}

func (w *Window) putCluster(x int, c cell.Cluster, a Attr) {
	drawn := w.render(c.Text, a)
	c.Text = drawn.Text
	w.view.Put(w.y, x, c, drawn.Attr)
}

func checkCluster(c cell.Cluster) error {
	if c.Clipped {
		return fail(ErrTooLarge, "a character and its marks are past the limit of %d bytes", cell.MaxCluster)
	}
	return nil
}

func (w *Window) addRune(r rune, a Attr) error {
	if text, ok := cell.Standalone(r); ok && text.Width() == 1 {
		w.view.Claim(w.y, w.x, 1)[0] = w.render(text, a)
		return w.advance(1)
	}
	if cell.IsControl(r) {
		return w.addControl(r, a)
	}
	if c := cell.OfRune(r); c.Width > 0 {
		if _, _, before, ok := w.previous(); w.flow == placed || !ok || !w.view.Grid.Continues(before.Text, r) {
			return w.addCluster(c, a)
		}
	}
	_, err := w.addText(string(r), a)
	return err
}

// addText returns how many bytes of s it used. It draws the rest of s after a
// cluster that is too long, and stops at the end of the window.
func (w *Window) addText(s string, a Attr) (used int, err error) {
	for used < len(s) {
		var n int
		var stop error
		if rest := s[used:]; startsWithASCII(rest) {
			if n = w.putASCII(w.x, rest, a); n > 1 && n < len(rest) && rest[n] >= utf8.RuneSelf {
				n-- // a mark may follow, so the last one is drawn again as a cluster
			}
			stop = w.advance(n)
		} else if r, size := utf8.DecodeRuneInString(rest); cell.IsControl(r) {
			n, stop = size, w.addControl(r, a)
		} else {
			c, size := cell.Next(rest)
			own := a
			if c.Width == 0 || used == 0 && w.flow != placed {
				if joined, taken, attr := w.rejoin(rest); taken > 0 {
					c, size, own = joined, taken, attr
				}
			}
			n, stop, err = size, w.addCluster(c, own), cmp.Or(err, checkCluster(c))
		}
		if used += n; stop != nil {
			return used, stop
		}
	}
	return used, err
}

// startsWithASCII reports whether the first cluster of s is a printable ASCII character.
func startsWithASCII(s string) bool {
	return cell.IsPrintableASCII(s[0]) && (len(s) == 1 || s[1] < utf8.RuneSelf)
}

// rejoin handles a cluster that comes in pieces. If the start of s continues the
// one before the cursor, it moves back there and returns the whole, to be drawn again.
func (w *Window) rejoin(s string) (whole cell.Cluster, taken int, a Attr) {
	y, x, before, ok := w.previous()
	if !ok {
		return whole, 0, 0
	}
	if whole, taken = w.view.Grid.Join(before.Text, s); taken > 0 {
		w.place(y, x)
	}
	return whole, taken, Attr(before.Attr)
}

// previous returns the cluster before the cursor, if the window has all of one.
func (w *Window) previous() (y, x int, c cell.Cell, ok bool) {
	y, x = w.y, w.x-1
	switch w.flow {
	case wrapped:
		y, x = w.wrappedFrom, w.view.Cols-1
	case stuck:
		x++
	}
	if min(y, x) >= 0 {
		x, c = w.view.Head(y, x)
	}
	return y, x, c, min(y, x) >= 0
}

func (w *Window) addCluster(c cell.Cluster, a Attr) error {
	switch {
	case c.Width == 0:
		return nil
	case c.Width > w.view.Cols:
		return ErrWindowFull
	case c.Width > w.view.Cols-w.x:
		if err := w.addRune(' ', a); err != nil {
			return err
		}
	}
	w.putCluster(w.x, c, a)
	return w.advance(c.Width)
}

func (w *Window) addControl(r rune, a Attr) error {
	switch r {
	case '\r':
		w.place(w.y, 0)
	case '\b':
		w.place(w.y, max(w.x-1, 0))
	case '\n':
		return w.endLine()
	case '\t':
		n := tabWidth - w.x%tabWidth
		if w.x+n >= w.view.Cols && (w.scrolls || w.y != w.regionBottom) {
			return w.endLine()
		}
		_, err := w.addText(strings.Repeat(" ", n), a)
		return err
	default:
		caret := cell.Caret(r)
		if err := w.addRune(rune(caret[0]), a); err != nil {
			return err
		}
		return w.addRune(rune(caret[1]), a)
	}
	return nil
}

func (w *Window) endLine() error {
	w.clearToEndOfLine()
	if !w.lineFeed() {
		return ErrWindowFull
	}
	w.place(w.y, 0)
	return nil
}

// advance moves the cursor past n columns of text.
func (w *Window) advance(n int) error {
	if w.x, w.flow = w.x+n, following; w.x < w.view.Cols {
		return nil
	}
	return w.wrap()
}

func (w *Window) wrap() error {
	if w.wrappedFrom = w.y; w.y == w.regionBottom {
		w.wrappedFrom-- // it is about to scroll
	}
	if !w.lineFeed() {
		w.x, w.flow = w.view.Cols-1, stuck
		return ErrWindowFull
	}
	w.x, w.flow = 0, wrapped
	return nil
}

// lineFeed moves the cursor down or scrolls. It reports false if it may do neither.
func (w *Window) lineFeed() bool {
	switch {
	case w.y != w.regionBottom:
		w.y = min(w.y+1, w.view.Lines-1)
	case !w.scrolls:
		return false
	default:
		w.view.Scroll(w.regionTop, w.regionBottom+1, 1, w.background)
	}
	return true
}
