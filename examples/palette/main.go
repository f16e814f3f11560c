// Palette shows what a terminal can do with color, and lets you edit its colors.
// The program is in examples/internal/explorer, which the ssh example shares.
package main

import (
	"errors"
	"flag"
	"log"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/examples/internal/explorer"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("palette: ")
	soft := flag.Bool("soft", false, "edit colors without the terminal's palette, which also works in tmux")
	flag.Parse()
	var opts []curses.Option
	if *soft {
		opts = append(opts, curses.WithSoftPalette())
	}
	if err := run(opts); err != nil {
		log.Fatal(err)
	}
}

func run(opts []curses.Option) (err error) {
	screen, err := curses.Init(opts...)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, screen.Close()) }()
	return explorer.Run(screen)
}
