package picture_test

import (
	"image"
	_ "image/jpeg"
	"log"
	"os"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/picture"
)

// This shows a photograph until a key is pressed, and fits it anew after a resize.
func ExampleDraw() {
	file, err := os.Open("photo.jpg")
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()
	photo, _, err := image.Decode(file)
	if err != nil {
		log.Fatal(err)
	}

	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()
	screen.StartColor()
	w := screen.Stdscr()
	for {
		w.Erase()
		picture.Draw(w, photo)
		key, _ := w.GetCh()
		if key != curses.KeyResize {
			return
		}
	}
}
