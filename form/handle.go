package form

import "github.com/purecurses/curses"

// Handle carries out the usual meaning of an event. It returns [ErrUnknown] for
// one that has none, such as Escape or a resize, and else what [Form.Do] would.
//
//	a character           is typed, if the field's Filter allows it
//	a paste               goes into the field whole, or is denied
//	Tab, Shift-Tab        next and previous field
//	Enter                 new line, or from the last line the next field
//	Up, Down              up and down a line, or else a field
//	Left, Right           previous and next character, or choice of a Chooser
//	Ctrl-Left, Ctrl-Right previous and next word
//	Home, End             start and end of the line; also Ctrl-A, Ctrl-E
//	Ctrl-Home, Ctrl-End   start and end of the field
//	PageUp, PageDown      scroll the field, or else turn the page
//	Backspace, Delete     delete a character; also Ctrl-H, Ctrl-D
//	Ctrl-W                delete the word before the cursor
//	Ctrl-K, Ctrl-U        clear the rest of the line, and the whole field
//	Insert                switch between inserting and overlaying
//	the left button       moves the cursor to the character under it
//	the wheel             scrolls the current field
//
// The cursor cannot go past the last column of a field. Where typing, a paste, End or
// Right would have put it there, Backspace deletes the character in that column. It
// does so also if filling the field has just moved the cursor to the next one.
//
// The clicks of [curses.Screen.SetClickInterval] work as KEY_MOUSE does in C. One
// on a field goes to its start, and a double click then returns [ErrUnknown] for
// the program to act on. In the Frame, above or below the form, one click goes
// to the previous or next field, two turn the page, and three go to the first or
// last field. The mouse outside both windows is [ErrUnknown].
//
// To give a key another meaning, test for it before calling Handle. After
// [curses.Window.GetCh], pass [curses.Screen.LastEvent].
func (f *Form) Handle(e curses.Event) error {
	return f.run(func() error {
		switch {
		case e.Key == curses.KeyMouse:
			return f.handleMouse(e.Mouse)
		case e.Key == curses.KeyPaste:
			return f.paste(e.Text)
		case e.Mod == curses.ModCtrl:
			return f.handleCtrl(e.Key)
		case e.Mod&^curses.ModShift != 0:
			return ErrUnknown
		case e.Key == curses.KeyTab && e.Mod == curses.ModShift:
			return f.do(ReqPrevField)
		}
		return f.handleKey(e.Key)
	})
}

func (f *Form) handleKey(key curses.Key) error {
	switch key {
	case curses.KeyTab:
		return f.do(ReqNextField)
	case curses.KeyBackTab:
		return f.do(ReqPrevField)
	case curses.KeyEnter:
		return f.handleEnter()
	case curses.KeyUp:
		return f.doEither(f.y > 0, ReqUpChar, ReqUpField)
	case curses.KeyDown:
		return f.doEither(f.y+1 < f.current.buffer.used(), ReqDownChar, ReqDownField)
	case curses.KeyLeft:
		return f.doEither(hasChoices(f.current.Validator), ReqPrevChoice, ReqPrevChar)
	case curses.KeyRight:
		return f.handleRight()
	case curses.KeyHome:
		return f.do(ReqBegLine)
	case curses.KeyEnd:
		return f.goToEnd(ReqEndLine)
	case curses.KeyPageUp:
		return f.doEither(f.current.view.top > 0, ReqScrollPageUp, ReqPrevPage)
	case curses.KeyPageDown:
		return f.doEither(!f.current.buffer.oneLine && f.DataAhead(), ReqScrollPageDown, ReqNextPage)
	case curses.KeyBackspace:
		return f.handleBackspace()
	case curses.KeyDelete:
		return f.do(ReqDelChar)
	case curses.KeyInsert:
		return f.doEither(f.overlay, ReqInsertMode, ReqOverlayMode)
	}

	r := rune(key)
	if !printable(r) {
		return ErrUnknown
	}
	if _, joins := f.baseFor(r); !joins && !allows(f.current.Validator, r) {
		return ErrDenied
	}
	return f.typeRune(r, f.putAnyhow)
}

func (f *Form) handleCtrl(key curses.Key) error {
	switch key {
	case curses.KeyLeft:
		return f.do(ReqPrevWord)
	case curses.KeyRight:
		return f.do(ReqNextWord)
	case curses.KeyHome:
		return f.do(ReqBegField)
	case curses.KeyEnd:
		return f.goToEnd(ReqEndField)
	case 'a':
		return f.do(ReqBegLine)
	case 'e':
		return f.goToEnd(ReqEndLine)
	case 'h':
		return f.handleBackspace()
	case 'd':
		return f.do(ReqDelChar)
	case 'w':
		return f.deleteWordBefore()
	case 'k':
		return f.do(ReqClrEOL)
	case 'u':
		return f.do(ReqClrField)
	}
	return ErrUnknown
}

func (f *Form) handleRight() error {
	if hasChoices(f.current.Validator) {
		return f.do(ReqNextChoice)
	}
	err := f.do(ReqNextChar)
	f.pastEnd = err != nil && f.onLastCharacter()
	return err
}

// goToEnd carries out a request that moves past the end of some text.
func (f *Form) goToEnd(r Request) error {
	err := f.do(r)
	f.pastEnd = err == nil && f.onLastCharacter()
	return err
}

// onLastCharacter reports whether the cursor is on a character in the last column.
func (f *Form) onLastCharacter() bool {
	l := f.line()
	return !f.unfocused && !l.at(f.x).blank() && l.charEnd(f.x) == f.current.buffer.width
}

func (f *Form) handleBackspace() error {
	if !f.pastEnd {
		return f.do(ReqDelPrev)
	}
	filled := f.typed.field
	if filled == nil { // The cursor has stayed in the last column.
		return f.do(ReqDelChar)
	}
	skipped := filled != f.current
	if !filled.editable() || skipped && f.NoBackspaceSkip {
		return f.do(ReqDelPrev)
	}
	typed := f.typed
	if err := f.focus(filled); err != nil {
		return err
	}
	// A validator or a hook may have rewritten the text when the cursor left it.
	b := filled.buffer
	f.setCursor(min(typed.y, b.lastLine()), min(typed.x, b.width-1))
	return f.do(ReqDelChar)
}

// handleEnter is ReqNewLine, except that it clears nothing in overlay mode.
func (f *Form) handleEnter() error {
	switch {
	case f.onFinalLine() && !f.NoNewLineSkip:
		return f.do(ReqNextField)
	case f.overlay || !f.current.editable():
		return f.do(ReqNextLine)
	}
	return f.do(ReqNewLine)
}

// doEither carries out the first request if the condition holds, and else the
// second.
func (f *Form) doEither(condition bool, first, second Request) error {
	if condition {
		return f.do(first)
	}
	return f.do(second)
}
