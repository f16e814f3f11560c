package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/panel"
)

var ours = contender{name: "purecurses", open: openOurs, pairs: true, reduces: true}

// oursPlayer plays scripts on this library.
type oursPlayer struct {
	*script
	screen  *curses.Screen
	stack   *panel.Stack
	windows [maxWindows]*curses.Window
	panels  [maxWindows]*panel.Panel
	row     []curses.Cell // the cells that byRows collects
}

func openOurs(s *script, out *os.File) (player, error) {
	screen, err := newScreen(s, out)
	if err != nil {
		return nil, err
	}
	p := &oursPlayer{script: s, screen: screen, stack: panel.NewStack(screen), row: make([]curses.Cell, s.cols)}
	p.windows[stdscr] = screen.Stdscr()
	return p, errors.Join(screen.StartColor(), screen.UseDefaultColors())
}

// A detour is a writer whose target can be changed.
type detour struct{ io.Writer }

// newScreen lets a script that probes ask the real terminal, wherever its frames go.
func newScreen(s *script, out *os.File) (*curses.Screen, error) {
	env := []string{"LANG=C.UTF-8"}
	if !s.reduced {
		env = append(env, "COLORTERM=truecolor")
	}
	options := []curses.Option{curses.WithTerm(term), curses.WithSize(s.lines, s.cols), curses.WithEnv(env), curses.WithoutExitSignals()}
	if !s.probes {
		return curses.NewScreen(nil, out, options...)
	}

	route := &detour{s.terminal.TTY}
	screen, err := curses.NewScreen(s.terminal.TTY, route, options...)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	if err := screen.Probe(ctx); err != nil {
		return nil, errors.Join(err, screen.Close())
	}
	route.Writer = out
	return screen, nil
}

func (p *oursPlayer) play(calls []call) error {
	for i := range calls {
		if err := p.do(&calls[i]); err != nil {
			return fmt.Errorf("call %d: %w", i, err)
		}
	}
	return nil
}

func (p *oursPlayer) do(c *call) (err error) {
	w := p.windows[c.window]
	y, x := c.place()
	switch c.function {
	case putText, putWide:
		w.AttrSet(oursAttr(c.style()))
		err = w.MvAddStr(y, x, p.text(c, 2))
	case putCell:
		err = p.putCell(w, c)
	case setPalette:
		err = p.install(c)
	case recolor:
		err = p.screen.Batch(func() error { return errors.Join(p.install(c), w.Refresh()) })
	case erase:
		w.Erase()
	case refresh:
		err = w.Refresh()

	case allocPair:
		_, err = p.screen.AllocPair(oursColor(color(c.args[0])), oursColor(color(c.args[1])))
	case newWindow:
		p.windows[c.window], err = p.screen.NewWindow(c.arg(0), c.arg(1), c.arg(2), c.arg(3))
	case newPad:
		p.windows[c.window], err = p.screen.NewPad(c.arg(0), c.arg(1))
	case newPanel:
		p.panels[c.window] = p.stack.Add(w)
	case scrollOK:
		w.ScrollOK(true)
	case bkgd:
		w.Bkgd(' ', oursAttr(style{pair: c.arg(0)}))
	case attrSet:
		w.AttrSet(oursAttr(style{pair: c.arg(0)}))
	case box:
		w.Box(0, 0)
	case move:
		err = w.Move(y, x)
	case addCh:
		err = w.AddCh(c.args[0], curses.AttrNormal)
	case mvAddCh:
		err = w.MvAddCh(y, x, c.args[2], curses.AttrNormal)
	case addStr:
		err = w.AddStr(p.text(c, 0))
	case mvAddStr:
		err = w.MvAddStr(y, x, p.text(c, 2))
	case mvPrintNumber:
		err = w.MvPrintf(y, x, p.text(c, 2), c.arg(3))
	case mvPrintField:
		err = w.MvPrintf(y, x, p.text(c, 2), c.arg(3), p.text(c, 4))
	case insCh:
		w.InsCh(c.args[0], curses.AttrNormal)
	case delCh:
		w.DelCh()
	case movePanel:
		err = p.panels[c.window].Move(y, x)
	case noutRefresh:
		w.NoutRefresh()
	case refreshPad:
		err = w.RefreshPad(c.arg(0), 0, c.arg(1), 0, c.arg(2), c.arg(3))
	case refreshPanels:
		err = p.stack.Refresh()
	}
	return err
}

// putCell draws in the one of three ways that the script asks for.
func (p *oursPlayer) putCell(w *curses.Window, c *call) error {
	y, x := c.place()
	ch := c.args[3]
	scriptFG, scriptBG := c.colors()
	fg, bg := oursColor(scriptFG), oursColor(scriptBG)
	switch {
	case p.byRows:
		p.row[x].Rune = ch
		p.row[x].Attr = curses.ColorAttr(fg, bg)
		if x+1 < p.width(y) {
			return nil
		}
		return w.MvAddCells(y, 0, p.row[:x+1])
	case p.pairless:
		return w.MvAddCh(y, x, ch, curses.ColorAttr(fg, bg))
	}
	pair, err := p.screen.AllocPair(fg, bg)
	if err != nil {
		return err
	}
	return w.MvAddCh(y, x, ch, curses.ColorPair(pair))
}

// install defines the pairs of the palette that c names.
func (p *oursPlayer) install(c *call) error {
	for i, colors := range &p.palettes[c.arg(0)] {
		if err := p.screen.InitPair(curses.Pair(i+1), oursColor(colors.fg), oursColor(colors.bg)); err != nil {
			return err
		}
	}
	return nil
}

func (p *oursPlayer) close() error { return p.screen.Close() }

func oursAttr(st style) curses.Attr {
	attr := curses.ColorPair(curses.Pair(st.pair))
	if st.bold {
		attr |= curses.AttrBold
	}
	return attr
}

func oursColor(c color) curses.Color {
	switch {
	case c == colorDefault:
		return curses.ColorDefault
	case c < colorRGB:
		return curses.Color(c)
	}
	return curses.RGB(c.rgb())
}
