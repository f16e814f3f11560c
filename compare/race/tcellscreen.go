package main

import (
	"fmt"
	"os"

	"github.com/gdamore/tcell/v2"
	"github.com/gdamore/tcell/v2/terminfo"
	"github.com/rivo/tview"

	"github.com/purecurses/curses/tcellscreen"
)

// These two play through the interface of tcell 2, with the same code.
var (
	oursAsTcell = contender{name: "tcellscreen", open: openOursAsTcell, reduces: true}
	tcell2      = contender{name: "tcell 2", open: openTcell2, reduces: true}
)

func openOursAsTcell(s *script, out *os.File) (player, error) {
	screen, err := newScreen(s, out)
	if err != nil {
		return nil, err
	}
	return newTcell2Player(s, tcellscreen.New(screen))
}

func openTcell2(s *script, out *os.File) (player, error) {
	builtin, err := tcell.LookupTerminfo(term)
	if err != nil {
		return nil, err
	}
	tty := tcell2Tty{&tcellTty{Writer: out, closed: make(chan struct{})}, s}
	screen, err := tcell.NewTerminfoScreenFromTtyTerminfo(tty, withRGB(*builtin, !s.reduced))
	if err != nil {
		return nil, err
	}
	return newTcell2Player(s, screen)
}

// withRGB adds or removes 24-bit color, for which tcell would go by COLORTERM.
func withRGB(entry terminfo.Terminfo, on bool) *terminfo.Terminfo {
	entry.SetFgRGB, entry.SetBgRGB, entry.SetFgBgRGB = "", "", ""
	if on {
		entry.SetFgRGB = "\x1b[38;2;%p1%d;%p2%d;%p3%dm"
		entry.SetBgRGB = "\x1b[48;2;%p1%d;%p2%d;%p3%dm"
		entry.SetFgBgRGB = "\x1b[38;2;%p1%d;%p2%d;%p3%d;48;2;%p4%d;%p5%d;%p6%dm"
	}
	return &entry
}

// A tcell2Player plays scripts on a screen of tcell 2.
type tcell2Player struct {
	*script
	screen tcell.Screen
	styles [len(palette{}) + 1]tcell.Style

	app     *tview.Application // nil if the script has no widgets
	advance func()
}

func newTcell2Player(s *script, screen tcell.Screen) (player, error) {
	p := &tcell2Player{script: s, screen: screen}
	if s.widgets == nil {
		return p, screen.Init()
	}
	root, advance := s.widgets()
	p.app = tview.NewApplication().SetScreen(screen).SetRoot(root, true)
	p.advance = advance
	return p, nil
}

func (p *tcell2Player) play(calls []call) error {
	for i := range calls {
		c := &calls[i]
		y, x := c.place()
		switch c.function {
		case putText, putWide:
			st := c.style()
			p.screen.PutStrStyled(x, y, p.text(c, 2), p.styles[st.pair].Bold(st.bold))
		case putCell:
			p.screen.Put(x, y, p.text(c, 2), tcell2Style(c.colors()))
		case setPalette:
			for i, colors := range &p.palettes[c.arg(0)] {
				p.styles[i+1] = tcell2Style(colors.fg, colors.bg)
			}
		case erase:
			p.screen.Clear()
		case refresh:
			p.screen.Show()
		case drawWidgets:
			p.advance()
			p.app.ForceDraw()
		default:
			return fmt.Errorf("it cannot play %+v", *c)
		}
	}
	return nil
}

func (p *tcell2Player) close() error {
	p.screen.Fini()
	return nil
}

func tcell2Style(fg, bg color) tcell.Style {
	return tcell.StyleDefault.Foreground(tcell2Color(fg)).Background(tcell2Color(bg))
}

func tcell2Color(c color) tcell.Color {
	switch {
	case c == colorDefault:
		return tcell.ColorDefault
	case c < colorRGB:
		return tcell.PaletteColor(int(c))
	}
	return tcell.NewHexColor(int32(c &^ colorRGB))
}

// A tcell2Tty is a tcellTty with the methods that differ in tcell 2.
type tcell2Tty struct {
	*tcellTty
	script *script
}

func (t tcell2Tty) NotifyResize(func()) {}

func (t tcell2Tty) WindowSize() (tcell.WindowSize, error) {
	return tcell.WindowSize{Width: t.script.cols, Height: t.script.lines}, nil
}

// Drain ends the Read that tcell 2 waits for before it closes the terminal.
func (t tcell2Tty) Drain() error { return t.tcellTty.Close() }

func (t tcell2Tty) Close() error { return nil }
