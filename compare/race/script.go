package main

import (
	"structs"

	"github.com/purecurses/curses/compare/internal/live"
)

const (
	stdscr     = 0 // the number of that window
	maxWindows = 9
)

// A function is what a call does. Each comment gives its arguments after the
// window. A text or a palette is an index into those of the script.
type function int16

const (
	// Every contender has these, and takes its fastest public way. They draw on stdscr.
	putText    function = iota // y, x, ASCII text, pair, 1 for bold
	putWide                    // the same, for text whose characters are all two columns wide
	putCell                    // y, x, the character as a text, the same as a rune, foreground, background
	setPalette                 // palette
	recolor                    // palette; the page is then shown in it
	erase
	refresh

	// These are calls of curses, which only this library and ncurses have.
	allocPair // foreground, background
	newWindow // lines, cols, y, x
	newPad    // lines, cols
	newPanel
	scrollOK
	bkgd    // pair
	attrSet // pair
	box
	move          // y, x
	addCh         // character
	mvAddCh       // y, x, character
	addStr        // text
	mvAddStr      // y, x, text
	mvPrintNumber // y, x, format, number
	mvPrintField  // y, x, format, number, text
	insCh         // character
	delCh
	movePanel // y, x
	noutRefresh
	refreshPad // the pad's line, and top, bottom and right on the screen
	refreshPanels

	// Only a screen of tcell 2 has this.
	drawWidgets // the script's widgets change, and tview draws them
)

// A call is one step of a script. It holds no pointers, so C can read it and the
// garbage collector does not charge the contenders for scanning it.
type call struct {
	_        structs.HostLayout
	function function
	window   int16
	args     [6]int32
}

func (c *call) arg(n int) int { return int(c.args[n]) }

// place returns the first two arguments.
func (c *call) place() (y, x int) { return c.arg(0), c.arg(1) }

// style returns that of putText or putWide.
func (c *call) style() style { return style{pair: c.arg(3), bold: c.arg(4) == 1} }

// colors returns those of putCell.
func (c *call) colors() (fg, bg color) { return color(c.args[4]), color(c.args[5]) }

// A style is a pair number and a weight.
type style struct {
	pair int
	bold bool
}

// A color is colorDefault, a palette index, or colorRGB|0xRRGGBB.
type color int32

const (
	colorDefault color = -1
	colorRGB     color = 1 << 24
)

func (c color) rgb() (r, g, b uint8) { return uint8(c >> 16), uint8(c >> 8), uint8(c) }

// A palette holds the colors of pairs 1 to 16. Pair 0 keeps the default colors.
type palette [16]struct{ fg, bg color }

// A script is the content of a scene, the same for every contender.
type script struct {
	lines, cols int
	calls       []call
	ends        []int   // ends[i] is the number of calls in the first i frames
	pool        string  // all texts, each with a NUL after it for C
	starts      []int32 // text i starts at starts[i]; the last entry is the pool's length
	palettes    []palette
	page        []call // what a library without pairs draws again for recolor
	widgets     widgetMaker

	warm    int // frames played before the clock starts
	reopens int // if not 0, a frame is the whole script from open to close, and this many are timed

	direct      bool // it draws in 24-bit colors
	reduced     bool // on a terminal that has 256
	evicts      bool // it needs a pair table, and overflows it
	needsCursor bool // the cursor's position matters
	pairless    bool // this library draws cells through ColorAttr
	byRows      bool // this library draws cells a row at a time, through ColorAttr
	probes      bool // this library calls Probe first

	terminal *live.Session // a real terminal to probe and to time, or nil
}

// frames returns their number.
func (s *script) frames() int { return len(s.ends) - 1 }

// timedFrames returns how many frames are played between the start and the stop of the clock.
func (s *script) timedFrames() int {
	if s.reopens > 0 {
		return s.reopens
	}
	return s.frames() - s.warm
}

// text returns the text that is argument n of c.
func (s *script) text(c *call, n int) string {
	i := c.args[n]
	return s.pool[s.starts[i] : s.starts[i+1]-1]
}

// width is the usable width of line y: the last cell of the screen stays blank.
func (s *script) width(y int) int {
	if y == s.lines-1 {
		return s.cols - 1
	}
	return s.cols
}
