package panel_test

import (
	"errors"
	"log"
	"slices"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
	"github.com/purecurses/curses/panel"
)

func TestStacking(t *testing.T) {
	term := cursestest.New(t, "xterm", 2, 8)
	screen := term.Screen()
	stack := panel.NewStack(screen)
	add := func(x int, fill rune) *panel.Panel {
		w, err := screen.NewWindow(1, 4, 0, x)
		if err != nil {
			t.Fatal(err)
		}
		w.Bkgd(fill, curses.AttrNormal)
		return stack.Add(w)
	}
	expect := func(lines ...string) {
		t.Helper()
		if err := stack.Refresh(); err != nil {
			t.Fatal(err)
		}
		term.Expect(lines...)
	}
	screen.Stdscr().Bkgd('.', curses.AttrNormal)
	a, b := add(0, 'a'), add(2, 'b')
	expect("aabbbb..", "........")
	a.Window().AddStr("漢字")
	screen.Stdscr().AddStr("1234567")
	expect("漢bbbb7.", "........")
	a.Raise()
	expect("漢字bb7.", "........")
	a.Lower()
	b.Hide()
	expect("漢字567.", "........")
	if !b.Hidden() || a.Hidden() || !slices.Equal(stack.Panels(), []*panel.Panel{a}) {
		t.Errorf("the stack holds %v", stack.Panels())
	}
	if err := b.Move(0, 5); !errors.Is(err, curses.ErrRange) {
		t.Errorf("moving off the screen: %v", err)
	}
	b.Show()
	if err := errors.Join(a.Move(1, 4), b.Window().Resize(2, 3)); err != nil {
		t.Fatal(err)
	}
	expect("12bbb67.", "..bbb 字")
}

func TestNilAndZeroDoNotPanic(t *testing.T) {
	for _, stack := range []*panel.Stack{nil, {}, panel.NewStack(nil)} {
		for _, p := range []*panel.Panel{nil, {}, stack.Add(nil)} {
			p.Lower()
			p.Hide()
			if !p.Hidden() || !errors.Is(p.Move(0, 0), curses.ErrClosed) || !errors.Is(stack.Refresh(), curses.ErrClosed) {
				t.Error("a panel without a screen works")
			}
		}
	}
}

// A dialog covers the screen for a while, and what was under it comes back.
func Example() {
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.Stdscr().AddStr("The page, which the dialog covers in part.")

	w, _ := screen.NewWindow(3, 17, 0, 10)
	w.Box(0, 0)
	w.MvAddStr(1, 2, "Press any key")
	stack := panel.NewStack(screen)
	dialog := stack.Add(w)
	stack.Refresh()
	w.GetCh()

	dialog.Hide()
	stack.Refresh()
	screen.Stdscr().GetCh()
}
