package picture

import (
	"image/color"
	"math"

	"github.com/purecurses/curses"
)

// A painter turns the four parts of a cell into a character and its colors.
type painter struct {
	w         *curses.Window
	screen    *curses.Screen
	hasColors bool
	hasBlocks bool // block characters are one column wide

	// These are for a screen without colors.
	ink, page float64     // the lightness of the terminal's text, and of its background
	plain     curses.Attr // the window's own colors, so that the picture is no highlight in it
}

func newPainter(w *curses.Window) *painter {
	screen := w.Screen()
	fg, bg := themeColors(screen)
	return &painter{
		w:         w,
		screen:    screen,
		hasColors: screen.Colors() > 0 && screen.Depth() != curses.DepthNone,
		hasBlocks: w.StringWidth("▀") == 1,
		ink:       fg.lightness(),
		page:      bg.lightness(),
		plain:     plainColors(w),
	}
}

// plainColors returns the colors of the window's background as a ColorAttr. Only with
// one does a block become a blank where the terminal does not take UTF-8.
func plainColors(w *curses.Window) curses.Attr {
	_, background := w.Background()
	return curses.ColorAttr(colorsOf(w.Screen(), background))
}

// colorsOf returns the colors that the program has given to attr, or to its pair.
func colorsOf(screen *curses.Screen, attr curses.Attr) (fg, bg curses.Color) {
	fg, bg, hasOwn := attr.Colors()
	if hasOwn {
		return fg, bg
	}
	fg, bg, err := screen.PairContent(curses.PairNumber(attr))
	if err != nil { // the screen has no colors
		return curses.ColorDefault, curses.ColorDefault
	}
	return fg, bg
}

// paint draws one cell.
func (p *painter) paint(y, x int, q quadrants) error {
	var under backdrop
	if q.where(light.isOpaque) != fullBlock {
		under = p.backdropAt(y, x)
	}
	if under.isGuess { // blending with the wrong color would put a fringe on every edge
		for i := range q {
			q[i] = q[i].opaqueOrClear()
		}
	}
	clearParts := q.where(light.isClear)
	if clearParts == fullBlock {
		return nil
	}
	for i := range q {
		q[i] = q[i].over(under.light)
	}

	var c curses.Cell
	switch {
	case !p.hasBlocks:
		c = p.blank(q.mean(fullBlock))
	case !p.hasColors:
		c = curses.Cell{Rune: characters[q.where(p.isNearerToInk)], Attr: p.plain}
	case clearParts != noBlock: // the background must stay the very same, which may be the terminal's own
		b := q.bestOn(under.light, clearParts.rest())
		c = curses.Cell{Rune: characters[b], Attr: curses.ColorAttr(q.mean(b).color(), under.color)}
	default:
		// Even a flat cell gets a block. A colored blank would count as a
		// highlight, whose color the screen may move to keep it visible.
		b := q.bestSplit()
		c = curses.Cell{Rune: characters[b], Attr: curses.ColorAttr(q.mean(b).color(), q.mean(b.rest()).color())}
	}
	return p.w.MvAddCells(y, x, []curses.Cell{c})
}

// blank returns a cell of one color.
func (p *painter) blank(l light) curses.Cell {
	switch {
	case p.hasColors:
		return curses.Cell{Rune: ' ', Attr: curses.ColorAttr(curses.ColorDefault, l.color())}
	case p.isNearerToInk(l):
		return curses.Cell{Rune: ' ', Attr: p.plain | curses.AttrReverse}
	}
	return curses.Cell{Rune: ' ', Attr: p.plain}
}

func (p *painter) isNearerToInk(l light) bool {
	lightness := l.lightness()
	return math.Abs(lightness-p.ink) < math.Abs(lightness-p.page)
}

// A backdrop is the background of a cell, which shows where the image is transparent.
type backdrop struct {
	color   curses.Color // as the program gave it
	light   light        // as it looks
	isGuess bool         // not even whether it is dark or light is known
}

func (p *painter) backdropAt(y, x int) backdrop {
	text, attr, _ := p.w.MvInCh(y, x) // drawing the cell reports the same error
	fg, bg := colorsOf(p.screen, attr)
	fgLight, bgLight := resolve(p.screen, attr&curses.AttrColor)
	reversed := attr&(curses.AttrReverse|curses.AttrStandout) != 0
	showsBackground := reversed == (text == "█")
	switch {
	case showsBackground:
		_, shown := p.screen.Resolve(attr & curses.AttrColor)
		isGuess := shown == curses.ColorDefault && p.screen.Theme() == curses.ThemeUnknown
		return backdrop{color: bg, light: bgLight, isGuess: isGuess}
	case fg == curses.ColorDefault: // as a background, that would mean the other default
		return backdrop{color: fgLight.color(), light: fgLight}
	}
	return backdrop{color: fg, light: fgLight}
}

// themeColors returns white on black, or the reverse on a light terminal.
func themeColors(screen *curses.Screen) (fg, bg light) {
	if screen.Theme() == curses.ThemeLight {
		return lightOf(color.Black), lightOf(color.White)
	}
	return lightOf(color.White), lightOf(color.Black)
}

// resolve returns how text with attr looks. Unless the terminal has told its own
// two colors, they count as black and white.
func resolve(screen *curses.Screen, attr curses.Attr) (fg, bg light) {
	fg, bg = themeColors(screen)
	shownFG, shownBG := screen.Resolve(attr)
	// ColorDefault is transparent, and so leaves the guess.
	return lightOf(shownFG).over(fg), lightOf(shownBG).over(bg)
}
