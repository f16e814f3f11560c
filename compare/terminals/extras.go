package main

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/purecurses/curses"
)

var (
	stylesUnderline = regexp.MustCompile(`\x1b\[([0-9;]*;)?4:[2-5]`)
	colorsUnderline = regexp.MustCompile(`\x1b\[([0-9;:]*;)?58:`)
	startsLink      = regexp.MustCompile(`\x1b\]8;[^;]*;https`)
)

// underlineStyles are in the order of SGR 4:1 to 4:5.
var underlineStyles = []curses.Attr{
	curses.AttrUnderline, curses.AttrUnderlineDouble, curses.AttrUnderlineCurly,
	curses.AttrUnderlineDotted, curses.AttrUnderlineDashed,
}

// narrowWords cannot be cut in half, which would leave a blank with the
// attributes of the character and without its extra.
var narrowWords = []string{"the", "quick", "brown", "fox", "1000000", "        ", "déjà", "λόγος", "──┼──"}

// inASCII spells the addresses of the scenes as a terminal must get them.
var inASCII = strings.NewReplacer("é", "%C3%A9", "à", "%C3%A0")

// withColons turns the SGR for a color into its other form.
var withColons = strings.NewReplacer("58;2;", "58:2::", ";", ":")

// An extra is what a cell has besides its attributes.
type extra struct {
	underlineColor curses.Color
	link           string
}

// extras tells the plain painting what the terminal should draw. A window does
// not report a cell's extra, so a scene gives all cells of one Attr the same.
type extras struct {
	of                             map[curses.Attr]extra
	styles, underlineColors, links bool // the terminal is sent them
}

// underlines draws each style of underline, in colors. A terminal without them
// must show a plain underline.
func underlines(p *pair) error {
	w, err := p.openProbed()
	if err != nil {
		return err
	}
	if !p.entry.draws(curses.AttrUnderline) {
		return nil
	}
	a := p.newArtist(narrowWords)
	var attrs []curses.Attr
	for i := range 3 * len(underlineStyles) {
		attr := underlineStyles[i%len(underlineStyles)] | curses.ColorAttr(curses.Color(i%8), curses.Color(7-i/5))
		p.extras.of[attr] = extra{underlineColor: a.color()}
		attrs = append(attrs, attr)
	}
	if err := p.playExtras(w, a, attrs); err != nil {
		return err
	}
	// Under a borrowed name, alacritty 0.11 has no way to say that it has them.
	mayLack := p.term == borrowedTerm && p.ours.Name == "alacritty"
	if err := p.expectSent("underline styles", stylesUnderline, p.ours.StyledUnderlines && !mayLack); err != nil {
		return err
	}
	return p.expectSent("underline colors", colorsUnderline, p.ours.StyledUnderlines && !mayLack)
}

// links draws links, the longest among them. No terminal may show any part of
// an address, and kitty tells which cells have which.
func links(p *pair) error {
	w, err := p.open()
	if err != nil {
		return err
	}
	const prefix, longest = "https://example.com/", 2048
	long := prefix + strings.Repeat("ab", (longest-len(prefix))/2)
	longOnceEncoded := prefix + strings.Repeat("é", (longest-len(prefix))/2)
	addresses := []string{prefix, prefix + "a;b?c=%20#d", prefix + "déjà", long, longOnceEncoded}
	var attrs []curses.Attr
	for i, address := range addresses {
		attr := curses.ColorAttr(curses.Color(3+i), curses.ColorDefault)
		p.extras.of[attr] = extra{underlineColor: curses.ColorDefault, link: address}
		attrs = append(attrs, attr)
	}
	if err := p.playExtras(w, p.newArtist(narrowWords), attrs); err != nil {
		return err
	}
	if p.ours.TellsLinks() {
		return p.compareLinks(w)
	}
	if p.ours.Links {
		return p.expectSent("links", startsLink, true)
	}
	return nil
}

// compareLinks fails unless each cell of the terminal has the link of the window's cell.
func (p *pair) compareLinks(w *curses.Window) error {
	const longestKept = 2045 // by kitty 0.26
	cells, err := readCells(w)
	if err != nil {
		return err
	}
	shown, err := p.ours.ReadLinks()
	if err != nil {
		return err
	}
	for y, line := range cells {
		for x, c := range line {
			var got string
			if y < len(shown) && x < len(shown[y]) {
				got = shown[y][x]
			}
			want := inASCII.Replace(p.extras.of[c.attr].link)
			want = want[:min(len(want), longestKept)]
			if got != want {
				return fmt.Errorf("%w: line %d, column %d links to %.60q, not %.60q", errDiffers, y, x, got, want)
			}
		}
	}
	return nil
}

// playExtras draws in those attributes and in none, and moves the text about.
func (p *pair) playExtras(w *curses.Window, a *artist, attrs []curses.Attr) error {
	lines, cols := w.Size()
	var err error
	drawText := func() {
		attr := pick(a.Rand, append(attrs, curses.AttrNormal, curses.AttrBold))
		w.AttrSet(attr)
		if extra, ok := p.extras.of[attr]; ok {
			w.SetUnderlineColor(extra.underlineColor)
			err = cmp.Or(err, w.SetLink(extra.link))
		}
		w.MvAddStr(a.IntN(lines), a.IntN(cols/2), a.text(cols/2))
		w.AttrSet(curses.AttrNormal)
		w.SetUnderlineColor(curses.ColorDefault)
		err = cmp.Or(err, w.SetLink(""))
	}
	for range 3 * lines {
		drawText()
	}
	if err := cmp.Or(err, w.Refresh()); err != nil {
		return err
	}
	p.extras.styles = stylesUnderline.Match(p.output.sent)
	p.extras.underlineColors = colorsUnderline.Match(p.output.sent)
	p.extras.links = startsLink.Match(p.output.sent) && p.ours.Links

	return p.playFrames(p.frames/10, func(int) {
		drawText()
		a.moveAnywhere(w)
		switch a.IntN(4) {
		case 0:
			scroll(w, a.IntN(lines/2), lines-1, a.IntN(5)-2)
		case 1:
			w.InsStr("x")
		case 2:
			w.DelCh()
		}
	})
}

// sequences returns what the plain painting sends before and after a cell, besides its SGR.
func (e *extras) sequences(attr curses.Attr) (before, after string) {
	extra, ok := e.of[attr]
	if !ok {
		return "", ""
	}
	for i, style := range underlineStyles {
		if e.styles && attr&^curses.AttrColor == style {
			before += fmt.Sprintf("\x1b[4:%dm", 1+i)
		}
	}
	if e.underlineColors && extra.underlineColor != curses.ColorDefault {
		// With semicolons, neovim takes the color's numbers for attributes.
		before += withColons.Replace(extendedColorSGR(58, extra.underlineColor))
	}
	if e.links && extra.link != "" {
		before += "\x1b]8;;" + inASCII.Replace(extra.link) + "\x1b\\"
		after = "\x1b]8;;\x1b\\"
	}
	return before, after
}
