package ansi

import (
	"strings"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/colors"
	"github.com/purecurses/curses/internal/render"
	"github.com/purecurses/curses/internal/window"
)

// pens turns styles into pens, on top of the one that a window draws plain text with.
type pens struct {
	window *window.Window
	plain  window.Pen

	style  Style // the one that was asked for last
	styled window.Pen
}

// begin takes the window's present settings.
func (p *pens) begin(w *window.Window) {
	plain := w.Pen(colors.Normal)
	*p = pens{window: w, plain: plain, styled: plain}
}

// forText returns a pen that is good until the next call.
func (p *pens) forText(style *Style) *window.Pen {
	if *style == p.style {
		return &p.styled
	}
	p.styled.Attr = p.window.Blend(videoAttr(style) | colorAttr(style.FG, style.BG))
	if style.UnderlineColor != p.style.UnderlineColor || style.Link != p.style.Link {
		p.styled.Decorator = p.decorator(style)
	}
	p.style = *style
	return &p.styled
}

// decorator falls back on the window's own link and underline color.
func (p *pens) decorator(style *Style) cell.Decorator {
	d := p.plain.Decorator.Decoration()
	d.UnderlineColor = int32(style.UnderlineColor.or(colors.Color(d.UnderlineColor)))
	if isLink(style.Link) {
		d.Link = style.Link
	}
	return cell.NewDecorator(d)
}

func isLink(url string) bool {
	isText := utf8.ValidString(url) && !strings.ContainsFunc(url, cell.IsControl)
	return isText && url != "" && len(url) <= window.MaxLink
}

// forErasing returns the pen of the window's background, in another color if bg is
// not the default.
func (p *pens) forErasing(bg Color) window.Pen { return p.window.ErasingPen(colorAttr(Color{}, bg)) }

// colorAttr returns no color if both are the default, so that the text stays in the
// window's pair.
func colorAttr(fg, bg Color) colors.Attr {
	if fg.Space == Default && bg.Space == Default {
		return colors.Normal
	}
	return colors.ColorAttr(fg.or(colors.Inherit), bg.or(colors.Inherit))
}

// or returns c as the library numbers it, or byDefault for the default.
func (c Color) or(byDefault colors.Color) colors.Color {
	switch c.Space {
	case Basic:
		return colors.Color(c.Index)
	case Indexed:
		return colors.IndexedTag | colors.Color(c.Index)
	case RGB:
		return colors.RGBTag | colors.Color(chroma.Pack(c.R, c.G, c.B))
	}
	return byDefault
}

// videoAttr returns the attributes of a style, without its colors.
func videoAttr(style *Style) colors.Attr {
	a := colors.Attr(style.Attributes)
	if style.Underline != NoUnderline {
		a |= colors.Attr(render.Underline) | colors.Attr(style.Underline-Single)<<cell.UnderlineStyleShift
	}
	return a
}
