package window

import (
	"slices"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
)

// Where colors are reduced, the background of a large window is treated otherwise than a
// highlight. A cell does not tell which it has, so a refresh tells the pens of its panes.

// mostColoredParts bounds how many derived windows one window keeps from being collected.
const mostColoredParts = 8

// BackgroundAttr returns the attributes of the window's background.
func (w *Window) BackgroundAttr() colors.Attr { return colors.Attr(w.background.Attr) }

// HasPanes reports whether NotePanes may have anything to tell.
func (w *Window) HasPanes() bool {
	return (w.BackgroundAttr()|w.tinted)&colors.ColorMask != 0 || len(w.coloredParts) > 0
}

// NotePanes tells pens where the window is shown and which background it has. It does so
// too for the windows that are derived from it, whose cells it shows.
func (w *Window) NotePanes(pens *colors.Pens) {
	port := w.viewport()
	w.notePane(pens, port.from, port)
	for _, part := range w.coloredParts {
		part.FollowParent()
		inside := part.view.Rect
		inside.Top -= w.view.Top
		inside.Left -= w.view.Left
		part.notePane(pens, inside.Intersect(port.from), port)
	}
}

func (w *Window) notePane(pens *colors.Pens, area cell.Rect, port viewport) {
	background, tinted := w.BackgroundAttr()&colors.ColorMask, w.tinted&colors.ColorMask
	if background|tinted != 0 && !area.Empty() {
		area.Top, area.Left = port.toScreen(area.Top, area.Left)
		pens.NotePane(area, background, tinted)
	}
}

// tellAncestors notes that a derived window may have a background of its own now.
func (w *Window) tellAncestors() {
	for ancestor := w.parent; ancestor != nil; ancestor = ancestor.parent {
		parts := ancestor.coloredParts
		if slices.Contains(parts, w) {
			continue
		}
		if len(parts) == mostColoredParts {
			parts = slices.Delete(parts, 0, 1)
		}
		ancestor.coloredParts = append(parts, w)
	}
}
