package form

import (
	"fmt"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/uax29/v2/graphemes"
)

// Type enters a character at the cursor (form_driver_w). A mark, or another rune
// that continues the character before it, joins that character. Type returns
// [ErrDenied] if there is no room, and [ErrUnknown] for a control character.
//
// Like libformw, Type does not consult a [Filter], and leaves a wrong character
// for validation to find. [Form.Handle] refuses it at once.
func (f *Form) Type(r rune) error {
	return f.run(func() error { return f.typeRune(r, f.putText) })
}

func printable(r rune) bool { return utf8.ValidRune(r) && !unicode.IsControl(r) }

// typeRune enters r, with put unless it joins another character.
func (f *Form) typeRune(r rune, put func(char string) bool) error {
	if !printable(r) {
		return fmt.Errorf("%w: character %U", ErrUnknown, r)
	}
	if f.unfocused {
		return ErrDenied
	}
	f.atEdge = false
	if base, ok := f.baseFor(r); ok {
		return f.join(base, r)
	}
	if !f.current.editable() {
		return ErrDenied
	}

	b := f.current.buffer
	old := b.lines
	if f.replacesText() {
		b.lines = make([]line, len(old))
	}
	if !put(string(r)) {
		if f.replacesText() {
			copy(b.lines, old)
		}
		return ErrDenied
	}
	return f.advance()
}

// endTyping forgets the character that was typed last.
func (f *Form) endTyping() {
	f.typed = position{}
	f.atEdge = false
	f.pastEnd = false
}

// replacesText reports whether what is typed now takes the place of all the text.
func (f *Form) replacesText() bool {
	return !f.current.NoBlank && !f.edited && f.y == 0 && f.x == 0
}

// advance moves on from a character that was just typed.
func (f *Form) advance() error {
	field := f.current
	f.noteEdit()
	typed := position{field: field, y: f.y, x: f.x}
	end := f.line().charEnd(f.x)
	moved := f.nextChar()
	defer func() { // Going to the next field forgets both.
		f.typed = typed
		f.pastEnd = !moved
	}()
	if moved {
		f.atEdge = field.StayAtEdge && field.buffer.oneLine && end == field.view.left+field.place.cols
		return nil
	}
	if field.NoAutoSkip {
		return nil
	}
	return f.do(ReqNextField)
}

// baseFor returns the position of the character that r continues, if it does.
// That is the one typed last, wherever the cursor has gone from there, or else
// the one before the cursor.
func (f *Form) baseFor(r rune) (position, bool) {
	if r < utf8.RuneSelf {
		return position{}, false
	}
	base := f.typed
	if base.field == nil {
		if f.x == 0 {
			return position{}, false
		}
		base = position{field: f.current, y: f.y, x: f.line().charStart(f.x - 1)}
	}
	char := base.char()
	if char == erased || char == covered {
		return position{}, false
	}
	joined := string(char) + string(r)
	continues := graphemes.FromString(joined).First() == joined
	return base, continues || base.field.measure(string(r)) == 0
}

// char returns the cell at p, which a change of the text may have removed.
func (p position) char() cell {
	lines := p.field.buffer.lines
	if p.y >= len(lines) {
		return erased
	}
	return lines[p.y].at(p.x)
}

// join adds r to the character at base.
func (f *Form) join(base position, r rune) error {
	field := base.field
	b := field.buffer
	joined := string(base.char()) + string(r)
	if !field.editable() || len(joined) > maxCharBytes {
		return ErrDenied
	}
	end := b.lines[base.y].charEnd(base.x)
	if field.measure(joined) == end-base.x {
		b.lines[base.y][base.x] = cell(joined)
		if field == f.current {
			f.noteEdit()
		} else {
			b.version++
		}
		return nil
	}
	if field != f.current {
		return ErrDenied
	}

	// The character changes its width, so it is taken out and typed again.
	y, x := f.y, f.x
	old := slices.Clone(b.lines[base.y])
	f.y, f.x = base.y, base.x
	if f.overlay {
		clear(f.line()[base.x:end])
	} else {
		f.deleteChar()
	}
	if !f.putText(joined) {
		b.lines[base.y] = old
		f.y, f.x = y, x
		return ErrDenied
	}
	return f.advance()
}
