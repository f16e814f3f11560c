package script_test

import (
	"fmt"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/script"
)

// Each method here plays one family of a script's calls, and returns "" for the others.

func (p *player) drawingCall(c call) string {
	w := p.w
	switch c.Name {
	case "attrset":
		w.AttrSet(c.attr(0))
	case "attron":
		w.AttrOn(c.attr(0))
	case "attroff":
		w.AttrOff(c.attr(0))
	case "color_set":
		return answer(w.ColorSet(c.pair(0)))
	case "chgat":
		w.Chgat(c.Int(0), c.attr(1))
	case "bkgd":
		w.Bkgd(c.char(0), c.attr(1))
	case "bkgdset":
		w.BkgdSet(c.char(0), c.attr(1))
	case "move":
		return answer(w.Move(c.Int(0), c.Int(1)))
	case "getyx":
		y, x := w.Cursor()
		return answer(nil, y, x)
	case "inch":
		text, a := w.InCh()
		return fmt.Sprintf("[%s] %s- %d", text, script.Spell(a, scriptAttrs), curses.PairNumber(a))
	case "addch":
		return answer(w.AddCh(c.char(0), c.attr(1)))
	case "addstr":
		return answer(w.AddStr(c.Args[0]))
	case "insch":
		w.InsCh(c.char(0), c.attr(1))
	case "insstr":
		return answer(w.InsStr(c.Args[0]))
	case "delch":
		w.DelCh()
	case "erase":
		w.Erase()
	case "clear":
		w.Clear()
	case "clrtoeol":
		w.ClrToEOL()
	case "clrtobot":
		w.ClrToBot()
	case "box":
		w.Box(0, 0)
	case "border":
		w.Border(c.char(0), c.char(1), c.char(2), c.char(3), c.char(4), c.char(5), c.char(6), c.char(7))
	case "hline":
		w.HLine(0, c.Int(0))
	case "vline":
		w.VLine(0, c.Int(0))
	case "scrollok":
		w.ScrollOK(c.Int(0) != 0)
	case "setscrreg":
		return answer(w.SetScrollRegion(c.Int(0), c.Int(1)))
	case "scrl":
		return answer(w.Scroll(c.Int(0)))
	case "insdelln":
		w.InsDelLn(c.Int(0))
	default:
		return ""
	}
	return "OK"
}

func (p *player) windowCall(c call) string {
	keep := func(made *curses.Window, err error) string {
		if err == nil {
			p.windows[c.Int(0)] = made
		}
		return answer(err)
	}
	w := p.w
	switch c.Name {
	case "newwin":
		return keep(p.NewWindow(c.Int(1), c.Int(2), c.Int(3), c.Int(4)))
	case "derwin":
		return keep(w.Derive(c.Int(1), c.Int(2), c.Int(3), c.Int(4)))
	case "subwin":
		return keep(w.Sub(c.Int(1), c.Int(2), c.Int(3), c.Int(4)))
	case "newpad":
		return keep(p.NewPad(c.Int(1), c.Int(2)))
	case "dupwin":
		return keep(w.Dup())
	case "use":
		p.w = p.windows[c.Int(0)]
	case "getmaxyx":
		lines, cols := w.Size()
		return answer(nil, lines, cols)
	case "mvwin":
		return answer(w.MoveWindow(c.Int(0), c.Int(1)))
	case "mvderwin":
		return answer(w.MoveDerived(c.Int(0), c.Int(1)))
	case "wresize":
		return answer(w.Resize(c.Int(0), c.Int(1)))
	case "overlay":
		return answer(w.OverlayTo(p.windows[c.Int(0)]))
	case "overwrite":
		return answer(w.OverwriteTo(p.windows[c.Int(0)]))
	case "copywin":
		return answer(w.CopyTo(p.windows[c.Int(0)], c.Int(1), c.Int(2), c.Int(3), c.Int(4), c.Int(5), c.Int(6), c.Int(7) != 0))
	case "touchwin":
		w.Touch()
	case "refresh":
		return answer(w.Refresh())
	case "prefresh":
		return answer(w.RefreshPad(c.Int(0), c.Int(1), c.Int(2), c.Int(3), c.Int(4), c.Int(5)))
	case "noutrefresh":
		w.NoutRefresh()
	case "doupdate":
		return answer(p.Update())
	case "suspend":
		return answer(p.Suspend())
	case "resume":
		return answer(p.Resume())
	case "close":
		return answer(p.Close())
	default:
		return ""
	}
	return "OK"
}

func (c call) cell(i int) curses.Cell { return curses.Cell{Rune: c.char(i), Attr: c.attr(i + 1)} }

func (p *player) cellCall(c call) string {
	w := p.w
	switch c.Name {
	case "addnstr":
		return answer(w.AddStrPrefix(c.Args[0], c.Int(1)))
	case "addchstr":
		var cells []curses.Cell
		for _, r := range c.Args[0] {
			cells = append(cells, curses.Cell{Rune: r, Attr: c.attr(1)})
		}
		return answer(w.AddCells(cells))
	case "inchnstr":
		cells := make([]curses.Cell, c.Int(0))
		text := "cells"
		for _, read := range cells[:w.InCells(cells)] {
			text += fmt.Sprintf(" [%c]%s", read.Rune, script.Spell(read.Attr, scriptAttrs))
		}
		return text
	case "border_set":
		sides, ends, corners := c.cell(0), c.cell(3), c.cell(6)
		w.BorderCells(sides, sides, ends, ends, corners, corners, corners, corners)
	case "hline_set":
		w.HLineCell(c.cell(0), c.Int(3))
	case "vline_set":
		w.VLineCell(c.cell(0), c.Int(3))
	case "set_tabsize":
		return answer(p.SetTabSize(c.Int(0)))
	default:
		return ""
	}
	return "OK"
}

func (p *player) changeCall(c call) string {
	w := p.w
	switch c.Name {
	case "touched":
		lines, _ := w.Size()
		text := "lines"
		for y := range lines {
			if w.LineTouched(y) {
				text += fmt.Sprint(" ", y)
			}
		}
		return text
	case "wredrawln":
		return answer(w.RedrawLines(c.Int(0), c.Int(1)))
	case "syncok":
		w.SyncOK(c.Int(0) != 0)
	case "wsyncup":
		w.SyncUp()
	case "wsyncdown":
		w.SyncDown()
	case "wcursyncup":
		w.SyncCursorUp()
	case "clearok":
		w.ClearOK(c.Int(0) != 0)
	case "is_cleared":
		return fmt.Sprint(w.Flags().ClearOK)
	case "getch":
		check(p.t, p.UngetCh('a'))
		return answer(errorOf(w.GetCh()))
	default:
		return ""
	}
	return "OK"
}

func positionAnswer(y, x int, inside bool) string {
	if !inside {
		return "outside"
	}
	return answer(nil, y, x)
}

func (p *player) layoutCall(c call) string {
	w, labels := p.w, p.SoftLabels()
	switch c.Name {
	case "resizeterm":
		p.vt.Resize(c.Int(0), c.Int(1))
		return answer(p.Resize(c.Int(0), c.Int(1)))
	case "lines":
		lines, cols := p.Size()
		return answer(nil, lines, cols)
	case "getbegyx":
		y, x := w.Position()
		return answer(nil, y, x)
	case "getparyx":
		y, x := w.ParentOffset()
		return answer(nil, y, x)
	case "wgetscrreg":
		top, bottom := w.ScrollRegion()
		return answer(nil, top, bottom)
	case "from_screen":
		return positionAnswer(w.FromScreen(c.Int(0), c.Int(1)))
	case "to_screen":
		return positionAnswer(w.ToScreen(c.Int(0), c.Int(1)))
	case "slk_set":
		return answer(labels.Set(c.Int(0), c.Args[1], curses.Alignment(c.Int(2))))
	case "slk_label":
		return "[" + labels.Label(c.Int(0)) + "]"
	case "slk_attrset":
		labels.AttrSet(c.attr(0))
	case "slk_touch":
		labels.Touch()
	case "slk_noutrefresh":
		labels.NoutRefresh()
	case "slk_refresh":
		return answer(labels.Refresh())
	case "slk_clear":
		return answer(labels.Clear())
	case "slk_restore":
		return answer(labels.Restore())
	default:
		return ""
	}
	return "OK"
}

func (p *player) panelCall(c call) string {
	switch c.Name {
	case "new_panel":
		p.panels[c.Int(0)] = p.stack.Add(p.windows[c.Int(0)])
	case "top_panel":
		p.panels[c.Int(0)].Raise()
	case "bottom_panel":
		p.panels[c.Int(0)].Lower()
	case "hide_panel":
		p.panels[c.Int(0)].Hide()
	case "move_panel":
		return answer(p.panels[c.Int(0)].Move(c.Int(1), c.Int(2)))
	case "replace_panel":
		return answer(p.panels[c.Int(0)].Replace(p.windows[c.Int(1)]))
	case "update_panels":
		return answer(p.stack.Refresh())
	default:
		return ""
	}
	return "OK"
}
