// Hello is a short program in color, which shows the key that you press.
package main

import (
	"context"
	"log"

	"github.com/purecurses/curses"
)

func main() {
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	if err := hello(screen); err != nil {
		log.Fatal(err)
	}
}

func hello(screen *curses.Screen) error {
	defer screen.Close()      // gives the terminal back, also after a panic
	screen.StartColor()       // without colors, drawing goes on in monochrome
	screen.UseDefaultColors() // keeps the user's own background
	orange := curses.ColorAttr(curses.RGB(255, 136, 0), curses.ColorDefault)

	w := screen.Stdscr() // the window that covers the screen
	message := "Press a key, or q to quit."
	for {
		w.Erase()
		w.AttrSet(orange | curses.AttrBold)
		w.MvAddStr(1, 2, message) // line 1, column 2
		w.Refresh()               // sends only what has changed

		event, err := screen.ReadEvent(context.Background())
		if err != nil || event.Key == 'q' {
			return err
		}
		message = "That was " + event.String()
	}
}
