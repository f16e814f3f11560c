package main

import (
	"fmt"
	"os"
	"unicode/utf8"

	"github.com/charmbracelet/colorprofile"
	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
)

var ultraviolet = contender{name: "ultraviolet", open: openUltraviolet, reduces: true}

// uvPlayer plays scripts on ultraviolet.
type uvPlayer struct {
	*script
	renderer *uv.TerminalRenderer
	buf      *uv.RenderBuffer
	styles   [len(palette{}) + 1]uv.Style
}

func openUltraviolet(s *script, out *os.File) (player, error) {
	r := uv.NewTerminalRenderer(out, []string{"TERM=" + term, "COLORTERM=truecolor"})
	r.SetColorProfile(colorprofile.TrueColor) // a file is no terminal, so detection finds no colors
	if s.reduced {
		r.SetColorProfile(colorprofile.ANSI256)
	}
	r.SetScrollOptim(true)
	r.SetBackspace(true)
	r.SetTabStops(s.cols)
	r.EnterAltScreen()
	r.Resize(s.cols, s.lines)
	return &uvPlayer{script: s, renderer: r, buf: uv.NewRenderBuffer(s.cols, s.lines)}, nil
}

// play stores cells directly, which is faster than SetCell and safe as long as
// every character is one column wide.
func (u *uvPlayer) play(calls []call) error {
	for i := range calls {
		c := &calls[i]
		y, x := c.place()
		switch c.function {
		case putText:
			style := u.style(c)
			text := u.text(c, 2)
			line := u.buf.Lines[y][x:]
			for i := range len(text) {
				line[i] = uv.Cell{Content: text[i : i+1], Style: style, Width: 1}
			}
			u.buf.TouchLine(x, y, len(text))
		case putWide:
			style := u.style(c)
			text := u.text(c, 2)
			for i, r := range text {
				u.buf.SetCell(x, y, &uv.Cell{Content: text[i : i+utf8.RuneLen(r)], Style: style, Width: 2})
				x += 2
			}
		case putCell:
			u.buf.Lines[y][x] = uv.Cell{Content: u.text(c, 2), Style: uvStyle(c.colors()), Width: 1}
			u.buf.Touch(x, y)
		case setPalette:
			u.install(c)
		case recolor:
			u.install(c)
			if err := u.play(u.page); err != nil {
				return err
			}
		case erase:
			u.buf.Clear()
		case refresh:
			u.renderer.Render(u.buf)
			clear(u.buf.Touched) // or else the next Render hashes the untouched lines too
			if err := u.renderer.Flush(); err != nil {
				return err
			}
		default:
			return fmt.Errorf("it cannot play %+v", *c)
		}
	}
	return nil
}

func (u *uvPlayer) style(c *call) uv.Style {
	st := c.style()
	style := u.styles[st.pair]
	if st.bold {
		style.Attrs = uv.AttrBold
	}
	return style
}

func (u *uvPlayer) install(c *call) {
	for i, colors := range &u.palettes[c.arg(0)] {
		u.styles[i+1] = uvStyle(colors.fg, colors.bg)
	}
}

func (u *uvPlayer) close() error {
	u.renderer.ExitAltScreen()
	return u.renderer.Flush()
}

func uvStyle(fg, bg color) uv.Style { return uv.Style{Fg: uvColor(fg), Bg: uvColor(bg)} }

func uvColor(c color) ansi.Color {
	switch {
	case c == colorDefault:
		return nil
	case c < 16:
		return ansi.BasicColor(c)
	case c < colorRGB:
		return ansi.IndexedColor(c)
	}
	r, g, b := c.rgb()
	return ansi.RGBColor{R: r, G: g, B: b}
}
