package scheme

import (
	"errors"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/vt"
)

// The size of the terminal in Show.
const lines, cols = 24, 60

// Attr returns the attributes that draw in l.
func (l Look) Attr() curses.Attr {
	return curses.ColorAttr(curses.RGB(l.FG.Bytes()), curses.RGB(l.BG.Bytes()))
}

// Show draws a line for each role at that depth, and returns what an emulator with xterm's
// palette makes of them. The emulator's own colors are light if the scheme is.
func Show(s *Scheme, depth curses.Depth) (shown Scheme, err error) {
	terminal := vt.New(lines, cols, vt.Options{BCE: true})
	screen, err := curses.NewScreen(nil, terminal,
		curses.WithTerm("xterm-256color"), curses.WithEnv(nil), curses.WithSize(lines, cols), curses.WithDepth(depth))
	if err != nil {
		return shown, err
	}
	defer screen.Close()
	own, theme := Look{FG: chroma.Xterm(7), BG: 0x000000}, curses.ThemeDark
	if s[Text].IsLight() {
		own, theme = Look{FG: 0x000000, BG: 0xffffff}, curses.ThemeLight
	}
	err = errors.Join(screen.StartColor(), screen.SetTheme(theme), draw(screen, s), terminal.Err())
	for role := range Roles {
		shown[role] = lookOf(terminal.Rows[role][0].Pen, own)
	}
	return shown, err
}

func draw(screen *curses.Screen, s *Scheme) error {
	page := screen.Stdscr()
	page.Bkgd(' ', s[Text].Attr())
	for role := range Sidebar {
		err := page.MvAddCh(int(role), 0, 'x', s[role].Attr())
		if err != nil {
			return err
		}
	}
	page.NoutRefresh()
	sidebar, err := screen.NewWindow(lines-int(Sidebar), cols/3, int(Sidebar), 0)
	if err != nil {
		return err
	}
	sidebar.Bkgd(' ', s[Sidebar].Attr())
	return errors.Join(sidebar.AddStr("x"), sidebar.Refresh())
}

func lookOf(pen vt.Pen, own Look) Look {
	look := own
	if pen.FG != vt.Default {
		look.FG = chroma.Xterm(uint8(pen.FG))
	}
	if pen.BG != vt.Default {
		look.BG = chroma.Xterm(uint8(pen.BG))
	}
	if pen.Style&vt.Reverse != 0 {
		return Look{FG: look.BG, BG: look.FG}
	}
	return look
}
