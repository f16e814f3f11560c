package curses

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/input"
	"github.com/purecurses/curses/internal/window"
)

// Every error of this package wraps one of these, for [errors.Is], except that
// the errors of a writer, a context and the operating system are passed on.
var (
	// ErrClosed reports a Screen that is closed, nil or zero, or a Window of one.
	ErrClosed = errors.New("curses: screen is not open")
	// ErrNoTerminal reports that Init found no terminal.
	ErrNoTerminal = errors.New("curses: no terminal")
	// ErrTerminfo reports a terminal that has no usable terminfo entry.
	ErrTerminfo = errors.New("curses: no usable terminfo entry")
	// ErrUnsupported reports something that this terminal cannot do.
	ErrUnsupported = errors.New("curses: not supported by the terminal")

	// ErrNoColors reports a color call on a monochrome terminal.
	ErrNoColors = errors.New("curses: the terminal has no colors")
	// ErrColorNotStarted reports a color call before StartColor.
	ErrColorNotStarted = errors.New("curses: StartColor has not been called")
	// ErrPairUnused reports the freeing of a pair that is not in use.
	ErrPairUnused = errors.New("curses: pair is not in use")

	// ErrRange reports a pair, color, position or size outside its range.
	ErrRange = errors.New("curses: out of range")
	// ErrTooLarge reports something past one of the library's limits.
	ErrTooLarge = errors.New("curses: too large")
	// ErrInvalid reports an argument that makes no sense, or a call that does
	// not suit its window or screen.
	ErrInvalid = errors.New("curses: invalid argument")
	// ErrWindowFull reports that text reached the end of a window that does not
	// scroll. All that fits is drawn, the last cell too.
	ErrWindowFull = errors.New("curses: text reached the end of the window")

	// ErrTimeout reports that no key came within the window's timeout.
	ErrTimeout = errors.New("curses: no input in time")
	// ErrInputClosed reports that no input will ever come: the terminal hung up,
	// or the reader ended or failed.
	ErrInputClosed = errors.New("curses: input has ended")
)

// A failure is a sentinel with a message of its own.
type failure struct {
	sentinel error
	message  string
	cause    error
}

func (f *failure) Error() string { return "curses: " + f.message }

func (f *failure) Is(target error) bool { return target == f.sentinel }

func (f *failure) Unwrap() error { return f.cause }

// fail formats as fmt.Errorf does, with at most one %w.
func fail(sentinel error, format string, args ...any) error {
	err := fmt.Errorf(format, args...)
	return &failure{sentinel, err.Error(), errors.Unwrap(err)}
}

// checkRange includes both ends.
func checkRange(what string, value, low, high int) error {
	if value < low || value > high {
		return outOfRange(what, value, low, high)
	}
	return nil
}

func outOfRange(what string, value, low, high int) error {
	return fail(ErrRange, "%s %d out of range [%d, %d]", what, value, low, high)
}

func checkSize(what string, lines, cols, most int) error {
	switch {
	case lines < 1 || cols < 1:
		return fail(ErrRange, "%s of %d lines and %d columns: it needs at least one of each", what, lines, cols)
	case lines > most/cols:
		return fail(ErrTooLarge, "%s of %d lines and %d columns is past the limit of %d cells", what, lines, cols, most)
	}
	return nil
}

// checkInside checks a rectangle that counts from the corner of outer.
func checkInside(r, outer cell.Rect) error {
	return cmp.Or(
		checkRange("line", r.Top, 0, outer.Lines-1),
		checkRange("column", r.Left, 0, outer.Cols-1),
		checkRange("height", r.Lines, 1, outer.Lines-r.Top),
		checkRange("width", r.Cols, 1, outer.Cols-r.Left),
	)
}

// textError translates an error of drawing text.
func textError(err error) error {
	switch err {
	case nil:
		return nil
	case window.ErrFull:
		return ErrWindowFull
	}
	return errLongCluster
}

var errLongCluster = fail(ErrTooLarge, "a character and its marks are past the limit of %d bytes", cell.MaxCluster)

// inputError translates the error of a wait on the queue.
func inputError(ctx context.Context, err error) error {
	switch {
	case err == nil, err == ctx.Err():
		return err
	case err == input.ErrTimeout:
		return ErrTimeout
	case err == input.ErrClosed:
		return ErrClosed
	case err == input.ErrFull:
		const text = "the terminal's answer is behind unread input at its limit of %d events or %d bytes"
		return fail(ErrTooLarge, text, input.MaxQueued, input.MaxQueuedBytes)
	}
	return fail(ErrInputClosed, "input has ended: %w", err)
}
