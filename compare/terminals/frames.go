package main

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/purecurses/curses"
)

// words are text on whose width all terminals agree.
var words = []string{
	"the", "quick", "brown", "fox", "1000000", "========", "        ", "x",
	"déjà", "Кирилл", "λόγος", "e\u0301a\u0308", "漢字", "かな", "한글", "──┼──", "▀▄█░",
}

// frames plays random edits of the whole screen.
func frames(p *pair) error { return p.playEdits(p.frames, words) }

// emoji does the same with clusters on whose width terminals disagree.
func emoji(p *pair) error {
	clusters := p.emoji()
	if p.ours.Name == "st" {
		// Its glyphs for a keycap and a flag cover the next cell too, unless that was erased.
		clusters = slices.DeleteFunc(clusters, func(c string) bool { return c == keycap || c == germanFlag })
	}
	return p.playEdits(p.frames/10, slices.Concat(words, clusters))
}

func (p *pair) playEdits(n int, words []string) error {
	w, err := p.open()
	if err != nil {
		return err
	}
	a := p.newArtist(words)
	a.fill(w)
	return p.playFrames(n, func(int) {
		for range 1 + a.IntN(6) {
			a.edit(w)
		}
		a.moveAnywhere(w)
	})
}

// An artist draws at random, with what a terminal can show exactly. It ignores
// the errors of text that runs past the corner: the window's cells are the
// truth, whatever they are.
type artist struct {
	*rand.Rand
	words  []string
	attrs  []curses.Attr
	colors int
	rgb    bool
}

func (p *pair) newArtist(words []string) *artist {
	a := &artist{Rand: p.random, words: words, colors: p.screen.Colors(), rgb: p.screen.Depth() == curses.DepthRGB}
	if p.ours.Name == "mlterm" { // it keeps few RGB colors, and reuses those that still show
		a.rgb = false
	}
	for _, attribute := range p.entry.attributes() {
		// Blinking would make each comparison wait for its phase. Behind invisible
		// wide characters, xterm draws only a part of the background.
		if attribute.attr&(curses.AttrBlink|curses.AttrInvis) == 0 {
			a.attrs = append(a.attrs, attribute.attr)
		}
	}
	return a
}

func pick[T any](random *rand.Rand, choices []T) T { return choices[random.IntN(len(choices))] }

func (a *artist) color() curses.Color {
	switch a.IntN(5) {
	case 0:
		return curses.ColorDefault
	case 1:
		return curses.Color(a.IntN(8))
	case 2:
		if a.rgb {
			return curses.RGB(uint8(a.IntN(256)), uint8(a.IntN(256)), uint8(a.IntN(256)))
		}
	}
	return curses.Color(a.IntN(min(a.colors, 256)))
}

func (a *artist) attr() curses.Attr {
	if a.IntN(4) == 0 {
		return curses.AttrNormal
	}
	attr := curses.ColorAttr(a.color(), a.color())
	for a.IntN(3) == 0 {
		attr |= pick(a.Rand, a.attrs)
	}
	return attr
}

// text returns words that take at most that many columns.
func (a *artist) text(width int) string {
	var text string
	for {
		longer := text + pick(a.Rand, a.words) + strings.Repeat(" ", a.IntN(2))
		if curses.StringWidth(longer) > width {
			return text
		}
		text = longer
	}
}

// fill draws text on every line.
func (a *artist) fill(w *curses.Window) {
	lines, cols := w.Size()
	for y := range lines {
		w.AttrSet(a.attr())
		w.MvAddStr(y, 0, a.text(cols-a.IntN(cols/2)))
	}
}

func (a *artist) moveAnywhere(w *curses.Window) {
	lines, cols := w.Size()
	w.Move(a.IntN(lines), a.IntN(cols))
}

// pickBackground chooses what erasing and scrolling leave behind.
func (a *artist) pickBackground(w *curses.Window) {
	w.BkgdSet(' ', curses.AttrNormal)
	if a.IntN(2) == 0 {
		w.BkgdSet(' ', curses.ColorAttr(curses.ColorDefault, a.color()))
	}
}

// edit makes one change, somewhere in the window.
func (a *artist) edit(w *curses.Window) {
	lines, cols := w.Size()
	a.moveAnywhere(w)
	a.pickBackground(w)
	w.AttrSet(a.attr())
	switch a.IntN(16) {
	case 0:
		w.AddStr(strings.Repeat(string(pick(a.Rand, []rune("0=a é─漢"))), 1+a.IntN(cols/2)))
	case 1:
		w.HLine(curses.ACSHLine, 1+a.IntN(cols))
	case 2:
		w.VLine(curses.ACSVLine, 1+a.IntN(lines))
	case 3:
		w.ClrToEOL()
	case 4:
		w.InsDelLn(a.IntN(7) - 3)
	case 5:
		top := a.IntN(lines - 2)
		scroll(w, top, top+1+a.IntN(lines-top-1), a.IntN(7)-3)
	case 6:
		scroll(w, 0, lines-1, a.IntN(7)-3)
	case 7:
		w.InsStr(pick(a.Rand, a.words))
	case 8:
		for range 1 + a.IntN(4) {
			w.DelCh()
		}
	case 9:
		w.Chgat(1+a.IntN(cols), a.attr())
	case 10:
		text := a.text(12)
		w.MvAddStr(pick(a.Rand, []int{lines - 1, a.IntN(lines)}), cols-curses.StringWidth(text), text)
	case 11:
		a.editMuch(w)
	default:
		w.AddStr(a.text(1 + a.IntN(cols)))
	}
}

// editMuch makes, now and then, a change that would cover up too much if it were frequent.
func (a *artist) editMuch(w *curses.Window) {
	switch a.IntN(12) {
	case 0:
		w.ClrToBot()
	case 1:
		w.Erase()
		a.fill(w)
	case 2:
		w.Box(0, 0)
	case 3:
		a.fill(w)
	}
}

// scroll scrolls the lines from top to bottom up by n.
func scroll(w *curses.Window, top, bottom, n int) {
	lines, _ := w.Size()
	w.ScrollOK(true)
	w.SetScrollRegion(top, bottom)
	w.Scroll(n)
	w.SetScrollRegion(0, lines-1)
	w.ScrollOK(false)
}
