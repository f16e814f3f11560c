package menu_test

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
	"github.com/purecurses/curses/menu"
)

// A fixture is a menu and a terminal of 8 by 30 to post it on.
type fixture struct {
	*menu.Menu
	t      *testing.T
	term   *cursestest.Terminal
	stdscr *curses.Window
}

// newFixture takes items as "name" or "name=description".
func newFixture(t *testing.T, texts ...string) fixture {
	t.Helper()
	var items []menu.Item
	for _, text := range texts {
		name, description, _ := strings.Cut(text, "=")
		items = append(items, menu.Item{Name: name, Description: description})
	}
	m, err := menu.New(items...)
	if err != nil {
		t.Fatal(err)
	}
	term := cursestest.New(t, "xterm-256color", 8, 30)
	return fixture{Menu: m, t: t, term: term, stdscr: term.Screen().Stdscr()}
}

// numbered returns the names "0" to n-1.
func numbered(n int) (names []string) {
	for i := range n {
		names = append(names, fmt.Sprint(i))
	}
	return names
}

func (f fixture) check(got, want error) {
	f.t.Helper()
	if !errors.Is(got, want) {
		f.t.Fatalf("the error is %v, want %v", got, want)
	}
}

func (f fixture) post() {
	f.t.Helper()
	f.check(f.Post(f.stdscr), nil)
}

func (f fixture) expect(lines ...string) {
	f.t.Helper()
	f.check(f.stdscr.Refresh(), nil)
	f.term.Expect(lines...)
}

func (f fixture) expectAt(current, top int) {
	f.t.Helper()
	if f.Current() != current || f.TopRow() != top {
		f.t.Fatalf("item %d is current under top row %d, want %d and %d", f.Current(), f.TopRow(), current, top)
	}
}

func (f fixture) expectCursor(wantY, wantX int) {
	f.t.Helper()
	f.check(f.stdscr.Refresh(), nil)
	y, x, _ := f.term.Cursor()
	if y != wantY || x != wantX {
		f.t.Errorf("the cursor is at %d,%d, want %d,%d", y, x, wantY, wantX)
	}
}

func TestSpacingsMarkAndPad(t *testing.T) {
	f := newFixture(t, "a=one", "日本=two", "e\u0301=\x1b")
	f.Cols = 2
	f.DescSpacing = 3
	f.RowSpacing = 2
	f.ColSpacing = 2
	f.Mark = "→ "
	f.Pad = '│'
	f.post()
	f.expect(
		"→ a    │ one    日本 │ two",
		"       │             │",
		"  e\u0301    │ ^[",
	)
	lines, cols, err := f.Size()
	if lines != 3 || cols != 26 || err != nil {
		t.Errorf("Size is %d, %d, %v", lines, cols, err)
	}
}

func TestAttributesIgnoreThoseOfTheWindow(t *testing.T) {
	f := newFixture(t, "a", "b", "c", "d")
	f.stdscr.BkgdSet('.', curses.AttrItalic)
	f.Multiple = true
	f.Back = curses.AttrBold
	f.Items[1].Selected = true
	f.Items[2] = menu.Item{Name: "c", Disabled: true, Selected: true}
	f.post()
	f.expect("-a", "-b", " c", " d")
	want := [][2]curses.Attr{
		{curses.AttrBold, curses.AttrReverse},
		{curses.AttrBold | curses.AttrReverse, curses.AttrReverse},
		{curses.AttrBold, curses.AttrUnderline},
		{curses.AttrBold, curses.AttrBold},
	}
	for y := range want {
		for x := range want[y] {
			_, got, _ := f.stdscr.MvInCh(y, x)
			if got != want[y][x] {
				t.Errorf("cell %d,%d is %v, want %v", y, x, got, want[y][x])
			}
		}
	}
}

func TestSmallWindow(t *testing.T) {
	f := newFixture(t, "a", "b", "c日本")
	w, _ := f.stdscr.Derive(2, 3, 1, 1)
	f.check(f.Post(w), nil)
	f.check(f.Do(menu.ReqLast), nil)
	f.expect("", "  b", " -c")
	f.expectCursor(2, 1)

	f.check(w.Resize(1, 2), nil)
	f.check(f.Do(menu.ReqUp), nil)
	f.check(f.Redraw(), nil)
	f.check(f.Do(menu.ReqDown), nil)
	f.expectAt(2, 2)
}

func TestRedrawTakesNewItems(t *testing.T) {
	f := newFixture(t, "first", "second", "third")
	f.post()
	f.check(f.Do(menu.ReqLast), nil)
	f.Items = []menu.Item{{Name: "x"}, {Name: "y"}}
	f.check(f.Redraw(), nil)
	f.expect(" x", "-y")
	f.check(f.Unpost(), nil)
	f.expect()
}

func TestBadFieldsChangeNothing(t *testing.T) {
	for name, c := range map[string]struct {
		spoil func(*menu.Menu)
		want  error
	}{
		"no items":     {func(m *menu.Menu) { m.Items = nil }, menu.ErrNoItems},
		"no name":      {func(m *menu.Menu) { m.Items = []menu.Item{{}} }, curses.ErrInvalid},
		"control":      {func(m *menu.Menu) { m.Items = []menu.Item{{Name: "a\n"}} }, curses.ErrInvalid},
		"wide pad":     {func(m *menu.Menu) { m.Pad = '日' }, curses.ErrInvalid},
		"control pad":  {func(m *menu.Menu) { m.Pad = '\t' }, curses.ErrInvalid},
		"rows":         {func(m *menu.Menu) { m.Rows = -1 }, curses.ErrRange},
		"columns":      {func(m *menu.Menu) { m.Cols = -1 }, curses.ErrRange},
		"desc spacing": {func(m *menu.Menu) { m.DescSpacing = 9 }, curses.ErrRange},
		"row spacing":  {func(m *menu.Menu) { m.RowSpacing = 4 }, curses.ErrRange},
		"col spacing":  {func(m *menu.Menu) { m.ColSpacing = -1 }, curses.ErrRange},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t, "a", "b")
			f.post()
			c.spoil(f.Menu)
			f.check(f.Redraw(), c.want)
			f.check(f.Do(menu.ReqDown), nil)
			f.expect(" a", "-b")
			f.check(f.Unpost(), nil)
			f.check(f.Post(f.stdscr), c.want)
			f.expect()
		})
	}
}

func TestHugeFormat(t *testing.T) {
	f := newFixture(t, "a", "b")
	f.Rows = math.MaxInt
	f.Cols = math.MaxInt
	f.post()
	f.expect("-a  b")
}

func TestCallsOutOfTurn(t *testing.T) {
	f := newFixture(t, "a")
	_, err := menu.New(menu.Item{})
	f.check(err, curses.ErrInvalid)
	f.check(f.Post(nil), curses.ErrInvalid)
	f.check(f.Post(new(curses.Window)), curses.ErrClosed)
	for m, want := range map[*menu.Menu]error{nil: curses.ErrInvalid, {}: menu.ErrNotPosted, f.Menu: menu.ErrNotPosted} {
		f.check(m.Do(menu.ReqUp), want)
		f.check(m.Type('a'), want)
		f.check(m.Handle(curses.Event{}), want)
		f.check(m.Redraw(), want)
		f.check(m.PlaceCursor(), want)
		f.check(m.Unpost(), want)
	}
	for m, want := range map[*menu.Menu]error{nil: curses.ErrInvalid, {}: menu.ErrNoItems} {
		f.check(m.Post(f.stdscr), want)
		f.check(m.SetCurrent(0), want)
		f.check(m.SetTopRow(0), want)
		f.check(m.SetPattern("a"), want)
		if m.Current() != -1 || m.TopRow() != 0 || m.Pattern() != "" || m.Visible(0) {
			t.Errorf("an empty menu has a state")
		}
	}
	f.post()
	f.check(f.Post(f.stdscr), menu.ErrPosted)
	f.check(f.Do(-1), menu.ErrUnknown)
	f.check(f.SetCurrent(1), curses.ErrRange)
	f.check(f.SetTopRow(1), curses.ErrRange)
	f.check(f.term.Screen().Close(), nil)
	f.check(f.Redraw(), curses.ErrClosed)
}

func TestHooks(t *testing.T) {
	f := newFixture(t, numbered(3)...)
	f.Rows = 2
	var calls []string
	hook := func(name string) func(*menu.Menu) {
		return func(m *menu.Menu) {
			f.check(m.Do(menu.ReqFirst), menu.ErrInHook)
			calls = append(calls, fmt.Sprint(name, m.Current()))
		}
	}
	f.OnEnterItem = hook("+item")
	f.OnLeaveItem = hook("-item")
	f.OnEnterPage = hook("+page")
	f.OnLeavePage = hook("-page")
	f.post()
	f.check(f.Do(menu.ReqDown), nil)
	f.check(f.SetCurrent(2), nil)
	f.check(f.Unpost(), nil)
	want := strings.Fields("+page0 +item0  -item0 +item1  -item1 -page1 +page2 +item2  -item2 -page2")
	if !slices.Equal(calls, want) {
		t.Errorf("the calls are %v, want %v", calls, want)
	}
}

func TestHookMayRemoveItems(t *testing.T) {
	f := newFixture(t, numbered(5)...)
	f.OnLeaveItem = func(m *menu.Menu) {
		m.Items = m.Items[:2]
		f.check(m.Redraw(), nil)
	}
	f.post()
	f.check(f.Do(menu.ReqLast), nil)
	f.expect(" 0", "-1")
}

func TestRefusedMoveChangesNothing(t *testing.T) {
	f := newFixture(t, numbered(12)...)
	f.post()
	f.check(f.Do(menu.ReqLast), nil)
	f.check(f.Unpost(), nil)
	f.Items[0].Selected = true
	f.check(f.SetCurrent(12), curses.ErrRange)
	f.check(f.SetTopRow(12), curses.ErrRange)
	if f.TopRow() != 4 || f.Current() != 11 || !f.Items[0].Selected {
		t.Errorf("top row %d, current item %d, first item %+v", f.TopRow(), f.Current(), f.Items[0])
	}
}

func TestRedrawMeasuresAnItemThatIsOutOfView(t *testing.T) {
	f := newFixture(t, "a=1", "b=2")
	f.Rows = 1
	f.post()
	f.Items[1].Name = "long"
	f.check(f.Redraw(), nil)
	f.expect("-a    1")
	f.Items[1].Name = ""
	f.check(f.Redraw(), curses.ErrInvalid)
}
