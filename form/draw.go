package form

import (
	"slices"
	"strings"

	"github.com/purecurses/curses"
)

// A view is the part of a field's buffer that shows.
type view struct {
	top, left int

	// editing tells that the field shows as the cursor has or had it: not
	// justified, and with the attributes of text on blanks that were typed.
	editing bool
}

// An appearance is all that decides how a field looks, apart from edits and
// scrolling. A field is drawn anew when its appearance changes.
type appearance struct {
	place      rect
	fore, back curses.Attr
	pad, mask  rune
	justify    Justification
	justified  bool
	keepIndent bool
	hidden     bool
	secret     bool
	version    int
}

func (f *Field) appearance() appearance {
	return appearance{
		place:      f.place,
		fore:       f.Fore,
		back:       f.Back,
		pad:        f.Pad,
		mask:       f.Mask,
		justify:    f.Justify,
		justified:  f.justified(),
		keepIndent: f.KeepIndent,
		hidden:     f.Hidden,
		secret:     f.Secret,
		version:    f.buffer.version,
	}
}

// justified reports whether Justify applies to the field.
func (f *Field) justified() bool {
	fixed := !f.Grow && f.buffer.width <= f.place.cols
	return f.Justify != JustifyNone && f.buffer.oneLine && !f.secret() && (fixed || f.JustifyGrowing)
}

// unindent drops the leading blanks of a justified field, which do not show, so
// that the user edits what they saw.
func (f *Field) unindent() {
	if f.justified() && !f.KeepIndent {
		l := f.buffer.lines[0]
		f.buffer.lines[0] = l.remove(0, l.skipBlanks(0))
	}
}

// Redraw draws every field of the page again. Call it to show a change to a
// field at once, or after drawing over the form. It leaves the rest of the
// window alone, and may be called from a hook.
func (f *Form) Redraw() error {
	if f == nil || f.window == nil {
		return ErrNotPosted
	}
	if err := f.adopt(f.listed()); err != nil {
		return err
	}
	f.drawChanged()
	for _, field := range f.listed() {
		f.drawField(field)
	}
	f.draw()
	return nil
}

// PlaceCursor moves the window's cursor back to where the user types, after the
// program has drawn something else (pos_form_cursor).
func (f *Form) PlaceCursor() error {
	if f == nil || f.window == nil {
		return ErrNotPosted
	}
	field := f.current
	y := field.place.y + f.y - field.view.top
	x := field.place.x + f.x - field.view.left
	lines, cols := f.window.Size()
	if err := f.window.Move(min(y, lines-1), min(x, cols-1)); err != nil {
		return err
	}
	f.window.SyncCursorUp()
	return nil
}

// DataAhead reports whether the current field has text past the part that shows
// (data_ahead).
func (f *Form) DataAhead() bool {
	if f.Current() == nil || f.window == nil {
		return false
	}
	field := f.current
	if field.buffer.oneLine {
		return field.buffer.lines[0].end() > field.view.left+field.place.cols
	}
	return field.buffer.used() > field.view.top+field.place.lines
}

// DataBehind reports whether the current field is scrolled away from its start
// (data_behind).
func (f *Form) DataBehind() bool {
	if f.Current() == nil || f.window == nil {
		return false
	}
	return f.current.view.top > 0 || f.current.view.left > 0
}

// draw brings the window and its cursor up to date.
func (f *Form) draw() {
	f.drawChanged()
	f.drawCurrent()
}

// drawAfterSet is draw for a field whose text has been set. It looks at no other
// field unless it must, so that setting all of them takes linear time.
func (f *Form) drawAfterSet(field *Field) {
	if field.buffer.linked {
		f.draw()
		return
	}
	changed := []*Field{f.current}
	if field != f.current && f.pageOf[field] == f.page {
		changed = append(changed, field)
	}
	f.drawChangedOf(changed)
	f.drawCurrent()
}

// drawCurrent draws the current field, and places the cursor in it.
func (f *Form) drawCurrent() {
	if !f.unfocused {
		f.followCursor()
		f.drawField(f.current)
	}
	f.window.SyncUp()
	// This fails only when the screen is closed, and then nothing shows anyway.
	_ = f.PlaceCursor()
}

// drawPage erases the window, and draws each field from the start of its text.
func (f *Form) drawPage() {
	f.window.Erase()
	for _, field := range f.sorted() {
		field.view = view{}
		f.drawField(field)
	}
}

// drawChanged draws the page's fields whose appearance has changed.
func (f *Form) drawChanged() { f.drawChangedOf(f.listed()) }

func (f *Form) drawChangedOf(fields []*Field) {
	// All erasing comes first, since a field may move to where another was.
	for _, field := range fields {
		gone := field.Hidden || field.place != field.drawn.place
		if gone && !field.drawn.hidden {
			f.erase(field.drawn.place)
		}
	}
	for _, field := range fields {
		if field.appearance() == field.drawn {
			continue
		}
		switch {
		case field != f.Current():
			field.view = view{}
		case field.buffer.version != field.drawn.version:
			field.buffer.tidy()
			field.unindent()
			f.rewind()
		default:
			field.buffer.tidy()
		}
		f.drawField(field)
	}

	// An edit of a linked field in another form may have moved the text.
	b := f.current.buffer
	f.setCursor(min(f.y, b.lastLine()), min(f.x, b.width-1))
}

// followCursor scrolls the current field as little as shows the cursor.
func (f *Form) followCursor() {
	place, v := f.current.place, &f.current.view
	v.top = min(max(v.top, f.y+1-place.lines), f.y)
	if !f.atEdge {
		v.left = min(max(v.left, f.line().charEnd(f.x)-place.cols), f.x)
	}
}

// erase fills a rectangle with the window's own background.
func (f *Form) erase(place rect) {
	w := f.window
	defer w.AttrSet(w.AttrGet())
	for y := range place.lines {
		f.drawBlanks(place.y+y, place.x, place.cols)
	}
}

// drawField draws one field, and leaves the window's attributes and background
// as they were. What lies outside the window is left out.
func (f *Form) drawField(field *Field) {
	field.drawn = field.appearance()
	if field.Hidden {
		return
	}
	w := f.window
	defer w.AttrSet(w.AttrGet())
	defer w.BkgdSet(w.Background())
	w.BkgdSet(field.Pad, field.Back)

	place := field.place
	for y := range place.lines {
		f.drawBlanks(place.y+y, place.x, place.cols)
		switch {
		case field.Mask != 0:
			f.drawCells(place.y+y, place.x, field.masked(y), field.Fore)
		case !field.Secret:
			cells, indent := field.shown(y)
			f.drawCells(place.y+y, place.x+indent, cells, field.Fore)
		}
	}
}

// masked returns the cells that stand for the text on line y of the field's
// rectangle. Spaces are masked too, or they would show where words end.
func (f *Field) masked(y int) line {
	y += f.view.top
	if y >= len(f.buffer.lines) {
		return nil
	}
	l := f.buffer.lines[y]
	end := len(l)
	for end > 0 && l[end-1] == erased {
		end--
	}
	mask := string(f.Mask)
	if f.measure(mask) > 1 { // as '•' is with curses.WithAmbiguousWide
		mask = "*"
	}
	count := min(max(end-f.view.left, 0), f.place.cols)
	return slices.Repeat(line{cell(mask)}, count)
}

// shown returns the cells that show on line y of the field's rectangle, and the
// column at which they start. It leaves out a wide character that an edge cuts.
func (f *Field) shown(y int) (cells line, indent int) {
	y += f.view.top
	if y >= len(f.buffer.lines) {
		return nil, 0
	}
	l := f.buffer.lines[y]
	cols := f.place.cols
	switch {
	case f.view.editing:
		cells = l.from(f.view.left)
	case f.justified():
		cells, indent = f.justify(slices.Clone(l).tidy())
	default:
		cells = slices.Clone(l.before(l.charStart(cols))).tidy()
	}
	for len(cells) > 0 && cells[0] == covered {
		cells = cells[1:]
		indent++
	}
	if indent >= cols {
		return nil, 0
	}
	return cells.before(cells.charStart(cols - indent)), indent
}

// justify returns the part of a line that a justified field shows, and the column
// at which it starts.
func (f *Field) justify(l line) (cells line, indent int) {
	if !f.KeepIndent {
		l = l.from(l.skipBlanks(0))
	}
	spare := max(f.place.cols-len(l), 0)
	switch f.Justify {
	case JustifyCenter:
		return l, spare / 2
	case JustifyRight:
		return l, spare
	}
	return l, 0
}

// drawCells draws the cells that are not erased, each in its own column.
func (f *Form) drawCells(y, x int, cells line, a curses.Attr) {
	f.window.AttrSet(a)
	for i, c := range cells {
		if c != erased && c != covered {
			_ = f.window.MvAddNStr(y, x+i, string(c), cells.charEnd(i)-i)
		}
	}
}

// drawBlanks fills n columns with the background that the window has now.
func (f *Form) drawBlanks(y, x, n int) {
	f.window.AttrSet(curses.AttrNormal)
	_ = f.window.MvAddNStr(y, x, strings.Repeat(" ", n), n)
}
