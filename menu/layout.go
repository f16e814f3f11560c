package menu

import (
	"cmp"
	"fmt"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/purecurses/curses"
)

// The default and the limits are those of ncurses.
const (
	defaultRows    = 16
	maxDescSpacing = 8
	maxRowSpacing  = 3
	maxColSpacing  = 8
)

// A layout is a menu's fields once they are checked, and what follows from them.
// Rows and columns count items; lines and widths count cells.
type layout struct {
	grid
	items    []Item // shares its elements with Menu.Items
	texts    texts
	pageRows int // how many rows show

	mark                                string
	pad                                 rune
	fore, back, gray                    curses.Attr
	markWidth, nameWidth, descWidth     int // descWidth is 0 if no description shows
	descSpacing, rowSpacing, colSpacing int

	multiple, matchCase, hideMatch bool
}

// Texts are the names and descriptions of a menu's items, once they are checked and
// measured. That is most of the work of a layout, so the next one takes them over
// unless they have changed.
type texts struct {
	list                 []itemText
	ambiguousWidth       int // as it was for measuring; see [curses.WithAmbiguousWide]
	nameWidth, descWidth int
}

type itemText struct{ name, description string }

// readTexts returns the texts of the items, for a menu in w, which may be nil.
func (m *Menu) readTexts(w *curses.Window) (texts, error) {
	ambiguousWidth := textWidth(w, "α")
	old := m.layout.texts
	if old.ambiguousWidth == ambiguousWidth && old.areThoseOf(m.Items) {
		return old, nil
	}
	if err := checkItems(m.Items); err != nil {
		return texts{}, err
	}
	t := texts{list: make([]itemText, len(m.Items)), ambiguousWidth: ambiguousWidth}
	for i, item := range m.Items {
		t.list[i] = itemText{name: item.Name, description: item.Description}
		t.nameWidth = max(t.nameWidth, textWidth(w, item.Name))
		t.descWidth = max(t.descWidth, textWidth(w, item.Description))
	}
	return t, nil
}

func (t *texts) areThoseOf(items []Item) bool {
	if len(items) != len(t.list) {
		return false
	}
	for i := range items {
		if items[i].Name != t.list[i].name || items[i].Description != t.list[i].description {
			return false
		}
	}
	return true
}

// newLayout reads the fields, for a menu in w, which may be nil.
func (m *Menu) newLayout(w *curses.Window) (layout, error) {
	if err := m.checkFields(); err != nil {
		return layout{}, err
	}
	itemTexts, err := m.readTexts(w)
	if err != nil {
		return layout{}, err
	}
	l := layout{
		grid:        newGrid(len(m.Items), cmp.Or(m.Cols, 1), m.ColumnMajor, m.Cyclic),
		items:       m.Items,
		texts:       itemTexts,
		nameWidth:   itemTexts.nameWidth,
		mark:        m.Mark,
		pad:         cmp.Or(m.Pad, ' '),
		fore:        m.Fore,
		back:        m.Back,
		gray:        m.Gray,
		markWidth:   textWidth(w, m.Mark),
		descSpacing: cmp.Or(m.DescSpacing, 1),
		rowSpacing:  cmp.Or(m.RowSpacing, 1),
		colSpacing:  cmp.Or(m.ColSpacing, 1),
		multiple:    m.Multiple,
		matchCase:   m.MatchCase,
		hideMatch:   m.HideMatch,
	}
	l.pageRows = min(l.rows, cmp.Or(m.Rows, defaultRows))
	if m.Rows == 0 && w != nil {
		lines, _ := w.Size()
		l.pageRows = min(l.pageRows, 1+max(lines-1, 0)/l.rowSpacing)
	}
	if !m.HideDescriptions {
		l.descWidth = itemTexts.descWidth
	}
	return l, nil
}

// textWidth returns the columns that s takes in w, which may be nil.
func textWidth(w *curses.Window, s string) int {
	if w == nil {
		return curses.StringWidth(s)
	}
	return w.StringWidth(s)
}

func (m *Menu) checkFields() error {
	if len(m.Items) == 0 {
		return ErrNoItems
	}
	if m.Pad != 0 && !isOneColumn(m.Pad) {
		return fmt.Errorf("%w: menu pad %q is not a character of one column", curses.ErrInvalid, m.Pad)
	}
	return cmp.Or(
		checkRange("Rows", m.Rows, 0, math.MaxInt),
		checkRange("Cols", m.Cols, 0, math.MaxInt),
		checkRange("DescSpacing", m.DescSpacing, 0, maxDescSpacing),
		checkRange("RowSpacing", m.RowSpacing, 0, maxRowSpacing),
		checkRange("ColSpacing", m.ColSpacing, 0, maxColSpacing),
	)
}

func isOneColumn(r rune) bool {
	return utf8.ValidRune(r) && curses.StringWidth(string(r)) == 1
}

func checkItems(items []Item) error {
	for i, item := range items {
		if item.Name == "" {
			return fmt.Errorf("%w: menu item %d has no name", curses.ErrInvalid, i)
		}
		if strings.ContainsFunc(item.Name, unicode.IsControl) {
			return fmt.Errorf("%w: the name %q of menu item %d holds a control", curses.ErrInvalid, item.Name, i)
		}
	}
	return nil
}

// itemWidth returns the width of an item with its mark and description.
func (l *layout) itemWidth() int {
	width := l.markWidth + l.nameWidth
	if l.descWidth > 0 {
		width += l.descSpacing + l.descWidth
	}
	return width
}

// colPitch returns the distance from the start of one column to that of the next.
func (l *layout) colPitch() int { return l.itemWidth() + l.colSpacing }

func (l *layout) width() int  { return l.cols*l.colPitch() - l.colSpacing }
func (l *layout) height() int { return 1 + (l.pageRows-1)*l.rowSpacing }

// lastTop returns the top row of the last page.
func (l *layout) lastTop() int { return l.rows - l.pageRows }

// scrollTo returns the top row nearest to top at which item i shows.
func (l *layout) scrollTo(i, top int) int {
	row, _ := l.place(i)
	top = max(top, row-l.pageRows+1)
	return min(top, row, l.lastTop())
}
