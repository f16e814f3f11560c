package curses

import (
	"cmp"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/window"
)

// NewWindow returns a blank window with its top left corner at y, x (newwin).
// With 0 for lines or cols it reaches to the edge of the screen.
func (s *Screen) NewWindow(lines, cols, y, x int) (*Window, error) {
	if !s.lock() {
		return nil, ErrClosed
	}
	defer s.mu.Unlock()
	err := cmp.Or(
		checkRange("line", y, 0, window.MaxCells),
		checkRange("column", x, 0, window.MaxCells),
	)
	if err != nil {
		return nil, err
	}
	areaLines, areaCols := s.layout.Area()
	lines = cmp.Or(lines, areaLines-y)
	cols = cmp.Or(cols, areaCols-x)
	if err := checkSize("window", lines, cols, window.MaxCells); err != nil {
		return nil, err
	}
	w := s.newWindow()
	w.core.Init(&s.layout, lines, cols, y, x)
	return w, nil
}

// newWindow returns a window whose core is yet to be set up.
func (s *Screen) newWindow() *Window {
	return &Window{screen: s, input: windowInput{timeout: -1, keypad: true}}
}

// NewPad returns a window that has no place on the screen and may be larger than
// it (newpad). RefreshPad shows a part of it. Scrolling a pad costs the same at
// any height, so it can hold a long history.
func (s *Screen) NewPad(lines, cols int) (*Window, error) {
	if !s.lock() {
		return nil, ErrClosed
	}
	defer s.mu.Unlock()
	if err := checkSize("pad", lines, cols, window.MaxPadCells); err != nil {
		return nil, err
	}
	w := s.newWindow()
	w.core.InitPad(&s.layout, lines, cols)
	return w, nil
}

// Derive returns a window that shares the cells of w, with its corner at y, x
// within w (derwin, subpad). It starts with the attributes and background of w.
// With 0 for lines or cols it reaches to the edge of w.
//
// Each window keeps its own record of what has changed. Refreshing a derived
// window also shows what its parent changed there. For the other way round, see
// SyncUp and SyncOK.
func (w *Window) Derive(lines, cols, y, x int) (*Window, error) {
	if !w.lock() {
		return nil, ErrClosed
	}
	defer w.unlock()
	return w.derive(lines, cols, y, x)
}

// Sub is like Derive, with y and x on the screen (subwin).
func (w *Window) Sub(lines, cols, y, x int) (*Window, error) {
	if !w.lock() {
		return nil, ErrClosed
	}
	defer w.unlock()
	top, left := w.core.Position()
	return w.derive(lines, cols, y-top, x-left)
}

func (w *Window) derive(lines, cols, y, x int) (*Window, error) {
	lines = cmp.Or(lines, w.core.Lines()-y)
	cols = cmp.Or(cols, w.core.Cols()-x)
	inParent := cell.Rect{Top: y, Left: x, Lines: lines, Cols: cols}
	if err := checkInside(inParent, w.core.Bounds()); err != nil {
		return nil, err
	}
	child := w.screen.newWindow()
	child.parent = w
	child.core.InitDerived(&w.core, inParent)
	return child, nil
}

// Dup returns a copy of the window that shares no cells with it (dupwin).
func (w *Window) Dup() (*Window, error) {
	if !w.lock() {
		return nil, ErrClosed
	}
	defer w.unlock()
	dup := &Window{screen: w.screen, input: w.input}
	dup.core.InitCopy(&w.core)
	return dup, nil
}

// Screen returns the screen that the window belongs to.
func (w *Window) Screen() *Screen {
	if w == nil {
		return nil
	}
	return w.screen
}

// WindowFlags tells a window's kind, and what its options are set to.
type WindowFlags struct {
	Pad      bool // is_pad
	ScrollOK bool // is_scrollok
	ClearOK  bool // is_cleared
	LeaveOK  bool // is_leaveok
	SyncOK   bool // is_syncok
}

// Flags returns the window's kind and options (is_pad, is_scrollok and the like).
func (w *Window) Flags() WindowFlags {
	if !w.lockState() {
		return WindowFlags{}
	}
	defer w.unlock()
	return WindowFlags{
		Pad:      w.core.IsPad(),
		ScrollOK: w.core.Scrolls,
		ClearOK:  w.core.Clears,
		LeaveOK:  w.core.LeavesCursor,
		SyncOK:   w.core.Syncs,
	}
}

// Size returns the size of the window (getmaxyx).
func (w *Window) Size() (lines, cols int) {
	if !w.lockState() {
		return 0, 0
	}
	defer w.unlock()
	return w.core.Lines(), w.core.Cols()
}

// Position returns where the window's top left corner is on the screen (getbegyx).
func (w *Window) Position() (y, x int) {
	if !w.lockState() {
		return 0, 0
	}
	defer w.unlock()
	return w.core.Position()
}

// FromScreen turns a position on the terminal, such as a mouse event's, into one
// in the window, and reports whether the window is there (wmouse_trafo, wenclose).
// A pad is where it was last refreshed.
func (w *Window) FromScreen(screenY, screenX int) (y, x int, inside bool) {
	if !w.lockState() {
		return screenY, screenX, false
	}
	defer w.unlock()
	return w.core.FromScreen(screenY, screenX)
}

// ToScreen is the reverse of FromScreen (wmouse_trafo).
func (w *Window) ToScreen(y, x int) (screenY, screenX int, inside bool) {
	if !w.lockState() {
		return y, x, false
	}
	defer w.unlock()
	return w.core.ToScreen(y, x)
}

// MoveWindow puts the window's corner at y, x (mvwin). All of it must then be on
// the screen. What it covered stays as it is until that is refreshed. As in C,
// windows derived from it keep their places on the screen, so move them too.
func (w *Window) MoveWindow(y, x int) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	if w.core.IsPad() {
		return fail(ErrInvalid, "a pad has no position to move; use RefreshPad")
	}
	screen := w.screen.layout.Wanted.Rect
	err := cmp.Or(
		checkRange("line", y, 0, screen.Lines-w.core.Lines()),
		checkRange("column", x, 0, screen.Cols-w.core.Cols()),
	)
	if err != nil {
		return err
	}
	w.core.SetPosition(y, x)
	return nil
}

// Resize changes the window's size and fills new cells with its background
// (wresize). A derived window must stay inside its parent, and is cut back while
// the parent is too small for it.
func (w *Window) Resize(lines, cols int) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	if err := w.checkNewSize(lines, cols); err != nil {
		return err
	}
	w.core.Resize(lines, cols)
	return nil
}

func (w *Window) checkNewSize(lines, cols int) error {
	switch {
	case w.parent != nil:
		y, x := w.core.ParentOffset()
		return checkInside(cell.Rect{Top: y, Left: x, Lines: lines, Cols: cols}, w.parent.core.Bounds())
	case w.core.IsPad():
		return checkSize("pad", lines, cols, window.MaxPadCells)
	}
	return checkSize("window", lines, cols, window.MaxCells)
}

func (w *Window) checkPosition(y, x int) error {
	return cmp.Or(
		checkRange("line", y, 0, w.core.Lines()-1),
		checkRange("column", x, 0, w.core.Cols()-1),
	)
}

// corners returns the rectangle with these first and last lines and columns. A last
// one may be any int, as for "to the end".
func corners(top, left, bottom, right int) cell.Rect {
	const far = 2 * window.MaxPadCells // so that no difference overflows
	bottom, right = min(max(bottom, -1), far), min(max(right, -1), far)
	return cell.Rect{Top: top, Left: left, Lines: bottom - top + 1, Cols: right - left + 1}
}

// Parent returns the window that w is derived from, or nil (wgetparent, is_subwin).
func (w *Window) Parent() *Window {
	if !w.lockState() {
		return nil
	}
	defer w.unlock()
	return w.parent
}

// ParentOffset returns where the window's corner is within its parent, or -1, -1
// if it has none (getparyx).
func (w *Window) ParentOffset() (y, x int) {
	if !w.lockState() {
		return -1, -1
	}
	defer w.unlock()
	if w.parent == nil {
		return -1, -1
	}
	return w.core.ParentOffset()
}

// MoveDerived makes a derived window show the part of its parent at y, x, in the
// same place on the screen (mvderwin).
func (w *Window) MoveDerived(y, x int) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlock()
	if w.parent == nil {
		return fail(ErrInvalid, "MoveDerived needs a window from Derive or Sub")
	}
	inParent := cell.Rect{Top: y, Left: x, Lines: w.core.Lines(), Cols: w.core.Cols()}
	if err := checkInside(inParent, w.parent.core.Bounds()); err != nil {
		return err
	}
	w.core.MoveInParent(inParent)
	return nil
}

// SyncOK sets whether every change to the window's cells is followed by SyncUp
// (syncok).
func (w *Window) SyncOK(on bool) {
	if w.lockState() {
		defer w.unlock()
		w.core.Syncs = on
	}
}

// SyncUp marks what has changed in the window as changed in its ancestors too, so
// that refreshing one of them shows it (wsyncup).
func (w *Window) SyncUp() {
	if w.lockState() {
		defer w.unlock()
		w.core.SyncUp()
	}
}

// SyncDown marks what has changed in the window's ancestors as changed in it too
// (wsyncdown). Refresh and NoutRefresh do this by themselves.
func (w *Window) SyncDown() {
	if w.lockState() {
		defer w.unlock()
		w.core.SyncDown()
	}
}

// SyncCursorUp moves the cursors of the window's ancestors to the cell that its
// own is on (wcursyncup).
func (w *Window) SyncCursorUp() {
	if !w.lockState() {
		return
	}
	defer w.unlock()
	w.core.SyncCursorUp()
}

// Touch marks all of the window as changed, so that its next refresh brings it
// back over whatever covered it (touchwin).
func (w *Window) Touch() {
	if w.lockState() {
		defer w.unlock()
		w.core.Touch()
	}
}

// TouchLines marks n lines from y on as changed or unchanged (wtouchln,
// touchline, untouchwin).
func (w *Window) TouchLines(y, n int, changed bool) error {
	if !w.lockState() {
		return ErrClosed
	}
	defer w.unlock()
	bottom, err := w.endOfLines(y, n)
	if err != nil {
		return err
	}
	w.core.TouchLines(y, bottom, changed)
	return nil
}

// endOfLines checks a first line and a count, and returns where they end within
// the window.
func (w *Window) endOfLines(y, n int) (bottom int, err error) {
	if err := w.checkPosition(y, 0); err != nil {
		return 0, err
	}
	if n < 0 {
		return 0, outOfRange("line count", n, 0, w.core.Lines()-y)
	}
	return y + min(n, w.core.Lines()-y), nil
}

// TouchOverlap marks the part of w that overlaps the changed lines of other on the
// screen, so that refreshing w after other keeps it on top. Package panel is built
// on it. It is BSD's touchoverlap, limited to those lines.
func (w *Window) TouchOverlap(other *Window) error {
	if err := w.lockWith(other); err != nil {
		return err
	}
	defer w.unlock()
	w.core.TouchOverlap(&other.core)
	return nil
}

// Touched reports whether the window has changed since its last refresh
// (is_wintouched).
func (w *Window) Touched() bool {
	if !w.lockState() {
		return false
	}
	defer w.unlock()
	return w.core.Touched()
}

// LineTouched is Touched for one line (is_linetouched). It is false for a line
// outside the window.
func (w *Window) LineTouched(y int) bool {
	if !w.lockState() {
		return false
	}
	defer w.unlock()
	return w.core.LineTouched(y)
}
