package curses

import (
	"fmt"
	"strings"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/colors"
)

// An Attr is any number of the attributes below, ORed with at most one
// [ColorPair] or [ColorAttr]. It stands for attr_t.
type Attr uint64

// The video attributes, A_NORMAL and so on. A terminal shows those that it has.
const (
	AttrNormal    Attr = 0
	AttrStandout  Attr = 0x001
	AttrUnderline Attr = 0x002
	AttrReverse   Attr = 0x004
	AttrBlink     Attr = 0x008
	AttrDim       Attr = 0x010
	AttrBold      Attr = 0x020
	AttrInvis     Attr = 0x040
	AttrItalic    Attr = 0x080
	AttrStrike    Attr = 0x100
)

// The underline styles, which C lacks. Each includes AttrUnderline, and is drawn
// as that on a terminal without styles. Use one at a time: they cannot be ORed
// with each other.
const (
	AttrUnderlineDouble Attr = AttrUnderline | 0x200
	AttrUnderlineCurly  Attr = AttrUnderline | 0x400
	AttrUnderlineDotted Attr = AttrUnderline | 0x600
	AttrUnderlineDashed Attr = AttrUnderline | 0x800
)

// AttrColor covers the bits that hold a ColorPair or ColorAttr (A_COLOR).
const AttrColor Attr = 0xffff_ffff_ffff_f000

// ColorInherit is for one side of a [ColorAttr], and leaves that side to the window:
// to the color that it draws with, or else to that of its background. So this draws
// red text on whatever color the window has:
//
//	w.AttrSet(curses.ColorAttr(curses.ColorRed, curses.ColorInherit))
//
// The side is filled in as a cell is drawn. If it comes from a pair, the cell keeps
// that color when the pair changes. No other call takes ColorInherit for a color.
const ColorInherit Color = 0x4800_0000

// ColorPair returns the attribute that draws in pair p (COLOR_PAIR). Unlike the
// macro, it holds every pair number.
func ColorPair(p Pair) Attr { return Attr(colors.PairAttr(int32(p))) }

// PairNumber returns the pair in a, or 0 if it has none (PAIR_NUMBER).
func PairNumber(a Attr) Pair { return Pair(colors.Attr(a).Pair()) }

// ColorAttr returns an attribute that draws fg on bg. It goes wherever a
// [ColorPair] does, but needs no pair, so any number of them can be on screen.
//
// It takes [ColorDefault] at any time, and [ColorInherit]. It treats a plain number
// from [Screen.Colors] to 255 as [Indexed]. What it cannot show, it draws as pair 0.
// As with pairs, no color is drawn before [Screen.StartColor].
func ColorAttr(fg, bg Color) Attr { return Attr(colors.ColorAttr(colors.Color(fg), colors.Color(bg))) }

// Colors returns the colors that were given to [ColorAttr]. It reports false for
// an attribute with a pair or no color.
func (a Attr) Colors() (fg, bg Color, ok bool) {
	if !colors.Attr(a).HasOwnColors() {
		return ColorDefault, ColorDefault, false
	}
	ownFG, ownBG := colors.Attr(a).OwnColors()
	return Color(ownFG), Color(ownBG), true
}

// String returns text such as "bold|underline|pair 3" or "red on #202020".
func (a Attr) String() string {
	underline := []string{"", "double ", "curly ", "dotted ", "dashed "}[cell.UnderlineStyle(uint64(colors.Attr(a).Defined()))]
	names := []struct {
		attr Attr
		name string
	}{
		{AttrBold, "bold"},
		{AttrDim, "dim"},
		{AttrItalic, "italic"},
		{AttrUnderline, underline + "underline"},
		{AttrBlink, "blink"},
		{AttrReverse, "reverse"},
		{AttrStandout, "standout"},
		{AttrInvis, "invis"},
		{AttrStrike, "strike"},
	}
	var parts []string
	for _, named := range names {
		if a&named.attr != 0 {
			parts = append(parts, named.name)
		}
	}
	if fg, bg, ok := a.Colors(); ok {
		parts = append(parts, fmt.Sprintf("%v on %v", fg, bg))
	} else if p := PairNumber(a); p != 0 {
		parts = append(parts, fmt.Sprintf("pair %d", p))
	}
	if parts == nil {
		return "normal"
	}
	return strings.Join(parts, "|")
}

// A Cell is a character with its own attributes and color (chtype, cchar_t). A
// wide character is one Cell that takes two columns.
type Cell struct {
	Rune  rune
	Marks string // the marks that follow Rune, or the rest of its emoji sequence
	Attr  Attr
}

// The alternate character set, ACS_HLINE and so on. These are plain Unicode.
// Outside UTF-8 they are drawn with the terminal's line characters, or with ASCII.
//
// Two differ from those of ncurses, which has ▮ for ACSBlock and ▒ for ACSBoard.
const (
	ACSHLine    = '─'
	ACSVLine    = '│'
	ACSULCorner = '┌'
	ACSURCorner = '┐'
	ACSLLCorner = '└'
	ACSLRCorner = '┘'
	ACSLTee     = '├'
	ACSRTee     = '┤'
	ACSTTee     = '┬'
	ACSBTee     = '┴'
	ACSPlus     = '┼'
	ACSS1       = '⎺'
	ACSS3       = '⎻'
	ACSS7       = '⎼'
	ACSS9       = '⎽'
	ACSLArrow   = '←'
	ACSRArrow   = '→'
	ACSUArrow   = '↑'
	ACSDArrow   = '↓'
	ACSBlock    = '█'
	ACSBoard    = '░'
	ACSCkBoard  = '▒'
	ACSBullet   = '·'
	ACSDegree   = '°'
	ACSDiamond  = '◆'
	ACSGEqual   = '≥'
	ACSLEqual   = '≤'
	ACSNEqual   = '≠'
	ACSLantern  = '☃'
	ACSPi       = 'π'
	ACSPlMinus  = '±'
	ACSSterling = '£'
)
