package input

// The keys below are decoded under any TERM, since terminals borrow one another's
// names and entries list few keys with modifiers.

// Numbers in CSI n ~ that are no keys.
const (
	otherKeyNumber   = 27 // xterm's modifyOtherKeys: the character is in the third parameter
	pasteStartNumber = 200
)

// csiKey returns the key of a control sequence that has no marker.
func csiKey(c control) Event {
	const released = 3 // in kitty's protocol, after the modifiers and a colon
	if c.params[1][1] == released {
		return Event{Key: unknown}
	}
	first := c.param(0)
	mod := modifiers(c.param(1))
	switch c.final {
	case 'u':
		return kittyKey(c)
	case '~':
		switch first {
		case pasteStartNumber:
			return Typed(Paste)
		case otherKeyNumber:
			return otherKey(rune(c.param(2)), mod)
		}
		return modified(tildeKey(first), mod)
	case '$': // rxvt puts the modifiers in the final byte
		return modified(tildeKey(first), Shift)
	case '^':
		return modified(tildeKey(first), Ctrl)
	case '@':
		return modified(tildeKey(first), Ctrl|Shift)
	}

	hasParameters := first != 0 || c.param(1) != 0
	switch {
	case first > 1, c.final == 'R' && hasParameters && !mayBeF3(c.param(1)):
		return Event{Key: unknown}
	case hasParameters:
		return modified(letterKey(c.final), mod)
	case c.final == 'I':
		return Typed(FocusIn)
	case c.final == 'O':
		return Typed(FocusOut)
	case isOneOf(c.final, rxvtArrows):
		return modified(rxvtArrow(c.final), Shift)
	}
	return modified(letterKey(c.final), 0)
}

// mayBeF3 reports whether CSI 1 ; param R may be F3 with modifiers. It may also be the
// cursor's position, which only an open query can tell.
func mayBeF3(param int) bool {
	const known = Shift | Alt | Ctrl | Meta | locks
	return param > 1 && (param-1)&^known == 0
}

// ss3Key returns the key of a sequence that starts with ESC O.
func ss3Key(c control) Event {
	mod := modifiers(max(c.param(0), c.param(1)))
	switch {
	case c.marker != "":
		return Event{Key: unknown}
	case isOneOf(c.final, rxvtArrows):
		return modified(rxvtArrow(c.final), Ctrl)
	case c.final == 'M':
		return modified('\r', mod)
	case c.final == 'X':
		return modified('=', mod)
	case c.final >= 'j' && c.final <= 'y': // the keypad's * + , - . / and digits
		return modified(rune(c.final-'j'+'*'), mod)
	}
	return modified(letterKey(c.final), mod)
}

// The modifier bits that only kitty has.
const (
	hyper     = 16
	kittyMeta = 32
	capsLock  = 64
	numLock   = 128

	locks = capsLock | numLock
)

// modifiers decodes xterm's parameter, which is one more than their bits. Kitty has
// Super where xterm has Meta. Its Super, Hyper and Meta all count as Meta.
func modifiers(param int) uint8 {
	bits := max(param-1, 0)
	if bits&(hyper|kittyMeta) != 0 {
		bits |= Meta
	}
	return uint8(bits & (Shift | Alt | Ctrl | Meta))
}

// modified returns the event for key, which may be unknown, with modifiers.
func modified(key rune, mod uint8) Event {
	if key == unknown {
		return Event{Key: unknown}
	}
	e := received(key)
	e.Mod |= mod
	return e
}

// rxvtArrows holds the final bytes of rxvt's arrows with Shift or Ctrl.
const rxvtArrows = "abcd"

func rxvtArrow(final byte) rune { return letterKey(final - 'a' + 'A') }

func letterKey(final byte) rune {
	switch final {
	case 'A':
		return Up
	case 'B':
		return Down
	case 'C':
		return Right
	case 'D':
		return Left
	case 'E', 'G': // G is from PuTTY and the Linux console
		return Center
	case 'F':
		return End
	case 'H':
		return Home
	case 'Z':
		return BackTab
	case 'P', 'Q', 'R', 'S':
		return F0 + 1 + rune(final-'P')
	}
	return unknown
}

// tildeKey returns the key of CSI n ~.
func tildeKey(n int) rune {
	switch n {
	case 1, 7:
		return Home
	case 2:
		return Insert
	case 3:
		return Delete
	case 4, 8:
		return End
	case 5:
		return PageUp
	case 6:
		return PageDown
	case kittyCenter:
		return Center
	}
	// The VT220 skips a number between its groups of function keys.
	functionKeys := [...]int{11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34}
	for i, code := range functionKeys {
		if code == n {
			return F0 + 1 + rune(i)
		}
	}
	return unknown
}
