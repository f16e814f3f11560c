package render

import (
	"unicode/utf8"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
)

// A decoration is the link and the underline color that a terminal gives to what
// it prints. Both are off except within paintClusters, so that erasing, scrolling
// and the quick ways to print need not know of them.
type decoration struct {
	link           string
	underlineColor Color
}

var noDecoration = decoration{underlineColor: Default}

// decorate gets ready to print t, whose pen is set already.
func (r *Renderer) decorate(t cell.Text) {
	if !t.IsDecorated() {
		r.endDecoration()
		return
	}
	r.hadDecorations = true
	stored := r.source.Decoration(t)
	want := noDecoration
	if r.traits.Has(quirks.Links) {
		want.link = stored.Link
	}
	if r.pen.Style&Underline != 0 && r.colorsUnderlines {
		want.underlineColor = r.pens.source.UnderlineColor(stored.UnderlineColor, r.pen)
	}
	r.setDecoration(want)
}

func (r *Renderer) endDecoration() {
	if r.hadDecorations {
		r.setDecoration(noDecoration)
	}
}

func (r *Renderer) setDecoration(want decoration) {
	if want.link != r.decoration.link {
		r.sendLink(want.link)
	}
	if want.underlineColor != r.decoration.underlineColor {
		r.sendUnderlineColor(want.underlineColor)
	}
	r.decoration = want
}

// sendLink starts a link, or with "" ends one. Bytes beyond ASCII are percent-encoded:
// kitty 0.26 garbles them, and outside UTF-8 some would end the sequence.
func (r *Renderer) sendLink(url string) {
	const hexDigits = "0123456789ABCDEF"
	r.send("\x1b]8;")
	if url != "" {
		// Cells with the same id and address are one link, however many pieces it is sent in.
		r.send("id=1")
	}
	r.send(";")
	for i := range len(url) {
		b := url[i]
		if b < utf8.RuneSelf {
			r.buf = append(r.buf, b)
		} else {
			r.buf = append(r.buf, '%', hexDigits[b>>4], hexDigits[b&0xf])
		}
	}
	r.send("\x1b\\")
}

// sendUnderlineColor uses the form with colons. A terminal without SGR 58 passes
// over that whole, whereas it would take numbers after semicolons for attributes.
func (r *Renderer) sendUnderlineColor(c Color) {
	r.send(csi)
	switch {
	case c == Default:
		r.send("59;")
	case c >= RGB:
		r.buf = colonRGB.append(r.buf, underlineSide, int(c))
	default:
		r.buf = appendLongIndex(r.buf, underlineSide, int(c), ':')
		r.send(";")
	}
	r.buf = endSGR(r.buf)
}

// sendUnderlineStyle follows a change of pens that the encoder has made as if all
// underlines were plain.
func (r *Renderer) sendUnderlineStyle(s Style) {
	if s&Underline == 0 {
		return
	}
	// SGR 4:1 is a plain underline, and the styles follow in the order of cells.
	n := 1 + byte(s&underlineStyles>>cell.UnderlineStyleShift)
	r.buf = append(r.buf, '\x1b', '[', '4', ':', '0'+n, 'm')
}
