package curses

import (
	"cmp"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/window"
)

// Erase fills the window with its background and moves the cursor to 0, 0 (werase).
func (w *Window) Erase() {
	if w.lock() {
		defer w.unlockAfterDrawing()
		w.core.Erase()
	}
}

// Clear is like Erase, and the window's next refresh repaints the whole terminal
// (wclear). To start a frame, Erase is cheaper and does not flicker.
func (w *Window) Clear() {
	if w.lock() {
		defer w.unlockAfterDrawing()
		w.core.Erase()
		w.core.Clears = true
	}
}

// ClrToEOL erases from the cursor to the end of its line (wclrtoeol). It spares the
// window's last cell if text has just filled that.
func (w *Window) ClrToEOL() {
	if w.lock() {
		defer w.unlockAfterDrawing()
		w.core.ClearToEndOfLine()
	}
}

// ClrToBot erases from the cursor to the end of the window (wclrtobot).
func (w *Window) ClrToBot() {
	if w.lock() {
		defer w.unlockAfterDrawing()
		w.core.ClearToBottom()
	}
}

// InsCh inserts r at the cursor, which stays, and pushes the rest of the line
// to the right (winsch).
func (w *Window) InsCh(r rune, a Attr) {
	if w.lock() {
		defer w.unlockAfterDrawing()
		_ = w.core.Insert(string(r), colors.Attr(a)) // One rune is never too long.
	}
}

// InsStr is InsCh for a string (winsstr). What does not fit in the line is left out.
func (w *Window) InsStr(s string) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlockAfterDrawing()
	return textError(w.core.Insert(s, colors.Normal))
}

// DelCh deletes the character under the cursor and pulls the rest of the line to
// the left (wdelch).
func (w *Window) DelCh() {
	if w.lock() {
		defer w.unlockAfterDrawing()
		w.core.DeleteChar()
	}
}

// InsDelLn inserts n lines above the cursor's, or deletes -n lines from it on
// (winsdelln, winsertln, wdeleteln).
func (w *Window) InsDelLn(n int) {
	if w.lock() {
		defer w.unlockAfterDrawing()
		w.core.InsertLines(n)
	}
}

// ScrollOK sets whether the window scrolls when text passes the bottom of its
// scrolling region (scrollok).
func (w *Window) ScrollOK(on bool) {
	if w.lockState() {
		defer w.unlock()
		w.core.Scrolls = on
	}
}

// SetScrollRegion limits scrolling to the lines from top to bottom, both
// included (wsetscrreg).
func (w *Window) SetScrollRegion(top, bottom int) error {
	if !w.lockState() {
		return ErrClosed
	}
	defer w.unlock()
	last := w.core.Lines() - 1
	err := cmp.Or(
		checkRange("top line", top, 0, last-1),
		checkRange("bottom line", bottom, top+1, last),
	)
	if err != nil {
		return err
	}
	w.core.SetRegion(top, bottom)
	return nil
}

// ScrollRegion returns the first and last line that scroll (wgetscrreg).
func (w *Window) ScrollRegion() (top, bottom int) {
	if !w.lockState() {
		return 0, 0
	}
	defer w.unlock()
	return w.core.Region()
}

// Scroll scrolls the region up by n lines, or down by -n (wscrl). It needs ScrollOK.
func (w *Window) Scroll(n int) error {
	if !w.lock() {
		return ErrClosed
	}
	defer w.unlockAfterDrawing()
	if !w.core.Scrolls {
		return fail(ErrInvalid, "the window does not scroll; call ScrollOK first")
	}
	w.core.Scroll(n)
	return nil
}

// Chgat gives n cells from the cursor exactly the attributes and color in a
// (wchgat). They keep their text, links and underline colors. With a negative n it
// goes to the end of the line.
func (w *Window) Chgat(n int, a Attr) {
	if w.lock() {
		defer w.unlockAfterDrawing()
		w.core.Chgat(n, colors.Attr(a))
	}
}

// MvChgat is Move and Chgat (mvwchgat).
func (w *Window) MvChgat(y, x, n int, a Attr) error {
	return w.moveAndDraw(y, x, func() error {
		w.core.Chgat(n, colors.Attr(a))
		return nil
	})
}

// Tint lays a translucent color over every cell, as for dimming the screen behind a
// dialog. C has no such call. Text, attributes and links stay.
//
// Each color that a cell is shown in, that of its underline too, becomes the [RGB]
// color that lies a share opacity of the way to c, as in [Color.Blend]. So the cell
// no longer follows its pair or the terminal's theme. An opacity of 0 changes
// nothing, and nor does [ColorDefault], which is transparent.
//
// The terminal's own colors count as white on black until the screen knows better.
// So a program that uses default colors should call [Screen.QueryColors] or
// [Screen.SetTheme] first, or else a light terminal turns dark under any tint.
//
// What is drawn or erased later is not tinted. To take a tint off, draw the window
// again, or tint a [Window.Dup] of it in the first place.
func (w *Window) Tint(c Color, opacity float64) {
	if !w.lock() {
		return
	}
	defer w.unlockAfterDrawing()
	tint, ok := colors.NewTint(&w.screen.color.pens, colors.Color(c), opacity)
	if ok {
		w.core.Tint(&tint)
	}
}

// BkgdSet sets the window's background (wbkgdset). Erasing fills with it, text
// gains its attributes, and its color if the text has none, and a plain space
// becomes r. A rune that is 0, a control or not one column wide counts as a space.
func (w *Window) BkgdSet(r rune, a Attr) {
	if w.lock() {
		defer w.unlock()
		w.core.SetBackground(r, colors.Attr(a))
	}
}

// Bkgd is like BkgdSet, but also changes the window's cells from the old
// background to the new one (wbkgd). As in ncurses, the window then draws with no
// video attributes but those of a, and a call with the present background does nothing.
func (w *Window) Bkgd(r rune, a Attr) {
	if w.lock() {
		defer w.unlockAfterDrawing()
		w.core.ChangeBackground(r, colors.Attr(a))
	}
}

// Background returns the window's background (getbkgd).
func (w *Window) Background() (r rune, a Attr) {
	if !w.lockState() {
		return ' ', AttrNormal
	}
	defer w.unlock()
	background := w.core.Background()
	return background.Rune, Attr(background.Attr)
}

// Box draws a border along the window's edges (box). A 0 stands for the usual line.
func (w *Window) Box(vertical, horizontal rune) {
	w.Border(vertical, vertical, horizontal, horizontal, 0, 0, 0, 0)
}

// Border is Box with a rune for each side and corner (wborder). Here and in
// lines, a rune that is not one column wide is shown by a sign that is.
func (w *Window) Border(left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight rune) {
	w.BorderCells(
		Cell{Rune: left}, Cell{Rune: right}, Cell{Rune: top}, Cell{Rune: bottom},
		Cell{Rune: topLeft}, Cell{Rune: topRight}, Cell{Rune: bottomLeft}, Cell{Rune: bottomRight},
	)
}

// BorderCells is Border with attributes for each part, which go on top of the
// window's (wborder, wborder_set). A Rune of 0 stands for the usual line.
func (w *Window) BorderCells(left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight Cell) {
	if !w.lock() {
		return
	}
	defer w.unlockAfterDrawing()
	w.core.DrawBorder(&window.Border{
		Left:        left.or(ACSVLine),
		Right:       right.or(ACSVLine),
		Top:         top.or(ACSHLine),
		Bottom:      bottom.or(ACSHLine),
		TopLeft:     topLeft.or(ACSULCorner),
		TopRight:    topRight.or(ACSURCorner),
		BottomLeft:  bottomLeft.or(ACSLLCorner),
		BottomRight: bottomRight.or(ACSLRCorner),
	})
}

// or returns c as the core takes it, with the rune usual if it has none.
func (c Cell) or(usual rune) window.Cell {
	return window.Cell{Rune: cmp.Or(c.Rune, usual), Marks: c.Marks, Attr: colors.Attr(c.Attr)}
}

// HLine draws up to n cells of r to the right of the cursor, which stays (whline).
// A 0 stands for the usual line.
func (w *Window) HLine(r rune, n int) { w.HLineCell(Cell{Rune: r}, n) }

// VLine is like HLine, downward (wvline).
func (w *Window) VLine(r rune, n int) { w.VLineCell(Cell{Rune: r}, n) }

// HLineCell is HLine with attributes, which go on top of the window's (whline,
// whline_set).
func (w *Window) HLineCell(c Cell, n int) {
	if w.lock() {
		defer w.unlockAfterDrawing()
		w.core.FillFromCursor(1, n, c.or(ACSHLine))
	}
}

// VLineCell is like HLineCell, downward (wvline, wvline_set).
func (w *Window) VLineCell(c Cell, n int) {
	if w.lock() {
		defer w.unlockAfterDrawing()
		w.core.FillFromCursor(n, 1, c.or(ACSVLine))
	}
}

// MvHLine is Move and HLine (mvwhline).
func (w *Window) MvHLine(y, x int, r rune, n int) error {
	return w.moveAndDraw(y, x, func() error {
		w.core.FillRect(y, x, 1, n, Cell{Rune: r}.or(ACSHLine))
		return nil
	})
}

// MvVLine is Move and VLine (mvwvline).
func (w *Window) MvVLine(y, x int, r rune, n int) error {
	return w.moveAndDraw(y, x, func() error {
		w.core.FillRect(y, x, n, 1, Cell{Rune: r}.or(ACSVLine))
		return nil
	})
}

// OverlayTo copies all but the blanks of w to dst, where the two overlap on the
// screen (overlay).
func (w *Window) OverlayTo(dst *Window) error { return w.copyOverlap(dst, true) }

// OverwriteTo copies w to dst, where the two overlap on the screen (overwrite).
func (w *Window) OverwriteTo(dst *Window) error { return w.copyOverlap(dst, false) }

func (w *Window) copyOverlap(dst *Window, overlay bool) error {
	if err := w.lockWith(dst); err != nil {
		return err
	}
	defer dst.unlockAfterDrawing()
	from, to := w.core.OverlapWith(&dst.core), dst.core.OverlapWith(&w.core)
	if to.Empty() {
		return fail(ErrRange, "the windows do not overlap")
	}
	w.core.CopyRect(&dst.core, from, to, overlay)
	return nil
}

// CopyTo fills a rectangle of dst, given by its first and last line and column,
// with the cells of w from y, x on (copywin). With overlay it leaves out blanks.
// As in ncurses, it skips what lies above or to the left of either window.
func (w *Window) CopyTo(dst *Window, y, x, top, left, bottom, right int, overlay bool) error {
	if err := w.lockWith(dst); err != nil {
		return err
	}
	defer dst.unlockAfterDrawing()
	err := cmp.Or(
		checkRange("line", min(y, top), -window.MaxPadCells, window.MaxPadCells),
		checkRange("column", min(x, left), -window.MaxPadCells, window.MaxPadCells),
	)
	if err != nil {
		return err
	}
	skippedLines, skippedCols := max(-y, -top, 0), max(-x, -left, 0)
	to := corners(top+skippedLines, left+skippedCols, bottom, right)
	from := cell.Rect{Top: y + skippedLines, Left: x + skippedCols, Lines: to.Lines, Cols: to.Cols}
	if err := cmp.Or(checkInside(to, dst.core.Bounds()), checkInside(from, w.core.Bounds())); err != nil {
		return err
	}
	w.core.CopyRect(&dst.core, from, to, overlay)
	return nil
}

// InCh returns the character under the cursor, with its marks, and its
// attributes (winch, win_wch). Both columns of a wide character give all of it.
func (w *Window) InCh() (text string, a Attr) {
	if !w.lock() {
		return "", AttrNormal
	}
	defer w.unlock()
	text, attr := w.core.UnderCursor()
	return text, Attr(attr)
}

// MvInCh is Move and InCh (mvwinch).
func (w *Window) MvInCh(y, x int) (text string, a Attr, err error) {
	if !w.lock() {
		return "", AttrNormal, ErrClosed
	}
	defer w.unlock()
	if err := w.move(y, x); err != nil {
		return "", AttrNormal, err
	}
	text, attr := w.core.UnderCursor()
	return text, Attr(attr), nil
}

// InStr returns the characters that start in the n columns from the cursor
// (winnstr). With a negative n it reads to the end of the line.
func (w *Window) InStr(n int) string {
	if !w.lock() {
		return ""
	}
	defer w.unlock()
	return w.core.ReadString(n)
}

// InCells fills cells with the characters from the cursor on, as far as the end of
// the line, and returns how many (winchnstr, win_wchnstr). AddCells can put them
// back, without their links and underline colors. The second column of a wide
// character whose first is not read counts as a space.
func (w *Window) InCells(cells []Cell) int {
	if !w.lock() {
		return 0
	}
	defer w.unlock()
	return window.ReadCells(&w.core, cells)
}
