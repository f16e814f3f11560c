package window

import "github.com/purecurses/curses/internal/cell"

// InitDerived makes w a window that shares the cells of parent in r, and starts
// with its attributes and background.
func (w *Window) InitDerived(parent *Window, r cell.Rect) {
	w.setUp(parent.layout, cell.View{Grid: parent.view.Grid}, parent.top+r.Top, parent.left+r.Left)
	w.yOffset = parent.yOffset
	w.parent = parent
	w.shares = true
	parent.shares = true
	w.inParent = r
	w.background = parent.background
	w.SetAttr(parent.Attr())
	if parent.pad != nil {
		w.pad = new(viewport)
	}
	w.FollowParent()
	w.layout.track(w)
}

// Shares reports whether other windows may have the same cells. Such a window must
// call CatchUp before each use of its cells. For a refresh, and for all that uses no
// cells, FollowParent is enough.
func (w *Window) Shares() bool { return w.shares }

// CatchUp takes in what the windows that share its cells have done.
func (w *Window) CatchUp() {
	w.FollowParent()
	w.view.Settle()
}

// FollowParent keeps a derived window inside its parent, which may have moved or
// shrunk. Doing so on use spares parents from knowing their children.
func (w *Window) FollowParent() {
	if w.parent == nil {
		return
	}
	w.parent.FollowParent()
	outer := w.parent.view.Rect
	y, x := w.ParentOffset()
	r := cell.Rect{
		Top:   outer.Top + y,
		Left:  outer.Left + x,
		Lines: min(w.inParent.Lines, outer.Lines-y),
		Cols:  min(w.inParent.Cols, outer.Cols-x),
	}
	old := w.view.Rect
	if r != old {
		w.view.Frame(r)
		w.fitCursor(old)
	}
}

// ParentOffset returns the corner that the window asked for, or the nearest one
// while its parent is too small for that.
func (w *Window) ParentOffset() (y, x int) {
	outer := w.parent.view.Rect
	return min(w.inParent.Top, outer.Lines-1), min(w.inParent.Left, outer.Cols-1)
}

// MoveInParent makes a derived window show the part r of its parent.
func (w *Window) MoveInParent(r cell.Rect) {
	w.SyncUp() // The window's changes stay behind, with the cells that it leaves.
	w.inParent = r
	w.FollowParent()
}

// SyncUp marks what has changed in the window as changed in its ancestors too.
func (w *Window) SyncUp() {
	for child := w; child.parent != nil; child = child.parent {
		child.parent.view.TouchShared(&child.view, 0, child.parent.view.Lines)
	}
}

// SyncDown marks what has changed in the window's ancestors as changed in it too.
func (w *Window) SyncDown() { w.syncDown(0, w.view.Lines) }

// syncDown is SyncDown for the lines from top up to bottom.
func (w *Window) syncDown(top, bottom int) {
	if w.parent == nil {
		return
	}
	if w.pad == nil {
		w.parent.SyncDown()
	} else {
		offset := w.view.Top - w.parent.view.Top
		w.parent.syncDown(top+offset, bottom+offset)
	}
	w.view.TouchShared(&w.parent.view, top, bottom)
}

// SyncCursorUp moves the cursors of the window's ancestors to the cell that its own is on.
func (w *Window) SyncCursorUp() {
	for child := w; child.parent != nil; child = child.parent {
		y, x := child.ParentOffset()
		child.parent.SetCursor(y+child.y, x+child.x)
		child.parent.moved = true
	}
}
