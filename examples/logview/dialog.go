package main

import (
	"fmt"

	"github.com/purecurses/curses"
)

// showDialog dims the list and the bar, and shows all of the selected line over them.
func (v *viewer) showDialog() error {
	for _, w := range []*curses.Window{v.list, v.bar} {
		w.Tint(curses.RGB(0, 0, 0), 0.35)
		w.NoutRefresh()
	}

	lines, cols := v.screen.Size()
	width := min(max(cols-12, 24), 100)
	paper := curses.ColorAttr(v.theme.text, v.theme.raised)
	line := v.shown[v.selected]

	// The text is drawn first, off the screen, to learn its height.
	text, err := v.screen.NewPad(max(lines-4, 1), width-4)
	if err != nil {
		return err
	}
	text.Bkgd(' ', paper)
	v.drawText(text, wrapWords(v.lines[line], width-4))
	lastLine, _ := text.Cursor()
	height := lastLine + 5

	top, left := max(lines-height, 0)/2, max(cols-width, 0)/2
	frame, err := v.screen.NewWindow(height, width, top, left)
	if err != nil {
		return err
	}
	frame.Bkgd(' ', paper)
	v.drawFrame(frame, fmt.Sprintf(" Line %d ", line+1))

	frame.NoutRefresh()
	text.NoutRefreshPad(0, 0, top+2, left+2, top+2+lastLine, min(left+width-3, cols-1))
	return v.screen.Update()
}

func (v *viewer) drawFrame(w *curses.Window, title string) {
	w.AttrSet(ink(v.theme.accent))
	w.Box(0, 0)
	w.Move(0, 2)
	put(w, curses.AttrBold, title)
}

// askFilter lets the user edit the filter in the bar.
func (v *viewer) askFilter() error {
	v.dialogOpen = false
	v.screen.CursSet(curses.CursorNormal)
	defer v.screen.CursSet(curses.CursorHidden)

	text := v.filter
	for {
		if err := v.takeLines(); err != nil {
			return err
		}
		v.scroll()
		v.drawList()
		v.list.NoutRefresh()
		v.startBar("Filter")

		edited, event, err := v.bar.EditStr(text, 200)
		if err != nil {
			return err
		}
		text = edited
		switch event.Key {
		case curses.KeyEnter:
			v.setFilter(text)
			return nil
		case curses.KeyEscape:
			return nil
		case curses.KeyResize:
			if err := v.layOut(); err != nil {
				return err
			}
		}
	}
}
