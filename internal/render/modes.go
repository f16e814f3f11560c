package render

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/purecurses/curses/internal/quirks"
)

// Modes is a set of terminal modes. They are turned on in the order below, and
// off in the reverse order.
type Modes uint16

const (
	// Drawing is on for as long as the screen has the terminal. Unless the screen is
	// inline, it selects the alternate screen.
	Drawing Modes = 1 << iota
	// Keypad has the terminal send its keys as the entry lists them.
	Keypad
	HiddenCursor
	VeryVisibleCursor
	// ShapedCursor gives the cursor the shape of SetCursorShape.
	ShapedCursor
	MouseReports
	// MouseMotion adds motion with no button to MouseReports.
	MouseMotion
	PasteReports
	ThemeReports
	FocusReports
	// ExtendedKeys has the terminal tell apart keys that send the same bytes otherwise.
	ExtendedKeys
	// SavedTitle keeps the window's title on the terminal's stack of titles.
	SavedTitle
	// OwnTitle gives the window the title of SetTitle.
	OwnTitle

	lastMode = OwnTitle
)

const (
	// A change of one mode in either of these groups may end the others.
	cursorModes = HiddenCursor | VeryVisibleCursor | ShapedCursor
	mouseModes  = MouseReports | MouseMotion

	// These push on a stack of the terminal's, so they must not be turned on twice.
	// Drawing does so in xterm's entry, which saves the title with the screen.
	stackedModes = Drawing | ExtendedKeys | SavedTitle
)

// modeState is what the renderer knows of the terminal's modes.
type modeState struct {
	sent      Modes
	confirmed Modes // as of the last write that succeeded
	doubted   Modes // a failed write may have left these either way
	outdated  Modes // these have a new value to send

	cursorShape int
	title       string
	// endKeys undoes what ExtendedKeys has sent, whatever has been learned since.
	endKeys string
}

// modeSequences returns what turns one mode on and off, or nothing.
func (r *Renderer) modeSequences(m Modes) (on, off string) {
	text := r.entry.Text
	switch m {
	case Drawing:
		return r.drawingSequences()
	case Keypad:
		return withoutApplicationKeypad(text("smkx"), r.ansi), text("rmkx")
	case HiddenCursor:
		return text("civis"), text("cnorm")
	case VeryVisibleCursor:
		return text("cvvis"), text("cnorm")
	}
	if !r.ansi {
		return "", ""
	}
	switch m {
	case MouseReports: // buttons, dragging, and the form without a limit on columns
		return "\x1b[?1000h\x1b[?1002h\x1b[?1006h", "\x1b[?1006l\x1b[?1002l\x1b[?1000l"
	case MouseMotion:
		return "\x1b[?1003h", "\x1b[?1003l"
	case PasteReports:
		return "\x1b[?2004h", "\x1b[?2004l"
	case ThemeReports:
		return "\x1b[?2031h", "\x1b[?2031l"
	}
	if !r.traits.Has(quirks.Extensions) {
		return "", ""
	}
	switch m {
	case FocusReports:
		return "\x1b[?1004h", "\x1b[?1004l"
	case ShapedCursor:
		// Shape 0 is the user's own, except that xterm makes it blink until cnorm.
		return "\x1b[" + strconv.Itoa(r.modes.cursorShape) + " q", "\x1b[0 q" + text("cnorm")
	case SavedTitle:
		return "\x1b[22;2t", "\x1b[23;2t"
	case OwnTitle:
		// Where there is no stack, an empty title at least ends ours.
		return "\x1b]2;" + r.modes.title + "\a", "\x1b]2;\a"
	}
	return r.extendedKeySequences()
}

func (r *Renderer) drawingSequences() (on, off string) {
	if !r.inline {
		on = r.entry.Text("smcup")
		off = r.entry.Text("rmcup")
	}
	if r.charset != nil {
		on += r.entry.Text("enacs")
	}
	return on, off
}

// withoutApplicationKeypad leaves the numeric keypad as it is. In application mode
// PuTTY sends F2 for /, and others send digits for the keypad's arrows.
func withoutApplicationKeypad(smkx string, ansi bool) string {
	if !ansi {
		return smkx
	}
	return strings.Replace(smkx, "\x1b=", "", 1)
}

// extendedKeySequences asks for kitty's protocol, and for level 2 of xterm's
// modifyOtherKeys unless kitty's is known to be there. A terminal that has both uses
// kitty's. Its flags are 1, to tell keys apart, and 4, to add the shifted character
// and the Latin one, without which Ctrl-C is lost on a Cyrillic keyboard.
func (r *Renderer) extendedKeySequences() (on, off string) {
	if r.traits.Has(quirks.KittyKeys) {
		return "\x1b[>5u", "\x1b[<u"
	}
	return "\x1b[>4;2m\x1b[>5u", "\x1b[<u\x1b[>4m"
}

// Has reports whether a mode can be turned on and off.
func (r *Renderer) Has(m Modes) bool {
	on, off := r.modeSequences(m)
	return on != "" && off != ""
}

// SetCursorShape sets the shape for ShapedCursor, as DECSCUSR numbers them.
func (r *Renderer) SetCursorShape(shape int) {
	if shape != r.modes.cursorShape {
		r.modes.cursorShape = shape
		r.modes.outdated |= ShapedCursor
	}
}

// SetTitle sets the text for OwnTitle. It is in the terminal's charset, and has no controls.
func (r *Renderer) SetTitle(title string) {
	if title != r.modes.title {
		r.modes.title = title
		r.modes.outdated |= OwnTitle
	}
}

// InModes reports whether SetModes would send nothing.
func (r *Renderer) InModes(want Modes) bool {
	return want == r.modes.sent && r.modes.doubted|r.modes.outdated&want == 0
}

// SetModes turns on exactly these modes.
func (r *Renderer) SetModes(want Modes) {
	if r.InModes(want) {
		return
	}
	if want != 0 {
		r.undoHalfWrite()
	}
	changing := want ^ r.modes.sent | r.modes.doubted
	turnOff := changing&^want | r.modes.doubted&stackedModes
	turnOn := (changing | r.modes.outdated) & want
	for _, group := range [...]Modes{cursorModes, mouseModes} {
		if changing&group != 0 {
			turnOn |= want & group
		}
	}
	for m := lastMode; m != 0; m >>= 1 {
		if turnOff&m != 0 {
			r.turnOff(m)
		}
	}
	for m := Drawing; m <= lastMode; m <<= 1 {
		if turnOn&m != 0 {
			r.turnOn(m)
		}
	}
	r.modes.sent = want
	r.modes.doubted = 0
	r.modes.outdated = 0
	if r.inline && changing&HiddenCursor != 0 && r.drawnLines > 0 && !r.invalid {
		r.placeCursor()
	}
}

func (r *Renderer) turnOn(m Modes) {
	on, off := r.modeSequences(m)
	if m == ExtendedKeys {
		r.modes.endKeys = off
		r.sendKeyProtocol(on)
		return
	}
	r.send(on)
}

func (r *Renderer) turnOff(m Modes) {
	_, off := r.modeSequences(m)
	if m == ExtendedKeys {
		r.sendKeyProtocol(cmp.Or(r.modes.endKeys, off))
		return
	}
	r.send(off)
}

// sendKeyProtocol guards against terminals that overlook the > or < in these
// sequences, and so restore the cursor or set attributes.
func (r *Renderer) sendKeyProtocol(sequence string) {
	if sequence == "" || r.traits.Has(quirks.KittyKeys) {
		r.send(sequence)
		return
	}
	r.sendGuarded(sequence)
}

// undoHalfWrite ends what a failed write may have left half done.
func (r *Renderer) undoHalfWrite() {
	if r.modes.doubted == 0 {
		return
	}
	r.undoHalfFrame()
	if r.traits.Has(quirks.Sync) {
		r.send(endSync)
	}
}

// Leave undoes all that the renderer has set, except for the palette. It returns
// the modes that may have been on.
func (r *Renderer) Leave() Modes {
	had := r.modes.sent | r.modes.doubted
	if had == 0 {
		return 0
	}
	r.undoHalfWrite()
	r.endDrawing()
	r.SetModes(0)
	r.Invalidate()
	return had
}
