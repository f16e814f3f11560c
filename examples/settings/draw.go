package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/form"
)

// The dialog is a card in the middle of the screen. The menu and the form have
// windows of their own, and the rest is drawn on Stdscr:
//
//	╭────────────────────────────╮
//	│            heading         │
//	│  ┌──────┐  ┌────────────┐  │
//	│  │ menu │  │ form       │  │
//	│  └──────┘  └────────────┘  │
//	│  message                   │
//	╰────────────────────────────╯
const (
	menuCols  = 10
	formCols  = 35
	pageLines = 5

	// The rows and columns count from the corner of the card's content.
	pageY    = 2
	formX    = menuCols + 3
	messageY = pageY + pageLines + 1

	contentLines = messageY + 1
	contentCols  = formX + formCols

	leastLines = contentLines + 2
	leastCols  = contentCols + 4
)

// draw shows everything anew, and puts the cursor where keys go. The screen sends
// only what has changed, and Batch makes that one write even for a new theme.
func (d *dialog) draw() error {
	return d.screen.Batch(func() error {
		themeNamed(d.themeField.Text(), d.screen).apply(d.screen)
		w := d.screen.Stdscr()
		w.Erase()
		lines, cols := w.Size()
		d.screen.SoftLabels().Touch()
		d.screen.SoftLabels().NoutRefresh()
		if lines < leastLines || cols < leastCols {
			put(w, 0, 0, desk, "Enlarge the window.")
			return w.Refresh()
		}

		y, x := (lines-contentLines)/2, (cols-contentCols)/2
		if y > 2 { // or else the card covers it
			drawTitle(w)
		}
		drawCard(w, y, x)
		d.drawHeading(w, y, x+formX)
		d.drawMessage(w, y+messageY, x)
		w.NoutRefresh()
		return d.showPage(y+pageY, x)
	})
}

// put draws text and returns the column after it.
func put(w *curses.Window, y, x int, a curses.Attr, text string) int {
	w.AttrSet(a)
	_ = w.MvAddNStr(y, x, text, -1) // what has no room is left out
	return x + curses.StringWidth(text)
}

func drawTitle(w *curses.Window) {
	_, cols := w.Size()
	put(w, 0, 0, band, strings.Repeat(" ", cols))
	put(w, 0, 2, band|curses.AttrBold, "purecurses")
	const about = "a menu · a form · soft labels"
	put(w, 0, cols-2-curses.StringWidth(about), band, about)
}

// drawCard draws around the content at y, x, with margins where there is room.
func drawCard(w *curses.Window, y, x int) {
	top := max(y-2, 0)
	left := max(x-4, 0)
	bottom := y + contentLines - 1 + (y - top)
	inside := contentCols + 2*(x-left) - 2
	put(w, top, left, faint, "╭"+strings.Repeat("─", inside)+"╮")
	for row := top + 1; row < bottom; row++ {
		put(w, row, left, faint, "│"+strings.Repeat(" ", inside)+"│")
	}
	put(w, bottom, left, faint, "╰"+strings.Repeat("─", inside)+"╯")
	put(w, top, x, accent, " Settings ")
	for row := range pageY + pageLines {
		put(w, y+row, x+menuCols+1, faint, "│")
	}
}

func (d *dialog) drawHeading(w *curses.Window, y, x int) {
	shown := d.sections[d.form.Page()]
	x = put(w, y, x, card|curses.AttrBold, shown.name)
	put(w, y, x+2, faint, shown.about)
}

// drawMessage tells what is wrong, or else which keys there are.
func (d *dialog) drawMessage(w *curses.Window, y, x int) {
	if errors.Is(d.problem, form.ErrInvalidField) {
		put(w, y, x+1, problem, fmt.Sprintf("%.*s", contentCols-1, "This "+d.problem.Error()))
		return
	}
	hints := [][2]string{{"↑↓", "section"}, {"Enter", "edit"}}
	if d.editing {
		hints = [][2]string{{"Tab", "next field"}, {"Esc", "sections"}}
	}
	x++
	for _, hint := range hints {
		x = put(w, y, x, accent, hint[0])
		x = put(w, y, x+1, faint, hint[1]) + 3
	}
}

// showPage shows the menu at y, x, and the form beside it.
func (d *dialog) showPage(y, x int) error {
	d.highlight()
	err := errors.Join(
		// The form turns its own pages too, and stays on one with an invalid field.
		d.menu.SetCurrent(d.form.Page()),
		d.menu.Redraw(), d.menuWindow.MoveWindow(y, x),
		d.form.Redraw(), d.formWindow.MoveWindow(y, x+formX),
	)
	// Stdscr has covered both. The terminal's cursor goes to the last that is refreshed.
	for _, w := range []*curses.Window{d.menuWindow, d.formWindow} {
		w.Touch()
		w.NoutRefresh()
	}
	cursor := curses.CursorHidden
	if d.editing && !d.form.Current().ReadOnly {
		cursor = curses.CursorNormal
	}
	_ = d.screen.CursSet(cursor) // not every terminal can hide it
	return errors.Join(err, d.form.PlaceCursor(), d.formWindow.Refresh())
}

// highlight colors the one item or field that keys go to.
func (d *dialog) highlight() {
	d.menu.Fore = chosen
	if d.editing {
		d.menu.Fore = accent
	}
	for _, s := range settingsOf(d.sections) {
		s.label.Back = card
		s.field.Back = field
		if d.editing && s.field == d.form.Current() {
			s.label.Back = accent
			s.field.Back = focus
		}
		if d.screen.Depth() <= curses.Depth16 { // too few colors for a faint background
			s.field.Back = card | curses.AttrUnderline
		}
	}
}
