package curses

import (
	"fmt"
	"time"

	"github.com/purecurses/curses/internal/input"
	"github.com/purecurses/curses/internal/render"
)

// Timeout sets how long GetCh waits before it returns [ErrTimeout] (wtimeout,
// nodelay, halfdelay). With 0 it does not wait, and with a negative duration, as
// at first, it waits for ever.
func (w *Window) Timeout(d time.Duration) {
	if w.lockState() {
		defer w.unlock()
		w.input.timeout = d
	}
}

// Delay returns what [Window.Timeout] has set (wgetdelay, is_nodelay).
func (w *Window) Delay() time.Duration {
	if !w.lockState() {
		return -1
	}
	defer w.unlock()
	return w.input.timeout
}

// Keypad sets whether the window's GetCh decodes the sequences of keys and reports
// (keypad). Unlike in C, it is on at first. When it is off, Up is Escape, '[' and
// 'A', and Backspace is the character that the terminal sends.
func (w *Window) Keypad(on bool) error {
	if !w.lockState() {
		return ErrClosed
	}
	defer w.unlock()
	w.input.keypad = on
	w.screen.setMode(render.Keypad, on)
	return w.screen.send()
}

// IsKeypad returns what [Window.Keypad] has set (is_keypad).
func (w *Window) IsKeypad() bool {
	if !w.lockState() {
		return false
	}
	defer w.unlock()
	return w.input.keypad
}

// SetEcho sets whether GetCh draws each character that is typed on its window (echo
// and noecho). Unlike in C, it is off at first.
func (s *Screen) SetEcho(on bool) {
	if s.lock() {
		defer s.mu.Unlock()
		s.input.echo = on
	}
}

// SetCooked sets whether GetCh waits for a whole line, which the user can correct as
// in [Window.GetLine], and then returns that key by key (nocbreak and cbreak). It is
// off at first, and has no effect in raw mode. A timeout keeps the line so far.
func (s *Screen) SetCooked(on bool) {
	if !s.lock() {
		return
	}
	defer s.mu.Unlock()
	s.input.cooked = on
}

// SetNewline sets whether the Enter key is read as a newline, as it is at first (nl
// and nonl). When it is off, GetCh gives '\r' for Enter and '\n' for Ctrl-J. An
// [Event] then has [KeyEnter] for the first and 'j' with [ModCtrl] for the second.
func (s *Screen) SetNewline(on bool) {
	if s.lock() {
		defer s.mu.Unlock()
		s.input.keepsCR = !on
	}
}

// EditChars returns the characters that erase one character and all of a line
// (erasechar and killchar). They are the tty's, or else DEL and Ctrl-U.
func (s *Screen) EditChars() (erase, kill Key) {
	if !s.lock() {
		return 0, 0
	}
	defer s.mu.Unlock()
	return s.input.erase, s.input.kill
}

// SetEscapeDelay is [WithEscapeDelay] for a screen that is open (set_escdelay).
func (s *Screen) SetEscapeDelay(d time.Duration) {
	s.configureInput(func(settings *input.Settings) { settings.EscapeDelay = max(d, 0) })
}

// EscapeDelay returns the delay that is in effect (get_escdelay).
func (s *Screen) EscapeDelay() time.Duration { return s.inputSettings().EscapeDelay }

// ReportPaste sets whether pasted text arrives as one [KeyPaste], rather than as
// keys that a program might take for commands.
func (s *Screen) ReportPaste(on bool) error { return s.report(render.PasteReports, on, "pasting") }

// ReportFocus sets whether [KeyFocusIn] and [KeyFocusOut] arrive when the terminal's
// window gains and loses the keyboard. A terminal that cannot tell sends neither.
func (s *Screen) ReportFocus(on bool) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	s.input.settings.Focus = on
	s.queue.Configure(s.input.settings)
	s.setMode(render.FocusReports, on)
	return s.send()
}

// SetExtendedKeys sets whether the terminal tells apart keys that otherwise send the
// same bytes: Shift-Enter and Enter, Ctrl-I and Tab, and in xterm Alt-a and 'á'. It
// uses kitty's keyboard protocol or xterm's modifyOtherKeys. A terminal that has
// neither goes on as before.
//
// The difference shows in an [Event]. GetCh gives the same keys either way, and
// outside raw mode Ctrl-C, Ctrl-Z and Ctrl-\ still raise their signals. For that the
// screen reads the terminal all the time, so keys that are typed ahead do not reach
// the next program.
func (s *Screen) SetExtendedKeys(on bool) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	on = on && s.renderer.Has(render.ExtendedKeys)
	s.input.settings.ExtendedKeys = on
	s.queue.Configure(s.input.settings)
	s.queue.Watch(on && s.device.IsTerminal())
	s.setMode(render.ExtendedKeys, on)
	return s.send()
}

// SetRaw turns raw mode on or off (raw and cbreak). In raw mode Ctrl-C, Ctrl-Z,
// Ctrl-S and the like arrive as keys.
func (s *Screen) SetRaw(on bool) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	s.life.raw = on
	if !s.life.holdsTerminal {
		return nil
	}
	return s.setInputMode()
}

func (s *Screen) setInputMode() error {
	if err := s.device.Take(s.life.raw); err != nil {
		return fmt.Errorf("curses: setting the terminal's modes: %w", err)
	}
	return nil
}

// ReportMouse sets whether buttons, the wheel and dragging arrive as [KeyMouse]
// (mousemask). Turning it off turns off [Screen.ReportMotion] too.
func (s *Screen) ReportMouse(on bool) error {
	if on {
		return s.report(render.MouseReports, true, "the mouse")
	}
	if !s.lock() {
		return ErrClosed
	}
	wasOn := s.output.modes&render.MouseReports != 0
	s.mu.Unlock()
	err := s.report(render.MouseReports|render.MouseMotion, false, "the mouse")
	if wasOn {
		s.queue.Fill() // a report that is left in the tty would reach the shell
	}
	return err
}

// ReportMotion sets whether the mouse also reports [MouseMove], when it moves with
// no button down (REPORT_MOUSE_POSITION). Turning it on turns on
// [Screen.ReportMouse] too.
func (s *Screen) ReportMotion(on bool) error {
	if on {
		if err := s.ReportMouse(true); err != nil {
			return err
		}
	}
	return s.report(render.MouseMotion, on, "the mouse")
}

// SetClickInterval sets how soon a release must follow a press on the same cell for
// the two to be a [MouseClick], and how soon the next click must follow for them to
// be a double or triple click (mouseinterval). The click comes in place of its
// presses and releases, once the interval has shown that no more follow. With 0, as
// at first, nothing is joined or held back. ncurses starts with 166 ms.
func (s *Screen) SetClickInterval(d time.Duration) {
	s.configureInput(func(settings *input.Settings) { settings.ClickInterval = max(d, 0) })
}

// ClickInterval returns what SetClickInterval has set (mouseinterval with -1).
func (s *Screen) ClickInterval() time.Duration { return s.inputSettings().ClickInterval }

// ReportTheme sets whether the terminal sends [KeyTheme] when it turns dark or
// light. One that does not know mode 2031 never does. Its colors have changed by
// then, so call [Screen.QueryColors] again if you use that.
func (s *Screen) ReportTheme(on bool) error { return s.report(render.ThemeReports, on, "its theme") }

func (s *Screen) report(mode render.Modes, on bool, what string) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if on && !s.renderer.Has(mode) {
		return fail(ErrUnsupported, "terminal %q cannot report %s", s.name, what)
	}
	s.setMode(mode, on)
	return s.send()
}

// configureInput changes the queue's settings, if the screen is open.
func (s *Screen) configureInput(change func(*input.Settings)) {
	if !s.lock() {
		return
	}
	defer s.mu.Unlock()
	change(&s.input.settings)
	s.queue.Configure(s.input.settings)
}

func (s *Screen) inputSettings() input.Settings {
	if !s.lock() {
		return input.Settings{}
	}
	defer s.mu.Unlock()
	return s.input.settings
}
