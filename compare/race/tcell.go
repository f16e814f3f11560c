package main

import (
	"fmt"
	"io"
	"os"

	"github.com/gdamore/tcell/v3"
	tcolor "github.com/gdamore/tcell/v3/color"
)

var tcell3 = contender{name: "tcell", open: openTcell, reduces: true}

// tcellPlayer plays scripts on tcell 3.
type tcellPlayer struct {
	*script
	screen tcell.Screen
	styles [len(palette{}) + 1]tcell.Style
}

func openTcell(s *script, out *os.File) (player, error) {
	tty := &tcellTty{Writer: out, size: tcell.WindowSize{Width: s.cols, Height: s.lines}, closed: make(chan struct{})}
	colors := 1 << 24
	if s.reduced {
		colors = 256
	}
	scr, err := tcell.NewTerminfoScreenFromTty(tty,
		tcell.OptTerm(term), tcell.OptColors(colors), tcell.OptNegotiation(false))
	if err != nil {
		return nil, err
	}
	return &tcellPlayer{script: s, screen: scr}, scr.Init()
}

func (p *tcellPlayer) play(calls []call) error {
	for i := range calls {
		c := &calls[i]
		y, x := c.place()
		switch c.function {
		case putText, putWide:
			st := c.style()
			p.screen.PutStrStyled(x, y, p.text(c, 2), p.styles[st.pair].Bold(st.bold))
		case putCell:
			p.screen.Put(x, y, p.text(c, 2), tcellStyle(c.colors()))
		case setPalette:
			p.install(c)
		case recolor:
			p.install(c)
			if err := p.play(p.page); err != nil {
				return err
			}
		case erase:
			p.screen.Clear()
		case refresh:
			p.screen.Show()
		default:
			return fmt.Errorf("it cannot play %+v", *c)
		}
	}
	return nil
}

func (p *tcellPlayer) install(c *call) {
	for i, colors := range &p.palettes[c.arg(0)] {
		p.styles[i+1] = tcellStyle(colors.fg, colors.bg)
	}
}

func (p *tcellPlayer) close() error {
	p.screen.Fini()
	return nil
}

func tcellStyle(fg, bg color) tcell.Style {
	return tcell.StyleDefault.Foreground(tcellColor(fg)).Background(tcellColor(bg))
}

func tcellColor(c color) tcolor.Color {
	switch {
	case c == colorDefault:
		return tcolor.Default
	case c < colorRGB:
		return tcolor.PaletteColor(int(c))
	}
	return tcolor.NewHexColor(int32(c &^ colorRGB))
}

// A tcellTty is a terminal of a fixed size on which nobody types.
type tcellTty struct {
	io.Writer
	size   tcell.WindowSize
	closed chan struct{}
}

func (t *tcellTty) Start() error                          { return nil }
func (t *tcellTty) Stop() error                           { return nil }
func (t *tcellTty) Drain() error                          { return nil }
func (t *tcellTty) NotifyResize(chan<- bool)              {}
func (t *tcellTty) WindowSize() (tcell.WindowSize, error) { return t.size, nil }

func (t *tcellTty) Read([]byte) (int, error) {
	<-t.closed
	return 0, io.EOF
}

func (t *tcellTty) Close() error {
	close(t.closed)
	return nil
}
