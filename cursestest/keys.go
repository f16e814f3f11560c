package cursestest

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/vt"
)

// Type sends text as the terminal's raw input. A newline is the Enter key.
func (t *Terminal) Type(text string) {
	t.t.Helper()
	t.send(text)
}

// Press presses keys, one after the other.
func (t *Terminal) Press(keys ...curses.Key) {
	t.t.Helper()
	for _, k := range keys {
		t.Send(curses.Event{Key: k})
	}
}

// Send sends a key with modifiers, a mouse event or a paste. As on a real
// terminal, the mouse is silent and a paste is plain typing until the program
// has asked for their reports.
func (t *Terminal) Send(e curses.Event) {
	t.t.Helper()
	var mouse, paste bool
	t.device.with(func(emulator *vt.Terminal) { mouse, paste = emulator.Modes[1000], emulator.Modes[2004] })
	switch {
	case e.Key == curses.KeyPaste && paste:
		t.send("\x1b[200~" + e.Text + "\x1b[201~")
	case e.Key == curses.KeyPaste:
		t.send(e.Text)
	case e.Key == curses.KeyMouse && mouse:
		t.send(mouseSequence(e))
	case e.Key == curses.KeyMouse:
	default:
		sequence := keySequence(e.Key, e.Mod)
		if sequence == "" {
			t.t.Fatalf("cursestest: no keyboard has the key %v", e.Key)
		}
		t.send(sequence)
	}
}

// keySequence returns what xterm sends for a key, or "".
func keySequence(k curses.Key, mod curses.Mod) string {
	letters := map[curses.Key]byte{
		curses.KeyUp: 'A', curses.KeyDown: 'B', curses.KeyRight: 'C', curses.KeyLeft: 'D',
		curses.KeyCenter: 'E', curses.KeyEnd: 'F', curses.KeyHome: 'H', curses.KeyBackTab: 'Z',
	}
	numbers := map[curses.Key]string{curses.KeyInsert: "2", curses.KeyDelete: "3", curses.KeyPageUp: "5", curses.KeyPageDown: "6"}
	for i, number := range strings.Fields("11 12 13 14 15 17 18 19 20 21 23 24 25 26 28 29 31 32 33 34") {
		numbers[curses.KeyF1+curses.Key(i)] = number
	}
	if k == curses.KeyBackspace {
		k = 0x7f
	}
	switch control := strings.IndexRune(" abcdefghijklmnopqrstuvwxyz\x1b\\]^_", rune(k)); {
	case k == curses.KeyTab && mod == curses.ModShift:
		return "\x1b[Z"
	case k >= curses.KeyF1 && k <= curses.KeyF4 && mod != 0:
		return fmt.Sprintf("\x1b[1;%d%c", mod+1, 'P'+rune(k-curses.KeyF1))
	case control >= 0 && mod&^curses.ModAlt == curses.ModCtrl:
		return keySequence(curses.Key(control), mod&curses.ModAlt)
	case letters[k] != 0:
		return fmt.Sprintf("\x1b[1;%d%c", mod+1, letters[k])
	case numbers[k] != "":
		return fmt.Sprintf("\x1b[%s;%d~", numbers[k], mod+1)
	case !utf8.ValidRune(rune(k)):
		return ""
	case mod == 0:
		return string(rune(k))
	case mod == curses.ModAlt:
		return "\x1b" + string(rune(k))
	}
	return fmt.Sprintf("\x1b[%d;%du", int(k), mod+1)
}

func mouseSequence(e curses.Event) string {
	m, final := e.Mouse, 'M'
	code := (int(m.Button) + 3) % 4
	if m.Button >= curses.ButtonWheelUp {
		code = int(m.Button)/4*64 + int(m.Button)%4
	}
	switch m.Action {
	case curses.MouseDrag:
		code += 32
	case curses.MouseRelease:
		final = 'm'
	}
	return fmt.Sprintf("\x1b[<%d;%d;%d%c", code+int(e.Mod&7)*4, m.X+1, m.Y+1, final)
}
