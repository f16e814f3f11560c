// Package input turns the bytes that a terminal sends into events, and queues them.
package input

import "unicode"

// Keys that are characters.
const (
	Tab    = '\t'
	Enter  = '\n'
	Escape = 0x1b
)

// Keys that lie outside Unicode. Programs see these numbers, so add only at the end.
const (
	Up = unicode.MaxRune + 1 + iota
	Down
	Left
	Right
	Home
	End
	PageUp
	PageDown
	Insert
	Delete
	Backspace
	BackTab
	Center
	Resize
	Mouse
	Paste
	Theme
)

// F0 plus n is function key n, up to LastF.
const (
	F0    = unicode.MaxRune + 1 + 0x100
	LastF = 63
)

// Answers to queries, which no program sees.
const (
	nothing = -1 - iota
	colorReply
	attributesReply
)

// Modifiers, as xterm numbers them.
const (
	Shift = 1 << iota
	Alt
	Ctrl
	Meta
)

// What the mouse did.
const (
	Press = iota
	Release
	Drag
)

// Slots of color replies, beside those of the palette.
const (
	Foreground = -1 - iota
	Background
)

// An Event is one thing that the terminal reported.
type Event struct {
	Key     rune
	Mod     uint8
	Curses  rune // the key as curses reports it: Ctrl-A is 1, and Shift-F1 may be F13
	Escaped bool // Alt came as a leading ESC

	Y, X           int
	Button, Action uint8 // Button is an X11 button number, or 0

	Text        string // of a paste
	Dark, Light bool   // of a theme

	slot  int
	color [3]uint16
}

// Typed returns the event for a character, or for one of the keys above.
func Typed(key rune) Event {
	e := Event{Key: key, Curses: key}
	switch {
	case key == Tab || key == Enter || key == Escape || key < 0 || key >= ' ':
	case key == 0:
		e.Key, e.Mod = ' ', Ctrl
	default:
		e.Key, e.Mod = unicode.ToLower(key+'@'), Ctrl
	}
	return e
}
