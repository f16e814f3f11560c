package explorer

import "github.com/purecurses/curses"

// The text is drawn in these pairs, so redefining them changes the theme.
const (
	pagePair curses.Pair = 1 + iota
	faintPair
	barPair
	accentPair
	firstSwatchPair
)

var (
	page   = curses.ColorPair(pagePair)
	faint  = curses.ColorPair(faintPair)
	bar    = curses.ColorPair(barPair)
	accent = curses.ColorPair(accentPair) | curses.AttrBold
)

var themes = []struct {
	name                             string
	text, faint, accent, paper, band curses.Color
}{
	{"midnight", hex(0xd8deef), hex(0x8a91a8), hex(0xffc66d), hex(0x16171d), hex(0x2c2f3c)},
	{"paper", hex(0x2b2b2b), hex(0x6b6b6b), hex(0xb3261e), hex(0xf7f5f0), hex(0xdedbd3)},
	{"lagoon", hex(0xe6fbff), hex(0x9fd0e6), hex(0x7dffc4), hex(0x00305f), hex(0x005087)},
	{"terminal", curses.ColorDefault, curses.ColorDefault, curses.ColorCyan, curses.ColorDefault, curses.ColorDefault},
}

func hex(n uint32) curses.Color { return curses.RGB(uint8(n>>16), uint8(n>>8), uint8(n)) }

func (e *explorer) setTheme(n int) {
	e.theme = n
	t := themes[n]
	// A terminal that refuses these stays plain.
	_ = e.screen.InitPair(pagePair, t.text, t.paper)
	_ = e.screen.InitPair(faintPair, t.faint, t.paper)
	_ = e.screen.InitPair(barPair, t.text, t.band)
	_ = e.screen.InitPair(accentPair, t.accent, t.paper)
}
