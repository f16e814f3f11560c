package window

import (
	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
)

// A Pen is all that a cell gets besides its text.
type Pen struct {
	Attr      colors.Attr
	Decorator cell.Decorator
	Space     cell.Text // what a space is stored as
}

// Pen returns the pen for text that has the attributes a. They go on top of the
// window's, and those on top of the background's. A space with no attributes of its
// own becomes the background character.
func (w *Window) Pen(a colors.Attr) Pen {
	if a == colors.Normal {
		return w.plainPen()
	}
	return Pen{Attr: w.Blend(a), Decorator: w.decorator}
}

// plainPen returns the pen for text that has no attributes of its own.
func (w *Window) plainPen() Pen {
	return Pen{Attr: w.plainAttr(), Decorator: w.decorator, Space: w.background.Text}
}

// Blend returns the attributes of a cell that is drawn with a.
func (w *Window) Blend(a colors.Attr) colors.Attr { return w.own(a).Over(w.plainAttr()) }

// own returns a as a cell may hold it: with the sides that it leaves to the window
// filled in, and nothing else of the window's.
func (w *Window) own(a colors.Attr) colors.Attr {
	if a.Inherits() {
		a = w.inherit(a, w.plainAttr())
	}
	return a.Defined()
}

// plainAttr returns the attributes of text that has none of its own.
func (w *Window) plainAttr() colors.Attr {
	a := w.textAttr()
	if a.Inherits() {
		return w.inherit(a, colors.Attr(w.background.Attr))
	}
	return a
}

// inherit fills in the sides of a that are [colors.Inherit] from under. A pair gives
// the colors that it has now, unless it can be kept whole.
func (w *Window) inherit(a, under colors.Attr) colors.Attr {
	if a&colors.ColorMask == colors.ColorAttr(colors.Inherit, colors.Inherit) {
		return a&^colors.ColorMask | under&colors.ColorMask
	}
	if under.HasOwnColors() {
		return a.Inheriting(under.OwnColors())
	}
	fg, bg, defined := w.layout.Pairs.Colors(int(under.Pair()))
	if !defined {
		return a.Inheriting(colors.Default, colors.Default)
	}
	return a.Inheriting(colors.Color(fg), colors.Color(bg))
}

// textAttr is the short way of plainAttr. Its result may still inherit.
func (w *Window) textAttr() colors.Attr {
	return colors.Attr(w.attr.Load()).Over(colors.Attr(w.background.Attr))
}

// storesAsGiven reports whether text needs neither the background character nor a
// link or underline color.
func (w *Window) storesAsGiven() bool { return w.background.Text == cell.Blank && w.decorator.IsZero() }

// stored returns the text that the pen stores for text, apart from its decoration.
func (p *Pen) stored(text cell.Text) cell.Text {
	if text == cell.Blank {
		return p.Space
	}
	return text
}

// cellFor returns the cell for a cluster of one column that is drawn with pen.
func (w *Window) cellFor(c cell.Cluster, pen *Pen) cell.Cell {
	c.Text = pen.stored(c.Text)
	return cell.Cell{Text: w.view.Grid.Intern(c, pen.Decorator), Attr: uint64(pen.Attr)}
}

// ErasingPen returns the pen whose spaces are the window's background, in the
// colors of a if it has any.
func (w *Window) ErasingPen(a colors.Attr) Pen {
	return Pen{Attr: w.own(a).Over(colors.Attr(w.background.Attr)), Space: w.background.Text}
}
