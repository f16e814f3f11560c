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
	pen := Pen{Attr: w.textAttr(), Decorator: w.decorator, Space: w.background.Text}
	if a != colors.Normal {
		pen.Attr = a.Defined().Over(pen.Attr)
		pen.Space = cell.Blank
	}
	return pen
}

// textAttr returns the attributes of text that has none of its own.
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
	return Pen{Attr: a.Over(colors.Attr(w.background.Attr)), Space: w.background.Text}
}

// Colors returns the colors that the window draws plain text in. Those of pair 0
// are both [colors.Default].
func (w *Window) Colors() (fg, bg colors.Color) {
	a := w.textAttr()
	if a.HasOwnColors() {
		return a.OwnColors()
	}
	pairFG, pairBG, defined := w.layout.Pairs.Colors(int(a.Pair()))
	if !defined {
		return colors.Default, colors.Default
	}
	return colors.Color(pairFG), colors.Color(pairBG)
}
