package curses

import "github.com/purecurses/curses/internal/cell"

// AttrSet sets the attributes and color that the window draws with (wattrset).
func (w *Window) AttrSet(a Attr) {
	// Programs call this before every word, and the lock would double its cost.
	if a = a.defined(); w != nil && w.AttrGet() != a {
		w.attr.Store(uint64(a))
	}
}

// AttrOn adds attributes. A color in a replaces the window's (wattron).
func (w *Window) AttrOn(a Attr) { w.changeAttr(a.over) }

// AttrOff removes attributes. Any color in a removes the window's (wattroff).
func (w *Window) AttrOff(a Attr) { w.changeAttr(func(had Attr) Attr { return had.without(a) }) }

// AttrGet returns the attributes and color that the window draws with (wattr_get).
func (w *Window) AttrGet() Attr {
	if w == nil {
		return AttrNormal
	}
	return Attr(w.attr.Load())
}

func (w *Window) changeAttr(change func(had Attr) Attr) {
	for done := w == nil; !done; {
		had := w.attr.Load()
		done = w.attr.CompareAndSwap(had, uint64(change(Attr(had))))
	}
}

// ColorSet sets the pair that the window draws with, and keeps its attributes
// (wcolor_set).
func (w *Window) ColorSet(p Pair) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	if err := w.screen.color.checkPair(p, 0); err != nil {
		return err
	}
	w.changeAttr(func(had Attr) Attr { return had&styleMask | ColorPair(p) })
	return nil
}

// Chgat gives n cells from the cursor exactly the attributes and color in a, and
// keeps their text (wchgat). With a negative n it goes to the end of the line.
func (w *Window) Chgat(n int, a Attr) {
	if w.lock() {
		defer w.unlock()
		w.chgat(n, a)
	}
}

// MvChgat is Move and Chgat (mvwchgat).
func (w *Window) MvChgat(y, x, n int, a Attr) error {
	return w.at(y, x, func() { w.chgat(n, a) })
}

// at moves the cursor and draws, under one lock.
func (w *Window) at(y, x int, draw func()) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	err := w.move(y, x)
	if err == nil {
		draw()
	}
	return err
}

func (w *Window) chgat(n int, a Attr) {
	if n = w.columnsLeft(n); n == 0 {
		return
	}
	cells := w.view.Whole(w.y, w.x, n)
	for i := range cells {
		cells[i].Attr = uint64(a.defined())
	}
}

// columnsLeft limits n to the rest of the line, all of which a negative n stands for.
func (w *Window) columnsLeft(n int) int {
	if n < 0 {
		return w.view.Cols - w.x
	}
	return min(n, w.view.Cols-w.x)
}

// BkgdSet sets the window's background (wbkgdset). Erasing fills with it, text
// gains its attributes, and its color if the text has none, and a plain space
// becomes r. A rune that is 0, a control or not one column wide counts as a space.
func (w *Window) BkgdSet(r rune, a Attr) {
	if w.lock() {
		defer w.unlock()
		w.changeAttr(func(had Attr) Attr { return a.over(had.without(Attr(w.background.Attr))) })
		w.background = backgroundCell(r, a)
	}
}

// Bkgd is like BkgdSet, but also changes the window's cells from the old
// background to the new one (wbkgd). As in ncurses, the window then draws with a.
func (w *Window) Bkgd(r rune, a Attr) {
	if !w.lock() {
		return
	}
	defer w.unlock()
	old, background := w.background, backgroundCell(r, a)
	w.AttrSet(a)
	if w.background = background; background == old {
		return
	}
	oldAttr := Attr(old.Attr)
	for y := range w.view.Lines {
		cells := w.view.Whole(y, 0, w.view.Cols)
		for i, c := range cells {
			if c == old {
				cells[i].Text = background.Text
			}
			kept := Attr(c.Attr) &^ (oldAttr & styleMask)
			if kept&AttrColor == oldAttr&AttrColor {
				kept &= styleMask
			}
			cells[i].Attr = uint64(kept.over(a))
		}
	}
}

func backgroundCell(r rune, a Attr) cell.Cell {
	c := cell.Cell{Attr: uint64(a.defined())}
	if !cell.IsControl(r) && cell.OfRune(r).Width == 1 {
		c.Text = cell.OfRune(r).Text
	}
	return c
}

// Background returns the window's background (getbkgd).
func (w *Window) Background() (r rune, a Attr) {
	if !w.lock() {
		return ' ', AttrNormal
	}
	defer w.unlock()
	return []rune(w.view.Grid.String(w.background.Text))[0], Attr(w.background.Attr)
}

// blend returns the attributes of a cell that is drawn with a.
func (w *Window) blend(a Attr) uint64 {
	return uint64(a.over(Attr(w.attr.Load())).over(Attr(w.background.Attr)))
}

// render returns the cell for one column of text that is drawn with a.
func (w *Window) render(text cell.Text, a Attr) cell.Cell {
	if text == cell.Blank && a == AttrNormal {
		text = w.background.Text
	}
	return cell.Cell{Text: text, Attr: w.blend(a)}
}
