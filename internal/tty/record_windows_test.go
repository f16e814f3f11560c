package tty

import (
	"slices"
	"testing"
	"unsafe"

	"golang.org/x/sys/windows"
)

// typed returns the records of the given UTF-16 code units, as a console in VT mode makes them.
func typed(chars ...uint16) []inputRecord {
	var records []inputRecord
	for _, char := range chars {
		records = append(records, inputRecord{kind: windows.KEY_EVENT, down: 1, repeats: 1, char: char})
	}
	return records
}

// pressed returns the record of a key whose character is 0.
func pressed(virtualKey uint16, modifiers uint32) []inputRecord {
	records := typed(0)
	records[0].virtualKey = virtualKey
	records[0].modifiers = modifiers
	return records
}

// onAltsRelease returns the records with which a console up to 1.19 pastes a
// character that is on no key: Alt goes down, digits are typed, and Alt goes up.
func onAltsRelease(char uint16) []inputRecord {
	const keypad6 = 0x66
	return append(
		slices.Concat(pressed(windows.VK_MENU, windows.LEFT_ALT_PRESSED), pressed(keypad6, windows.LEFT_ALT_PRESSED)),
		inputRecord{kind: windows.KEY_EVENT, repeats: 1, virtualKey: keypad6, modifiers: windows.LEFT_ALT_PRESSED},
		inputRecord{kind: windows.KEY_EVENT, repeats: 1, virtualKey: windows.VK_MENU, char: char},
	)
}

func TestRecordsBecomeText(t *testing.T) {
	const (
		high, low = 0xD83D, 0xDE00 // 😀
		ctrl      = windows.LEFT_CTRL_PRESSED
	)
	release := inputRecord{kind: windows.KEY_EVENT, char: high}
	for name, c := range map[string]struct {
		records []inputRecord
		want    string
	}{
		"letters":                  {records: typed('a', 'é', '語'), want: "aé語"},
		"a pair":                   {records: typed(high, low), want: "😀"},
		"a pair with a release":    {records: append(append(typed(high), release), typed(low)...), want: "😀"},
		"a lone high half":         {records: typed(high, high, low, high, low), want: "\uFFFD😀😀"},
		"a lone low half":          {records: typed(low, high, low), want: "\uFFFD😀"},
		"halves far apart":         {records: typed(high, 'a', low, high, low), want: "\uFFFDa\uFFFD😀"},
		"a key held down":          {records: []inputRecord{{kind: windows.KEY_EVENT, down: 1, repeats: 3, char: 'x'}}, want: "xxx"},
		"Alt and the keypad":       {records: onAltsRelease('€'), want: "€"},
		"a pair on Alt's releases": {records: append(onAltsRelease(high), onAltsRelease(low)...), want: "😀"},
		"Alt alone":                {records: onAltsRelease(0)},
		"Ctrl-Space":               {records: pressed(windows.VK_SPACE, windows.RIGHT_CTRL_PRESSED), want: "\x00"},
		"Ctrl-@":                   {records: pressed('2', ctrl|windows.SHIFT_PRESSED), want: "\x00"},
		"NUL on no key":            {records: typed(0), want: "\x00"},
		"Ctrl alone":               {records: pressed(windows.VK_CONTROL, ctrl)},
		"Shift alone":              {records: pressed(windows.VK_SHIFT, windows.SHIFT_PRESSED)},
		"a dead key on AltGr-2":    {records: pressed('2', ctrl|windows.RIGHT_ALT_PRESSED)},
		"a change of focus":        {records: []inputRecord{{kind: windows.FOCUS_EVENT, down: 1}}},
	} {
		var decoder recordDecoder
		var text []byte
		for _, record := range c.records {
			text = decoder.appendText(text, record)
		}
		if string(text) != c.want {
			t.Errorf("%s: got %q, want %q", name, text, c.want)
		}
	}
}

func TestRecordHasTheSystemsSize(t *testing.T) {
	if size := unsafe.Sizeof(inputRecord{}); size != 20 {
		t.Errorf("a record has %d bytes, and INPUT_RECORD has 20", size)
	}
}
