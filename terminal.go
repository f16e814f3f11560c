package curses

import (
	"context"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/quirks"
	"github.com/purecurses/curses/internal/render"
	"github.com/purecurses/curses/internal/window"
)

// TermName returns the name of the terminal, as TERM or an option gave it (termname).
func (s *Screen) TermName() string {
	if s == nil {
		return ""
	}
	return s.name
}

// BaudRate returns the terminal's output speed in bits per second (baudrate).
// A pty has one too, most often 38400, which says nothing about its real speed.
// The result is 0 for a screen that is closed or has no tty, and on Windows.
func (s *Screen) BaudRate() int {
	if !s.lock() {
		return 0
	}
	defer s.mu.Unlock()
	return s.device.Speed()
}

// Resize tells the screen that its terminal has a new size (resizeterm). It
// resizes Stdscr, repaints, and queues [KeyResize]. A screen on a terminal file does
// this by itself. It does not wait long for a terminal that takes no output.
//
// Other windows stay as they are, except with [WithStretchedWindows]. So at KeyResize,
// place them anew and Touch them, to bring back what a smaller screen cut off.
func (s *Screen) Resize(lines, cols int) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if err := checkSize("screen", s.linesTaken(lines), cols, window.MaxCells); err != nil {
		return err
	}
	if s.device.HidesSize() { // This call stands in for the signal.
		s.size.ttyLines, s.size.ttyCols = lines, cols
	}
	s.inline.terminalLines = lines
	lines = s.linesTaken(lines)
	// An inline screen may be moved or cut even if its own size stays.
	if lines == s.layout.Wanted.Lines && cols == s.layout.Wanted.Cols && !s.isInline() {
		return nil
	}
	s.resize(lines, cols)
	s.queue.Resized()
	s.output.pending.update = true
	return s.sendWithoutStalling(context.Background())
}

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
	var mode render.Modes
	switch v {
	case CursorHidden:
		mode = render.HiddenCursor
	case CursorVeryVisible:
		mode = render.VeryVisibleCursor
	}
	if mode != 0 && !s.renderer.Has(mode) {
		return fail(ErrUnsupported, "terminal %q has no cursor of visibility %d", s.name, v)
	}
	s.setMode(render.HiddenCursor|render.VeryVisibleCursor, false)
	s.setMode(mode, true)
	return s.send()
}

// A CursorShape is what the cursor looks like while it shows.
type CursorShape int

// The shapes. CursorDefault is the one that the user has chosen in the terminal.
const (
	CursorDefault CursorShape = iota
	CursorBlinkingBlock
	CursorBlock
	CursorBlinkingUnderline
	CursorUnderline
	CursorBlinkingBar
	CursorBar
)

// SetCursorShape sets the shape of the cursor. A terminal without shapes keeps its
// own. Suspend and Close go back to [CursorDefault].
func (s *Screen) SetCursorShape(shape CursorShape) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if err := checkRange("cursor shape", int(shape), int(CursorDefault), int(CursorBar)); err != nil {
		return err
	}
	s.renderer.SetCursorShape(int(shape))
	s.setMode(render.ShapedCursor, shape != CursorDefault)
	return s.send()
}

// Beep rings the terminal's bell, or flashes if it has none (beep).
func (s *Screen) Beep() error { return s.alert(false) }

// Flash flashes the screen, or rings the bell if it cannot (flash). It may take
// a tenth of a second.
func (s *Screen) Flash() error { return s.alert(true) }

func (s *Screen) alert(preferFlash bool) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	canBeep, canFlash := s.renderer.Alerts()
	switch {
	case !canBeep && !canFlash:
		return fail(ErrUnsupported, "terminal %q can neither beep nor flash", s.name)
	case s.away():
		return nil // by the time of Resume it would mean nothing
	case canFlash && (preferFlash || !canBeep):
		s.output.pending.flash = true
	default:
		s.output.pending.beep = true
	}
	return s.send()
}

const (
	maxTitle = 2 << 10
	// maxClipboard keeps the sequence under the 1 MiB at which tmux drops one.
	maxClipboard = 512 << 10
)

// SetTitle sets the title of the terminal's window or tab. The old title comes back
// with "", and at Suspend and Close, if the terminal can save titles; otherwise the
// title is then cleared. On a terminal without a title it does nothing.
//
// It refuses a title that has a control character, is not UTF-8, or is over 2 KiB.
// It drops the characters that change the direction of text, with which a title could
// read as another.
func (s *Screen) SetTitle(title string) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if err := checkTitle(title); err != nil {
		return err
	}
	title = strings.Map(dropDirectionControl, title)
	s.renderer.SetTitle(s.encodeTitle(title))
	s.setMode(render.SavedTitle|render.OwnTitle, title != "")
	return s.send()
}

func checkTitle(title string) error {
	if len(title) > maxTitle {
		return fail(ErrTooLarge, "a title of %d bytes is past the limit of %d", len(title), maxTitle)
	}
	if !utf8.ValidString(title) {
		return fail(ErrInvalid, "title %.64q is not UTF-8", title)
	}
	for _, r := range title {
		if unicode.IsControl(r) {
			return fail(ErrInvalid, "title %.64q has the control character %U", title, r)
		}
	}
	return nil
}

func dropDirectionControl(r rune) rune {
	if unicode.Is(unicode.Bidi_Control, r) {
		return -1
	}
	return r
}

// encodeTitle spells a title in the terminal's charset. Outside UTF-8, the bytes of
// a character such as Ü would be controls that end the sequence.
func (s *Screen) encodeTitle(title string) string {
	charset := s.charset
	if s.traits.Has(quirks.PlainTitles) {
		const longest = 255
		charset = quirks.ASCII
		title = title[:min(len(title), longest)]
	}
	if charset == quirks.UTF8 {
		return title
	}
	var encoded strings.Builder
	for _, r := range title {
		b, ok := charset.Encode(r)
		if !ok {
			b = '?'
		}
		encoded.WriteByte(b)
	}
	return encoded.String()
}

// SetClipboard asks the terminal to put text on the user's clipboard, which also
// works over SSH. The text may have any bytes, up to 512 KiB. A terminal that lacks
// this, or whose user has turned it off, does nothing and does not tell.
func (s *Screen) SetClipboard(text string) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if len(text) > maxClipboard {
		return fail(ErrTooLarge, "%d bytes for the clipboard are past the limit of %d", len(text), maxClipboard)
	}
	s.output.pending.clipboard = &text
	return s.send()
}

// Send sends a sequence from [Terminfo.Expand] to the terminal as it is (putp,
// tputs). The screen cannot know what that does, so the next update repaints
// all cells but those of [Screen.LockRegion], and Close does not undo it. Inside
// Batch it waits, and while the screen is suspended it is dropped.
func (s *Screen) Send(sequence string) error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if sequence == "" {
		return nil
	}
	return s.sendRaw(sequence)
}

// maxRawPending bounds the program's own sequences that wait in a batch.
const maxRawPending = 1 << 20

// sendRaw sends a sequence of the program's own. The next update repaints everything.
func (s *Screen) sendRaw(sequence string) error {
	if len(s.output.pending.raw)+len(sequence) > maxRawPending {
		return fail(ErrTooLarge, "the sequences that wait to be sent are past the limit of %d bytes", maxRawPending)
	}
	if s.away() { // later it would mean something else
		return nil
	}
	s.output.pending.raw = append(s.output.pending.raw, sequence...)
	return s.send()
}
