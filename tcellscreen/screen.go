package tcellscreen

import (
	"context"
	"errors"
	"strings"
	"sync"
	"unicode"

	"github.com/gdamore/tcell/v2"

	"github.com/purecurses/curses"
)

// screen implements tcell.Screen. Each method is described there.
type screen struct {
	term   *curses.Screen
	events *eventQueue

	// life ends at Fini, and every wait for an event ends with it.
	life    context.Context
	endLife context.CancelFunc

	// mu guards the rest. It is never held while waiting for the terminal.
	mu          sync.Mutex
	started     bool
	grid        grid
	painter     painter
	cursor      cursor
	mouseEvents tcell.MouseFlags
	onResize    func() // from Tty.NotifyResize
}

// New returns a tcell.Screen that draws on s and reads its input. As with any
// tcell.Screen, call Init first, unless tview does that for you. Fini closes s.
//
// The result draws on s.Stdscr, and takes every event of s for itself.
func New(s *curses.Screen) tcell.Screen {
	life, endLife := context.WithCancel(context.Background())
	adapter := &screen{
		term:    s,
		life:    life,
		endLife: endLife,
		painter: newPainter(s),
		cursor:  cursor{x: -1, y: -1},
	}
	adapter.events = newEventQueue(s, adapter.translate)
	adapter.followSize()
	return adapter
}

// Init may be repeated, because tview calls it on a screen that the program has
// often started already.
func (s *screen) Init() error {
	err := s.term.Batch(s.setModes)
	if err != nil {
		return err
	}
	s.mu.Lock()
	isFirst := !s.started
	s.started = true
	s.mu.Unlock()
	if isFirst {
		// Many programs draw their first frame when they are told the size.
		s.events.add(tcell.NewEventResize(s.Size()))
		s.term.Wake()
	}
	return nil
}

// setModes makes the curses screen act as tcell's own does.
func (s *screen) setModes() error {
	// A terminal that lacks one of these works without it.
	_ = s.term.UseDefaultColors()
	_ = s.term.StartColor()
	_ = s.term.CursSet(curses.CursorHidden)

	s.term.SetNewline(false)   // Enter and Ctrl-J are two keys
	s.term.SetClickInterval(0) // presses and releases are not joined into clicks
	return errors.Join(
		s.term.SetRaw(true),
		s.term.SetExtendedKeys(true),
		s.term.DefineKey("\b", curses.KeyBackspace), // tcell takes both bytes that terminals send for it
	)
}

// The methods that tcell gives no result have nobody to tell of an error. A
// terminal that is gone also ends the input, and that arrives as an EventError.

func (s *screen) Fini() {
	s.endLife()
	_ = s.term.Close()
}

func (s *screen) Suspend() error { return s.term.Suspend() }

func (s *screen) Resume() error { return s.term.Resume() }

func (s *screen) Size() (width, height int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.followSize()
	return s.grid.width, s.grid.height
}

// followSize gives the grid the size that the curses screen has now. A closed
// screen has none, and leaves the grid as it is.
func (s *screen) followSize() {
	lines, cols := s.term.Size()
	if lines > 0 {
		s.grid.resize(cols, lines)
	}
}

// SetSize does what tcell's does on a terminal that refuses to change its size.
func (s *screen) SetSize(int, int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.followSize()
	s.grid.touchAll()
}

// Resize is there for tcell's views.View, and is defined to do nothing.
func (s *screen) Resize(int, int, int, int) {}

func (s *screen) Colors() int { return int(s.term.Depth()) }

func (s *screen) Beep() error { return s.term.Beep() }

func (s *screen) SetTitle(title string) {
	_ = s.term.SetTitle(withoutControls(title))
}

func (s *screen) SetClipboard(data []byte) {
	_ = s.term.SetClipboard(string(data))
}

// GetClipboard does what tcell's does on a terminal that keeps its clipboard
// secret, as most do: no answer comes.
func (s *screen) GetClipboard() {}

// withoutControls also replaces each byte that is not UTF-8 with U+FFFD.
func withoutControls(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return -1
		}
		return r
	}, text)
}
