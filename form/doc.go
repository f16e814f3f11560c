// Package form lets the user fill in fields on a window. It is libformw in Go:
// the same requests give the same picture, cursor and text, apart from the
// differences listed below.
//
// Describe each [Field] with a struct literal, post the form, which draws it on a
// window, and hand it events:
//
//	name := &form.Field{X: 6, Cols: 20, Back: curses.AttrUnderline}
//	f, err := form.New(form.Label(0, 0, "Name:"), name)
//	…
//	err = f.Post(window)
//	…
//	for {
//		key, err := window.GetCh()
//		if err != nil || key == curses.KeyEnter {
//			return name.Text(), err
//		}
//		f.Handle(screen.LastEvent())
//	}
//
// [Form.Handle] binds the usual keys, pastes and the mouse. A program with keys
// of its own calls [Form.Do] and [Form.Type], which are form_driver. A form and
// its fields are for one goroutine at a time.
//
// For a password, set [Field.Mask]. A long form is best split into pages, of which
// one shows at a time ([Field.NewPage]), since each request looks at all fields of
// the page for changes.
//
// # Text
//
// A field holds a grid of cells, of which a rectangle shows. The view follows
// the cursor, and a growing field adds columns if it has one line, and else lines.
//
//	    ┌──────────┐                ┌──────────┐
//	a lo│ng line of│ text           │Lines that│
//	    └──────────┘                │show, and │
//	                                └──────────┘
//	                                 Offscreen
//
// Text is UTF-8, and sizes count columns. A character with its marks, or an emoji
// sequence, is moved over, deleted and wrapped as one. A field holds at most
// 32767 lines or columns, and 2²² cells.
//
// # Validation
//
// A field's [Validator] is asked before the cursor leaves it, and keeps the cursor
// there by returning an error. [Func] makes one of a function, and [Alpha],
// [Alnum], [Integer], [Numeric], [Enum], [Regexp] and [IPv4] are C's field types.
// Call [Form.Validate] before accepting a form, since the user need not have
// visited every field.
//
// # Differences from ncurses
//
// Where ncurses 6.4 loses text, this package keeps it:
//
//   - What was typed is in [Field.Text] at once, and stays after [Form.Unpost].
//   - [ReqDelWord] keeps the rest of the line.
//   - Wrapping loses no character when the field grows for it, when a word fills
//     a whole line, or when it fails in overlay mode.
//   - A character that equals the field's Pad stays that character.
//   - [ReqNewLine] does not edit a read-only field, and no request edits one that
//     is hidden or inactive.
//   - Wide characters and marks are never split, dropped or put out of order, and
//     ReqEndField goes past all of them.
//   - [Field.SetText] reports text that it cuts, and takes newlines.
//   - A validator cuts nothing to make its rewritten text fit, and [Integer] keeps
//     a zero.
//   - [Numeric] keeps the digits of a number that a double cannot hold.
//
// Where ncurses contradicts its manual, hangs or refuses without need:
//
//   - A click validates the field that it leaves, and calls the hooks. One that is
//     not for the form is [ErrUnknown] rather than [ErrDenied].
//   - [Form.Handle] refuses a character that a [Filter] does not allow. It takes one
//     in a full line, if there is room in the lines below.
//   - A scrolled field is always drawn whole, never with lines left from before.
//   - [Alpha] and [Alnum] hold to their minimum exactly, a sign or point alone is
//     no number, [IPv4] takes no signs or blanks, and [Enum] prefers a whole
//     value to a longer one before it.
//   - Changed is set by every edit, and not by a validation that changes nothing.
//   - [ReqLeftField] and [ReqRightField] return when no field can be visited.
//   - The options, place and size of any field can change while it is posted,
//     those of the current field too.
package form
