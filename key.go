package curses

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/purecurses/curses/internal/input"
)

// A Key is a character, or one of the keys below that lie outside Unicode.
type Key int32

// Keys that are characters. Enter is a newline, whatever the terminal sends.
const (
	KeyTab    Key = '\t'
	KeyEnter  Key = '\n'
	KeyEscape Key = 0x1b
)

// Keys that are not characters, KEY_UP and so on.
const (
	KeyUp        Key = input.Up
	KeyDown      Key = input.Down
	KeyLeft      Key = input.Left
	KeyRight     Key = input.Right
	KeyHome      Key = input.Home
	KeyEnd       Key = input.End
	KeyPageUp    Key = input.PageUp   // KEY_PPAGE
	KeyPageDown  Key = input.PageDown // KEY_NPAGE
	KeyInsert    Key = input.Insert   // KEY_IC
	KeyDelete    Key = input.Delete   // KEY_DC
	KeyBackspace Key = input.Backspace
	KeyBackTab   Key = input.BackTab // KEY_BTAB: Shift-Tab
	KeyCenter    Key = input.Center  // KEY_BEG: the 5 of the keypad
)

// Events that come in the same queue as keys. An [Event] has their details.
const (
	KeyResize Key = input.Resize // the screen has a new size; see Screen.Resize
	KeyMouse  Key = input.Mouse  // see Screen.ReportMouse
	KeyPaste  Key = input.Paste  // see Screen.ReportPaste
	KeyTheme  Key = input.Theme  // see Screen.ReportTheme
)

// The function keys. KEY_F(n) is KeyF1+n-1, up to 63.
const (
	KeyF1 Key = input.F0 + 1 + iota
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

// String returns a name such as "a", "Ctrl+C", "Enter", "PageUp" or "F5" (keyname).
func (k Key) String() string {
	switch {
	case k >= KeyUp && k <= KeyTheme:
		return strings.Fields("Up Down Left Right Home End PageUp PageDown Insert Delete Backspace BackTab " +
			"Center Resize Mouse Paste Theme")[k-KeyUp]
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
		return Event{Key: Key(input.Typed(rune(k)).Key), Mod: ModCtrl}.String()
	case unicode.IsGraphic(rune(k)):
		return string(rune(k))
	}
	return fmt.Sprintf("Key(%#x)", int(k))
}
