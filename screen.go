package curses

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"sync"
	"sync/atomic"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/input"
	"github.com/purecurses/curses/internal/render"
	"github.com/purecurses/curses/internal/tty"
)

// A Screen is one terminal, with its own windows, colors and input (SCREEN).
// Its methods and those of its windows are safe to call from several goroutines.
type Screen struct {
	mu        sync.Mutex
	open      bool
	suspended bool // by the program
	yielded   int  // by signals
	raw       bool

	device   *tty.Device
	renderer *render.Renderer
	queue    *input.Queue
	unwatch  func()

	color  colorState
	theme  Theme
	modes  render.Modes
	stdscr *Window

	wanted           cell.View // what the windows have asked the terminal to show
	cursorY, cursorX int
	owed             owed
	batches          int

	sizeSignaled      atomic.Bool
	ttyLines, ttyCols int
	lastEvent         Event
}

// Init opens a screen on the controlling terminal (initscr), whatever standard
// input and output are. It switches to the alternate screen, in cbreak mode,
// without echo and with function keys decoded.
//
// Call Close when done, best with defer, which also covers a panic. The
// terminal is put back on Ctrl-Z, too, and on signals that end the process.
func Init(opts ...Option) (*Screen, error) {
	device, err := tty.Open()
	if err != nil {
		return nil, fail(ErrNoTerminal, "this program needs a terminal: %w", err)
	}
	return open(device, newConfig(opts))
}

// NewScreen opens a screen on any reader and writer (newterm), such as an SSH
// session. If they are terminal files it treats them as Init does. The reader
// may be nil, and neither is ever closed.
func NewScreen(in io.Reader, out io.Writer, opts ...Option) (*Screen, error) {
	if out == nil {
		return nil, fail(ErrInvalid, "NewScreen needs a writer")
	}
	device, err := tty.Attach(in, out)
	if err != nil {
		return nil, fail(ErrInvalid, "NewScreen cannot use its files: %w", err)
	}
	return open(device, newConfig(opts))
}

func open(device *tty.Device, c *config) (*Screen, error) {
	s := &Screen{device: device, modes: render.FullScreen, unwatch: func() {}}
	// Before signals are caught, so that a job that waits here can still be killed.
	if err := device.AwaitForeground(); err != nil {
		return nil, errors.Join(fail(ErrNoTerminal, "waiting to be in the foreground: %w", err), device.Close())
	}
	if err := s.setUp(c); err != nil {
		return nil, errors.Join(err, device.Close())
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.open = true
	if device.IsTerminal() {
		s.unwatch = tty.Watch(&tty.Watcher{
			Device: device, Yield: s.yield, Reclaim: s.reclaim, Resized: s.signalSize, Exits: !c.ownSignals,
		})
	}
	if err := s.enter(); err != nil {
		_ = s.close() // it could only repeat err
		return nil, err
	}
	return s, nil
}

func (s *Screen) setUp(c *config) error {
	t, err := c.findTerminal()
	if err != nil {
		return err
	}
	s.ttyLines, s.ttyCols = s.device.Size()
	lines := cmp.Or(c.lines, c.number("LINES", 0), s.ttyLines, t.Number("lines"), 24)
	cols := cmp.Or(c.cols, c.number("COLUMNS", 0), s.ttyCols, t.Number("cols"), 80)
	s.color = colorState{colorSupport: c.colorSupport(t), zeroFG: ColorWhite, zeroBG: ColorBlack}
	depth := c.colorDepth(t, &s.color.colorSupport)
	if err := cmp.Or(checkSize("screen", lines, cols, maxScreenCells), depth.check()); err != nil {
		return err
	}
	s.color.setDepth(depth)
	s.renderer = render.New(s.device.Out, t.Entry, &s.color, render.Options{UTF8: c.usesUTF8(), Sync: c.takesSync(t)})
	s.renderer.Resize(lines, cols)
	s.queue = input.NewQueue(s.device.Source, t.Entry, c.usesUTF8(), c.escapeWait())
	s.wanted = cell.NewView(lines, cols)
	s.stdscr = s.newWindow(cell.NewView(lines, cols), 0, 0)
	return nil
}

// lock reports whether the screen is open, and if so leaves it locked.
func (s *Screen) lock() bool {
	if s == nil {
		return false
	}
	s.mu.Lock()
	if s.open {
		return true
	}
	s.mu.Unlock()
	return false
}

// Stdscr returns the window that covers the whole screen (stdscr).
func (s *Screen) Stdscr() *Window {
	if s == nil {
		return nil
	}
	return s.stdscr
}

// TermName returns the name of the terminal, as TERM or an option gave it (termname).
func (s *Screen) TermName() string {
	if s == nil {
		return ""
	}
	return s.color.name
}

// Suspend gives the terminal back as it was, so that another program can use it
// (endwin). Until Resume, calls succeed but nothing is sent or read.
func (s *Screen) Suspend() error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	return s.transition(func() { s.suspended = true })
}

// Resume takes the terminal again after Suspend and repaints it. In C a refresh
// does that; here it cannot, or another goroutine might draw over an editor.
func (s *Screen) Resume() error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	return s.transition(func() { s.suspended = false })
}

// Close gives the terminal back as it was, for good (endwin and delscreen).
// Reads that are waiting return [ErrClosed]. Closing again does nothing.
func (s *Screen) Close() error {
	if s == nil || s.stdscr == nil {
		return ErrClosed
	}
	if !s.lock() {
		return nil
	}
	defer s.mu.Unlock()
	return s.close()
}

func (s *Screen) close() (err error) {
	defer func() {
		s.open = false
		s.queue.Close()
		s.unwatch()
		err = errors.Join(err, s.device.Close())
	}()
	s.suspended = true
	return s.leave() // even if it has left, since that write may have failed
}

// Guard calls f. If f panics, Guard suspends the screen and lets the panic go on,
// so that its message lands on a working terminal. A deferred Close covers only
// its own goroutine, so start the others with
//
//	go screen.Guard(work)
func (s *Screen) Guard(f func()) {
	defer func() {
		if cause := recover(); cause != nil {
			// Close would wake the main goroutine, which might exit before the message is out.
			_ = s.Suspend()
			panic(cause)
		}
	}()
	if f != nil {
		f()
	}
}

// yield and reclaim serve the signal handler, which has nobody to report errors to.
func (s *Screen) yield()   { s.addYield(1) }
func (s *Screen) reclaim() { s.addYield(-1) }

func (s *Screen) addYield(n int) {
	if s.lock() {
		defer s.mu.Unlock()
		_ = s.transition(func() { s.yielded += n })
	}
}

// away reports whether the terminal is someone else's for now.
func (s *Screen) away() bool { return s.suspended || s.yielded > 0 }

// transition makes a change, and leaves or enters the terminal if that calls for it.
func (s *Screen) transition(change func()) error {
	wasAway := s.away()
	switch change(); {
	case s.away() == wasAway:
		return nil
	case s.away():
		return s.leave()
	}
	s.owed.update = true
	if lines, cols := s.device.Size(); lines > 0 && (lines != s.ttyLines || cols != s.ttyCols) {
		s.signalSize() // a stopped process is not told
	}
	return s.enter()
}

func (s *Screen) enter() error {
	s.queue.Resume()
	if err := s.setInputMode(); err != nil {
		return err
	}
	return s.send()
}

func (s *Screen) setInputMode() error {
	if err := s.device.Take(s.raw); err != nil {
		return fmt.Errorf("curses: setting the terminal's modes: %w", err)
	}
	return nil
}

func (s *Screen) leave() (err error) {
	s.queue.Pause()
	defer func() { // even if the writer panics
		if failed := s.device.Release(); failed != nil {
			err = errors.Join(err, fmt.Errorf("curses: restoring the terminal's modes: %w", failed))
		}
	}()
	s.color.restorePalette(s.renderer)
	s.renderer.Leave()
	if err = s.flush(); err == nil {
		s.color.paletteRestored()
	}
	return err
}
