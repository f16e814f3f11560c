package render

import (
	"strings"

	"github.com/purecurses/curses/internal/quirks"
	"github.com/purecurses/curses/internal/terminfo"
)

// capabilities holds what a terminal can do, compiled once from its entry. An
// empty string, a nil program and a zero command stand for what it cannot.
type capabilities struct {
	entry  *terminfo.Entry
	ansi   bool // it follows ECMA-48
	traits quirks.Traits
	inline bool

	encoder          penEncoder
	colorsUnderlines bool
	charset          *charset // nil for UTF-8
	usualCharset     string   // ends the line-drawing set, whoever selected it

	// Moving the cursor.
	address               *terminfo.Program
	home, carriageReturn  string
	up, down, left, right command
	downInFirstColumn     command // may use LF, which a link can turn into CR LF
	toColumn, toLine      command
	movesInStyle          bool // moving is safe while attributes are on

	// Erasing.
	clear, eraseLine, eraseBelow string
	eraseChars                   command
	erasesInColor                bool // erased cells get the pen's background
	clearResets                  bool // clear changes the pen
	eraseResets                  bool // eraseLine or eraseBelow does

	// Editing a line.
	repeat                   *terminfo.Program
	insertChars, deleteChars command
	insertOn, insertOff      string
	inserts                  bool // it has insertChars, or else an insert mode
	shifts                   bool // insertChars and deleteChars move exactly the rest of the line
	wrapsAtOnce              bool // the cursor leaves the line once its last column is written
	wrapOff, wrapOn          string

	// Scrolling.
	region                   *terminfo.Program
	forward, reverse         command
	deleteLines, insertLines command
	scrollsInGarbage         bool // lines that scroll in may not be blank
}

// CanAddress reports whether the entry has a way to put the cursor anywhere.
func CanAddress(e *terminfo.Entry) bool {
	if e.Flag("hc") || e.Flag("gn") { // a printer, or a generic kind of line
		return false
	}
	canStep := e.Has("home", "cud1", "cuf1") && e.Text("cuf1") != " "
	return e.Has("cup") || canStep
}

func compileCapabilities(e *terminfo.Entry, o Options) capabilities {
	c := capabilities{entry: e, ansi: e.ANSI(), inline: o.Inline}
	c.compileText(e, o)
	c.compileMoving(e)
	c.compileErasing(e)
	c.compileEditing(e)
	c.compileScrolling(e)
	if o.Inline {
		c.keepRelative()
	}
	return c
}

const (
	selectASCII = "\x1b(B" // puts ASCII in G0
	shiftIn     = "\x0f"   // selects G0
	fullReset   = "\x1bc"
)

func (c *capabilities) compileText(e *terminfo.Entry, o Options) {
	if o.Charset != quirks.UTF8 || e.Flag("hz") {
		c.charset = newCharset(e, o.Charset)
	}
	c.encoder = newPenEncoder(e, c.charset == nil)
	if !c.ansi {
		return // The entry's encoder ends the set whenever the pen is unknown.
	}
	// A terminal with either way to leave the set has both ways to enter it.
	rmacs := e.Text("rmacs")
	switch {
	case strings.Contains(rmacs, selectASCII) && o.Traits.Has(quirks.ShowsShiftIn):
		c.usualCharset = selectASCII
	case strings.Contains(rmacs, selectASCII), strings.Contains(rmacs, shiftIn):
		c.usualCharset = selectASCII + shiftIn
	}
	if c.charset != nil {
		c.usualCharset += e.Text("enacs")
	}
}

func (c *capabilities) compileMoving(e *terminfo.Entry) {
	c.address = e.Program("cup")
	c.home = e.Text("home")
	c.carriageReturn = e.Text("cr")
	c.up = newCommand(e, "cuu1", "cuu")
	c.left = newCommand(e, "cub1", "cub")
	c.toColumn = positionCommand(e, "hpa")
	c.toLine = positionCommand(e, "vpa")
	c.movesInStyle = e.Flag("msgr")

	c.downInFirstColumn = newCommand(e, "cud1", "cud")
	c.down = c.downInFirstColumn
	if strings.Contains(c.down.once, "\n") {
		c.down.once = ""
	}
	c.right = newCommand(e, "cuf1", "cuf")
	if c.right.once == " " { // It would wipe out what it passes.
		c.right.once = ""
	}
}

func (c *capabilities) compileErasing(e *terminfo.Entry) {
	c.clear = e.Text("clear")
	c.eraseLine = e.Text("el")
	c.eraseBelow = e.Text("ed")
	c.eraseChars = newCommand(e, "", "ech")
	c.clearResets = c.ansi && changesPen(c.clear)
	c.eraseResets = c.ansi && changesPen(c.eraseLine+c.eraseBelow)
	c.erasesInColor = e.Flag("bce") && !c.eraseResets
}

// changesPen reports whether ECMA-48 sequences include an SGR or a full reset.
func changesPen(sequences string) bool {
	for sequence := range strings.SplitSeq(sequences, "\x1b[") {
		if strings.HasPrefix(strings.TrimLeft(sequence, "0123456789;"), "m") {
			return true
		}
	}
	return strings.Contains(sequences, fullReset)
}

func (c *capabilities) compileEditing(e *terminfo.Entry) {
	c.repeat = e.Program("rep")
	c.insertChars = newCommand(e, "ich1", "ich")
	c.deleteChars = newCommand(e, "dch1", "dch")
	c.insertOn = e.Text("smir")
	c.insertOff = e.Text("rmir")
	c.inserts = c.insertChars.cost(1) < impossible || e.Has("smir", "rmir")
	// With the flag "in", shifting stops at the first cell that was never written.
	// The ich1 of an entry without ich may be meant for use in insert mode.
	c.shifts = c.ansi && c.insertChars.final == '@' && c.deleteChars.final == 'P' && !e.Flag("in") && !e.Has("smdc")

	if !e.Flag("am") {
		return
	}
	// On an ANSI terminal xenl means that, as on a VT100, the wrap waits for the
	// next character.
	c.wrapsAtOnce = !c.ansi || !e.Flag("xenl")
	switch {
	case e.Has("rmam", "smam"):
		c.wrapOff, c.wrapOn = e.Text("rmam"), e.Text("smam")
	case !c.wrapsAtOnce: // GNU screen and tmux have the mode, though their entries do not list it.
		c.wrapOff, c.wrapOn = "\x1b[?7l", "\x1b[?7h"
	}
}

func (c *capabilities) compileScrolling(e *terminfo.Entry) {
	c.region = e.Program("csr")
	c.forward = newCommand(e, "ind", "indn")
	c.reverse = newCommand(e, "ri", "rin")
	c.deleteLines = newCommand(e, "dl1", "dl")
	c.insertLines = newCommand(e, "il1", "il")
	c.scrollsInGarbage = e.Flag("da") || e.Flag("db") || e.Flag("ndscr")
}

// hasMargins reports whether a part of the width can be scrolled.
func (c *capabilities) hasMargins() bool {
	return c.traits.Has(quirks.Margins) && c.ansi && c.region != nil
}

// takesUnderline reports whether the terminal has the styles (Smulx) or the
// colors (Setulc) of underlines.
func (c *capabilities) takesUnderline(capability string) bool {
	return c.ansi && (c.traits.Has(quirks.StyledUnderlines) || c.entry.Has(capability))
}
