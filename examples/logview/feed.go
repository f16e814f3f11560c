package main

import (
	"io"
	"sync"

	"github.com/purecurses/curses"
)

// A feed holds what its goroutine has read until the event loop takes it.
type feed struct {
	mu    sync.Mutex
	lines []string
	err   error
}

func startFeed(screen *curses.Screen, input io.Reader) *feed {
	f := new(feed)
	go screen.Guard(func() {
		err := readLines(input, func(line string) {
			f.add(line)
			screen.Wake()
		})
		f.end(err)
		screen.Wake()
	})
	return f
}

func (f *feed) add(line string) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.lines = append(f.lines, line)
}

func (f *feed) end(err error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.err = err
}

// take returns the new lines, and the error that has ended the reading, if any.
func (f *feed) take() ([]string, error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	lines := f.lines
	f.lines = nil
	return lines, f.err
}
