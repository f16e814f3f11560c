package form

import "errors"

// The errors of this package wrap one of these, or else [curses.ErrRange] or
// [curses.ErrInvalid] for a bad argument, or [curses.ErrClosed] once the screen is closed.
var (
	// ErrDenied reports a request that cannot be carried out where the cursor
	// is, or a character that has no room (E_REQUEST_DENIED).
	ErrDenied = errors.New("form: request denied")
	// ErrUnknown reports a request, character or event that means nothing to a
	// form (E_UNKNOWN_COMMAND). The program may give it a meaning of its own.
	ErrUnknown = errors.New("form: unknown request")
	// ErrInvalidField reports text that a field's [Validator] rejects
	// (E_INVALID_FIELD). The error also wraps the validator's, and has its
	// message, which is fit to show to the user.
	ErrInvalidField = errors.New("form: invalid field")
	// ErrTruncated reports that [Field.SetText] kept only the text that fits.
	ErrTruncated = errors.New("form: text does not fit in the field")

	// ErrPosted reports a form or field that is on a window already (E_POSTED,
	// E_CONNECTED).
	ErrPosted = errors.New("form: already posted")
	// ErrNotPosted reports a form that is on no window (E_NOT_POSTED).
	ErrNotPosted = errors.New("form: not posted")
	// ErrInHook reports a call that a hook or a validator may not make
	// (E_BAD_STATE).
	ErrInHook = errors.New("form: called from a hook")
)

// invalidField is a validator's error that also matches ErrInvalidField. Its
// message is the validator's alone, so that a program can show it to the user.
type invalidField struct{ error }

func (e invalidField) Unwrap() []error { return []error{ErrInvalidField, e.error} }
