package window

import (
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
)

// Attr returns the attributes and color that the window draws with.
func (w *Window) Attr() colors.Attr { return colors.Attr(w.attr.Load()) }

// SetAttr replaces the window's attributes and color.
func (w *Window) SetAttr(a colors.Attr) {
	// Programs call this before every word, and an atomic store costs more than a load.
	a = a.Defined()
	if w.Attr() != a {
		w.attr.Store(uint64(a))
	}
}

// AttrOn adds attributes that do not inherit. A color or an underline style in a
// replaces the window's.
func (w *Window) AttrOn(a colors.Attr) {
	w.changeAttr(func(old colors.Attr) colors.Attr { return a.Defined().Over(old) })
}

// AttrOnInheriting is AttrOn for attributes with a side that is [colors.Inherit]. It
// needs the lock, since it may look up a pair.
func (w *Window) AttrOnInheriting(a colors.Attr) {
	a = a.Defined()
	w.changeAttr(func(old colors.Attr) colors.Attr {
		if old&colors.ColorMask == 0 { // That leaves the side to the background.
			return a.Over(old)
		}
		return w.inherit(a, old).Over(old)
	})
}

// AttrOff removes attributes, as [colors.Attr.Without] does.
func (w *Window) AttrOff(a colors.Attr) {
	w.changeAttr(func(old colors.Attr) colors.Attr { return old.Without(a) })
}

// changeAttr changes the window's attributes in one atomic step.
func (w *Window) changeAttr(change func(old colors.Attr) colors.Attr) {
	for {
		old := w.attr.Load()
		swapped := w.attr.CompareAndSwap(old, uint64(change(colors.Attr(old))))
		if swapped {
			return
		}
	}
}

// SetPair replaces the window's color, and keeps its attributes.
func (w *Window) SetPair(pair int32) {
	w.changeAttr(func(old colors.Attr) colors.Attr { return old&^colors.ColorMask | colors.PairAttr(pair) })
}

// MaxLink is the most bytes that a link may have.
const MaxLink = 2 << 10

// SetLink sets the link for what is drawn next, or ends it with "".
func (w *Window) SetLink(url string) {
	d := w.decorator.Decoration()
	d.Link = url
	w.decorator = cell.NewDecorator(d)
}

// SetUnderlineColor sets the color of the underlines that are drawn next.
func (w *Window) SetUnderlineColor(c colors.Color) {
	d := w.decorator.Decoration()
	d.UnderlineColor = int32(max(c, colors.Default))
	w.decorator = cell.NewDecorator(d)
}

// Chgat gives n cells from the cursor exactly the attributes and color in a.
func (w *Window) Chgat(n int, a colors.Attr) {
	n = w.ColumnsLeft(n)
	if n == 0 {
		return
	}
	attr := uint64(w.own(a))
	cells := w.view.Whole(w.y, w.x, n)
	for i := range cells {
		cells[i].Attr = attr
	}
}

// Background returns the cell that erasing fills with.
func (w *Window) Background() Cell { return w.spell(w.background) }

// SetBackground sets the background for what is drawn and erased from now on.
func (w *Window) SetBackground(r rune, a colors.Attr) { w.setBackground(w.backgroundCell(r, a)) }

// setBackground also has the window draw with the attributes of the new background
// in place of those of the old one.
func (w *Window) setBackground(background cell.Cell) {
	from, to := colors.Attr(w.background.Attr), colors.Attr(background.Attr)
	w.background = background
	if w.parent != nil && (from^to)&colors.ColorMask != 0 {
		w.tellAncestors()
	}
	w.changeAttr(func(old colors.Attr) colors.Attr { return to.Over(old.Without(from)) })
}

// ChangeBackground is SetBackground, and also changes the window's cells from the
// old background to the new one.
func (w *Window) ChangeBackground(r rune, a colors.Attr) {
	from, to := w.background, w.backgroundCell(r, a)
	if from == to {
		return
	}
	w.setBackground(to)
	w.changeAttr(func(old colors.Attr) colors.Attr { return colors.Attr(to.Attr).Over(old & colors.ColorMask) })
	for y := range w.view.Lines {
		cells := w.view.Whole(y, 0, w.view.Cols)
		for i, c := range cells {
			cells[i] = swapBackground(c, from, to)
		}
	}
}

// swapBackground returns c with what it has of one background replaced by another.
func swapBackground(c, from, to cell.Cell) cell.Cell {
	if c == from {
		c.Text = to.Text
	}
	fromAttr := colors.Attr(from.Attr)
	own := colors.Attr(c.Attr).Without(fromAttr &^ colors.ColorMask)
	if own&colors.ColorMask == fromAttr&colors.ColorMask {
		own &^= colors.ColorMask
	}
	c.Attr = uint64(own.Over(colors.Attr(to.Attr)))
	return c
}

func (w *Window) backgroundCell(r rune, a colors.Attr) cell.Cell {
	background := cell.Cell{Attr: uint64(w.own(a))}
	if cell.IsControl(r) {
		return background
	}
	if c := w.layout.Measure.OfRune(r); c.Width == 1 {
		background.Text = c.Text
	}
	return background
}
