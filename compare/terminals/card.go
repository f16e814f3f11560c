package main

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/compare/internal/live"
)

// cardText returns text that terminals have been seen to spoil.
func (p *pair) cardText() []string {
	text := []string{
		"balance 1000000 ========== aaaaaaaaaaaa ....... end",
		"éééééééé ──────── 漢漢漢漢漢漢 end",
		"Ελληνικά Кириллица déjà vu e\u0301 a\u0308\u0323 end",
	}
	if p.ours.Name == "neovim" { // it joins the letters of a syllable, which the plain painting places one by one
		return append(text, "漢字 かな 한글 end")
	}
	text = append(text,
		"漢字 かな 한글 ｶﾞｷﾞﾊﾟ end",
		"भारत हिन्दी বাংলা தமிழ் සිංහල end",
		"น้ำ ทำงาน ນ້ຳ ខ្មែរ end",
	)
	if p.ours.Name == "screen" { // its widths for Myanmar are older than the script's present encoding
		return text
	}
	return append(text, "မြန်မာ end")
}

const keycap, germanFlag = "1️⃣", "🇩🇪"

// emoji returns clusters on whose width terminals disagree.
func (p *pair) emoji() []string {
	// A terminal that disagrees on a cluster with the tmux that reads it back spoils
	// even the plain painting.
	clusters := []string{"😀", "👍🏽", "❤️", germanFlag, keycap, "⌚", "☺"}
	switch p.ours.Name {
	case "tmux3.6", "neovim":
		return []string{"😀", "⌚", "☺"}
	case "mosh", "screen", "xterm.js":
		return clusters
	}
	return append(clusters, "👨\u200d👩\u200d👧")
}

// card draws a test card, and draws it again after Redraw and after Resume.
func card(p *pair) error {
	w, err := p.open()
	if err != nil {
		return err
	}
	for y, text := range p.cardText() {
		w.MvAddStr(y, 0, text)
	}
	w.MvAddStr(7, 0, strings.Join(p.emoji(), " |  ")+" end")
	p.drawAttributes(w, 9)
	p.drawColors(w, 13)
	drawLines(w, 17)
	if err := p.show("first"); err != nil {
		return err
	}
	if err := p.checkLetters(); err != nil {
		return err
	}

	if err := p.screen.Redraw(); err != nil {
		return err
	}
	if err := p.show("after Redraw"); err != nil {
		return err
	}
	if err := p.screen.Suspend(); err != nil {
		return err
	}
	if err := p.screen.Resume(); err != nil {
		return err
	}
	return p.show("after Resume")
}

// checkLetters looks for the card's words where the text can be read back. The
// plain painting takes its columns from the window, so if a cell is too narrow
// for its text, both pictures lose the same letter.
func (p *pair) checkLetters() error {
	text, ok := p.last.(*live.Text)
	if !ok {
		return nil
	}
	for _, word := range strings.Fields(strings.Join(p.cardText(), " ")) {
		if p.ours.Name == "zellij" { // it drops all marks of no width
			word = strings.Map(withoutMark, word)
		}
		if !text.Contains(word) {
			return fmt.Errorf("%w: %q is not on the screen%s", errDiffers, word, p.keep(text, text))
		}
	}
	return nil
}

func withoutMark(r rune) rune {
	if unicode.Is(unicode.Mn, r) {
		return -1
	}
	return r
}

// drawAttributes draws three lines: each attribute alone, each between two
// colors, and more and more of them together.
func (p *pair) drawAttributes(w *curses.Window, y int) {
	colors := curses.ColorAttr(curses.ColorYellow, curses.ColorBlue)
	if p.screen.Depth() == curses.DepthRGB {
		colors = curses.ColorAttr(curses.RGB(255, 200, 100), curses.RGB(100, 120, 140))
	}
	var all curses.Attr
	for i, a := range p.entry.attributes() {
		all |= a.attr
		for line, attr := range []curses.Attr{a.attr, a.attr | colors, all | colors} {
			w.AttrSet(attr)
			w.MvAddStr(y+line, 6*i, a.capability)
		}
	}
	w.AttrSet(all&^curses.AttrInvis | colors)
	w.MvAddStr(y+2, 55, "all")
	w.AttrSet(curses.AttrNormal)
}

// drawColors draws three lines: of foregrounds, of backgrounds, and a gradient.
func (p *pair) drawColors(w *curses.Window, y int) {
	_, cols := w.Size()
	for x := range cols {
		c := curses.Color(x % p.screen.Colors())
		w.MvAddCh(y, x, '#', curses.ColorAttr(c, curses.ColorDefault))
		w.MvAddCh(y+1, x, ' ', curses.ColorAttr(curses.ColorDefault, c))
		if p.screen.Depth() == curses.DepthRGB {
			level := uint8(x * 255 / cols)
			w.MvAddCh(y+2, x, '▀', curses.ColorAttr(curses.RGB(level, 0, 128), curses.RGB(0, level, 255-level)))
		}
	}
}

// drawLines draws five lines of boxes and rules.
func drawLines(w *curses.Window, y int) {
	_, cols := w.Size()
	w.MvAddStr(y, 0, "┌──┬──┐ ╭──╮ ┏━━┓ ╔══╗ ░▒▓█")
	w.MvAddStr(y+1, 0, "├──┼──┤ │  │ ┃  ┃ ║  ║ ←↑→↓")
	w.MvAddStr(y+2, 0, "└──┴──┘ ╰──╯ ┗━━┛ ╚══╝ ≤≥°±")
	w.MvHLine(y+4, 0, curses.ACSHLine, cols)
	w.MvVLine(y, cols-1, curses.ACSVLine, 4)
}

// edge puts each kind of cluster at the end of some lines and in the corner,
// among text that shows whether anything has wrapped or scrolled.
func edge(p *pair) error {
	w, err := p.open()
	if err != nil {
		return err
	}
	lines, cols := w.Size()
	for y := range lines {
		w.MvPrintf(y, 1, "line %d", y)
	}
	clusters := append([]string{"x", "e\u0301", "漢", "か\u3099", "น้"}, p.emoji()...)
	for _, cluster := range append(clusters, "z") {
		for _, y := range []int{0, 5, 6, lines - 2, lines - 1} {
			text := "end " + cluster
			w.MvAddStr(y, cols-10, "       ")
			w.MvAddStr(y, cols-curses.StringWidth(text), text)
		}
		w.Move(2, 2)
		if err := p.show(fmt.Sprintf("%+q", cluster)); err != nil {
			return err
		}
	}
	return nil
}
