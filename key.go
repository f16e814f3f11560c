package curses

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/input"
)

// A Key is a character, or a key that lies outside Unicode. The usual ones have
// names below, and [KeyForCode] gives the rest.
type Key int32

// Keys that are characters. Enter is a newline, whatever the terminal sends,
// unless [Screen.SetNewline] has turned that off.
const (
	KeyTab    Key = '\t'
	KeyEnter  Key = '\n'
	KeyEscape Key = 0x1b
)

// Keys that are not characters, KEY_UP and so on.
const (
	KeyUp Key = 0x110000 + iota
	KeyDown
	KeyLeft
	KeyRight
	KeyHome
	KeyEnd
	KeyPageUp   // KEY_PPAGE
	KeyPageDown // KEY_NPAGE
	KeyInsert   // KEY_IC
	KeyDelete   // KEY_DC
	KeyBackspace
	KeyBackTab // KEY_BTAB: Shift-Tab
	KeyCenter  // KEY_BEG: the 5 of the keypad
)

// Events that come in the same queue as keys. An [Event] has their details.
const (
	KeyResize Key = KeyCenter + 1 + iota // the screen has a new size; see Screen.Resize
	KeyMouse                             // see Screen.ReportMouse
	KeyPaste                             // see Screen.ReportPaste
	KeyTheme                             // see Screen.ReportTheme

	KeyFocusIn // see Screen.ReportFocus
	KeyFocusOut

	KeyWake // see Screen.Wake
)

// The function keys. KEY_F(n) is KeyF1+n-1, up to 63.
const (
	KeyF1 Key = 0x110101 + iota
	KeyF2
	KeyF3
	KeyF4
	KeyF5
	KeyF6
	KeyF7
	KeyF8
	KeyF9
	KeyF10
	KeyF11
	KeyF12
)

// keyNames has the names of the keys from KeyUp on.
var keyNames = [...]string{
	"Up", "Down", "Left", "Right", "Home", "End", "PageUp", "PageDown", "Insert", "Delete", "Backspace",
	"BackTab", "Center", "Resize", "Mouse", "Paste", "Theme", "FocusIn", "FocusOut", "Wake",
}

// String returns a name such as "a", "Ctrl+C", "Enter", "PageUp" or "F5". For the
// names that C gives, see [Screen.KeyName].
func (k Key) String() string {
	switch {
	case k >= KeyUp && int(k-KeyUp) < len(keyNames):
		return keyNames[k-KeyUp]
	case k >= input.F0 && k <= input.F0+input.LastF:
		return fmt.Sprintf("F%d", int(k-input.F0))
	case k == KeyTab:
		return "Tab"
	case k == KeyEnter:
		return "Enter"
	case k == KeyEscape:
		return "Escape"
	case k == ' ':
		return "Space"
	case k >= 0 && k < ' ':
		return eventOf(input.Typed(rune(k))).String()
	case unicode.IsGraphic(rune(k)):
		return string(rune(k))
	}
	if name := input.CodeName(k.Code()); name != "" {
		return name
	}
	return fmt.Sprintf("Key(%#x)", int(k))
}

// An Event is a key with its modifiers, or something else that the terminal
// reports. Ctrl-A is 'a' with [ModCtrl], and a capital letter has no [ModShift].
type Event struct {
	Key   Key
	Mod   Mod
	Mouse Mouse  // of KeyMouse
	Text  string // of KeyPaste, with "\n" between lines
}

// A Mod is a set of modifier keys.
type Mod uint8

// The modifiers. Terminals report them for some keys only.
const (
	ModShift Mod = 1 << iota
	ModAlt
	ModCtrl
	ModMeta
)

func eventOf(e input.Event) Event {
	return Event{
		Key:   Key(e.Key),
		Mod:   Mod(e.Mod),
		Text:  e.Text,
		Mouse: Mouse{Y: e.Y, X: e.X, Button: Button(e.Button), Action: MouseAction(e.Action)},
	}
}

// String returns text such as "Ctrl+Shift+Up", "Ctrl+S" or "Mouse left press at 3,10".
func (e Event) String() string {
	name := e.Key.String()
	switch {
	case e.Key == KeyMouse:
		m := e.Mouse
		name = fmt.Sprintf("Mouse %v %v at %d,%d", m.Button, m.Action, m.Y, m.X)
	case e.Key == KeyPaste:
		name = fmt.Sprintf("Paste %.40q", e.Text)
	case e.Mod&ModCtrl != 0 && len(name) == 1:
		name = strings.ToUpper(name)
	}
	if e.Mod == 0 {
		return name
	}
	return e.Mod.String() + "+" + name
}

// String returns text such as "Ctrl+Shift", or "" for no modifier.
func (m Mod) String() string {
	var names []string
	add := func(mod Mod, name string) {
		if m&mod != 0 {
			names = append(names, name)
		}
	}
	add(ModCtrl, "Ctrl")
	add(ModAlt, "Alt")
	add(ModMeta, "Meta")
	add(ModShift, "Shift")
	return strings.Join(names, "+")
}

// A Mouse tells what the mouse did, and at which cell of the screen (MEVENT).
type Mouse struct {
	Y, X   int
	Button Button
	Action MouseAction
}

// A Button is a mouse button, numbered as in X11. A turn of the wheel is a press.
type Button uint8

// The buttons. An old terminal tells ButtonNone for a release.
const (
	ButtonNone Button = iota
	ButtonLeft
	ButtonMiddle
	ButtonRight
	ButtonWheelUp
	ButtonWheelDown
	ButtonWheelLeft
	ButtonWheelRight
)

// A MouseAction is what happened to a button.
type MouseAction uint8

// The actions.
const (
	MousePress MouseAction = iota
	MouseRelease
	MouseDrag

	MouseMove // with no button; see Screen.ReportMotion

	MouseClick // see Screen.SetClickInterval
	MouseDoubleClick
	MouseTripleClick
)

// String returns a name such as "left" or "wheel-up", or else the number.
func (b Button) String() string {
	return nameOr(int(b), "none", "left", "middle", "right", "wheel-up", "wheel-down", "wheel-left", "wheel-right")
}

// String returns a name such as "press" or "double-click", or else the number.
func (a MouseAction) String() string {
	return nameOr(int(a), "press", "release", "drag", "move", "click", "double-click", "triple-click")
}

func nameOr(n int, names ...string) string {
	if n < len(names) {
		return names[n]
	}
	return strconv.Itoa(n)
}

// KeyForCode returns the key that ncurses numbers code: [KeyUp] for 259, a key that
// has no constant here for 393 (KEY_SLEFT), and the character for a code below 256.
// The codes 412 to 416, which ncurses leaves unused, are [KeyPaste], [KeyTheme],
// [KeyFocusIn], [KeyFocusOut] and [KeyWake].
//
// Codes go up to 65535, and those past 416 that the terminal's entry does not use are
// free for [Screen.DefineKey]. For any other number it returns -1, which is no key.
func KeyForCode(code int) Key {
	if code < 0 || code > input.LastCode {
		return -1
	}
	return Key(input.KeyForCode(code))
}

// Code returns ncurses' number for k, and so undoes [KeyForCode]. It returns -1 for a
// character above 255, which has none.
func (k Key) Code() int { return input.Code(rune(k)) }

// KeyName returns C's name for k, such as "a", "^A", "M-a", "KEY_LEFT", "KEY_F(5)" or
// an extended capability's "kRIT5" (keyname). It returns "" for a key without one.
// As in C, 128 to 255 count as bytes with Meta; [Unctrl] takes them for characters.
// Unlike in C, the codes 412 to 416 have names, such as "KEY_PASTE", and -1 has none.
func (s *Screen) KeyName(k Key) string {
	const meta = 0x80
	switch {
	case k >= meta && k < input.FirstCode:
		return "M-" + Unctrl(rune(k-meta))
	case utf8.ValidRune(rune(k)):
		return Unctrl(rune(k))
	}
	name := input.CodeName(k.Code())
	if name == "" && s != nil && s.entry != nil {
		return input.ExtendedName(s.entry, k.Code())
	}
	return name
}

// KeyNamed returns the special key that [Screen.KeyName] calls name, and so stands
// for C's constants: KeyNamed("KEY_SLEFT"). If there is none it returns -1.
func (s *Screen) KeyNamed(name string) Key {
	if code := input.CodeNamed(name); code >= 0 {
		return KeyForCode(code)
	}
	if s == nil || s.entry == nil {
		return -1
	}
	return KeyForCode(input.ExtendedCode(s.entry, name))
}

// Unctrl returns a character in a form that can be printed (unctrl, wunctrl and
// key_name): "^A" for Ctrl-A, "^?" for DEL, "~A" for U+0081, and any other as it is.
func Unctrl(r rune) string {
	const del, firstC1, lastC1 = 0x7f, 0x80, 0x9f
	switch {
	case r == del:
		return "^?"
	case r >= 0 && r < ' ':
		return "^" + string(r+'@')
	case r >= firstC1 && r <= lastC1:
		return "~" + string(r-firstC1+'@')
	}
	return string(r)
}

// DefineKey makes the terminal's sequence be read as k, whatever it meant before
// (define_key). With 0 for k the sequence is read as its characters. With "" for the
// sequence, all those of k are. A sequence has at most 256 bytes, and a screen takes
// 4096 of them.
func (s *Screen) DefineKey(sequence string, k Key) error {
	if err := s.checkOpen(); err != nil {
		return err
	}
	isKey := k.Code() >= 0 || utf8.ValidRune(rune(k))
	switch {
	case !isKey:
		return fail(ErrInvalid, "cannot define %v, which is no key", k)
	case input.IsReport(rune(k)) && k != KeyWake: // programs may have taken its number for a key of their own
		return fail(ErrInvalid, "cannot define %v, which is a report", k)
	case len(sequence) > input.MaxDefinedSize:
		return fail(ErrTooLarge, "a key's sequence of %d bytes is past the limit of %d", len(sequence), input.MaxDefinedSize)
	case sequence == "" && k == 0:
		return fail(ErrInvalid, "DefineKey needs a sequence or a key")
	case sequence == "":
		s.queue.Undefine(rune(k))
		return nil
	}
	if !s.queue.Define(sequence, rune(k)) {
		return fail(ErrTooLarge, "the screen is at its limit of %d defined keys", input.MaxDefinitions)
	}
	return nil
}

// KeyDefined returns the key that the terminal's entry or DefineKey gives a sequence,
// or 0 (key_defined). If it is none, overlaps tells whether it is the start of a key's
// sequence or starts with one, for which C returns -1.
func (s *Screen) KeyDefined(sequence string) (k Key, overlaps bool) {
	if s.checkOpen() != nil || sequence == "" {
		return 0, false
	}
	listed := s.queue.Listed()
	if key, ok := listed[sequence]; ok {
		return Key(key), false
	}
	for other := range listed {
		if strings.HasPrefix(other, sequence) || strings.HasPrefix(sequence, other) {
			return 0, true
		}
	}
	return 0, false
}

// HasKey reports whether the terminal's entry or DefineKey gives k a sequence, and
// that is enabled (has_key). With [KeyMouse] it stands for has_mouse.
func (s *Screen) HasKey(k Key) bool {
	if s.checkOpen() != nil {
		return false
	}
	for _, key := range s.queue.Listed() {
		if Key(key) == k {
			return true
		}
	}
	return false
}

// EnableKey sets whether the sequences of k are read as that key, as they are at
// first, or as their characters (keyok).
func (s *Screen) EnableKey(k Key, on bool) error {
	if err := s.checkOpen(); err != nil {
		return err
	}
	if !s.queue.Enable(rune(k), on) {
		return fail(ErrUnsupported, "terminal %q has no key %v", s.name, k)
	}
	return nil
}
