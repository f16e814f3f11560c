package curses

import (
	"cmp"

	"github.com/purecurses/curses/internal/cell"
)

// The alternate character set, ACS_HLINE and so on. These are plain Unicode.
// Outside UTF-8 they are drawn with the terminal's line characters, or with ASCII.
const (
	ACSHLine    = '─'
	ACSVLine    = '│'
	ACSULCorner = '┌'
	ACSURCorner = '┐'
	ACSLLCorner = '└'
	ACSLRCorner = '┘'
	ACSLTee     = '├'
	ACSRTee     = '┤'
	ACSTTee     = '┬'
	ACSBTee     = '┴'
	ACSPlus     = '┼'
	ACSS1       = '⎺'
	ACSS3       = '⎻'
	ACSS7       = '⎼'
	ACSS9       = '⎽'
	ACSLArrow   = '←'
	ACSRArrow   = '→'
	ACSUArrow   = '↑'
	ACSDArrow   = '↓'
	ACSBlock    = '█'
	ACSBoard    = '░'
	ACSCkBoard  = '▒'
	ACSBullet   = '·'
	ACSDegree   = '°'
	ACSDiamond  = '◆'
	ACSGEqual   = '≥'
	ACSLEqual   = '≤'
	ACSNEqual   = '≠'
	ACSLantern  = '☃'
	ACSPi       = 'π'
	ACSPlMinus  = '±'
	ACSSterling = '£'
)

// Box draws a border along the window's edges (box). A 0 stands for the usual line.
func (w *Window) Box(vertical, horizontal rune) {
	w.Border(vertical, vertical, horizontal, horizontal, 0, 0, 0, 0)
}

// Border is Box with a rune for each side and corner (wborder). Here and in
// lines, a rune that is not one column wide is shown by a sign that is.
func (w *Window) Border(left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight rune) {
	if !w.lock() {
		return
	}
	defer w.unlock()
	lines, cols := w.view.Lines, w.view.Cols
	w.paint(0, 0, 1, cols, cmp.Or(top, ACSHLine))
	w.paint(lines-1, 0, 1, cols, cmp.Or(bottom, ACSHLine))
	w.paint(0, 0, lines, 1, cmp.Or(left, ACSVLine))
	w.paint(0, cols-1, lines, 1, cmp.Or(right, ACSVLine))
	w.paint(0, 0, 1, 1, cmp.Or(topLeft, ACSULCorner))
	w.paint(0, cols-1, 1, 1, cmp.Or(topRight, ACSURCorner))
	w.paint(lines-1, 0, 1, 1, cmp.Or(bottomLeft, ACSLLCorner))
	w.paint(lines-1, cols-1, 1, 1, cmp.Or(bottomRight, ACSLRCorner))
}

// HLine draws up to n cells of r to the right of the cursor, which stays (whline).
// A 0 stands for the usual line.
func (w *Window) HLine(r rune, n int) {
	if w.lock() {
		defer w.unlock()
		w.paint(w.y, w.x, 1, n, cmp.Or(r, ACSHLine))
	}
}

// VLine is like HLine, downward (wvline).
func (w *Window) VLine(r rune, n int) {
	if w.lock() {
		defer w.unlock()
		w.paint(w.y, w.x, n, 1, cmp.Or(r, ACSVLine))
	}
}

// MvHLine is Move and HLine (mvwhline).
func (w *Window) MvHLine(y, x int, r rune, n int) error {
	return w.at(y, x, func() { w.paint(y, x, 1, n, cmp.Or(r, ACSHLine)) })
}

// MvVLine is Move and VLine (mvwvline).
func (w *Window) MvVLine(y, x int, r rune, n int) error {
	return w.at(y, x, func() { w.paint(y, x, n, 1, cmp.Or(r, ACSVLine)) })
}

// paint fills as much of a rectangle as lies in the window.
func (w *Window) paint(y, x, lines, cols int, r rune) {
	lines, cols = min(lines, w.view.Lines-y), min(cols, w.view.Cols-x)
	c := w.render(cell.Narrow(r), AttrNormal)
	for i := 0; i < lines && cols > 0; i++ {
		cell.Fill(w.view.Claim(y+i, x, cols), c)
	}
}
