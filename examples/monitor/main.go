// Monitor is a small htop for the Go runtime that runs it. It shows windows, a
// pad, a scrolling log, a panel, and themes that only redefine pairs.
package main

import (
	"errors"
	"log"
	"time"

	"github.com/purecurses/curses"
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("monitor: ")
	if err := run(); err != nil {
		log.Fatal(err)
	}
}

func run() (err error) {
	screen, err := curses.Init()
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, screen.Close()) }()
	return watch(screen, 500*time.Millisecond)
}
