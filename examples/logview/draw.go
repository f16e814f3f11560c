package main

import (
	"fmt"
	"strconv"

	"github.com/purecurses/curses"
)

// draw paints one frame.
func (v *viewer) draw() error {
	v.scroll()
	v.drawList()
	v.drawBar()
	if v.dialogOpen {
		return v.showDialog()
	}
	v.list.NoutRefresh()
	v.bar.NoutRefresh()
	return v.screen.Update()
}

func (v *viewer) drawList() {
	v.list.BkgdSet(' ', curses.ColorAttr(v.theme.text, v.theme.page))
	v.list.Erase()
	height, _ := v.list.Size()
	for y := range min(height, len(v.shown)-v.top) {
		v.list.Move(y, 0)
		v.drawRow(v.top + y)
	}
}

func (v *viewer) drawRow(index int) {
	background, marker := v.theme.page, " "
	if index == v.selected {
		background, marker = v.theme.selection(), ">"
	}
	v.list.BkgdSet(' ', curses.ColorAttr(v.theme.text, background))
	v.list.ClrToEOL()

	line := v.shown[index]
	digits := len(strconv.Itoa(len(v.lines)))
	put(v.list, ink(v.theme.accent)|curses.AttrBold, marker)
	put(v.list, ink(v.theme.faint), fmt.Sprintf("%*d  ", digits, line+1))
	v.drawText(v.list, v.lines[line])
}

func (v *viewer) drawText(w *curses.Window, line string) {
	prefix, level, message := splitAtLevel(line)
	put(w, ink(v.theme.faint), prefix)
	put(w, ink(v.theme.ofLevel(level))|curses.AttrBold, level)
	put(w, curses.AttrNormal, message)
}

func (v *viewer) startBar(title string) {
	v.bar.BkgdSet(' ', curses.ColorAttr(v.theme.text, v.theme.raised))
	v.bar.Erase()
	put(v.bar, curses.ColorAttr(v.theme.page, v.theme.accent), " "+title+" ")
	put(v.bar, curses.AttrNormal, " ")
}

func (v *viewer) drawBar() {
	v.startBar(v.name)
	put(v.bar, curses.AttrNormal, v.status())

	const keys = "  Enter open  / filter  t theme  q quit "
	_, used := v.bar.Cursor()
	_, cols := v.bar.Size()
	x := cols - curses.StringWidth(keys)
	if x >= used {
		v.bar.Move(0, x)
		put(v.bar, ink(v.theme.faint), keys)
	}
}

func (v *viewer) status() string {
	status := fmt.Sprintf("%d/%d", min(v.selected+1, len(v.shown)), len(v.shown))
	if v.filter != "" {
		status += fmt.Sprintf(" with %q", v.filter)
	}
	if v.following {
		status += ", following"
	}
	return status
}

// put draws text at the window's cursor.
func put(w *curses.Window, a curses.Attr, text string) {
	w.AttrSet(a)
	w.AddStr(text)
	w.AttrSet(curses.AttrNormal)
}
