// Picture shows a PNG, JPEG or GIF in block characters, at each depth of color.
//
//	picture [FILE]
package main

import (
	"errors"
	"flag"
	"fmt"
	"image"
	"log"
	"os"
	"path/filepath"

	"github.com/purecurses/curses"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("picture: ")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: picture [FILE]\nShows a PNG, JPEG or GIF, or without one a sunset.")
	}
	flag.Parse()
	if flag.NArg() > 1 {
		flag.Usage()
		os.Exit(2)
	}
	if err := run(flag.Arg(0)); err != nil {
		log.Fatal(err)
	}
}

func run(path string) (err error) {
	name, img, err := choose(path)
	if err != nil {
		return err
	}
	screen, err := curses.Init()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, screen.Close()) }()
	return view(screen, name, img)
}

// choose returns the picture at path, or the sunset if path is empty.
func choose(path string) (name string, img image.Image, err error) {
	if path == "" {
		return "sunset", sunset(), nil
	}
	img, err = load(path)
	return filepath.Base(path), img, err
}
