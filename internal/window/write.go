package window

import (
	"cmp"
	"strings"
	"unicode/utf8"
	"unsafe"
)

// Borrow returns the bytes of p as a string, for the time of one drawing call. A
// conversion would allocate for any text of more than 32 bytes. This is safe
// because cells and their table copy all that they keep.
func Borrow(p []byte) string { return unsafe.String(unsafe.SliceData(p), len(p)) }

// writerState is what a window remembers from one piece of a text to the next.
type writerState struct {
	unfinished    [utf8.UTFMax]byte // the start of a character
	unfinishedLen int

	// While the cursor's state is cursorReturned, these two tell where it was.
	returnedFrom      int
	stateBeforeReturn cursorState
}

// Write draws a piece of a stream, in which CR LF is a newline. It returns how
// many bytes it used.
func (w *Window) Write(p []byte) (n int, err error) { return w.addPiece(Borrow(p), w.addLines) }

// AddPrefix draws the first n bytes of s, or all if n is negative, up to a NUL. A
// character that is cut is drawn if the next call brings the rest of it.
func (w *Window) AddPrefix(s string, n int) error {
	if n >= 0 && n < len(s) {
		s = s[:n]
	}
	s, _, _ = strings.Cut(s, "\x00")
	if s != "" && utf8.RuneStart(s[0]) {
		w.writer.unfinishedLen = 0
	}
	_, err := w.addPiece(s, w.addPlain)
	return err
}

// addPlain is addText for text with no attributes of its own.
func (w *Window) addPlain(s string) (used int, err error) {
	pen := w.plainPen()
	return w.addText(s, &pen)
}

// addPiece draws a piece of a text with add. It completes the character that the
// last piece ended in, and holds back the one that this piece ends in. It returns
// how many bytes of s it used.
func (w *Window) addPiece(s string, add func(string) (int, error)) (used int, err error) {
	state := &w.writer
	if state.unfinishedLen > 0 {
		for used < len(s) && !utf8.RuneStart(s[used]) && !state.isComplete() {
			state.unfinished[state.unfinishedLen] = s[used]
			state.unfinishedLen++
			used++
		}
		if used == len(s) && !state.isComplete() {
			return used, nil
		}
		character := Borrow(state.unfinished[:state.unfinishedLen])
		state.unfinishedLen = 0
		_, err = w.addPlain(character)
		if err == ErrFull {
			return used, err
		}
	}

	end := endOfWholeRunes(s)
	size, failed := add(s[used:end])
	err = cmp.Or(failed, err)
	if used+size < end {
		return used + size, err
	}
	state.unfinishedLen = copy(state.unfinished[:], s[end:])
	return len(s), err
}

// isComplete reports whether more bytes could not change the unfinished character.
func (s *writerState) isComplete() bool { return utf8.FullRune(s.unfinished[:s.unfinishedLen]) }

// endOfWholeRunes returns the length of s without an unfinished character at its end.
func endOfWholeRunes(s string) int {
	for i := max(len(s)-utf8.UTFMax+1, 0); i < len(s); i++ {
		if !utf8.FullRuneInString(s[i:]) {
			return i
		}
	}
	return len(s)
}

// addLines is addText, except that a newline first undoes the carriage returns
// just before it. A return acts at once, so that a progress line needs no more.
func (w *Window) addLines(s string) (used int, err error) {
	for used < len(s) {
		switch {
		case s[used] == '\r':
			w.returnCursor()
			used++
			continue
		case s[used] == '\n' && w.cursorState == cursorReturned:
			w.x = w.writer.returnedFrom
			w.cursorState = w.writer.stateBeforeReturn
		}
		text, _, _ := strings.Cut(s[used:], "\r")
		size, failed := w.addPlain(text)
		used += size
		if failed == ErrFull {
			return used, failed
		}
		err = cmp.Or(err, failed)
	}
	return used, err
}

// returnCursor moves the cursor to the start of its line, and notes where it was.
func (w *Window) returnCursor() {
	if w.cursorState != cursorReturned {
		w.writer.returnedFrom = w.x
		w.writer.stateBeforeReturn = w.cursorState
	}
	w.x = 0
	w.cursorState = cursorReturned
}
