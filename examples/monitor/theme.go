package main

import "github.com/purecurses/curses"

// Everything is drawn in these pairs, which stand in the order of a theme's.
var (
	plain  = curses.ColorPair(1)
	frame  = curses.ColorPair(2)
	value  = curses.ColorPair(3)
	rising = curses.ColorPair(4) | curses.AttrBold
	band   = curses.ColorPair(5)
)

type theme struct {
	name                       string
	paper                      curses.Color
	text, frame, value, rising curses.Color
}

var themes = []theme{
	{"terminal", curses.ColorDefault, curses.ColorDefault, curses.ColorCyan, curses.ColorGreen, curses.ColorYellow},
	{"dusk", curses.Indexed(234), curses.Indexed(252), curses.Indexed(141), curses.Indexed(117), curses.Indexed(215)},
	{"paper", curses.Indexed(255), curses.Indexed(235), curses.Indexed(25), curses.Indexed(28), curses.Indexed(160)},
}

// apply recolors what is on the screen, with no drawing.
func (t theme) apply(screen *curses.Screen) error {
	return screen.Batch(func() error {
		// A terminal that refuses these stays plain.
		for i, ink := range []curses.Color{t.text, t.frame, t.value, t.rising} {
			_ = screen.InitPair(curses.Pair(1+i), ink, t.paper)
		}
		_ = screen.InitPair(curses.PairNumber(band), max(t.paper, curses.ColorBlack), t.frame)
		return nil
	})
}
