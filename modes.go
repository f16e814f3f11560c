package curses

import "github.com/purecurses/curses/internal/render"

// A Visibility is how the cursor shows.
type Visibility int

// The visibilities, numbered as for curs_set.
const (
	CursorHidden Visibility = iota
	CursorNormal
	CursorVeryVisible
)

// CursSet sets how the cursor shows (curs_set).
func (s *Screen) CursSet(v Visibility) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if err := checkRange("visibility", int(v), int(CursorHidden), int(CursorVeryVisible)); err != nil {
		return err
	}
	mode := [...]render.Modes{render.HiddenCursor, 0, render.LoudCursor}[v]
	if mode != 0 && !s.renderer.Has(mode) {
		return fail(ErrUnsupported, "terminal %q has no cursor of visibility %d", s.color.name, v)
	}
	s.modes = s.modes&^(render.HiddenCursor|render.LoudCursor) | mode
	return s.send()
}

// SetRaw turns raw mode on or off (raw and cbreak). In raw mode Ctrl-C, Ctrl-Z,
// Ctrl-S and the like arrive as keys.
func (s *Screen) SetRaw(on bool) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if s.raw = on; s.away() {
		return nil
	}
	return s.setInputMode()
}

// ReportMouse sets whether buttons, the wheel and dragging arrive as [KeyMouse]
// (mousemask).
func (s *Screen) ReportMouse(on bool) error { return s.report(render.MouseReports, on, "the mouse") }

// ReportPaste sets whether pasted text arrives as one [KeyPaste], rather than as
// keys that a program might take for commands.
func (s *Screen) ReportPaste(on bool) error { return s.report(render.PasteReports, on, "pasting") }

func (s *Screen) report(mode render.Modes, on bool, what string) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	switch {
	case !on:
		s.modes &^= mode
	case !s.renderer.Has(mode):
		return fail(ErrUnsupported, "terminal %q cannot report %s", s.color.name, what)
	default:
		s.modes |= mode
	}
	return s.send()
}

// Beep rings the terminal's bell, or flashes if it has none (beep).
func (s *Screen) Beep() error { return s.oweAlert(false) }

// Flash flashes the screen, or rings the bell if it cannot (flash). It may take
// a tenth of a second.
func (s *Screen) Flash() error { return s.oweAlert(true) }

func (s *Screen) oweAlert(flash bool) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	canBeep, canFlash := s.renderer.Alerts()
	switch {
	case !canBeep && !canFlash:
		return fail(ErrUnsupported, "terminal %q can neither beep nor flash", s.color.name)
	case s.away(): // later it would mean nothing
	case canFlash && (flash || !canBeep):
		s.owed.flash = true
	default:
		s.owed.beep = true
	}
	return s.send()
}
