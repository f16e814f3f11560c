package goncurses_test

import (
	"testing"

	"github.com/purecurses/curses"
	gc "github.com/purecurses/curses/goncurses"
)

func newMenu(t testing.TB, names ...string) (*gc.Menu, []*gc.MenuItem) {
	t.Helper()
	var items []*gc.MenuItem
	for _, name := range names {
		item, err := gc.NewItem(name, "")
		check(t, err)
		items = append(items, item)
	}
	menu, err := gc.NewMenu(items)
	check(t, err)
	return menu, items
}

func TestMenuFollowsTheKeys(t *testing.T) {
	term, stdscr := start(t, 5, 12)
	gc.Echo(false)
	frame := newWindow(t, 4, 10, 0, 0)
	check(t, frame.Keypad(true))
	check(t, frame.Box(0, 0))
	menu, items := newMenu(t, "oak", "elm", "ash")
	check(t, menu.SetWindow(frame))
	check(t, menu.SubWindow(frame.Derived(2, 8, 1, 1)))
	check(t, menu.Format(2, 1))
	check(t, menu.Mark("> "))
	check(t, menu.Post())
	stdscr.Refresh()
	term.Run(func(*curses.Screen) error {
		for key := frame.GetChar(); key > 0 && key != 'q'; key = frame.GetChar() {
			_ = menu.Driver(gc.DriverActions[key])
		}
		return menu.UnPost()
	})
	term.Expect("┌────────┐", "│> oak   │", "│  elm   │", "└────────┘")
	equal(t, "the current item's look", term.Cell(1, 3).Attr, curses.AttrReverse)

	term.Press(curses.KeyDown, curses.KeyDown)
	term.Expect("┌────────┐", "│  elm   │", "│> ash   │", "└────────┘")
	equal(t, "Current", *menu.Current(nil), *items[2])
	equal(t, "Visible", items[0].Visible(), false)
	term.Type("q")
	check(t, term.Wait())
}

func TestMenuWithSeveralValues(t *testing.T) {
	term, stdscr := start(t, 3, 20)
	menu, items := newMenu(t, "oak", "elm", "ash")
	expectError(t, items[0].SetValue(true), "Request denied")
	check(t, menu.Option(gc.O_ONEVALUE, false))
	check(t, menu.Format(2, 2))
	check(t, menu.SetSpacing(0, 0, 3))
	items[1].Selectable(false)
	check(t, menu.Post())
	check(t, menu.Driver(gc.REQ_TOGGLE))
	check(t, menu.Driver(gc.REQ_RIGHT))
	expectError(t, menu.Driver(gc.REQ_TOGGLE), "Not selectable")
	menu.Current(items[2])
	stdscr.Refresh()
	term.Expect("-oak    elm", "-ash")
	equal(t, "the values", [3]bool{items[0].Value(), items[1].Value(), items[2].Value()}, [3]bool{true})
}

func TestMenuPattern(t *testing.T) {
	start(t, 5, 20)
	menu, _ := newMenu(t, "oak", "Épicéa", "elm")
	check(t, menu.Post())
	for _, b := range []byte("ép") {
		check(t, menu.Driver(gc.MenuDriverReq(b)))
	}
	expectError(t, menu.Driver('z'), "No match")
	equal(t, "Pattern", menu.Pattern(), "ép")
	equal(t, "the match", menu.Current(nil).Name(), "Épicéa")
	check(t, menu.SetPattern("el"))
	equal(t, "the index", menu.Current(nil).Index(), 2)
}

func TestMenuLook(t *testing.T) {
	term, stdscr := start(t, 2, 20)
	item, err := gc.NewItem("oak", "a tree")
	check(t, err)
	menu, err := gc.NewMenu([]*gc.MenuItem{item, nil})
	check(t, err)
	check(t, menu.SetPad(':'))
	check(t, menu.SetForeground(gc.A_BOLD))
	check(t, menu.Post())
	stdscr.Refresh()
	term.Expect("-oak:a tree")
	equal(t, "the name's look", term.Cell(0, 1).Attr, curses.AttrBold)
	equal(t, "Foreground", menu.Foreground(), gc.A_BOLD)
	lines, cols, err := menu.Scale()
	check(t, err)
	equal(t, "Scale", both(lines, cols), yx{1, 11})
}

func TestMenuRefusals(t *testing.T) {
	start(t, 5, 20)
	_, err := gc.NewItem("", "")
	expectError(t, err, "Incorrect or out-of-range argument")
	menu, items := newMenu(t, "oak", "elm")
	_, err = gc.NewMenu(items)
	expectError(t, err, "Field is not connected to a form")
	expectError(t, menu.Driver(gc.REQ_DOWN), "Form has not been posted")

	check(t, menu.Post())
	expectError(t, menu.Driver(gc.REQ_UP), "Request denied")
	expectError(t, menu.Driver(gc.KEY_F1), "Unknown command")
	expectError(t, menu.Free(), "Form has already been posted")

	check(t, menu.UnPost())
	check(t, menu.Free())
	equal(t, "Count after Free", menu.Count(), -1)
	second, err := gc.NewMenu(items)
	check(t, err)
	check(t, second.SetItems(items[1:]))
	equal(t, "the indexes", both(items[0].Index(), items[1].Index()), yx{-1, 0})
}

func TestRequestNames(t *testing.T) {
	name, err := gc.RequestName(int(gc.REQ_PAGE_DOWN))
	check(t, err)
	equal(t, "RequestName", name, "SCR_DPAGE")
	request, err := gc.RequestByName("toggle_item")
	check(t, err)
	equal(t, "RequestByName", request, int(gc.REQ_TOGGLE))
	_, err = gc.RequestByName("none")
	expectError(t, err, "No match")
}

func TestValueOfAnItemOutOfViewShowsLater(t *testing.T) {
	term, stdscr := start(t, 2, 8)
	menu, items := newMenu(t, "oak", "elm", "ash", "fir")
	check(t, menu.Option(gc.O_ONEVALUE, false))
	check(t, menu.Format(2, 1))
	check(t, menu.Post())
	check(t, items[1].SetValue(true))
	check(t, items[2].SetValue(true))
	stdscr.Refresh()
	term.Expect("-oak", "-elm")
	check(t, menu.Driver(gc.REQ_LAST))
	stdscr.Refresh()
	term.Expect("-ash", "-fir")
}
