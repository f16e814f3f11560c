package curses

import (
	"fmt"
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

// String returns text such as "Ctrl+Shift+Up", "Ctrl+S" or "Mouse 1 press at 3,10".
func (e Event) String() string {
	name := e.Key.String()
	switch m := e.Mouse; {
	case e.Key == KeyMouse && m.Action <= MouseDrag:
		name = fmt.Sprintf("Mouse %d %s at %d,%d", m.Button, [...]string{"press", "release", "drag"}[m.Action], m.Y, m.X)
	case e.Key == KeyPaste:
		name = fmt.Sprintf("Paste %.40q", e.Text)
	case e.Mod&ModCtrl != 0 && len(name) == 1:
		name = strings.ToUpper(name)
	}
	for _, mod := range []struct {
		Mod
		name string
	}{{ModShift, "Shift+"}, {ModMeta, "Meta+"}, {ModAlt, "Alt+"}, {ModCtrl, "Ctrl+"}} {
		if e.Mod&mod.Mod != 0 {
			name = mod.name + name
		}
	}
	return name
}
