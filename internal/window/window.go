// Package window is the mechanics of a curses window: its cells, its cursor and
// the edits on them. A [Layout] is what the windows of one screen share, above all
// the picture that they want the terminal to show.
//
//	call ──► Window's cells ── NoutRefresh ──► Layout.Wanted ──► the renderer
//
// The package has no lock and sends nothing. Its methods trust their positions and
// sizes, which the root package checks. Only a window's attributes and its measure
// may be used without the screen's lock.
package window

import (
	"sync/atomic"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
)

// A Window is a rectangle of cells with a cursor. It is set up in place, by Init
// or one of the like, and must not be copied.
type Window struct {
	attr atomic.Uint64 // a colors.Attr
	state
}

// state is the part of a window that the screen's lock guards.
type state struct {
	layout *Layout
	view   cell.View

	top, left int       // the position that the program sees
	yOffset   int       // the ripped-off lines above the line that top counts from
	parent    *Window   // nil unless the window is derived
	inParent  cell.Rect // where a derived window asked to lie in its parent
	shares    bool      // it is derived, or has been derived from
	pad       *viewport // nil unless the window is a pad

	coloredParts []*Window // the latest derived windows that were given a background or a tint

	y, x        int
	cursorState cursorState
	wrappedFrom int // the line that text last wrapped from

	moved          bool // the program has moved the cursor since the last refresh
	shownY, shownX int  // the cursor at the last refresh

	background cell.Cell
	tinted     colors.Attr    // what the last Tint has made of the background's colors
	decorator  cell.Decorator // the link and underline color for what is drawn next

	regionTop, regionBottom int // the lines that scroll, both included
	writer                  writerState

	Scrolls      bool // text that passes the bottom of the region scrolls it
	Clips        bool // text that passes the right edge is dropped, and does not wrap
	Clears       bool // the next refresh repaints the whole terminal
	LeavesCursor bool // a refresh leaves the terminal's cursor anywhere
	Syncs        bool // the program wants SyncUp after every change
}

// Init makes w a blank window with its top left corner at y, x.
func (w *Window) Init(l *Layout, lines, cols, y, x int) {
	w.setUp(l, cell.NewView(lines, cols), y, x)
	l.track(w)
}

// InitPad makes w a blank pad.
func (w *Window) InitPad(l *Layout, lines, cols int) {
	w.setUp(l, cell.NewView(lines, cols), 0, 0)
	w.pad = new(viewport)
}

func (w *Window) setUp(l *Layout, view cell.View, top, left int) {
	view.Touch(0, view.Lines)
	w.state = state{
		layout:       l,
		view:         view,
		top:          top,
		left:         left,
		yOffset:      l.rippedAbove,
		regionBottom: view.Lines - 1,
	}
}

// IsPad reports whether the window is a pad, which has no place on the screen.
func (w *Window) IsPad() bool { return w.pad != nil }

// Lines returns the window's height.
func (w *Window) Lines() int { return w.view.Lines }

// Cols returns the window's width.
func (w *Window) Cols() int { return w.view.Cols }

// Bounds returns the window's rectangle in its own coordinates.
func (w *Window) Bounds() cell.Rect { return w.view.Bounds() }

// Measure returns the rule by which the window measures text.
func (w *Window) Measure() cell.Measure { return w.layout.Measure }

// Position returns where the window's top left corner is on the screen.
func (w *Window) Position() (y, x int) { return w.top, w.left }

// SetPosition moves the window, and marks all of it as changed.
func (w *Window) SetPosition(y, x int) {
	w.top, w.left = y, x
	w.Touch()
}

// onScreen returns the rectangle of the terminal that the window covers.
func (w *Window) onScreen() cell.Rect {
	return cell.Rect{Top: w.top + w.yOffset, Left: w.left, Lines: w.view.Lines, Cols: w.view.Cols}
}

// Resize changes the window's size, and fills new cells with its background.
func (w *Window) Resize(lines, cols int) {
	old := w.view.Rect
	switch {
	case w.parent != nil:
		w.inParent.Lines, w.inParent.Cols = lines, cols
		w.FollowParent()
	case lines != old.Lines || cols != old.Cols:
		w.view.Resize(lines, cols, w.background)
		w.fitCursor(old)
	}
}

// fitCursor brings the cursor and the scrolling region inside a new size.
func (w *Window) fitCursor(old cell.Rect) {
	last := w.view.Lines - 1
	if w.y > last || w.view.Cols != old.Cols { // Otherwise text goes on as it would have.
		w.SetCursor(min(w.y, last), min(w.x, w.view.Cols-1))
	}
	if w.regionBottom == old.Lines-1 || w.regionBottom > last {
		w.regionBottom = last
	}
	w.regionTop = min(w.regionTop, w.regionBottom)
}
