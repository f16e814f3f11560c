package tcellscreen_test

import (
	"log"

	"github.com/rivo/tview"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/tcellscreen"
)

func ExampleNew() {
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}

	app := tview.NewApplication()
	app.SetScreen(tcellscreen.New(screen))
	app.EnableMouse(true)
	app.SetRoot(tview.NewTextView().SetText("Ctrl-C quits."), true)

	err = app.Run() // closes the screen when it ends
	if err != nil {
		log.Fatal(err)
	}
}
