package input

import (
	"testing"
	"unicode/utf8"
)

// A press is what matters of a key's event.
type press struct {
	key     rune
	mod     uint8
	curses  rune // if it is not the key
	escaped bool
}

var noKey = press{key: unknown}

func wantPresses(t *testing.T, d *decoder, presses map[string]press) {
	t.Helper()
	for sent, wanted := range presses {
		if wanted.curses == 0 && wanted.key > 0 {
			wanted.curses = wanted.key
		}
		events := decode(d, sent, 1)
		if len(events) != 1 {
			t.Errorf("%q gives %+v", sent, events)
			continue
		}
		e := events[0]
		if got := (press{key: e.Key, mod: e.Mod, curses: e.Curses, escaped: e.Escaped}); got != wanted {
			t.Errorf("%q gives %+v, want %+v", sent, got, wanted)
		}
	}
}

func TestKeysUnderAnyTERM(t *testing.T) {
	wantPresses(t, &decoder{keymap: &keymap{}}, map[string]press{
		"\x1b[A": {key: Up}, "\x1b[1;3B": {key: Down, mod: Alt}, "\x1b[;5C": {key: Right, mod: Ctrl},
		"\x1b[1E": {key: Center}, "\x1b[G": {key: Center}, "\x1b[1;9F": {key: End, mod: Meta},
		"\x1b[1;2:1H": {key: Home, mod: Shift}, "\x1b[1;2:3H": noKey, "\x1b[2A": noKey, "\x1b[1;2I": noKey,
		"\x1b[1;2R": {key: F0 + 3, mod: Shift}, "\x1b[R": {key: F0 + 3}, "\x1b[1;1R": noKey, "\x1b[1;17R": noKey,
		"\x1b[a": {key: Up, mod: Shift}, "\x1bOd": {key: Left, mod: Ctrl},
		"\x1b[2$": {key: Insert, mod: Shift}, "\x1b[23$": {key: F0 + 11, mod: Shift},
		"\x1b[5^": {key: PageUp, mod: Ctrl}, "\x1b[6@": {key: PageDown, mod: Ctrl | Shift},
		"\x1b[4~": {key: End}, "\x1b[11~": {key: F0 + 1}, "\x1b[34~": {key: F0 + 20}, "\x1b[16~": noKey,
		"\x1b[57427~": {key: Center}, "\x1b[123$y": noKey, "\x1b[1;$y": noKey,
		"\x1bOS": {key: F0 + 4}, "\x1bO5P": {key: F0 + 1, mod: Ctrl}, "\x1bO1;2Q": {key: F0 + 2, mod: Shift},
		"\x1bOj": {key: '*'}, "\x1bOy": {key: '9'}, "\x1bOX": {key: '='},
		"\x1b\x1b[A": {key: Up, mod: Alt, escaped: true}, "\x1bé": {key: 'é', mod: Alt, escaped: true},
		"\x1b": {key: Escape}, "\x7f": {key: Backspace}, "\t": {key: Tab}, " ": {key: ' '},
		"\r": {key: Enter, curses: '\r'}, "\x01": {key: 'a', mod: Ctrl, curses: 1}, "\x1b[1;": noKey, "\x1b[1": noKey,
	})
}

func TestCharactersThatComeAsNumbers(t *testing.T) {
	wantPresses(t, &decoder{keymap: &keymap{}}, map[string]press{
		"\x1b[97u":           {key: 'a'},
		"\x1b[97;2u":         {key: 'A'},
		"\x1b[65;2u":         {key: 'A'},
		"\x1b[97;65u":        {key: 'A'}, // Caps Lock
		"\x1b[97:65;66u":     {key: 'a'}, // and Shift
		"\x1b[49;2u":         {key: '1', mod: Shift},
		"\x1b[49:33;4u":      {key: '!', mod: Alt, escaped: true},
		"\x1b[49:33;3u":      {key: '1', mod: Alt, escaped: true},
		"\x1b[97:65;6u":      {key: 'a', mod: Ctrl | Shift, curses: 1},
		"\x1b[1089::99;5u":   {key: 'c', mod: Ctrl, curses: 3},
		"\x1b[1089::99;3u":   {key: 'с', mod: Alt, escaped: true},
		"\x1b[1089;5u":       {key: 'с', mod: Ctrl},
		"\x1b[122::121;5u":   {key: 'z', mod: Ctrl, curses: 26}, // a German layout
		"\x1b[127;3u":        {key: Backspace, mod: Alt, escaped: true},
		"\x1b[8u":            {key: Backspace},
		"\x1b[9;2u":          {key: BackTab},
		"\x1b[9;5u":          {key: Tab, mod: Ctrl},
		"\x1b[13;2u":         {key: Enter, mod: Shift, curses: '\r'},
		"\x1b[57376u":        {key: F0 + 13},
		"\x1b[57398;3u":      {key: F0 + 35, mod: Alt},
		"\x1b[57399u":        {key: '0'},
		"\x1b[57427u":        {key: Center},
		"\x1b[57428u":        noKey,
		"\x1b[57344u":        noKey,
		"\x1b[63743u":        noKey,
		"\x1b[55296u":        noKey,
		"\x1b[0u":            noKey,
		"\x1b[27;2;33~":      {key: '!'},
		"\x1b[27;2;32~":      {key: ' ', mod: Shift},
		"\x1b[27;2;127~":     {key: Backspace, mod: Shift},
		"\x1b[27;4;223~":     {key: 'ß', mod: Alt, escaped: true},
		"\x1b[27;6;65~":      {key: 'a', mod: Ctrl | Shift, curses: 1},
		"\x1b[27;6;33~":      {key: '!', mod: Ctrl},
		"\x1b[27;5;1114112~": noKey,
	})
	for key, plain := range map[rune]rune{
		'@': 0, ' ': 0, '2': 0, '3': Escape, '7': 0x1f, '/': 0x1f, '8': Backspace, '?': Backspace, '~': 0x1e, '1': '1', '9': '9', 'é': 'é',
	} {
		want(t, "Ctrl with "+string(key), withCtrl(key), plain)
	}
}

func TestTheKeysOfSt(t *testing.T) {
	d := &decoder{keymap: &keymap{}}
	wantPresses(t, d, map[string]press{"\x1b[P": {key: Delete}, "\x1b[4h": {key: Insert}, "\x1b[2J": noKey})
	d.settings.ExtendedKeys = true
	wantPresses(t, d, map[string]press{"\x1b[P": {key: F0 + 1}, "\x1b[4h": {key: Insert}})
	d.settings.EditKeys = true
	wantPresses(t, d, map[string]press{"\x1b[P": {key: Delete}, "\x1b[M": {key: Delete, mod: Ctrl}})
}

func TestTheEraseCharacterIsBackspaceIfItIsAControl(t *testing.T) {
	d := &decoder{keymap: &keymap{}, settings: Settings{Erase: '\b'}}
	wantPresses(t, d, map[string]press{"\b": {key: Backspace}, "\x7f": {key: Backspace}})
	d.settings.Erase = ' '
	wantPresses(t, d, map[string]press{" ": {key: ' '}, "\b": {key: 'h', mod: Ctrl, curses: '\b'}})
}

func TestEncodings(t *testing.T) {
	const bad = string(utf8.RuneError)
	for _, c := range []struct{ locale, sent, text string }{
		{locale: "C.UTF-8", sent: "é\xe6\xbcx", text: "é" + bad + bad + "x"},
		{locale: "de_DE.ISO-8859-1", sent: "\xe9a", text: "éa"},
		{locale: "de_DE@euro", sent: "\xa4", text: "€"},
		{locale: "ru_RU.KOI8-R", sent: "\xc1a", text: bad + "a"},
		{locale: "zh_TW.Big5@x", sent: "\x81\\a\x80b\xa4/\xa40\xa4", text: bad + "a" + bad + "b" + bad + "/" + bad + bad},
		{locale: "ja_JP.Shift_JIS", sent: "\xa0a\xa1b\xdfc\xe0d", text: bad + bad + "b" + bad + "c" + bad},
	} {
		d := &decoder{keymap: &keymap{}, encoding: EncodingOf(c.locale)}
		want(t, c.locale+": the keys", string(keysOf(decode(d, c.sent, 1))), c.text)
		pasted := decode(d, "\x1b[200~"+c.sent+pasteEnd, 1)[0].Text
		want(t, c.locale+": the paste", string([]rune(pasted)), c.text)
	}
}

func TestCodes(t *testing.T) {
	for code := range 1024 {
		want(t, "the code of a code's key", Code(KeyForCode(code)), code)
		if name := CodeName(code); name != "" {
			want(t, "the code of "+name, CodeNamed(name), code)
		}
	}
	for code, key := range map[int]rune{255: 255, 259: 0x110000, 264: 0x110100, 327: F0 + LastF, 256: 0x120100, LastCode: 0x12ffff} {
		want(t, "the key", KeyForCode(code), key)
		want(t, "the code", Code(key), code)
	}
	for code, name := range map[int]string{263: "KEY_BACKSPACE", 264: "KEY_F(0)", 327: "KEY_F(63)", 328: "KEY_DL", 600: ""} {
		want(t, "the name", CodeName(code), name)
	}
	for key, name := range map[rune]string{Up: "kcuu1", F0: "kf0", F0 + LastF: "kf63", help: "khlp", 'a': "", Resize: ""} {
		want(t, "the capability", Capability(key), name)
	}
	want(t, "the codes of no key", []int{Code(-1), Code(FirstCode), CodeNamed("kRIT5")}, []int{-1, -1, -1})

	xterm := entry(t, "xterm")
	for i, name := range xterm.ExtendedStrings() {
		code := firstExtendedCode + i
		if name[0] != 'k' {
			want(t, name+" as a key", []any{ExtendedCode(xterm, name), ExtendedName(xterm, code)}, []any{-1, ""})
			continue
		}
		want(t, name+" as a key", []any{ExtendedCode(xterm, name), ExtendedName(xterm, code)}, []any{code, name})
	}
	pastTheLast := firstExtendedCode + len(xterm.ExtendedStrings())
	want(t, "names outside the list", ExtendedName(xterm, firstExtendedCode-1)+ExtendedName(xterm, pastTheLast), "")
	want(t, "the code of a name that is not listed", ExtendedCode(xterm, "kNONE"), -1)
}
