package input

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/terminfo"
)

// A keymap holds the sequences of one screen's keys. It answers two questions,
// which differ: Shift-Left means Left with Shift, and is listed as KEY_SLEFT.
type keymap struct {
	meanings map[string]Event // what a sequence means; the key is nothing if it was undefined
	prefixes map[string]int   // how many of those sequences have each start

	listed   map[string]rune // which key ncurses would give for a sequence
	disabled map[rune]bool

	added map[string]bool // the sequences that only the program has given
	spare map[string]bool // those of them that are undefined, whose room may be taken
}

func newKeymap(e *terminfo.Entry) *keymap {
	m := &keymap{
		meanings: map[string]Event{},
		prefixes: map[string]int{},
		listed:   map[string]rune{},
		disabled: map[rune]bool{},
		added:    map[string]bool{},
		spare:    map[string]bool{},
	}
	m.listKeys(e)
	m.addCommonKeys(e)
	m.addOtherKeys()
	return m
}

// sequenceOf returns the bytes of a key. An entry stores NUL as 0x80.
func sequenceOf(e *terminfo.Entry, capability string) string {
	return strings.ReplaceAll(e.Raw(capability), "\x80", "\x00")
}

// listKeys lists all keys of the entry. Where two have the same sequence, ncurses
// takes the standard key whose name sorts last, or else the first extended one.
func (m *keymap) listKeys(e *terminfo.Entry) {
	names := map[string]string{}
	list := func(capability string, code int) {
		sequence := sequenceOf(e, capability)
		if sequence == "" {
			return
		}
		if name := CodeName(code); name > names[sequence] {
			names[sequence] = name
			m.listed[sequence] = KeyForCode(code)
		}
	}
	for _, k := range standardKeys {
		if k.capability != "" {
			list(k.capability, k.code)
		}
	}
	for n := range LastF + 1 {
		list(Capability(F0+rune(n)), codeOfF0+n)
	}
	for i, capability := range e.ExtendedStrings() {
		sequence := sequenceOf(e, capability)
		if isExtendedKey(e, capability) && m.listed[sequence] == 0 {
			m.listed[sequence] = KeyForCode(firstExtendedCode + i)
		}
	}
}

// commonKeys has the keys that GetCh gives with any modifiers. It is never changed.
var commonKeys = []struct {
	key            rune
	plain, shifted string // capabilities
}{
	{key: Backspace, plain: "kbs"},
	{key: Up, plain: "kcuu1", shifted: "kUP"},
	{key: Down, plain: "kcud1", shifted: "kDN"},
	{key: Left, plain: "kcub1", shifted: "kLFT"},
	{key: Right, plain: "kcuf1", shifted: "kRIT"},
	{key: Home, plain: "khome", shifted: "kHOM"},
	{key: End, plain: "kend", shifted: "kEND"},
	{key: PageUp, plain: "kpp", shifted: "kPRV"},
	{key: PageDown, plain: "knp", shifted: "kNXT"},
	{key: Insert, plain: "kich1", shifted: "kIC"},
	{key: Delete, plain: "kdch1", shifted: "kDC"},
	{key: BackTab, plain: "kcbt"},
	{key: Center, plain: "kbeg", shifted: "kBEG"},
	{key: '\r', plain: "kent"},
}

func (m *keymap) addCommonKeys(e *terminfo.Entry) {
	for _, k := range commonKeys {
		m.add(sequenceOf(e, k.plain), modified(k.key, 0))
		if k.shifted == "" {
			continue
		}
		m.add(sequenceOf(e, k.shifted), modified(k.key, Shift))
		for param := 3; param <= 8; param++ { // user_caps(5) appends xterm's modifier parameter
			m.add(sequenceOf(e, k.shifted+strconv.Itoa(param)), modified(k.key, modifiers(param)))
		}
	}
	for n := range LastF + 1 {
		sequence := sequenceOf(e, Capability(F0+rune(n)))
		event := Typed(F0 + rune(n))
		if usual, ok := usualMeaning(sequence); ok && usual.Mod != 0 {
			// What the entry calls F13 is Shift-F1.
			event.Key = usual.Key
			event.Mod = usual.Mod
		}
		m.add(sequence, event)
	}
	// PuTTY's keypad, in application mode, sends what means other keys elsewhere.
	for capability, key := range map[string]rune{"kpADD": '+', "kpSUB": '-', "kpMUL": '*', "kpDIV": '/'} {
		m.add(sequenceOf(e, capability), Typed(key))
	}
}

// addOtherKeys adds the listed keys, such as KEY_HELP, whose sequences would
// otherwise mean nothing.
func (m *keymap) addOtherKeys() {
	const keypadCenter = coded + 350 // KEY_B2
	for sequence, key := range m.listed {
		if _, ok := usualMeaning(sequence); ok || key == Mouse {
			continue
		}
		if key == keypadCenter {
			key = Center
		}
		m.add(sequence, Typed(key))
	}
}

// usualMeaning returns what a sequence means under any TERM, if that is an event.
func usualMeaning(sequence string) (e Event, ok bool) {
	if sequence == "" {
		return Event{}, false
	}
	e, size := parseSequence([]byte(sequence))
	return e, size == len(sequence) && e.Key >= 0
}

// add keeps the first meaning of a sequence, and never takes a character away from text.
func (m *keymap) add(sequence string, e Event) {
	if _, taken := m.meanings[sequence]; taken || sequence == "" {
		return
	}
	first := sequence[0]
	isText := isPrintable(first) || first >= utf8.RuneSelf+' '
	isEssential := slices.Contains([]string{"\r", "\t", "\x1b"}, sequence)
	// Only an arrow may have the newline, as on a Wyse 60, whose Enter is a carriage return.
	takesNewline := sequence == "\n" && e.Key != Down
	if !isText && !isEssential && !takesNewline {
		m.set(sequence, e)
	}
}

func (m *keymap) set(sequence string, e Event) {
	if _, known := m.meanings[sequence]; !known {
		for i := 1; i < len(sequence); i++ {
			m.prefixes[sequence[:i]]++
		}
	}
	m.meanings[sequence] = e
}

// forget undoes set.
func (m *keymap) forget(sequence string) {
	delete(m.meanings, sequence)
	for i := 1; i < len(sequence); i++ {
		prefix := sequence[:i]
		m.prefixes[prefix]--
		if m.prefixes[prefix] == 0 {
			delete(m.prefixes, prefix)
		}
	}
}

// match returns the longest key that starts b, and whether more bytes could make a
// longer one.
func (m *keymap) match(b []byte) (e Event, size int, open bool) {
	for n := 1; n <= len(b); n++ {
		if meaning, ok := m.meanings[string(b[:n])]; ok {
			e = meaning
			size = n
		}
		if m.prefixes[string(b[:n])] == 0 {
			return e, size, false
		}
	}
	return e, size, true
}
