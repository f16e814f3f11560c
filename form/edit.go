package form

import "slices"

// This file carries out the requests that edit the current field. A function
// that reports false has changed neither the text nor the cursor.

// edit carries out an editing request, or the move that it stands for.
func (f *Form) edit(r Request) error {
	atStart := f.y == 0 && f.x == 0
	switch {
	case r == ReqDelPrev && atStart && !f.NoBackspaceSkip:
		return f.do(ReqPrevField)
	case r == ReqNewLine && atStart && !f.NoNewLineSkip:
		return f.do(ReqNextField)
	case r == ReqNewLine && f.onFinalLine() && !f.NoNewLineSkip:
		if f.overlay && f.current.editable() {
			f.setLine(f.line().before(f.x))
			f.noteEdit()
		}
		return f.do(ReqNextField)
	case !f.current.editable() || !f.change(r):
		return ErrDenied
	}
	f.noteEdit()
	return nil
}

func (f *Form) noteEdit() {
	f.edited = true
	f.current.Changed = true
}

// onFinalLine reports whether no line can come after the cursor's.
func (f *Form) onFinalLine() bool {
	b := f.current.buffer
	return f.y == b.lastLine() && (b.oneLine || !f.current.canGrow())
}

func (f *Form) change(r Request) bool {
	b := f.current.buffer
	switch r {
	case ReqNewLine:
		return f.newLine()
	case ReqInsChar:
		return allows(f.current.Validator, ' ') && f.put(line{space}, false)
	case ReqInsLine:
		if !allows(f.current.Validator, ' ') || !f.openLine(f.y) {
			return false
		}
		f.x = 0
	case ReqDelChar:
		f.deleteChar()
	case ReqDelPrev:
		return f.deletePrevious()
	case ReqDelLine:
		f.deleteLine()
		f.x = 0
	case ReqDelWord:
		return f.deleteWord()
	case ReqClrEOL:
		f.setLine(f.line().before(f.x))
	case ReqClrEOF:
		f.setLine(f.line().before(f.x))
		clear(b.lines[f.y+1:])
	case ReqClrField:
		clear(b.lines)
		f.y, f.x = 0, 0
	}
	return true
}

// openLine inserts a blank line at y, which is the cursor's line or the next.
// That pushes out the last line, so the field must grow unless the last line is
// blank and below the cursor.
func (f *Form) openLine(y int) bool {
	b := f.current.buffer
	last := b.lastLine()
	hasRoom := f.y < last && b.lines[last].end() == 0
	if !hasRoom && !f.needLineBelow(last) {
		return false
	}
	copy(b.lines[y+1:], b.lines[y:])
	b.lines[y] = nil
	return true
}

// newLine ends the line at the cursor, and moves to the start of the next. In
// insert mode the rest of the line moves to a new one.
func (f *Form) newLine() bool {
	if f.overlay {
		if !f.needLineBelow(f.y) {
			return false
		}
	} else {
		if !f.openLine(f.y + 1) {
			return false
		}
		f.current.buffer.lines[f.y+1] = slices.Clone(f.line().from(f.x)).tidy()
	}
	f.setLine(f.line().before(f.x))
	return f.down(0)
}

func (f *Form) deleteChar() {
	l := f.line()
	f.setLine(l.remove(f.x, l.charEnd(f.x)))
}

func (f *Form) deleteLine() {
	b := f.current.buffer
	b.lines = append(slices.Delete(b.lines, f.y, f.y+1), nil)
}

// deletePrevious deletes the character before the cursor. At the start of a line
// it joins that line to the one above, if there is room.
func (f *Form) deletePrevious() bool {
	if f.left() {
		f.deleteChar()
		return true
	}
	if f.y == 0 || f.overlay {
		return false
	}
	b := f.current.buffer
	end := b.lines[f.y-1].end()
	if end+f.line().end() > b.width {
		return false
	}
	rest := f.line().tidy()
	f.deleteLine()
	switch {
	case end == b.width:
		// A full line has no break to delete, so its last character goes.
		f.up(end - 1)
		f.deleteChar()
	case len(rest) > 0:
		f.up(end)
		f.setLine(f.line().overwrite(end, rest))
	default:
		f.up(end)
	}
	return true
}

// deleteWord deletes the word under the cursor, and the blanks after it.
func (f *Form) deleteWord() bool {
	l := f.line()
	if l.at(f.x).blank() {
		return false
	}
	f.x = l.wordStart(f.x)
	l = l.trimmed()
	f.setLine(l.remove(f.x, l.skipBlanks(l.wordEnd(f.x))))
	return true
}

// deleteWordBefore deletes from the cursor back to the start of a word.
func (f *Form) deleteWordBefore() error {
	l := f.line()
	end := f.x
	if f.pastEnd && f.onLastCharacter() {
		end = l.charEnd(f.x)
	}
	if f.unfocused || !f.current.editable() || end == 0 {
		return ErrDenied
	}
	start := l.wordStart(l.before(end).end())
	f.setLine(l.remove(start, end))
	f.x = start
	f.endTyping()
	f.noteEdit()
	return nil
}
