package goncurses

import (
	"math"
	"unicode/utf8"

	"github.com/purecurses/curses/menu"
)

// DriverActions gives the usual request to a menu for a key. The package itself
// neither reads nor changes it.
var DriverActions = map[Key]MenuDriverReq{
	KEY_UP:       REQ_UP,
	KEY_DOWN:     REQ_DOWN,
	KEY_LEFT:     REQ_LEFT,
	KEY_RIGHT:    REQ_RIGHT,
	KEY_PAGEUP:   REQ_PAGE_UP,
	KEY_PAGEDOWN: REQ_PAGE_DOWN,
	KEY_HOME:     REQ_FIRST,
	KEY_END:      REQ_LAST,
}

// A Menu is a list of items to choose from (MENU). A copy of the value is the same
// menu, and equal to it.
type Menu struct {
	state *menuState
}

// The fields of a menuState are guarded by mu.
type menuState struct {
	*menu.Menu // nil once the menu is freed
	placement
	items []*itemState
	typed partialRune
}

// A placement is where a menu or form shows. Each window is the standard screen
// until it is set.
type placement struct {
	frame, sub Window
	posted     bool
}

// orStdScr returns w, or the standard screen if w is nil or zero.
func orStdScr(w *Window) *Window {
	if w == nil || w.state == nil {
		return StdScr()
	}
	return &Window{w.state}
}

// set sets one of the two windows.
func (p *placement) set(which, to *Window) error {
	if p.posted {
		return errPosted
	}
	*which = *orStdScr(to)
	return nil
}

// NewMenu returns a menu of the items before the first that is nil (new_menu). None
// of them may be in another menu.
func NewMenu(items []*MenuItem) (*Menu, error) {
	made, err := menu.New()
	if err != nil {
		return new(Menu), explain(err)
	}
	made.Rows = 16
	state := &menuState{Menu: made}
	mu.Lock()
	defer mu.Unlock()
	if state.connect(items) != nil {
		return new(Menu), errNotConnected
	}
	return &Menu{state}, nil
}

// change calls f with mu held and the state of a menu that is in use.
func (m *Menu) change(f func(*menuState) error) error {
	mu.Lock()
	defer mu.Unlock()
	if m == nil || m.state == nil || m.state.Menu == nil {
		return errBadArgument
	}
	return f(m.state)
}

// use is change for a call that has no error.
func (m *Menu) use(f func(*menuState)) {
	_ = m.change(func(s *menuState) error {
		f(s)
		return nil
	})
}

// redraw shows a change, if s is a posted menu.
func (s *menuState) redraw() error {
	if !s.posted {
		return nil
	}
	return s.finish(s.Redraw())
}

// finish ends a call that draws or moves the cursor. As in ncurses, the items' window
// then counts as unchanged if it is not the frame. Its changes show through the
// window that it is derived from, and without one only after a Touch.
func (s *menuState) finish(err error) error {
	sub := orStdScr(&s.sub)
	if err == nil && s.posted && *sub != *orStdScr(&s.frame) {
		sub.UnTouch()
	}
	return explain(err)
}

// connect replaces the menu's items.
func (s *menuState) connect(items []*MenuItem) error {
	var states []*itemState
	var fields []menu.Item
	for _, item := range items {
		if item == nil || item.state == nil {
			break
		}
		if item.state.menu != nil && item.state.menu != s {
			return errConnected
		}
		states = append(states, item.state)
		fields = append(fields, *item.state.item)
	}
	for _, old := range s.items {
		old.menu = nil
	}
	s.items = states
	s.Items = fields
	for i, state := range states {
		state.item = &fields[i]
		state.menu = s
		state.index = i
	}
	if !s.Multiple {
		s.clearValues()
	}
	s.rewind()
	return nil
}

func (s *menuState) clearValues() {
	for i := range s.Items {
		s.Items[i].Selected = false
	}
}

// rewind goes back to the first item, as C does after a change of layout. A menu
// without items refuses both calls, and needs neither.
func (s *menuState) rewind() {
	_ = s.SetPattern("")
	_ = s.SetCurrent(0)
}

// SetItems replaces the items of a menu that is not posted (set_menu_items).
func (m *Menu) SetItems(items []*MenuItem) error {
	return m.change(func(s *menuState) error {
		if len(items) == 0 || items[0] == nil || items[0].state == nil {
			return errBadArgument
		}
		if s.posted {
			return errPosted
		}
		return s.connect(items)
	})
}

// Items returns the menu's items (menu_items).
func (m *Menu) Items() []*MenuItem {
	items := []*MenuItem{}
	m.use(func(s *menuState) {
		for _, item := range s.items {
			items = append(items, &MenuItem{item})
		}
	})
	return items
}

// Count returns the number of items, or -1 for a menu that is not in use (item_count).
func (m *Menu) Count() int {
	count := -1
	m.use(func(s *menuState) { count = len(s.items) })
	return count
}

// Current returns the current item if mi is nil (current_item). Otherwise it makes mi
// current and returns nil (set_current_item).
func (m *Menu) Current(mi *MenuItem) *MenuItem {
	if mi != nil {
		m.use(func(s *menuState) {
			if mi.owner() == s {
				_ = s.finish(s.SetCurrent(mi.state.index))
			}
		})
		return nil
	}
	item := new(MenuItem)
	m.use(func(s *menuState) {
		if i := s.Current(); i >= 0 {
			item.state = s.items[i]
		}
	})
	return item
}

// Free ends the use of a menu that is not posted, so that its items can join
// another (free_menu).
func (m *Menu) Free() error {
	return m.change(func(s *menuState) error {
		if s.posted {
			return errPosted
		}
		err := s.connect(nil)
		s.Menu = nil
		return err
	})
}

// SetWindow sets the window around the menu, in which clicks count (set_menu_win).
func (m *Menu) SetWindow(w *Window) error {
	return m.change(func(s *menuState) error { return s.set(&s.frame, w) })
}

// SubWindow sets the window that the items show in (set_menu_sub). As in ncurses
// 6.4, without it they are drawn on the standard screen, even after SetWindow.
func (m *Menu) SubWindow(sub *Window) error {
	return m.change(func(s *menuState) error { return s.set(&s.sub, sub) })
}

// Window returns what SetWindow has set, or the standard screen (menu_win).
func (m *Menu) Window() *Window {
	var frame Window
	m.use(func(s *menuState) { frame = s.frame })
	return orStdScr(&frame)
}

// Post clears the items' values and draws the menu (post_menu).
func (m *Menu) Post() error {
	return m.change(func(s *menuState) error {
		if s.posted {
			return errPosted
		}
		s.clearValues()
		s.Frame = orStdScr(&s.frame).Curses()
		err := s.Post(orStdScr(&s.sub).Curses())
		s.posted = err == nil
		return s.finish(err)
	})
}

// UnPost erases the window that the items show in (unpost_menu).
func (m *Menu) UnPost() error {
	return m.change(func(s *menuState) error {
		s.posted = false
		return explain(s.Unpost())
	})
}

// PositionCursor puts the cursor back on the current item (pos_menu_cursor).
func (m *Menu) PositionCursor() { m.use(func(s *menuState) { _ = s.finish(s.PlaceCursor()) }) }

// Driver carries out a request, adds a byte to the pattern, or with KEY_MOUSE handles
// the click that [GetMouse] would return (menu_driver).
func (m *Menu) Driver(daction MenuDriverReq) error {
	return m.change(func(s *menuState) error { return s.finish(s.drive(int(daction))) })
}

func (s *menuState) drive(code int) error {
	if !s.posted {
		return menu.ErrNotPosted
	}
	switch {
	case code >= firstRequest:
		return s.Do(menu.Request(code - firstRequest))
	case code == KEY_MOUSE:
		click, ok := takeClick(s.Frame)
		if !ok {
			return menu.ErrDenied
		}
		return s.Handle(click)
	case code < 0 || code > math.MaxUint8:
		return menu.ErrUnknown
	}
	r, complete := s.typed.add(byte(code))
	if !complete {
		return nil
	}
	if r == utf8.RuneError {
		return menu.ErrUnknown
	}
	return s.Type(r)
}

// Pattern returns what has been typed of a name (menu_pattern).
func (m *Menu) Pattern() (pattern string) {
	m.use(func(s *menuState) { pattern = s.Pattern() })
	return pattern
}

// SetPattern goes to the next item whose name starts with pattern (set_menu_pattern).
func (m *Menu) SetPattern(pattern string) error {
	return m.change(func(s *menuState) error { return s.finish(s.SetPattern(untilNUL(pattern))) })
}

// RequestName returns C's name for a request to a menu, such as "LEFT_ITEM"
// (menu_request_name).
func RequestName(request int) (string, error) {
	if request < int(REQ_LEFT) || request > int(REQ_PREV_MATCH) {
		return "", errBadArgument
	}
	return menu.Request(request - firstRequest).String(), nil
}

// RequestByName returns the request that RequestName gives a name, in any case
// (menu_request_by_name).
func RequestByName(request string) (res int, err error) {
	const noMatch = -9 // E_NO_MATCH
	r, err := menu.ParseRequest(request)
	if err != nil {
		return noMatch, explain(err)
	}
	return firstRequest + int(r), nil
}
