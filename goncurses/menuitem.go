package goncurses

import (
	"strings"
	"unicode"

	"github.com/purecurses/curses/menu"
)

// O_SELECTABLE is the option of an item that can be selected.
const O_SELECTABLE = 1

// A MenuItem is one choice of a menu (ITEM). A copy of the value is the same item,
// and equal to it.
type MenuItem struct {
	state *itemState
}

// The fields of an itemState are guarded by mu.
type itemState struct {
	item  *menu.Item // an element of its menu's Items, if it has a menu
	menu  *menuState
	index int
}

// NewItem returns an item (new_item). The name must not be empty or hold a control,
// and a description with a control is dropped.
func NewItem(name, desc string) (*MenuItem, error) {
	item := menu.Item{Name: untilNUL(name), Description: printable(desc)}
	if _, err := menu.New(item); err != nil {
		return new(MenuItem), explain(err)
	}
	return &MenuItem{&itemState{item: &item}}, nil
}

// printable returns s, or "" if it holds a control.
func printable(s string) string {
	s = untilNUL(s)
	if strings.ContainsFunc(s, unicode.IsControl) {
		return ""
	}
	return s
}

// read returns a copy of the item's fields, which are zero for a nil or zero item.
func (mi *MenuItem) read() menu.Item {
	if mi == nil || mi.state == nil {
		return menu.Item{}
	}
	mu.Lock()
	defer mu.Unlock()
	return *mi.state.item
}

// Name returns the item's name (item_name).
func (mi *MenuItem) Name() string { return mi.read().Name }

// Description returns the item's description (item_description).
func (mi *MenuItem) Description() string { return mi.read().Description }

// Value reports whether the item is selected (item_value).
func (mi *MenuItem) Value() bool { return mi.read().Selected }

// Free does nothing, since an item is garbage collected (free_item).
func (mi *MenuItem) Free() {}

// Index returns the item's place in its menu, or -1 if it is in none (item_index).
func (mi *MenuItem) Index() int {
	mu.Lock()
	defer mu.Unlock()
	if mi.owner() == nil {
		return -1
	}
	return mi.state.index
}

// Visible reports whether the item shows in a posted menu (item_visible).
func (mi *MenuItem) Visible() bool {
	mu.Lock()
	defer mu.Unlock()
	owner := mi.owner()
	return owner != nil && owner.Visible(mi.state.index)
}

// owner returns the item's menu, or nil. The caller holds mu.
func (mi *MenuItem) owner() *menuState {
	if mi == nil || mi.state == nil {
		return nil
	}
	return mi.state.menu
}

// redraw shows a change to the item. One that is out of view is drawn when the menu
// scrolls to it, so that changing all items takes linear time.
func (s *itemState) redraw() error {
	switch {
	case s.menu == nil || !s.menu.posted:
		return nil
	case s.menu.Visible(s.index):
		return s.menu.redraw()
	}
	return s.menu.finish(s.menu.PlaceCursor())
}

// Selectable sets whether the item can be selected. One that cannot is gray
// (O_SELECTABLE).
func (mi *MenuItem) Selectable(on bool) {
	if mi == nil || mi.state == nil {
		return
	}
	mu.Lock()
	defer mu.Unlock()
	item := mi.state.item
	if item.Disabled != on {
		return
	}
	item.Disabled = !on
	item.Selected = false
	_ = mi.state.redraw()
}

// SetValue selects the item, or undoes that (set_item_value). It is denied for a gray
// item, and in a menu with O_ONEVALUE. [Menu.Post] clears all values.
func (mi *MenuItem) SetValue(val bool) error {
	if mi == nil || mi.state == nil {
		return errBadArgument
	}
	mu.Lock()
	defer mu.Unlock()
	item := mi.state.item
	owner := mi.owner()
	if item.Disabled || owner != nil && !owner.Multiple {
		return explain(menu.ErrDenied)
	}
	if item.Selected == val {
		return nil
	}
	item.Selected = val
	return mi.state.redraw()
}
