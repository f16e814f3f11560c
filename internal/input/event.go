package input

import "unicode"

// Keys that are characters.
const (
	Tab    = '\t'
	Enter  = '\n'
	Escape = 0x1b

	del = 0x7f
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
	FocusIn
	FocusOut
	Wake
)

// F0 plus n is function key n, up to LastF.
const (
	F0    = unicode.MaxRune + 1 + 0x100
	LastF = 63
)

// These stand in the place of a key in events that no program sees as such.
const (
	nothing    = -1 - iota // bytes that are dropped
	unknown                // a sequence that is broken or means no key
	report                 // a whole sequence that may be the reply to a query
	terminator             // the ESC, or ESC and backslash, that ends a control string
	remainder              // what is left of an event that is read in characters
)

// Modifiers, as xterm numbers them.
const (
	Shift = 1 << iota
	Alt
	Ctrl
	Meta
)

// What the mouse did. Programs see these numbers too.
const (
	Press = iota
	Release
	Drag
	Move
	Click
	DoubleClick
	TripleClick
)

// An Event is one thing that the terminal reported.
type Event struct {
	Key rune
	Mod uint8

	// Curses is the key as GetCh gives it: Ctrl-A is 1, Shift-F1 may be F13, and the
	// Enter key is still a carriage return.
	Curses rune
	// Listed is the key that the entry or the program lists for these bytes, or 0.
	// For Shift-Left it is KEY_SLEFT.
	Listed rune
	// Bytes is what the terminal sent. It is empty for an event that it did not send.
	Bytes string
	// Escaped tells that GetCh gives Escape first, which is how curses shows Alt.
	Escaped bool
	// Pushed tells that the event was put back, and so is past all input modes.
	Pushed bool
	// numbered tells that a character came as its number in a sequence.
	numbered bool

	Y, X           int
	Button, Action uint8 // Button is an X11 button number, or 0

	Text        string // of a paste
	Dark, Light bool   // of a theme
}

// Typed returns the event for a character, or for one of the keys above.
func Typed(key rune) Event {
	e := Event{Key: key, Curses: key}
	switch {
	case key < 0, key >= ' ', key == Tab, key == Enter, key == Escape:
	case key == 0:
		e.Key = ' '
		e.Mod = Ctrl
	default:
		e.Key = unicode.ToLower(key + '@')
		e.Mod = Ctrl
	}
	return e
}

// received returns the event for a character that the terminal sent.
func received(r rune) Event {
	if r == '\r' {
		return Event{Key: Enter, Curses: r}
	}
	return Typed(r)
}

// IsReport reports whether key stands for something other than the keyboard.
func IsReport(key rune) bool { return key >= Resize && key <= Wake }

// isSpecial reports whether key is on the keyboard and is no character.
func isSpecial(key rune) bool { return key > unicode.MaxRune && !IsReport(key) }
