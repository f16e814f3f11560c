package window

import (
	"slices"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
)

// Tint lays a translucent color over every cell.
func (w *Window) Tint(tint *colors.Tint) {
	w.tintBackground(tint)
	for _, part := range w.coloredParts {
		part.FollowParent()
		part.tintBackground(tint)
	}
	w.tellAncestors()

	// Neighbors mostly have the same attributes, and blending is slow.
	last := colors.Normal
	tinted := tint.Attr(last)
	for y := range w.view.Lines {
		cells := w.view.Whole(y, 0, w.view.Cols)
		for i := range cells {
			c := &cells[i]
			if colors.Attr(c.Attr) != last {
				last = colors.Attr(c.Attr)
				tinted = tint.Attr(last)
			}
			c.Attr = uint64(tinted)
			if c.Text.IsDecorated() {
				c.Text = w.tintUnderline(c.Text, tint)
			}
		}
	}
}

// tintBackground notes what the tint is about to make of the background. If cells still
// have what the last one made of it, it lies on top of that.
func (w *Window) tintBackground(tint *colors.Tint) {
	under := w.BackgroundAttr()
	isTinted := func(c cell.Cell) bool { return (colors.Attr(c.Attr)^w.tinted)&colors.ColorMask == 0 }
	for y := 0; y < w.view.Lines && w.tinted != 0; y++ {
		if slices.ContainsFunc(w.view.Row(y), isTinted) {
			under = w.tinted
			break
		}
	}
	w.tinted = tint.Attr(under)
}

// tintUnderline returns a decorated text with its underline color tinted.
func (w *Window) tintUnderline(text cell.Text, tint *colors.Tint) cell.Text {
	grid := w.view.Grid
	d := grid.Decoration(text)
	tinted := int32(tint.UnderlineColor(colors.Color(d.UnderlineColor)))
	if tinted == d.UnderlineColor {
		return text
	}
	d.UnderlineColor = tinted
	w.layout.spelling = grid.Append(w.layout.spelling[:0], text)
	cluster, _ := w.layout.Measure.Next(Borrow(w.layout.spelling))
	return grid.Intern(cluster, cell.NewDecorator(d))
}
