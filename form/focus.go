package form

import (
	"fmt"

	"github.com/purecurses/curses"
)

// Current returns the field that has the cursor, or nil if none has
// (current_field).
func (f *Form) Current() *Field {
	if f == nil || f.unfocused {
		return nil
	}
	return f.current
}

// SetCurrent moves the cursor to the start of a field, on any page
// (set_current_field). In a posted form the field that is left must be valid.
//
// With nil, no field of a posted form has the cursor, and requests are denied
// until one is set or clicked (unfocus_current_field).
func (f *Form) SetCurrent(field *Field) error {
	switch {
	case field == nil:
		return f.run(f.unfocus)
	case !f.has(field):
		return fmt.Errorf("%w: field is not in the form", curses.ErrInvalid)
	case !field.selectable():
		return fmt.Errorf("%w: field is hidden or inactive", ErrDenied)
	case f.window == nil:
		f.setCurrent(field)
		f.page = f.pageOf[field]
		return nil
	}
	return f.run(func() error { return f.focus(field) })
}

// Page returns the number of the page that shows, from 0 (form_page).
func (f *Form) Page() int {
	if f == nil {
		return 0
	}
	return f.page
}

// SetPage shows a page, with the cursor in its first field (set_form_page). In
// a posted form the field that is left must be valid.
func (f *Form) SetPage(page int) error {
	switch {
	case f == nil || len(f.pages) == 0:
		return errNoFields
	case page < 0 || page >= len(f.pages):
		return fmt.Errorf("%w: page %d is outside [0, %d]", curses.ErrRange, page, len(f.pages)-1)
	case f.window == nil:
		f.page = page
		f.setCurrent(f.firstField())
		return nil
	}
	return f.run(func() error {
		if page == f.page {
			return nil
		}
		return f.turnTo(page, nil)
	})
}

// Validate checks every field that the user can visit, edited or not, as a
// program does before it accepts a form. At the first that is invalid it moves
// the cursor there, and returns [ErrInvalidField]. C has no such call.
func (f *Form) Validate() error {
	return f.run(func() error {
		if err := f.adopt(f.fields); err != nil {
			return err
		}
		if err := f.validateCurrent(); err != nil {
			return err
		}
		for _, field := range f.fields {
			if !field.selectable() {
				continue
			}
			if invalid := f.validate(field); invalid != nil {
				if err := f.focus(field); err != nil {
					return err
				}
				return invalid
			}
		}
		return nil
	})
}

// validate runs a field's validator.
func (f *Form) validate(field *Field) error {
	if field.Validator == nil || (field.buffer.used() == 0 && !field.CheckBlank) {
		return nil
	}
	var err error
	f.call(func(*Form) { err = field.Validator.Validate(field) })
	if err != nil {
		return invalidField{err}
	}
	return nil
}

// validateCurrent returns an error if the cursor may not leave the current field.
func (f *Form) validateCurrent() error {
	field := f.current
	if f.unfocused || (!f.edited && !field.CheckUnedited) {
		return nil
	}
	// The user could not correct a field that has become hidden or inactive.
	if field.selectable() {
		if err := f.validate(field); err != nil {
			return err
		}
	}
	f.edited = false

	// Linked fields are now out of date, and this one is not.
	field.buffer.version++
	field.drawn.version = field.buffer.version
	return nil
}

func (f *Form) paginate() {
	f.pages = nil
	f.pageOf = make(map[*Field]int, len(f.fields))
	for i, field := range f.fields {
		if i == 0 || field.NewPage {
			f.pages = append(f.pages, nil)
		}
		last := len(f.pages) - 1
		f.pages[last] = append(f.pages[last], field)
		f.pageOf[field] = last
	}
}

func (f *Form) has(field *Field) bool {
	if f == nil {
		return false
	}
	_, found := f.pageOf[field]
	return found
}

// focus makes any field of the form the current one, unless it is already.
func (f *Form) focus(field *Field) error {
	if field == f.Current() {
		return nil
	}
	if page := f.pageOf[field]; page != f.page {
		return f.turnTo(page, field)
	}
	return f.moveTo(func() *Field { return field })
}

func (f *Form) unfocus() error {
	if f.unfocused {
		return ErrDenied
	}
	f.leave()
	f.pastEnd = false
	return nil
}

// moveTo goes to a field of this page, which may be the current one. It calls
// pick only after the validator and the hook, which may hide or show fields.
func (f *Form) moveTo(pick func() *Field) error {
	if err := f.validateCurrent(); err != nil {
		return err
	}
	if !f.unfocused {
		f.call(f.OnLeaveField)
	}
	if field := pick(); field == f.Current() {
		f.rewind()
	} else {
		f.leave()
		f.enter(field)
	}
	f.call(f.OnEnterField)
	return nil
}

// turnTo goes to a field of a page, or with nil to its first. On the page that
// shows already it only validates and calls the hooks.
func (f *Form) turnTo(page int, field *Field) error {
	if err := f.adopt(f.pages[page]); err != nil {
		return err
	}
	if err := f.validateCurrent(); err != nil {
		return err
	}
	if !f.unfocused {
		f.call(f.OnLeaveField)
	}
	f.call(f.OnLeavePage)
	if page != f.page {
		f.page = page
		if field == nil {
			field = f.firstField()
		}
		f.unfocused = true
		f.drawPage()
		f.enter(field)
	}
	f.call(f.OnEnterPage)
	f.call(f.OnEnterField)
	return nil
}

// leave draws the current field as it looks without the cursor. It stays
// scrolled as it is, unless it is justified.
func (f *Form) leave() {
	if f.unfocused {
		return
	}
	f.draw()
	f.unfocused = true
	if field := f.current; field.justified() {
		field.view = view{}
		f.drawField(field)
	}
}

func (f *Form) setCurrent(field *Field) {
	if field != f.current {
		f.edited = false
	}
	f.current = field
	f.unfocused = false
}

// enter puts the cursor at the start of a field.
func (f *Form) enter(field *Field) {
	f.setCurrent(field)
	b := field.buffer
	scrolls := len(b.lines) > field.place.lines || b.width > field.place.cols
	if scrolls || !field.view.editing {
		b.tidy()
	}
	if !scrolls {
		field.unindent()
	}
	f.rewind()
	f.drawField(field)
}

// rewind moves the cursor and the view to the start of the current field.
func (f *Form) rewind() {
	f.endTyping()
	f.y, f.x = 0, 0
	f.current.view = view{editing: true}
}
