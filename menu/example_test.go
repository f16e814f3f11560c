package menu_test

import (
	"errors"
	"fmt"
	"io"
	"log"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/menu"
)

// The user picks an item with the arrow keys or by typing its name, and then Enter.
func Example() {
	m, err := menu.New(
		menu.Item{Name: "Black", Description: "strong"},
		menu.Item{Name: "Green", Description: "mild"},
		menu.Item{Name: "Mint", Description: "sold out", Disabled: true},
	)
	if err != nil {
		log.Fatal(err)
	}
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	window := screen.Stdscr()
	err = m.Post(window)
	for err == nil {
		var key curses.Key
		key, err = window.GetCh()
		isChosen := key == curses.KeyEnter && !m.Items[m.Current()].Disabled
		if err != nil || isChosen {
			break
		}
		if errors.Is(m.Handle(screen.LastEvent()), menu.ErrNoMatch) {
			screen.Beep()
		}
	}
	screen.Close() // What is printed from here on stays on the terminal.
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(m.Items[m.Current()].Name)
}

// A menu with two columns and several choices, inside a border.
func ExampleMenu_Do() {
	// This screen shows nothing. For one on the terminal, call curses.Init.
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm"))
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	m := &menu.Menu{
		Items:    []menu.Item{{Name: "milk"}, {Name: "sugar"}, {Name: "lemon"}, {Name: "honey"}},
		Cols:     2,
		Mark:     "*",
		Multiple: true,
	}
	lines, cols, _ := m.Size()
	m.Frame, _ = screen.NewWindow(lines+2, cols+2, 0, 0)
	m.Frame.Box(0, 0)
	inside, _ := m.Frame.Derive(lines, cols, 1, 1)
	if err := m.Post(inside); err != nil {
		fmt.Println(err)
		return
	}
	m.Do(menu.ReqToggle)
	m.Do(menu.ReqLast)
	fmt.Println(m.Do(menu.ReqRight))

	for y := range lines + 2 {
		m.Frame.Move(y, 0)
		fmt.Println(m.Frame.InStr(-1))
	}
	// Output:
	// menu: request denied
	// ┌─────────────┐
	// │*milk   sugar│
	// │ lemon *honey│
	// └─────────────┘
}
