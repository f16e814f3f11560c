// Hello is the shortest program in color.
package main

import (
	"log"

	"github.com/purecurses/curses"
)

func main() {
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	hello(screen)
}

func hello(screen *curses.Screen) {
	screen.StartColor() // on a terminal without colors, drawing goes on without
	screen.InitPair(1, curses.ColorYellow, curses.ColorBlue)
	w := screen.Stdscr()
	w.AttrSet(curses.ColorPair(1) | curses.AttrBold)
	w.AddStr("Hello, color! Press any key.")
	w.GetCh()
}
