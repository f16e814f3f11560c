package input

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/purecurses/curses/internal/terminfo"
)

// Longer sequences and pastes are dropped whole.
const (
	maxSequence = 4 << 10
	maxPaste    = 16 << 20
)

const pasteEnd = "\x1b[201~"

// A decoder turns bytes into events, however they are split.
type decoder struct {
	keymap *keymap
	utf8   bool
	held   []byte // the start of something

	pasting  bool
	paste    []byte
	dropping bool // the paste or the held sequence has passed its limit
}

func newDecoder(e *terminfo.Entry, utf8 bool) *decoder {
	return &decoder{keymap: newKeymap(e), utf8: utf8}
}

// feed decodes as much as it can without guessing.
func (d *decoder) feed(p []byte, emit func(Event)) {
	d.held = append(d.held, p...)
	d.drain(false, emit)
}

// expire decodes the held bytes as if no more will come.
func (d *decoder) expire(emit func(Event)) {
	if d.drain(true, emit); d.pasting {
		d.feed([]byte(pasteEnd), emit)
	}
}

// inBulk reports whether what is being read is too long for a key.
func (d *decoder) inBulk() bool { return d.pasting || d.dropping || len(d.held) > 64 }

// A wait says what the held bytes are waiting for.
type wait int

const (
	forNothing   wait = iota
	forEscape         // they are keys in their own right, if nothing follows soon
	forTheirRest      // they are only good as part of something longer
	forPasteEnd
)

func (d *decoder) waiting() wait {
	switch {
	case d.pasting:
		return forPasteEnd
	case len(d.held) == 0:
		return forNothing
	case len(d.held) <= 2 && d.held[0] < utf8.RuneSelf:
		return forEscape
	}
	return forTheirRest
}

func (d *decoder) drain(final bool, emit func(Event)) {
	rest := d.held
	for len(rest) > 0 {
		var (
			e    Event
			size int
		)
		if d.pasting {
			e, size = d.takePaste(rest)
		} else if e, size = d.next(rest, final); size != incomplete {
			if d.dropping || size > maxSequence {
				e, d.dropping = ignored, false
			}
			if e.Key == Paste {
				e, d.pasting = ignored, true
			}
		}
		if size == incomplete {
			break
		}
		if rest = rest[size:]; e.Key != nothing {
			emit(e)
		}
	}
	if len(rest) > maxSequence { // its opener and last byte are enough to find its end
		rest, d.dropping = append(rest[:5], rest[len(rest)-1]), true
	}
	d.held = append(d.held[:0], rest...)
}

// next decodes the first event of b.
func (d *decoder) next(b []byte, final bool) (Event, int) {
	key, size, open := d.keymap.match(b)
	switch {
	case open && !final:
		return key, incomplete
	case size > 0:
		return key, size
	case b[0] != Escape:
		return d.character(b, final)
	}
	e, size := parseSequence(b)
	switch {
	case size > 0, size == incomplete && !final:
		return e, size
	case size == incomplete && len(b) > 2:
		return ignored, len(b)
	case len(b) == 1 || b[1] == Escape:
		return Typed(Escape), 1
	}
	if e, size = d.next(b[1:], final); size == incomplete {
		return e, incomplete
	}
	e.Mod, e.Escaped = e.Mod|Alt, true
	return e, 1 + size
}

func (d *decoder) character(b []byte, final bool) (Event, int) {
	switch {
	case b[0] == '\r':
		return Typed(Enter), 1
	case b[0] == 0x7f:
		return Typed(Backspace), 1
	case !d.utf8:
		return Typed(rune(b[0])), 1
	case !utf8.FullRune(b) && !final:
		return Event{}, incomplete
	}
	r, size := utf8.DecodeRune(b)
	return Typed(r), size
}

// takePaste adds b to the paste, up to the end marker or what may be its start.
func (d *decoder) takePaste(b []byte) (Event, int) {
	text, _, ended := bytes.Cut(b, []byte(pasteEnd))
	if !ended {
		if text = b[:max(len(b)-len(pasteEnd), 0)]; len(text) == 0 {
			return ignored, incomplete
		}
	}
	if d.dropping = d.dropping || len(d.paste)+len(text) > maxPaste; d.dropping {
		d.paste = nil
	} else {
		d.paste = append(d.paste, text...)
	}
	if !ended {
		return ignored, len(text)
	}
	e := ignored
	if !d.dropping { // terminals send a line break as CR
		e = Event{Key: Paste, Curses: Paste, Text: strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(d.paste))}
	}
	d.pasting, d.paste, d.dropping = false, nil, false
	return e, len(text) + len(pasteEnd)
}

// reset forgets everything that is half read.
func (d *decoder) reset() { *d = decoder{keymap: d.keymap, utf8: d.utf8} }
