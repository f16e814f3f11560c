package input

import "unicode"

// A Form is the way in which a caller wants its input. With Shift-Left, Alt-x and a
// sequence that means nothing as examples:
//
//	Events       Shift+Left      Alt+x    (dropped)
//	Keys         Left            ESC x    (dropped)
//	Codes        KEY_SLEFT       ESC x    its characters
//	Characters   ESC [ 1 ; 2 D   ESC x    its characters
type Form uint8

const (
	Events Form = iota
	Keys
	Codes
	Characters
	// Bytes is Characters for a caller that goes on to split them, and so has no use
	// for waiting until a character is whole.
	Bytes
)

func (f Form) isLiteral() bool { return f == Characters || f == Bytes }

// hasEvent reports whether take has something to return. It drops what means
// nothing in the form.
func (q *Queue) hasEvent(form Form) bool {
	for !q.events.isEmpty() && form.drops(q.events.first()) {
		q.events.pop()
		q.readOnIfRoom()
	}
	return !q.events.isEmpty()
}

// drops reports whether e means nothing in the form.
func (f Form) drops(e Event) bool {
	switch {
	case e.Pushed:
		return false
	case e.Key == unknown:
		return f == Events || f == Keys
	}
	// A character with Meta, which is Command on a Mac, is a shortcut and types no text.
	isShortcut := e.Mod&Meta != 0 && unicode.IsGraphic(e.Key)
	return isShortcut && (f == Keys || f == Codes)
}

// take returns the first event, or as much of it as the form gives at one time.
func (q *Queue) take(form Form) Event {
	e := q.events.first()
	isFromTerminal := e.Bytes != "" && !e.Pushed
	switch {
	case isFromTerminal && (form.isLiteral() || e.Key == remainder):
		return q.takeCharacter()
	case form == Events:
		return q.events.pop()
	case e.Escaped:
		return q.takeEscape()
	case isFromTerminal && form == Codes && !q.hasCode(e):
		return q.takeCharacter()
	}
	q.events.pop()
	if e.numbered {
		e.Bytes = plainBytes(e.Curses)
	}
	if form == Codes && e.Listed != 0 {
		e.Curses = e.Listed
		e.Bytes = ""
	}
	return e
}

// hasCode reports whether e is one thing to C's getch. ncurses knows only listed
// keys, but with extended keys a terminal sends others than its entry lists.
func (q *Queue) hasCode(e Event) bool {
	isExtended := e.numbered || q.settings.ExtendedKeys && e.Key != unknown
	return e.Listed != 0 || IsReport(e.Key) || isExtended
}

// takeCharacter takes the first character from the bytes of the first event.
func (q *Queue) takeCharacter() Event {
	bytes := q.events.first().Bytes
	r, size := q.decoder.encoding.decode(bytes)
	if size == len(bytes) {
		q.events.pop()
	} else {
		q.events.replaceFirst(Event{Key: remainder, Bytes: bytes[size:]})
	}
	e := received(r)
	e.Bytes = bytes[:size]
	return e
}

// takeEscape takes the ESC that stands for Alt, and leaves the key.
func (q *Queue) takeEscape() Event {
	first := q.events.first()
	escape := first
	escape.Curses = Escape
	escape.Listed = 0
	escape.Bytes = plainBytes(Escape)

	first.Escaped = false
	switch {
	case first.numbered:
		first.Bytes = plainBytes(first.Curses)
	case first.Bytes != "":
		first.Bytes = first.Bytes[1:]
	}
	q.events.replaceFirst(first)
	return escape
}

// plainBytes returns a character in UTF-8, and nothing for another key.
func plainBytes(key rune) string {
	if key > unicode.MaxRune {
		return ""
	}
	return string(key)
}
