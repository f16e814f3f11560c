package input

import (
	"unicode"
	"unicode/utf8"
)

// This file decodes characters that come as a number with modifiers, in kitty's
// form (CSI 97 ; 5 u) or in xterm's (CSI 27 ; 5 ; 97 ~). Both give the same event,
// and GetCh gives what a terminal without them would have sent.

// Kitty gives the keys that are no characters numbers in the private use area.
const (
	kittyFirst  = 0xe000
	kittyF13    = 57376
	kittyF35    = 57398
	kittyKeypad = 57399 // its 0
	kittyCenter = 57427 // the last key of the keypad
	kittyLast   = 0xf8ff
)

// kittyKey decodes CSI key : shifted : base ; modifiers u. The key is as it is
// without Shift. The base is the key in the same place on a US keyboard.
func kittyKey(c control) Event {
	key := rune(c.params[0][0])
	shifted := rune(c.params[0][1])
	base := rune(c.params[0][2])
	mod := modifiers(c.param(1))
	isLocked := max(c.param(1)-1, 0)&capsLock != 0 && unicode.IsLower(key) // it affects only letters
	isShifted := mod&Shift != 0

	switch {
	case !utf8.ValidRune(key), !utf8.ValidRune(shifted), !utf8.ValidRune(base):
		return Event{Key: unknown}
	case key >= kittyFirst && key <= kittyLast:
		key = kittyFunctionalKey(key)
	case mod&Ctrl != 0 && key >= utf8.RuneSelf && base != 0:
		key = base // Ctrl-C is Ctrl-C on a Cyrillic layout too
	case mod&Ctrl != 0 && unicode.IsLetter(key): // it stays small, and keeps its Shift
	case isShifted && shifted != 0 && !isLocked:
		key = shifted
		mod &^= Shift
	case unicode.IsLower(key) && (isShifted || isLocked):
		if isShifted != isLocked {
			key = unicode.ToUpper(key)
		}
		mod &^= Shift
	}
	return numberedKey(key, mod)
}

// kittyFunctionalKey returns unknown for a lone modifier, a lock or a media key.
func kittyFunctionalKey(code rune) rune {
	keypad := [...]rune{
		'0', '1', '2', '3', '4', '5', '6', '7', '8', '9', '.', '/', '*', '-', '+', '\r', '=', ',',
		Left, Right, Up, Down, PageUp, PageDown, Home, End, Insert, Delete, Center,
	}
	switch {
	case code >= kittyF13 && code <= kittyF35:
		return F0 + 13 + code - kittyF13
	case code >= kittyKeypad && code <= kittyCenter:
		return keypad[code-kittyKeypad]
	}
	return unknown
}

// otherKey decodes xterm's form, in which Shift has already changed the character.
func otherKey(key rune, mod uint8) Event {
	if !utf8.ValidRune(key) {
		return Event{Key: unknown}
	}
	isCtrlLetter := mod&Ctrl != 0 && unicode.IsLetter(key)
	if key > ' ' && key != del && !isCtrlLetter {
		mod &^= Shift
	}
	return numberedKey(key, mod)
}

// numberedKey returns the event for a key, which may be unknown, from either form.
func numberedKey(key rune, mod uint8) Event {
	switch {
	case key == del, key == '\b':
		key = Backspace
	case key == Tab && mod&Shift != 0:
		key = BackTab
		mod &^= Shift
	case key <= 0:
		return Event{Key: unknown}
	case mod&Ctrl != 0:
		key = unicode.ToLower(key)
	case unicode.IsUpper(key):
		mod &^= Shift
	}
	e := modified(key, mod)
	e.numbered = true
	e.Escaped = mod&Alt != 0 && (key <= unicode.MaxRune || key == Backspace)
	if mod&Ctrl != 0 {
		e.Curses = withCtrl(e.Curses)
	}
	return e
}

// withCtrl returns what a key and Ctrl give on a terminal that sends plain bytes.
func withCtrl(key rune) rune {
	switch {
	case key >= '@' && key <= '~':
		return key & 0x1f
	case key == ' ', key == '2':
		return 0
	case key >= '3' && key <= '7':
		return Escape + key - '3'
	case key == '/':
		return 0x1f
	case key == '8', key == '?':
		return Backspace
	}
	return key
}
