package tcellscreen

import (
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"

	"github.com/purecurses/curses"
)

var namedKeys = map[curses.Key]tcell.Key{
	curses.KeyUp:        tcell.KeyUp,
	curses.KeyDown:      tcell.KeyDown,
	curses.KeyLeft:      tcell.KeyLeft,
	curses.KeyRight:     tcell.KeyRight,
	curses.KeyHome:      tcell.KeyHome,
	curses.KeyEnd:       tcell.KeyEnd,
	curses.KeyPageUp:    tcell.KeyPgUp,
	curses.KeyPageDown:  tcell.KeyPgDn,
	curses.KeyInsert:    tcell.KeyInsert,
	curses.KeyDelete:    tcell.KeyDelete,
	curses.KeyCenter:    tcell.KeyCenter,
	curses.KeyBackspace: tcell.KeyBackspace,
	curses.KeyBackTab:   tcell.KeyBacktab,
	curses.KeyTab:       tcell.KeyTab,
	curses.KeyEnter:     tcell.KeyEnter,
	curses.KeyEscape:    tcell.KeyEscape,
}

// rareKeys have no constant in curses, and go by their names in C.
var rareKeys = map[string]tcell.Key{
	"KEY_A1":     tcell.KeyUpLeft,
	"KEY_A3":     tcell.KeyUpRight,
	"KEY_B2":     tcell.KeyCenter,
	"KEY_C1":     tcell.KeyDownLeft,
	"KEY_C3":     tcell.KeyDownRight,
	"KEY_CANCEL": tcell.KeyCancel,
	"KEY_CLEAR":  tcell.KeyClear,
	"KEY_EXIT":   tcell.KeyExit,
	"KEY_HELP":   tcell.KeyHelp,
	"KEY_PRINT":  tcell.KeyPrint,
}

// controlKeys are the keys that tcell has a name for when Ctrl alone is held, other
// than letters, which tcell.NewEventKey names by itself.
var controlKeys = map[curses.Key]tcell.Key{
	' ':  tcell.KeyCtrlSpace,
	'@':  tcell.KeyCtrlSpace,
	'[':  tcell.KeyCtrlLeftSq,
	'\\': tcell.KeyCtrlBackslash,
	']':  tcell.KeyCtrlRightSq,
	'^':  tcell.KeyCtrlCarat,
	'_':  tcell.KeyCtrlUnderscore,
}

const lastFunctionKey = curses.KeyF1 + 62

var buttons = map[curses.Button]tcell.ButtonMask{
	curses.ButtonLeft:       tcell.ButtonPrimary,
	curses.ButtonMiddle:     tcell.ButtonMiddle,
	curses.ButtonRight:      tcell.ButtonSecondary,
	curses.ButtonWheelUp:    tcell.WheelUp,
	curses.ButtonWheelDown:  tcell.WheelDown,
	curses.ButtonWheelLeft:  tcell.WheelLeft,
	curses.ButtonWheelRight: tcell.WheelRight,
}

// translate returns tcell's event for e, or nil if there is none.
func (s *screen) translate(e curses.Event) tcell.Event {
	switch e.Key {
	case curses.KeyResize:
		return s.resizeEvent()
	case curses.KeyMouse:
		return s.mouseEvent(e.Mouse, modOf(e.Mod))
	case curses.KeyFocusIn, curses.KeyFocusOut:
		focus := &tcell.EventFocus{EventTime: new(tcell.EventTime), Focused: e.Key == curses.KeyFocusIn}
		focus.SetEventNow()
		return focus
	}
	return s.keyEvent(e.Key, modOf(e.Mod))
}

func (s *screen) keyEvent(k curses.Key, mod tcell.ModMask) tcell.Event {
	key, known := namedKeys[k]
	if !known && mod == tcell.ModCtrl {
		key, known = controlKeys[k]
	}
	switch {
	case known:
	case utf8.ValidRune(rune(k)):
		return tcell.NewEventKey(tcell.KeyRune, rune(k), mod)
	case k >= curses.KeyF1 && k <= lastFunctionKey:
		key = tcell.KeyF1 + tcell.Key(k-curses.KeyF1)
	default:
		key, known = rareKeys[s.term.KeyName(k)]
		if !known {
			return nil
		}
	}
	return tcell.NewEventKey(key, 0, mod)
}

// pastedKey returns the key that stands for a character of pasted text.
func pastedKey(r rune) tcell.Event {
	switch {
	case r == '\n':
		return tcell.NewEventKey(tcell.KeyEnter, 0, tcell.ModNone)
	case r == '\t', r == '\b', r == '\x1b', r == '\x7f':
		return tcell.NewEventKey(tcell.Key(r), 0, tcell.ModNone)
	case r < ' ':
		return tcell.NewEventKey(tcell.KeyCtrlSpace+tcell.Key(r), 0, tcell.ModCtrl)
	}
	return tcell.NewEventKey(tcell.KeyRune, r, tcell.ModNone)
}

func modOf(m curses.Mod) tcell.ModMask {
	var mask tcell.ModMask
	if m&curses.ModShift != 0 {
		mask |= tcell.ModShift
	}
	if m&curses.ModCtrl != 0 {
		mask |= tcell.ModCtrl
	}
	if m&curses.ModAlt != 0 {
		mask |= tcell.ModAlt
	}
	if m&curses.ModMeta != 0 {
		mask |= tcell.ModMeta
	}
	return mask
}

// mouseEvent tells which button is down after m, since that is how tcell reports the mouse.
func (s *screen) mouseEvent(m curses.Mouse, mod tcell.ModMask) tcell.Event {
	s.mu.Lock()
	defer s.mu.Unlock()
	wantsDrags := s.mouseEvents&(tcell.MouseDragEvents|tcell.MouseMotionEvents) != 0
	if m.Action == curses.MouseDrag && !wantsDrags {
		return nil
	}
	down := buttons[m.Button]
	if m.Action == curses.MouseRelease {
		down = tcell.ButtonNone
	}
	// A drag may leave the screen, and programs index their cells with the position.
	top, _, _ := s.term.Stdscr().ToScreen(0, 0)
	x := max(0, min(m.X, s.grid.width-1))
	y := max(0, min(m.Y-top, s.grid.height-1))
	return tcell.NewEventMouse(x, y, down, mod)
}

// resizeEvent also shows the cells at the new size, as tcell does.
func (s *screen) resizeEvent() tcell.Event {
	s.mu.Lock()
	// The size may be the old one again, after a smaller one has cut the window.
	s.grid.touchAll()
	callback := s.onResize
	s.mu.Unlock()
	s.Show()
	if callback != nil {
		callback()
	}
	return tcell.NewEventResize(s.Size())
}

func (s *screen) EnableMouse(flags ...tcell.MouseFlags) {
	var wanted tcell.MouseFlags
	for _, f := range flags {
		wanted |= f
	}
	if len(flags) == 0 {
		wanted = tcell.MouseMotionEvents
	}
	s.mu.Lock()
	s.mouseEvents = wanted
	s.mu.Unlock()
	_ = s.term.ReportMouse(wanted != 0)
	_ = s.term.ReportMotion(wanted&tcell.MouseMotionEvents != 0)
}

func (s *screen) DisableMouse() { s.EnableMouse(0) }

func (s *screen) EnablePaste() { _ = s.term.ReportPaste(true) }

func (s *screen) DisablePaste() { _ = s.term.ReportPaste(false) }

func (s *screen) EnableFocus() { _ = s.term.ReportFocus(true) }

func (s *screen) DisableFocus() { _ = s.term.ReportFocus(false) }

func (s *screen) HasMouse() bool { return s.term.HasKey(curses.KeyMouse) }

// HasKey is defined to be true for every key.
func (s *screen) HasKey(tcell.Key) bool { return true }
