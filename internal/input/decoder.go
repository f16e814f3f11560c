package input

import (
	"bytes"
	"cmp"
	"unicode/utf8"
)

// maxSequence is the size past which a sequence is dropped whole.
const maxSequence = 4 << 10

// A decoder turns bytes into events, however they are split.
type decoder struct {
	keymap   *keymap
	encoding Encoding
	settings Settings

	held        []byte // the start of something
	tooLong     bool   // the held sequence has passed its limit, and has lost its middle
	afterString bool   // held starts with the ESC that ended a control string
	paste       *paste // nil outside a paste
}

// A wait says what the held bytes are waiting for.
type wait int

const (
	forNothing   wait = iota
	forEscape         // they are keys in their own right, if nothing follows soon
	forSequence       // they are only good as the start of a sequence
	forCharacter      // they are only good as the start of a character
	forPasteEnd
)

func (d *decoder) waiting() wait {
	// An ESC for Alt may stand before the one that starts a sequence.
	sequence := d.held
	if bytes.HasPrefix(sequence, []byte("\x1b\x1b")) {
		sequence = sequence[1:]
	}
	switch {
	case d.paste != nil:
		return forPasteEnd
	case len(d.held) == 0:
		return forNothing
	case d.afterString, len(sequence) > 2 && sequence[0] == Escape:
		return forSequence
	case d.held[len(d.held)-1] >= utf8.RuneSelf:
		return forCharacter
	}
	return forEscape
}

// inBulk reports whether what is being read is too long for a key or a reply.
func (d *decoder) inBulk() bool {
	return d.paste != nil || d.tooLong || len(d.held) > MaxDefinedSize
}

// feed decodes as much as it can without guessing.
func (d *decoder) feed(p []byte, emit func(Event)) {
	d.held = append(d.held, p...)
	d.decode(false, emit)
}

// expire decodes the held bytes as if no more will come.
func (d *decoder) expire(emit func(Event)) {
	d.decode(true, emit)
	if d.paste != nil {
		d.feed([]byte(pasteEnd), emit)
	}
}

// reset forgets everything that is half read.
func (d *decoder) reset() {
	*d = decoder{keymap: d.keymap, encoding: d.encoding, settings: d.settings}
}

// decode emits the events in the held bytes. If final is set, it waits for no more.
func (d *decoder) decode(final bool, emit func(Event)) {
	rest := d.held
	for len(rest) > 0 {
		e, size := d.step(rest, final)
		if size == incomplete {
			break
		}
		rest = rest[size:]
		if e.Key != nothing {
			emit(e)
		}
	}
	if len(rest) > maxSequence {
		// Its first bytes and its last are enough to find its end.
		const kept = 6
		rest = append(rest[:kept], rest[len(rest)-1])
		d.tooLong = true
	}
	d.held = append(d.held[:0], rest...)
}

// step takes the first thing from b, and notes what that means for the bytes after it.
func (d *decoder) step(b []byte, final bool) (Event, int) {
	switch {
	case d.paste != nil:
		return d.continuePaste(b)
	case d.afterString:
		return d.endString(b, final)
	}
	e, size := d.next(b, final)
	if size == incomplete {
		return e, incomplete
	}
	d.afterString = e.Key == report && startsString(b) && b[size-1] != '\a'
	switch {
	case d.tooLong || size > maxSequence:
		d.tooLong = false
		return Event{Key: nothing}, size
	case e.Key == Paste:
		d.paste = newPaste(b[:size])
		return Event{Key: nothing}, size
	}
	e.Bytes = string(b[:size])
	return e, size
}

// endString takes the ESC that has ended a control string. A backslash should follow
// it, but urxvt sends none, and the ESC may also start the next sequence.
func (d *decoder) endString(b []byte, final bool) (Event, int) {
	if len(b) == 1 && !final {
		return Event{}, incomplete
	}
	d.afterString = false
	size := 1
	switch {
	case len(b) == 1:
	case b[1] == '\\':
		size = 2
	case isOneOf(b[1], "[]"):
		return Event{Key: nothing}, 0
	}
	return Event{Key: terminator, Bytes: string(b[:size])}, size
}

// next decodes the first event of b, and changes nothing.
func (d *decoder) next(b []byte, final bool) (Event, int) {
	e, size := d.single(b, final)
	if size != notSequence {
		return e, size
	}
	if len(b) == 1 {
		return d.listed(Typed(Escape), b)
	}

	// An ESC that starts no sequence stands for Alt with the key after it.
	e, size = d.single(b[1:], final)
	if size == incomplete {
		return e, incomplete
	}
	isSpecialKey := isSpecial(e.Key) && e.Mod&Alt == 0
	if size == notSequence || b[1] == Escape && !isSpecialKey {
		return Typed(Escape), 1
	}
	e.Mod |= Alt
	e.Escaped = true
	return e, 1 + size
}

// single decodes one sequence or character. It returns notSequence for an ESC that
// starts no sequence.
func (d *decoder) single(b []byte, final bool) (Event, int) {
	e, size, open := d.keymap.match(b)
	switch {
	case open && !final:
		return Event{}, incomplete
	case size > 0:
		return d.listed(e, b[:size])
	case b[0] != Escape:
		return d.character(b, final)
	}
	if k, ok := d.editKeyAt(b); ok {
		e, _ = usualMeaning(k.usual)
		e.Listed = d.keymap.listed[k.usual]
		return d.unlessDisabled(e, b[:len(k.sent)])
	}
	e, size = parseSequence(b)
	switch {
	case size > 0:
		return d.parsed(e, b[:size])
	case size == notSequence, !final:
		return Event{}, size
	case len(b) > 2:
		return Event{Key: unknown}, len(b)
	}
	return Event{}, notSequence
}

func (d *decoder) character(b []byte, final bool) (Event, int) {
	if !final && !d.encoding.isWhole(b) {
		return Event{}, incomplete
	}
	r, size := d.encoding.decode(string(b[:min(len(b), utf8.UTFMax)]))
	isErase := r != 0 && r < ' ' && r == rune(d.settings.Erase)
	if r == del || isErase {
		return d.listed(Typed(Backspace), b[:size])
	}
	return d.listed(received(r), b[:size])
}

// parsed completes the event for a sequence that the keymap lacks as it stands.
func (d *decoder) parsed(e Event, sequence []byte) (Event, int) {
	isKey := e.Key >= 0 && !IsReport(e.Key)
	if !isKey && e.Key != unknown {
		return d.listed(e, sequence)
	}
	usual := withoutLocks(sequence)
	if meaning, ok := d.keymap.meanings[usual]; ok {
		e = meaning
	}
	e.Listed = d.keymap.listed[usual]
	return d.unlessDisabled(e, sequence)
}

// listed completes the event for a sequence from the keymap's list.
func (d *decoder) listed(e Event, sequence []byte) (Event, int) {
	e.Listed = d.keymap.listed[string(sequence)]
	return d.unlessDisabled(e, sequence)
}

// unlessDisabled returns the event for a sequence. If the program has undefined or
// disabled that key, it returns the first character instead.
func (d *decoder) unlessDisabled(e Event, sequence []byte) (Event, int) {
	if e.Key == nothing || d.keymap.disabled[cmp.Or(e.Listed, e.Curses)] {
		r, size := d.encoding.decode(string(sequence))
		return received(r), size
	}
	return e, len(sequence)
}
