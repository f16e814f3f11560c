package input

import (
	"strconv"

	"github.com/purecurses/curses/internal/terminfo"
)

// A keymap holds the sequences that an entry lists for keys.
type keymap struct {
	keys     map[string]Event
	prefixes map[string]bool
}

func newKeymap(e *terminfo.Entry) *keymap {
	m := &keymap{keys: map[string]Event{}, prefixes: map[string]bool{}}
	for _, k := range []struct {
		plain, shifted string
		key            rune
	}{
		{"kbs", "", Backspace}, {"kcuu1", "kUP", Up}, {"kcud1", "kDN", Down}, {"kcub1", "kLFT", Left},
		{"kcuf1", "kRIT", Right}, {"khome", "kHOM", Home}, {"kend", "kEND", End}, {"kpp", "kPRV", PageUp},
		{"knp", "kNXT", PageDown}, {"kich1", "kIC", Insert}, {"kdch1", "kDC", Delete}, {"kcbt", "", BackTab},
		{"kbeg", "kBEG", Center}, {"kent", "", Enter},
	} {
		m.add(e.Raw(k.plain), k.key, 0)
		m.add(e.Raw(k.shifted), k.key, Shift)
		for n := 3; n <= 8; n++ { // user_caps(5) appends xterm's modifier parameter
			m.add(e.Raw(k.shifted+strconv.Itoa(n)), k.key, uint8(n-1))
		}
	}
	for n := range LastF + 1 {
		m.add(e.Raw("kf"+strconv.Itoa(n)), F0+rune(n), 0)
	}
	return m
}

// add keeps the first meaning of a sequence, and never takes a character away from text.
func (m *keymap) add(sequence string, key rune, mod uint8) {
	switch _, taken := m.keys[sequence]; {
	case taken, sequence == "", sequence == "\r", sequence == "\n", sequence == "\t", sequence == "\x1b",
		sequence[0] >= ' ' && sequence[0] < 0x7f, sequence[0] >= 0xc2:
		return
	}
	e := Event{Key: key, Mod: mod, Curses: key}
	if usual, size := parseSequence([]byte(sequence)); size == len(sequence) && usual.Mod != 0 && key >= F0 {
		e.Key, e.Mod = usual.Key, usual.Mod // what the entry calls F13 is Shift-F1
	}
	m.keys[sequence] = e
	for i := 1; i < len(sequence); i++ {
		m.prefixes[sequence[:i]] = true
	}
}

// match returns the longest key that starts b, and whether more bytes could
// make a longer one.
func (m *keymap) match(b []byte) (e Event, size int, open bool) {
	for n := 1; n <= len(b); n++ {
		if key, ok := m.keys[string(b[:n])]; ok {
			e, size = key, n
		}
		if !m.prefixes[string(b[:n])] {
			return e, size, false
		}
	}
	return e, size, true
}
