package tty

import (
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/sys/windows"
)

// An inputRecord is INPUT_RECORD, laid out for a KEY_EVENT_RECORD.
type inputRecord struct {
	kind       uint16
	_          uint16
	down       int32
	repeats    uint16
	virtualKey uint16
	scanCode   uint16
	char       uint16 // a UTF-16 code unit, or 0
	modifiers  uint32
}

// hasText reports whether the record types something. That is the press of a key,
// or else the release of Alt: consoles up to 1.19 deliver there a character that
// was typed with Alt and the keypad, or is pasted and on no key, such as €.
func (r inputRecord) hasText() bool {
	if r.kind != windows.KEY_EVENT {
		return false
	}
	if r.down == 0 {
		return r.virtualKey == windows.VK_MENU && r.char != 0
	}
	return r.char != 0 || r.typesNUL()
}

// typesNUL tells Ctrl-Space from the other keys whose character is 0, such as
// Shift and dead keys. In VT mode the console reports a NUL as Ctrl-@, which is
// on the key 2, or in older versions as no key at all.
func (r inputRecord) typesNUL() bool {
	if r.virtualKey == 0 {
		return r.scanCode == 0
	}
	ctrl := r.modifiers&(windows.LEFT_CTRL_PRESSED|windows.RIGHT_CTRL_PRESSED) != 0
	altGr := r.modifiers&windows.RIGHT_ALT_PRESSED != 0 // It comes with Ctrl, and makes 2 a dead key in French.
	isNULKey := r.virtualKey == windows.VK_SPACE || r.virtualKey == '2'
	return isNULKey && ctrl && !altGr
}

// A recordDecoder turns input records into UTF-8. A character past U+FFFF comes
// as two records, a high and a low surrogate. Half a pair becomes U+FFFD.
type recordDecoder struct {
	high rune // a high surrogate that waits for its low one, or 0
}

func (d *recordDecoder) appendText(text []byte, record inputRecord) []byte {
	if !record.hasText() {
		return text
	}
	r := rune(record.char)
	isHigh := 0xD800 <= r && r < 0xDC00
	isLow := 0xDC00 <= r && r < 0xE000
	switch {
	case d.high != 0 && isLow:
		r = utf16.DecodeRune(d.high, r)
	case d.high != 0:
		text = utf8.AppendRune(text, utf8.RuneError)
	}
	d.high = 0
	if isHigh {
		d.high = r
		return text
	}
	// The console merges the records of a key that is held down.
	for range max(record.repeats, 1) {
		text = utf8.AppendRune(text, r) // It encodes a lone low surrogate as U+FFFD.
	}
	return text
}
