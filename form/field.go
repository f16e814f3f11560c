package form

import (
	"fmt"

	"github.com/purecurses/curses"
)

// A Field is a rectangle of a form that holds text (FIELD). Only Cols has to be
// set: every other zero value is what new_field gives.
//
// A change to a field of a posted form shows at the next request, or at
// [Form.Redraw]. A value that is out of range is reported then, or for a field on
// another page when that page is to show. Once a field is in use, copy it with [Field.Dup] only.
type Field struct {
	// Y and X are the top left corner in the form's window (move_field).
	Y, X int
	// Lines and Cols are the size that shows. With 0 for Lines there is one.
	Lines, Cols int
	// Offscreen is the number of further lines, which scroll into view.
	Offscreen int
	// Grow lets the field grow when it is full (O_STATIC off): sideways if it has
	// one line in all, and else downward.
	Grow bool
	// Max, unless 0, is the most columns that a field of one line holds, or the
	// most lines that another holds (set_max_field). It may be less than the size
	// that shows (O_INPUT_LIMIT).
	Max int
	// NewPage starts a page with this field (set_new_page). It is read by [New]
	// and [Form.Post].
	NewPage bool

	// Fore is the attributes of the text (set_field_fore), and Back those of the
	// whole rectangle (set_field_back).
	Fore, Back curses.Attr
	// Pad is shown in place of a blank (set_field_pad). It must be one column
	// wide, and 0 stands for a space.
	Pad rune
	// Justify places the text of a field of one line that does not grow, while
	// the cursor is elsewhere (set_field_just).
	Justify Justification
	// JustifyGrowing applies Justify to a growing field too (O_DYNAMIC_JUSTIFY).
	JustifyGrowing bool
	// KeepIndent makes Justify keep leading blanks (O_NO_LEFT_STRIP).
	KeepIndent bool

	// Hidden fields are neither drawn nor visited (O_VISIBLE off).
	Hidden bool
	// Inactive fields are drawn but not visited (O_ACTIVE off).
	Inactive bool
	// Secret fields do not show their text, as for a password (O_PUBLIC off).
	Secret bool
	// Mask, unless 0, makes the field secret and shows in each column of its text,
	// so that the user sees how much they have typed. It must be one column wide,
	// as '*' and '•' are. C has no such option.
	Mask rune
	// ReadOnly fields are visited but not edited (O_EDIT off). The user can still
	// step through the choices of a [Chooser].
	ReadOnly bool
	// NoWrap leaves a word that reaches the end of a line where it is, rather
	// than moving it to the next line (O_WRAP off).
	NoWrap bool
	// NoBlank keeps the text when the first thing that the user does is to type
	// at its start. Otherwise that replaces the text (O_BLANK off).
	NoBlank bool
	// NoAutoSkip keeps the cursor in the field when its last cell is filled
	// (O_AUTOSKIP off).
	NoAutoSkip bool
	// StayAtEdge puts off scrolling when a character is typed in the last column
	// that shows, until the next request (O_EDGE_INSERT_STAY).
	StayAtEdge bool

	// Validator, unless nil, checks the text before the cursor leaves the field
	// (set_field_type). By default it sees only text that the user has edited and
	// that is not blank.
	Validator Validator
	// CheckBlank has blank text checked too (O_NULLOK off).
	CheckBlank bool
	// CheckUnedited has text checked that the user has not edited (O_PASSOK off).
	CheckUnedited bool

	// Changed becomes true when the text is set or edited. Only the program makes
	// it false (field_status, set_field_status).
	Changed bool
	// Data is the program's own (set_field_userptr, and buffers other than 0).
	Data any

	buffer    *buffer
	offscreen int   // the Offscreen that the buffer was made for
	place     rect  // the last position and size that were valid
	form      *Form // the posted form that has the field, if any
	view      view  // the part of the text that shows
	drawn     appearance

	measuredOn *curses.Window // where the field was last posted, or nil
	widens     bool           // that window gives two columns to characters of ambiguous width
	isLabel    bool           // the field widens if its text is wider on that window
}

// A Justification is where a field shows text that does not fill it.
type Justification int

// The justifications, numbered as NO_JUSTIFICATION and JUSTIFY_LEFT and so on.
// All but the first leave out leading blanks.
const (
	JustifyNone Justification = iota
	JustifyLeft
	JustifyCenter
	JustifyRight
)

var errNilField = fmt.Errorf("%w: nil field", curses.ErrInvalid)

// Label returns an inactive field that shows text at y, x, and is as large as
// the text.
func Label(y, x int, text string) *Field {
	label := &Field{Y: y, X: x, Inactive: true, isLabel: true}
	label.Lines, label.Cols = label.sizeOf(text)
	// This fails only for a bad position or size, which New reports.
	_ = label.SetText(text)
	label.Changed = false
	return label
}

// Text returns the field's text without trailing blanks, and with a newline
// between lines. It includes all that has been typed, checked or not.
func (f *Field) Text() string {
	if f == nil || f.buffer == nil {
		return ""
	}
	return f.buffer.text()
}

// Buffer returns the text as field_buffer does: each line is filled up with
// spaces, and nothing stands between lines.
func (f *Field) Buffer() string {
	if f == nil {
		return ""
	}
	return f.contents().paddedText()
}

// Size returns how many lines and columns the field holds, which includes
// offscreen lines and what it has grown by (dynamic_field_info).
func (f *Field) Size() (lines, cols int) {
	if f == nil {
		return 0, 0
	}
	b := f.contents()
	return len(b.lines), b.width
}

// SetText replaces the field's text, without validating it (set_field_buffer).
// The text goes on in the next line at a newline, and where a line is full. In
// a posted form the field is drawn at once, with any other change to its look, and
// in the current field the cursor goes to the start.
//
// If the text does not fit and the field cannot grow enough, SetText keeps what
// fits and returns [ErrTruncated].
func (f *Field) SetText(text string) error {
	if f == nil {
		return errNilField
	}
	if err := f.checkValues(); err != nil {
		return err
	}
	b, whole := f.fill(text)
	f.setBuffer(b)
	f.Changed = true
	if f.form != nil {
		f.form.drawAfterSet(f)
	}
	if !whole {
		return fmt.Errorf("%w, which has %d lines of %d columns", ErrTruncated, len(b.lines), b.width)
	}
	return nil
}

// Dup returns a field at y, x with the same settings and a copy of the text
// (dup_field). It starts no page, and is not Changed.
func (f *Field) Dup(y, x int) (*Field, error) {
	dup, err := f.sibling(y, x)
	if err != nil {
		return nil, err
	}
	dup.buffer = dup.buffer.clone()
	dup.buffer.linked = false
	return dup, nil
}

// Link is like [Field.Dup], but the two fields share their text (link_field).
// An edit in one is drawn in the other once it has been validated. Keep them
// the same size.
func (f *Field) Link(y, x int) (*Field, error) {
	link, err := f.sibling(y, x)
	if err != nil {
		return nil, err
	}
	link.buffer.linked = true
	return link, nil
}

// sibling returns a field at y, x with the same settings and the same buffer.
func (f *Field) sibling(y, x int) (*Field, error) {
	if f == nil {
		return nil, errNilField
	}
	if err := f.check(); err != nil {
		return nil, err
	}
	link := *f
	link.Y, link.X = y, x
	if err := link.checkValues(); err != nil {
		return nil, err
	}
	f.adopt()
	link.buffer = f.buffer
	link.form = nil
	link.NewPage = false
	link.Changed = false
	link.adopt()
	return &link, nil
}

// selectable reports whether the cursor may be moved to the field.
func (f *Field) selectable() bool { return !f.Hidden && !f.Inactive }

func (f *Field) secret() bool { return f.Secret || f.Mask != 0 }

func (f *Field) editable() bool { return f.selectable() && !f.ReadOnly }
