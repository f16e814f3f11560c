package render

// Modes is a set of terminal modes.
type Modes uint8

const (
	FullScreen Modes = 1 << iota // the alternate screen, and the keys as the entry lists them
	HiddenCursor
	LoudCursor
	MouseReports
	PasteReports
	ThemeReports
)

type modeState struct {
	sent      Modes
	confirmed Modes // as of the last write that succeeded
	doubted   Modes // a failed write may have left these either way
}

func (m *modeState) written(ok bool) {
	if !ok {
		m.doubted |= m.sent | m.confirmed
		return
	}
	m.confirmed = m.sent
}

// switches returns what turns one mode on and off, or nothing.
func (r *Renderer) switches(m Modes) (on, off string) {
	text := r.entry.Text
	switch {
	case m == FullScreen && r.charset != nil:
		return text("smcup") + text("smkx") + text("enacs"), text("rmkx") + text("rmcup")
	case m == FullScreen:
		return text("smcup") + text("smkx"), text("rmkx") + text("rmcup")
	case m == HiddenCursor:
		return text("civis"), text("cnorm")
	case m == LoudCursor:
		return text("cvvis"), text("cnorm")
	case !r.ansi:
		return "", ""
	case m == MouseReports: // buttons, dragging, and the form without a limit on columns
		return "\x1b[?1000h\x1b[?1002h\x1b[?1006h", "\x1b[?1006l\x1b[?1002l\x1b[?1000l"
	case m == PasteReports:
		return "\x1b[?2004h", "\x1b[?2004l"
	}
	return "\x1b[?2031h", "\x1b[?2031l"
}

// Has reports whether a mode can be turned on and off.
func (r *Renderer) Has(m Modes) bool {
	on, off := r.switches(m)
	return on != "" && off != ""
}

// SetModes turns on exactly these modes.
func (r *Renderer) SetModes(want Modes) {
	changing := want ^ r.modes.sent | r.modes.doubted
	if changing == 0 {
		return
	}
	if want != 0 {
		r.undoHalfWrite()
	}
	for m := ThemeReports; m != 0; m >>= 1 {
		if _, off := r.switches(m); changing&^want&m != 0 {
			r.send(off)
		}
	}
	for m := FullScreen; m <= ThemeReports; m <<= 1 {
		if on, _ := r.switches(m); changing&want&m != 0 {
			r.send(on)
		}
	}
	r.modes.sent, r.modes.doubted = want, 0
}

// undoHalfWrite ends the modes that an update sets only for a moment, in case a
// failed write stopped within one.
func (r *Renderer) undoHalfWrite() {
	if r.modes.doubted == 0 {
		return
	}
	if r.send(r.wrapOn + r.insertOff); r.sync {
		r.send("\x1b[?2026l")
	}
}

// Leave undoes all that the renderer has set, except for the palette.
func (r *Renderer) Leave() {
	if r.modes.sent|r.modes.doubted == 0 {
		return
	}
	r.undoHalfWrite()
	r.setPen(plainPen)
	if r.painted || r.modes.doubted != 0 {
		if r.ansi && r.region != nil {
			r.send("\x1b[r") // the window may have grown since
		}
		// Without an alternate screen the shell's prompt goes here.
		r.y, r.x = unknown, unknown
		r.moveTo(r.lines-1, 0)
		r.send(r.eraseLine)
	}
	r.SetModes(0)
	r.painted = false
	r.Invalidate()
}

// Alerts reports whether the terminal can beep, and whether it can flash.
func (r *Renderer) Alerts() (beep, flash bool) { return r.entry.Has("bel"), r.entry.Has("flash") }

// Beep rings the bell.
func (r *Renderer) Beep() { r.send(r.entry.Text("bel")) }

// StartFlash flashes the screen. It reports whether that lasts until EndFlash.
func (r *Renderer) StartFlash() bool {
	on, off := r.entry.Halves("flash")
	r.send(on)
	return off != ""
}

// EndFlash ends what StartFlash began.
func (r *Renderer) EndFlash() {
	_, off := r.entry.Halves("flash")
	r.send(off)
}
