package form

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/purecurses/curses"
)

// A Form is a list of fields, one of which has the cursor (FORM). Make one with
// [New]. Its exported fields may be changed at any time.
type Form struct {
	// NoNewLineSkip stops [ReqNewLine] from going to the next field when the
	// cursor is at the start of a field or on its last line (O_NL_OVERLOAD off).
	NoNewLineSkip bool
	// NoBackspaceSkip stops [ReqDelPrev] from going to the previous field when
	// the cursor is at the start of a field (O_BS_OVERLOAD off).
	NoBackspaceSkip bool

	// Frame, unless nil, is a window around the one that the form is posted on
	// (set_form_win). The form does not draw on it, but takes clicks in it.
	Frame *curses.Window

	// OnEnterField and OnEnterPage are called when the form is posted, and after
	// the field or page has changed (set_field_init, set_form_init). OnLeaveField
	// and OnLeavePage are called before that changes, and before the form is
	// unposted (set_field_term, set_form_term).
	//
	// A hook may read the form and change its fields. Requests and other calls
	// that move the cursor return [ErrInHook].
	OnEnterField, OnLeaveField func(*Form)
	OnEnterPage, OnLeavePage   func(*Form)

	fields []*Field
	pages  [][]*Field
	pageOf map[*Field]int
	page   int
	window *curses.Window // nil unless the form is posted

	current   *Field
	unfocused bool // the current field was left by SetCurrent(nil)
	y, x      int  // the cursor in the current field's buffer
	edited    bool // the current field was edited since it was last validated
	overlay   bool // typing replaces characters rather than inserting
	inHook    bool

	typed   position // of the character that the last request typed, if it did
	atEdge  bool     // the last request put off scrolling, for StayAtEdge
	pastEnd bool     // the cursor would be past the last column, if it could go there
	pasting bool
}

// A position is a cell of a field's buffer.
type position struct {
	field *Field
	y, x  int
}

var errNoFields = fmt.Errorf("%w: form has no fields", curses.ErrInvalid)

// New returns a form of one or more fields (new_form). The user visits them in
// this order, starting with the first that is neither hidden nor inactive.
func New(fields ...*Field) (*Form, error) {
	if len(fields) == 0 {
		return nil, errNoFields
	}
	seen := make(map[*Field]bool, len(fields))
	for i, field := range fields {
		switch {
		case field == nil:
			return nil, fmt.Errorf("%w at index %d", errNilField, i)
		case seen[field]:
			return nil, fmt.Errorf("%w: field at index %d is in the form twice", curses.ErrInvalid, i)
		}
		seen[field] = true
	}
	f := &Form{fields: slices.Clone(fields)}
	if err := f.adopt(f.fields); err != nil {
		return nil, err
	}
	f.paginate()
	f.current = f.firstField()
	return f, nil
}

// Fields returns a copy of the list of fields (form_fields, field_count).
func (f *Form) Fields() []*Field {
	if f == nil {
		return nil
	}
	return slices.Clone(f.fields)
}

// Size returns the smallest window that holds all fields (scale_form).
func (f *Form) Size() (lines, cols int) {
	if f == nil {
		return 0, 0
	}
	for _, field := range f.fields {
		place := field.wanted()
		lines = max(lines, place.y+place.lines)
		cols = max(cols, place.x+place.cols)
	}
	return lines, cols
}

// Post erases w and draws the form on it (set_form_sub, post_form). It returns
// [curses.ErrRange] if w is too small. The form never refreshes w. If w is
// derived from another window, a refresh of either shows the form and its cursor.
func (f *Form) Post(w *curses.Window) error {
	switch {
	case f == nil || len(f.fields) == 0:
		return errNoFields
	case f.window != nil:
		return ErrPosted
	case w == nil:
		return fmt.Errorf("%w: nil window", curses.ErrInvalid)
	case isClosed(w):
		return curses.ErrClosed
	}
	for _, field := range f.fields {
		if field.form != nil {
			return fmt.Errorf("%w: field at %d, %d is in another form", ErrPosted, field.Y, field.X)
		}
		trial := *field
		trial.measureOn(w)
		if err := cmp.Or(trial.check(), checkRoom(w, trial.wanted())); err != nil {
			return err
		}
	}

	f.window = w
	for _, field := range f.fields {
		field.form = f
		field.measureOn(w)
		field.adopt()
	}
	f.paginate()
	f.page = f.pageOf[f.current]
	if !f.current.selectable() {
		f.setCurrent(f.firstField())
	}
	f.drawPage()
	f.enter(f.current)
	f.call(f.OnEnterPage)
	f.call(f.OnEnterField)
	f.draw()
	return nil
}

// Unpost erases the form's window, and takes the form off it (unpost_form). The
// fields keep their text, and the form may be posted again on any window.
func (f *Form) Unpost() error {
	if err := f.checkState(); err != nil {
		return err
	}
	if !f.unfocused {
		f.call(f.OnLeaveField)
	}
	f.call(f.OnLeavePage)
	f.window.Erase()
	f.window.SyncUp()
	f.window = nil
	for _, field := range f.fields {
		field.form = nil
	}
	return nil
}

// checkState returns an error unless the form is posted and outside its hooks.
func (f *Form) checkState() error {
	switch {
	case f == nil || f.window == nil:
		return ErrNotPosted
	case f.inHook:
		return ErrInHook
	}
	return nil
}

// isClosed reports whether the screen of w is closed.
func isClosed(w *curses.Window) bool {
	lines, _ := w.Size()
	return lines == 0
}

// run carries out a request. It takes over the program's changes first, and
// draws the outcome last. Fields on other pages are not looked at, so that they
// cost nothing until their page shows.
func (f *Form) run(request func() error) error {
	if err := f.checkState(); err != nil {
		return err
	}
	if err := f.adopt(f.listed()); err != nil {
		return err
	}
	f.drawChanged()
	defer f.draw()
	return request()
}

// adopt takes over the exported values of all these fields, or of none.
func (f *Form) adopt(fields []*Field) error {
	if f.window != nil && isClosed(f.window) {
		return curses.ErrClosed
	}
	for _, field := range fields {
		if err := field.check(); err != nil {
			return err
		}
		// A field that a shrinking window has cut off is no error.
		if f.window != nil && field.wanted() != field.place {
			if err := checkRoom(f.window, field.wanted()); err != nil {
				return err
			}
		}
	}
	for _, field := range fields {
		field.adopt()
	}
	return nil
}

func checkRoom(w *curses.Window, place rect) error {
	lines, cols := w.Size()
	if place.y+place.lines > lines || place.x+place.cols > cols {
		return fmt.Errorf("%w: field of %d by %d at %d, %d does not fit in a window of %d by %d",
			curses.ErrRange, place.lines, place.cols, place.y, place.x, lines, cols)
	}
	return nil
}

// call runs a hook, which may be nil, or other code of the program's.
func (f *Form) call(hook func(*Form)) {
	if hook == nil {
		return
	}
	f.inHook = true
	defer func() { f.inHook = false }()
	hook(f)
}
