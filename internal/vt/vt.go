// Package vt is a small, strict terminal emulator for tests. It shares no code
// with the renderer, and a sequence that it does not know is an error.
package vt

import (
	"fmt"
	"slices"
)

// A Color is Default, a palette index, or RGB|0xRRGGBB.
type Color int32

const (
	Default Color = -1
	RGB     Color = 1 << 24
)

// A Style has bit n set for SGR n.
type Style uint16

const (
	Bold Style = 2 << iota
	Dim
	Italic
	Underline
	Blink
	_
	Reverse
	Invisible
	Strike
)

// A Pen is what the terminal draws with.
type Pen struct {
	FG, BG Color
	Style  Style
}

// Plain is the pen that a terminal starts with.
var Plain = Pen{Default, Default, 0}

// A Cell holds one cluster. Text is empty in the second column of a wide one.
type Cell struct {
	Text string
	Pen
}

// Options selects among the ways in which terminals differ.
type Options struct {
	BCE        bool // erasing uses the pen's background
	WrapAtOnce bool // the cursor wraps after the last column, not before the next character
	NoWrap     bool // it does not wrap at all
	VT52       bool
	CRLF       bool // the link turns LF into CR LF
	// RuneWidth, if set, measures rune by rune, as terminals without clusters do.
	RuneWidth func(rune) int
	// Reply receives the answers to queries.
	Reply func(string)
}

// A Terminal is the emulator. Its exported fields are for reading.
type Terminal struct {
	Options
	Rows    [][]Cell
	Y, X    int
	Pen     Pen
	Modes   map[int]bool      // the DEC private modes that are set
	Palette map[int][3]uint16 // the slots that differ from xterm's defaults
	FG, BG  [3]uint16         // the default colors
	Bells   int

	mainRows    [][]Cell // while the alternate screen shows
	savedY      int
	savedX      int
	top, bottom int // the scrolling region, bottom excluded
	wrapPending bool
	inserting   bool
	graphics    [2]bool // whether G0 and G1 hold the line characters
	shift       int
	last        string // for REP
	held        []byte
	err         error
}

// The modes that the emulator acts on.
const (
	ModeWrap      = 7
	ModeCursor    = 25
	ModeAltScreen = 1049
)

// New returns a blank terminal, white on black.
func New(lines, cols int, o Options) *Terminal {
	t := &Terminal{
		Options: o, Pen: Plain, FG: [3]uint16{0xffff, 0xffff, 0xffff},
		Modes: map[int]bool{ModeCursor: true}, Palette: map[int][3]uint16{},
	}
	t.setMode(ModeWrap, !o.NoWrap)
	t.Resize(lines, cols)
	return t
}

// Resize keeps the top left of the screen.
func (t *Terminal) Resize(lines, cols int) {
	if t.Rows = resized(t.Rows, lines, cols); t.mainRows != nil {
		t.mainRows = resized(t.mainRows, lines, cols)
	}
	t.top, t.bottom = 0, lines
	t.moveTo(t.Y, t.X)
}

func resized(old [][]Cell, lines, cols int) [][]Cell {
	rows := make([][]Cell, lines)
	for y := range rows {
		if rows[y] = slices.Repeat([]Cell{{" ", Plain}}, cols); y < len(old) {
			breakAt(old[y], cols)
			copy(rows[y], old[y])
		}
	}
	return rows
}

// Err returns the first thing that the terminal did not understand.
func (t *Terminal) Err() error { return t.err }

func (t *Terminal) refuse(what string, sequence string) {
	if t.err == nil {
		t.err = fmt.Errorf("the emulator does not know %s %q", what, sequence)
	}
}

func (t *Terminal) cols() int { return len(t.Rows[0]) }

func (t *Terminal) moveTo(y, x int) {
	t.Y, t.X, t.wrapPending = max(min(y, len(t.Rows)-1), 0), max(min(x, t.cols()-1), 0), false
}

func (t *Terminal) blank() Cell {
	if t.BCE {
		return Cell{" ", Pen{Default, t.Pen.BG, 0}}
	}
	return Cell{" ", Plain}
}

// breakAt destroys a wide cluster that lies across column x. It leaves a mark
// that no program draws, because terminals differ in what they leave there.
func breakAt(row []Cell, x int) {
	if x > 0 && x < len(row) && row[x].Text == "" {
		row[x-1].Text, row[x].Text = "\x00", "\x00"
	}
}

func (t *Terminal) erase(y, from, to int) {
	row := t.Rows[y]
	breakAt(row, from)
	breakAt(row, to)
	for x := from; x < min(to, len(row)); x++ {
		row[x] = t.blank()
	}
}

// shiftCells inserts n blanks at the cursor, or deletes -n cells.
func (t *Terminal) shiftCells(n int) {
	row := t.Rows[t.Y]
	count := min(max(n, -n), len(row)-t.X)
	blanks := slices.Repeat([]Cell{t.blank()}, count)
	if breakAt(row, t.X); n > 0 {
		breakAt(row, len(row)-count)
		t.Rows[t.Y] = slices.Concat(row[:t.X], blanks, row[t.X:len(row)-count])
	} else {
		breakAt(row, t.X+count)
		t.Rows[t.Y] = slices.Concat(row[:t.X], row[t.X+count:], blanks)
	}
}

// scroll moves the region's lines from top on up by n, or down by -n.
func (t *Terminal) scroll(top, n int) {
	if top < t.top || top >= t.bottom {
		return
	}
	rows := t.Rows[top:t.bottom]
	for range min(max(n, -n), len(rows)) {
		blank := slices.Repeat([]Cell{t.blank()}, t.cols())
		if n > 0 {
			rows[copy(rows, rows[1:])] = blank
		} else {
			copy(rows[1:], rows)
			rows[0] = blank
		}
	}
}

func (t *Terminal) index() {
	if t.Y == t.bottom-1 {
		t.scroll(t.top, 1)
		t.moveTo(t.Y, t.X)
	} else {
		t.moveTo(t.Y+1, t.X)
	}
}

func (t *Terminal) reverseIndex() {
	if t.Y == t.top {
		t.scroll(t.top, -1)
		t.moveTo(t.Y, t.X)
	} else {
		t.moveTo(t.Y-1, t.X)
	}
}

func (t *Terminal) print(text string, width int) {
	if width == 0 {
		x := t.X
		if !t.wrapPending {
			x--
		}
		for x > 0 && t.Rows[t.Y][x].Text == "" {
			x--
		}
		t.Rows[t.Y][max(x, 0)].Text += text
		return
	}
	if t.wrapPending || t.X+width > t.cols() {
		if t.Modes[ModeWrap] {
			t.X = 0
			t.index()
		} else if t.X+width > t.cols() {
			return
		}
	}
	if t.last = text; t.inserting {
		t.shiftCells(width)
	}
	t.erase(t.Y, t.X, t.X+width)
	t.Rows[t.Y][t.X+width-1] = Cell{"", t.Pen}
	t.Rows[t.Y][t.X] = Cell{text, t.Pen}
	switch {
	case t.X+width < t.cols():
		t.X += width
	case t.WrapAtOnce && t.Modes[ModeWrap]:
		t.X = 0
		t.index()
	default:
		t.X, t.wrapPending = t.cols()-1, true
	}
}
