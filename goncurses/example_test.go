package goncurses_test

import (
	"context"
	"fmt"
	"log"

	"github.com/purecurses/curses"
	gc "github.com/purecurses/curses/goncurses"
)

func Example() {
	stdscr, err := gc.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer gc.End()
	gc.Echo(false)
	stdscr.Keypad(true)

	stdscr.Println("Press keys, and q to stop.")
	for key := stdscr.GetChar(); key != 'q' && key != 0; key = stdscr.GetChar() {
		stdscr.MovePrintf(2, 0, "%s is key %d", gc.KeyString(key), key)
		stdscr.ClearToEOL()
	}
}

// An RGB color from package curses, in a program that otherwise stays as it is.
func ExampleCursesScreen() {
	stdscr, err := gc.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer gc.End()
	gc.StartColor()

	gc.CursesScreen().InitPair(1, curses.RGB(255, 135, 0), curses.ColorBlack)
	stdscr.ColorOn(1)
	stdscr.Print("orange")
	stdscr.GetChar()
}

// Reading through package curses makes the screen follow the terminal's size.
func ExampleCursesScreen_resize() {
	stdscr, err := gc.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer gc.End()

	for {
		lines, cols := stdscr.MaxYX()
		stdscr.Erase()
		stdscr.Printf("%d lines of %d columns. Any key stops.", lines, cols)
		stdscr.Refresh()
		event, err := gc.CursesScreen().ReadEvent(context.Background())
		if err != nil || event.Key != curses.KeyResize {
			return
		}
	}
}

func ExampleKeyString() {
	fmt.Println(gc.KeyString(gc.KEY_PAGEDOWN))
	fmt.Println(gc.KeyString('\n'))
	// Output:
	// page down
	// enter
}
