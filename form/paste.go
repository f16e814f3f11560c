package form

import (
	"slices"
	"strings"

	"github.com/clipperhouse/uax29/v2/graphemes"
)

// paste enters all of text in the current field, or none of it.
func (f *Form) paste(text string) error {
	field := f.current
	if f.unfocused || !field.editable() {
		return ErrDenied
	}
	b := field.buffer
	text = cleanPaste(text, b.oneLine)
	if text == "" || !allowsAll(field.Validator, strings.ReplaceAll(text, "\n", "")) {
		return ErrDenied
	}

	old := b.clone()
	y, x := f.y, f.x
	if f.replacesText() {
		clear(b.lines)
	}
	f.pasting = true
	full, fits := f.putPaste(text)
	f.pasting = false
	if !fits {
		*b = *old
		f.y, f.x = y, x
		return ErrDenied
	}
	b.tidy()
	f.endTyping()
	f.pastEnd = full
	f.noteEdit()
	return nil
}

// cleanPaste leaves no control in text but newlines, and for a field of one line
// not even those. Tabs and line breaks that cannot stay become spaces.
func cleanPaste(text string, oneLine bool) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n' && !oneLine:
			return r
		case r == '\n' || r == '\t':
			return ' '
		case !printable(r):
			return -1
		}
		return r
	}, strings.TrimRight(text, "\r\n"))
}

// putPaste is putAll that sets aside the text after the cursor where it can. Otherwise
// each character or word of the paste would move all of that.
func (f *Form) putPaste(text string) (full, fits bool) {
	field := f.current
	b := field.buffer
	switch {
	case f.overlay:
	case b.oneLine:
		return f.putBeforeRestOfLine(text)
	case field.Grow && field.Max == 0 && field.measure(text) > b.width:
		return f.putBeforeLinesBelow(text)
	}
	return f.putAll(text)
}

func (f *Form) putBeforeRestOfLine(text string) (full, fits bool) {
	rest := slices.Clone(f.line().from(f.x)).trimmed()
	f.setLine(f.line().before(f.x))
	full, fits = f.putAll(text)
	if !fits || len(rest) == 0 {
		return full, fits
	}
	return false, !full && f.putInOneLine(rest, false)
}

// putBeforeLinesBelow gives the paste new lines. Those below move down as they are.
func (f *Form) putBeforeLinesBelow(text string) (full, fits bool) {
	b := f.current.buffer
	below := slices.Clone(b.lines[f.y+1 : max(b.used(), f.y+1)])
	clear(b.lines[f.y+1:])
	full, fits = f.putAll(text)
	if !fits {
		return false, false
	}
	y := max(b.used(), f.y+1)
	for len(b.lines) < y+len(below) {
		if !f.grow() {
			return false, false
		}
	}
	copy(b.lines[y:], below)
	return full, true
}

// putAll enters text character by character. It reports whether the last one went into
// the field's last cell, and whether all had room.
func (f *Form) putAll(text string) (full, fits bool) {
	chars := graphemes.FromString(text)
	for chars.Next() {
		char := chars.Value()
		switch {
		case full:
			return false, false
		case char == "\n":
			if !f.newLine() {
				return false, false
			}
		case f.current.measure(char) == 0:
			// An invisible character that is no part of another is left out.
		case f.putAnyhow(char):
			full = !f.nextChar()
		default:
			return false, false
		}
	}
	return full, true
}
