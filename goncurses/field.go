package goncurses

import (
	"cmp"
	"errors"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/form"
)

// The options of a field, which are all on at first.
const (
	FO_VISIBLE  = 1 << iota // it is drawn
	FO_ACTIVE               // it is visited
	FO_PUBLIC               // its text shows
	FO_EDIT                 // its text can be changed
	FO_WRAP                 // a word that reaches the end of a line moves to the next
	FO_BLANK                // typing at its start replaces its text
	FO_AUTOSKIP             // filling it moves to the next field
	FO_NULLOK               // blank text is not validated
	FO_PASSOK               // text that was not edited is not validated
	FO_STATIC               // it does not grow
)

// A Field is a rectangle of a form that holds text (FIELD).
type Field struct {
	state *fieldState
}

// The fields of a fieldState are guarded by mu.
type fieldState struct {
	*form.Field
	form    *formState // nil unless the field is in one
	buffers int
}

// NewField returns a field of h lines and w columns at line tr and column lc, with
// oscr more lines that scroll into view (new_field). The number of further buffers,
// nbuf, matters only to Info.
func NewField(h, w, tr, lc, oscr, nbuf int32) (*Field, error) {
	if h < 1 || w < 1 || min(tr, lc, oscr, nbuf) < 0 {
		return nil, errBadArgument
	}
	field := &form.Field{Lines: int(h), Cols: int(w), Y: int(tr), X: int(lc), Offscreen: int(oscr)}
	if err := field.SetText(""); err != nil {
		return nil, explain(err)
	}
	return &Field{&fieldState{Field: field, buffers: int(nbuf)}}, nil
}

// change calls do with mu held and the state of a field that is not nil or zero.
func (f *Field) change(do func(*fieldState) error) error {
	if f == nil || f.state == nil {
		return errBadArgument
	}
	mu.Lock()
	defer mu.Unlock()
	return do(f.state)
}

// use is change for a call that has no error.
func (f *Field) use(do func(*fieldState)) {
	_ = f.change(func(s *fieldState) error {
		do(s)
		return nil
	})
}

// restyle is change for a valid change to how the field looks.
func (f *Field) restyle(valid bool, do func(*fieldState)) error {
	if !valid {
		return errBadArgument
	}
	return f.change(func(s *fieldState) error {
		do(s)
		if s.isCurrent() {
			s.form.store()
		}
		return s.redraw()
	})
}

func (s *fieldState) isPosted() bool  { return s.form != nil && s.form.posted }
func (s *fieldState) isCurrent() bool { return s.isPosted() && s.form.Current() == s.Field }

// redraw shows a change to the field's look.
func (s *fieldState) redraw() error {
	switch {
	case !s.isPosted():
		return nil
	case s.isCurrent():
		return explain(s.form.Redraw())
	}
	// This draws no other field, so that changing all of them takes linear time. It
	// would move the cursor of the current field.
	return explain(s.SetText(s.Text()))
}

// Duplicate returns a field at y, x with the same settings and text (dup_field).
func (f *Field) Duplicate(y, x int32) (dup *Field, err error) {
	err = f.change(func(s *fieldState) error {
		field, err := s.Dup(int(y), int(x))
		if err == nil {
			dup = &Field{&fieldState{Field: field, buffers: s.buffers}}
		}
		return explain(err)
	})
	return dup, err
}

// Free returns an error if the field is still in a form (free_field). The field is
// garbage collected.
func (f *Field) Free() error {
	return f.change(func(s *fieldState) error {
		if s.form != nil {
			return errConnected
		}
		return nil
	})
}

// Info stores the arguments of NewField wherever a pointer is not nil (field_info).
func (f *Field) Info(h, w, y, x, off, nbuf *int) error {
	return f.change(func(s *fieldState) error {
		store(h, s.Lines)
		store(w, s.Cols)
		store(y, s.Y)
		store(x, s.X)
		store(off, s.Offscreen)
		store(nbuf, s.buffers)
		return nil
	})
}

func store(to *int, value int) {
	if to != nil {
		*to = value
	}
}

// Move moves a field that is in no form (move_field).
func (f *Field) Move(y, x int32) error {
	return f.change(func(s *fieldState) error {
		if y < 0 || x < 0 {
			return errBadArgument
		}
		if s.form != nil {
			return errConnected
		}
		s.Y, s.X = int(y), int(x)
		return nil
	})
}

// Buffer returns the field's text, with each line filled up with spaces
// (field_buffer). As in C, what has just been typed in the current field is there
// only after REQ_VALIDATION or a move to another field.
func (f *Field) Buffer() (text string) {
	f.use(func(s *fieldState) {
		if s.isCurrent() {
			text = s.form.stored
		} else {
			text = s.Buffer()
		}
	})
	return text
}

// SetBuffer replaces the field's text with as much of s as fits (set_field_buffer).
func (f *Field) SetBuffer(s string) error {
	return f.change(func(state *fieldState) error {
		err := state.SetText(untilNUL(s))
		if state.isCurrent() {
			state.form.store()
		}
		if errors.Is(err, form.ErrTruncated) {
			return nil
		}
		return explain(err)
	})
}

// SetMax limits how far a field without FO_STATIC grows: in columns if it has one
// line, and else in lines (set_max_field). With 0 there is no limit.
func (f *Field) SetMax(max int) error {
	return f.change(func(s *fieldState) error {
		size, cols := s.Size()
		if s.Lines+s.Offscreen == 1 {
			size = cols
		}
		if max != 0 && max < size {
			return errBadArgument
		}
		s.Max = max
		return nil
	})
}

// Options is SetOptionsOn or SetOptionsOff, without the error.
func (f *Field) Options(opts int, on bool) { _ = f.setOptions(opts, on) }

// SetOptionsOn turns options on, unless the field is the current one of a posted
// form (field_opts_on).
func (f *Field) SetOptionsOn(opts Char) error { return f.setOptions(int(opts), true) }

// SetOptionsOff is like SetOptionsOn, and turns options off (field_opts_off).
func (f *Field) SetOptionsOff(opts Char) error { return f.setOptions(int(opts), false) }

func (f *Field) setOptions(opts int, on bool) error {
	return f.change(func(s *fieldState) error {
		if s.isCurrent() {
			return errCurrent
		}
		setInverted(opts, on, &s.Hidden, &s.Inactive, &s.Secret, &s.ReadOnly, &s.NoWrap,
			&s.NoBlank, &s.NoAutoSkip, &s.CheckBlank, &s.CheckUnedited, &s.Grow)
		return s.redraw()
	})
}

// SetForeground sets the attributes of the field's text (set_field_fore).
func (f *Field) SetForeground(ch Char) error {
	return f.restyle(ch.isAttr(), func(s *fieldState) { s.Fore = ch.attr() })
}

// SetBackground sets the attributes of the whole field (set_field_back).
func (f *Field) SetBackground(ch Char) error {
	return f.restyle(ch.isAttr(), func(s *fieldState) { s.Back = ch.attr() })
}

// SetPad sets the character that shows in place of a blank (set_field_pad).
func (f *Field) SetPad(padch int) error {
	return f.restyle(isPad(Char(padch)), func(s *fieldState) { s.Pad = rune(padch & A_CHARTEXT) })
}

// SetJustification places the text: 0 as typed, 1 on the left, 2 in the center and
// 3 on the right (set_field_just).
func (f *Field) SetJustification(just int) error {
	justify := form.Justification(just)
	valid := justify >= form.JustifyNone && justify <= form.JustifyRight
	return f.restyle(valid, func(s *fieldState) { s.Justify = justify })
}

// Foreground returns what SetForeground has set (field_fore).
func (f *Field) Foreground() Char {
	fore := curses.AttrNormal
	f.use(func(s *fieldState) { fore = s.Fore })
	return charOfAttr(fore)
}

// Background returns what SetBackground has set (field_back).
func (f *Field) Background() Char {
	back := curses.AttrNormal
	f.use(func(s *fieldState) { back = s.Back })
	return charOfAttr(back)
}

// Pad returns what SetPad has set, or a space (field_pad).
func (f *Field) Pad() int {
	var pad rune
	f.use(func(s *fieldState) { pad = s.Pad })
	return int(cmp.Or(pad, ' '))
}

// Justification returns what SetJustification has set (field_just).
func (f *Field) Justification() (just int) {
	f.use(func(s *fieldState) { just = int(s.Justify) })
	return just
}
