package curses

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/purecurses/curses/internal/input"
)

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
	ModShift Mod = input.Shift
	ModAlt   Mod = input.Alt
	ModCtrl  Mod = input.Ctrl
	ModMeta  Mod = input.Meta
)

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
	MousePress   MouseAction = input.Press
	MouseRelease MouseAction = input.Release
	MouseDrag    MouseAction = input.Drag
)

func eventOf(e input.Event) Event {
	return Event{
		Key: Key(e.Key), Mod: Mod(e.Mod), Text: e.Text,
		Mouse: Mouse{Y: e.Y, X: e.X, Button: Button(e.Button), Action: MouseAction(e.Action)},
	}
}

// String returns text such as "Ctrl+Shift+Up", "Ctrl+S" or "Mouse left press at 3,10".
func (e Event) String() string {
	name := e.Key.String()
	switch m := e.Mouse; {
	case e.Key == KeyMouse:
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
	for i, mod := range []Mod{ModCtrl, ModAlt, ModMeta, ModShift} {
		if m&mod != 0 {
			names = append(names, [...]string{"Ctrl", "Alt", "Meta", "Shift"}[i])
		}
	}
	return strings.Join(names, "+")
}

// String returns a name such as "left" or "wheel-up", or else the number.
func (b Button) String() string {
	return nameOr(int(b), "none", "left", "middle", "right", "wheel-up", "wheel-down", "wheel-left", "wheel-right")
}

// String returns "press", "release" or "drag".
func (a MouseAction) String() string { return nameOr(int(a), "press", "release", "drag") }

func nameOr(n int, names ...string) string {
	if n < len(names) {
		return names[n]
	}
	return strconv.Itoa(n)
}
