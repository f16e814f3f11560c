package form

import (
	"cmp"
	"fmt"

	"github.com/purecurses/curses"
)

// This file keeps a field's buffer in step with the exported values, which the
// program may change at any time. They are checked first and adopted second, so
// that a bad value changes nothing.

// A rect is a part of the form's window.
type rect struct{ y, x, lines, cols int }

func (r rect) contains(y, x int) bool {
	return r.y <= y && y < r.y+r.lines && r.x <= x && x < r.x+r.cols
}

// wanted returns the place that the exported values ask for.
func (f *Field) wanted() rect {
	return rect{y: f.Y, x: f.X, lines: max(f.Lines, 1), cols: f.Cols}
}

// checkValues returns an error if an exported value is out of its range.
func (f *Field) checkValues() error {
	ranges := []struct {
		name             string
		value, low, high int
	}{
		{name: "Y", value: f.Y, high: maxSide},
		{name: "X", value: f.X, high: maxSide},
		{name: "Lines", value: f.Lines, high: maxSide},
		{name: "Cols", value: f.Cols, low: 1, high: maxSide},
		{name: "Offscreen", value: f.Offscreen, high: maxSide - max(f.Lines, 1)},
		{name: "Max", value: f.Max, high: max(f.Max, maxSide)},
		{name: "Justify", value: int(f.Justify), high: int(JustifyRight)},
	}
	for _, r := range ranges {
		if r.value < r.low || r.value > r.high {
			return fmt.Errorf("%w: field's %s is %d, outside [%d, %d]", curses.ErrRange, r.name, r.value, r.low, r.high)
		}
	}
	if cells := f.height() * f.Cols; cells > maxCells {
		return fmt.Errorf("%w: field has %d cells, more than %d", curses.ErrRange, cells, maxCells)
	}
	return cmp.Or(checkOneColumn("Pad", f.Pad), checkOneColumn("Mask", f.Mask))
}

// checkOneColumn returns an error unless r is 0 or a character of one column.
func checkOneColumn(name string, r rune) error {
	if r == 0 || printable(r) && curses.StringWidth(string(r)) == 1 {
		return nil
	}
	return fmt.Errorf("%w: field's %s %q is not one column wide", curses.ErrInvalid, name, r)
}

// check returns an error if the exported values cannot be adopted.
func (f *Field) check() error {
	if err := f.checkValues(); err != nil {
		return err
	}
	if !f.resized() {
		return nil
	}
	if _, whole := f.fill(f.Text()); !whole {
		return fmt.Errorf("%w: field at %d, %d is too small for its text", curses.ErrRange, f.Y, f.X)
	}
	return nil
}

// adopt takes over the exported values, which must have been checked.
func (f *Field) adopt() {
	if f.resized() {
		b, _ := f.fill(f.Text())
		f.setBuffer(b)
	}
	f.place = f.wanted()
}

// height returns the number of lines that the field starts with.
func (f *Field) height() int { return max(f.Lines, 1) + f.Offscreen }

// step returns the length that the buffer starts with and grows by.
func (f *Field) step() int {
	if f.height() == 1 {
		return f.Cols
	}
	return f.height()
}

// limit returns the length that the buffer may not pass.
func (f *Field) limit() int {
	limit := maxSide
	if f.height() > 1 {
		limit = min(limit, maxCells/max(f.Cols, 1))
	}
	if f.Max > 0 {
		limit = min(limit, f.Max)
	}
	return limit
}

// resized reports whether the exported values call for a new buffer.
func (f *Field) resized() bool {
	if f.buffer == nil || f.buffer.widens != f.widens {
		return true
	}
	wanted := f.wanted()
	sameSize := wanted.lines == f.place.lines && wanted.cols == f.place.cols && f.Offscreen == f.offscreen
	length := f.buffer.length()
	return !sameSize || length > f.limit() || length < min(f.step(), f.limit())
}

// contents returns the field's buffer for reading. Before the field is first
// used that is a blank one.
func (f *Field) contents() *buffer {
	if f.buffer != nil {
		return f.buffer
	}
	if f.checkValues() != nil {
		return new(buffer)
	}
	b, _ := f.fill("")
	return b
}

// fill returns a new buffer for the field that holds text, and whether all of
// the text fits. The field stays as it is.
func (f *Field) fill(text string) (b *buffer, whole bool) {
	b = &buffer{lines: []line{nil}, width: f.Cols, oneLine: f.height() == 1, widens: f.widens}
	b.extend(min(f.step(), f.limit()))
	if !f.resized() && f.buffer.oneLine == b.oneLine {
		b.extend(f.buffer.length())
	}
	longest := b.length()
	if f.Grow {
		longest = f.limit()
	}

	var lines []line
	if b.oneLine {
		lines, whole = layOut(text, 1, longest, f.measure)
	} else {
		lines, whole = layOut(text, longest, b.width, f.measure)
	}

	// The buffer grows by whole steps, to at least one cell more than is needed.
	needed := len(lines[len(lines)-1])
	if !b.oneLine {
		needed = (len(lines)-1)*b.width + max(needed, 1)
	}
	if excess := needed - len(b.lines)*b.width; excess > 0 {
		steps := 1 + excess/(f.height()*f.Cols)
		b.extend(min(b.length()+steps*f.step(), longest))
	}
	copy(b.lines, lines)
	b.tidy()
	return b, whole
}

// setBuffer gives the field, and those linked to it, the contents of b.
func (f *Field) setBuffer(b *buffer) {
	if f.buffer == nil {
		f.buffer = new(buffer)
	}
	b.version = f.buffer.version + 1
	b.linked = f.buffer.linked
	*f.buffer = *b
	f.place.lines, f.place.cols = max(f.Lines, 1), f.Cols
	f.offscreen = f.Offscreen
}

func (f *Field) canGrow() bool { return f.Grow && f.buffer.length() < f.limit() }

// measure returns the columns that text takes in the field.
func (f *Field) measure(text string) int { return f.measuredOn.StringWidth(text) }

// measureOn has the field measure its text as w does. Screens differ only by
// [curses.WithAmbiguousWide].
func (f *Field) measureOn(w *curses.Window) {
	widened := f.widens
	f.measuredOn = w
	f.widens = f.measure("α") > 1
	if f.isLabel && f.widens && !widened {
		_, cols := f.sizeOf(f.Text())
		f.Cols = max(f.Cols, cols)
	}
}

// sizeOf returns the least size that shows all of text.
func (f *Field) sizeOf(text string) (lines, cols int) {
	laidOut, _ := layOut(text, maxSide, maxSide, f.measure)
	cols = 1
	for _, l := range laidOut {
		cols = max(cols, len(l))
	}
	return len(laidOut), cols
}
