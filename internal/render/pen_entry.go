package render

import "github.com/purecurses/curses/internal/terminfo"

// An entryPencil changes pens through an entry's own capabilities. It serves any
// terminal, by assuming that each capability may undo the others.
type entryPencil struct {
	styles        Style // those that the terminal has
	setStyle      *terminfo.Program
	plain         string
	switches      []styleSwitch // for what setStyle does not cover
	defaultColors string
	setPair       *terminfo.Program
	setColor      [2]*terminfo.Program
	setRGB        [2]*terminfo.Program
	swapRedBlue   bool
	indexes       int
	direct        terminfo.Direct
}

type styleSwitch struct {
	style   Style
	on, off string
}

func newEntryPencil(e *terminfo.Entry) *entryPencil {
	p := &entryPencil{
		setStyle: e.Program("sgr"), plain: e.Text("sgr0"), defaultColors: e.Text("op"),
		setRGB:  [2]*terminfo.Program{e.Program("setrgbf"), e.Program("setrgbb")},
		indexes: paletteSize(e), direct: e.Direct(),
	}
	switch {
	case e.HoldsPairs():
		p.setPair = e.Program("scp")
	case e.Has("setaf", "setab"):
		p.setColor = [2]*terminfo.Program{e.Program("setaf"), e.Program("setab")}
	default:
		p.setColor, p.swapRedBlue = [2]*terminfo.Program{e.Program("setf"), e.Program("setb")}, true
	}
	if e.Number("xmc") > 0 { // a change of style would take up columns
		p.setStyle, p.plain = nil, ""
		return p
	}
	if p.setStyle != nil {
		p.styles = ^(Italic | Strike)
	}
	for _, s := range styleCapabilities() {
		if p.styles&s.style == 0 && e.Has(s.on) && (p.plain != "" || e.Has(s.off)) {
			p.styles |= s.style
			p.switches = append(p.switches, styleSwitch{s.style, e.Text(s.on), e.Text(s.off)})
		}
	}
	p.styles |= unknownStyle
	return p
}

// styleCapabilities names the capabilities that turn each style on and off.
func styleCapabilities() []styleSwitch {
	return []styleSwitch{
		{Standout, "smso", "rmso"}, {Underline, "smul", "rmul"}, {Reverse, "rev", ""}, {Blink, "blink", ""},
		{Dim, "dim", ""}, {Bold, "bold", ""}, {Invisible, "invis", ""}, {Italic, "sitm", "ritm"},
		{Strike, "smxx", "rmxx"}, {altCharset, "smacs", "rmacs"},
	}
}

func (p *entryPencil) change(buf []byte, from, to Pen) []byte {
	from.Style, to.Style = from.Style&p.styles, to.Style&p.styles
	if from == to {
		return buf
	}
	if to.FG == Default && from.FG != Default || to.BG == Default && from.BG != Default {
		// Without op, turning the attributes off is the only hope.
		if buf = append(buf, p.defaultColors...); from.Style != 0 || p.defaultColors == "" {
			from.Style |= unknownStyle
		}
		if p.setPair != nil && from.FG != unknownColor {
			buf = p.setPair.Append(buf, 0)
		}
	}
	if from.Style != to.Style {
		buf = p.appendStyle(buf, from.Style, to.Style)
	}
	if p.setPair != nil && to.FG != Default {
		return p.setPair.Append(buf, int(to.FG))
	}
	return p.appendColor(p.appendColor(buf, foreground, to.FG), background, to.BG)
}

func (p *entryPencil) appendStyle(buf []byte, from, to Style) []byte {
	for _, s := range p.switches {
		if from&s.style != 0 {
			buf = append(buf, s.off...)
		}
	}
	if p.setStyle != nil {
		parameters := to.sgrParameters()
		buf = p.setStyle.Append(buf, parameters[:]...)
	} else if from != 0 {
		buf = append(buf, p.plain...)
	}
	for _, s := range p.switches {
		if to&s.style != 0 {
			buf = append(buf, s.on...)
		}
	}
	return buf
}

func (p *entryPencil) appendColor(buf []byte, side int, c Color) []byte {
	n := int(c &^ RGB)
	switch {
	case c == Default:
		return buf
	case c < RGB && n < p.indexes:
		if p.swapRedBlue && n < 16 {
			n = n&^5 | n&1<<2 | n&4>>2
		}
		return p.setColor[side].Append(buf, n)
	case c < RGB:
		return append(appendIndex(append(buf, "\x1b["...), side, n), 'm')
	case p.direct.Valid():
		return p.setColor[side].Append(buf, p.direct.Pack(n))
	case p.setRGB[side] != nil:
		return p.setRGB[side].Append(buf, n>>16, n>>8&0xff, n&0xff)
	}
	return rgbForms()[0].sequence(buf, side, n)
}
