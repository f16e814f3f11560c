package goncurses

import (
	"os"
	"sync"
	"sync/atomic"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/tty"
	"github.com/purecurses/curses/panel"
)

var (
	// current is the screen that functions without a window act on, or nil.
	current atomic.Pointer[terminal]

	// mu guards the settings for the next screen, and all panels, menus and forms. It
	// is never held during a read or an update.
	mu   sync.Mutex
	next settings

	// opening makes Init in two goroutines open one screen.
	opening sync.Mutex

	// A program may point os.Stdout at a log, which C does not notice.
	stdin  = os.Stdin
	stdout = os.Stdout
)

// Settings are those that a program makes before it opens a screen.
type settings struct {
	labels      *labelFormat  // nil for no soft labels
	escapeDelay curses.Option // nil for the default
	ignoreSize  bool          // of the terminal and the environment
}

// A terminal is a screen of package curses, with what this package adds to it.
type terminal struct {
	screen *curses.Screen
	in     *tty.DropIn
	stdscr *window
	stack  *panel.Stack
	panels map[*panel.Panel]*panelState // guarded by mu

	labelLines int          // how many lines the soft labels take
	ended      atomic.Bool  // between End and the next update
	hadPanel   atomic.Bool  // NewPanel has been called
	halfDelay  atomic.Int32 // in milliseconds; 0 outside that mode
	mouse      mouseState
}

// A Screen is one of several terminals (SCREEN).
type Screen struct {
	terminal *terminal
}

// Init opens a screen on standard input and output, and returns its standard window
// (initscr). If there is a current screen already, it returns the window of that.
// Call [End] when done, best with defer.
func Init() (stdscr *Window, err error) {
	opening.Lock()
	defer opening.Unlock()
	if current.Load() == nil {
		_, err = open("", stdout, stdin)
	}
	return StdScr(), describe(err, "An error occurred initializing ncurses")
}

// NewTerm opens a screen on a terminal of that type, or with "" of the type in TERM,
// and makes it current (newterm). Call [Screen.End] and [Screen.Delete] when done.
func NewTerm(termType string, out, in *os.File) (*Screen, error) {
	const text = "Failed to create new screen"
	if out == nil || in == nil {
		return nil, describe(curses.ErrInvalid, text)
	}
	t, err := open(termType, out, in)
	if err != nil {
		return nil, describe(err, text)
	}
	return &Screen{t}, nil
}

func open(termType string, out, in *os.File) (*terminal, error) {
	chosen := takeSettings()
	dropIn := &tty.DropIn{File: in}
	screen, err := curses.NewScreen(dropIn, out, chosen.options(termType)...)
	if err != nil {
		return nil, err
	}
	return chosen.adopt(screen, dropIn)
}

// adopt makes a screen current that was opened with these settings.
func (chosen settings) adopt(screen *curses.Screen, in *tty.DropIn) (*terminal, error) {
	t, err := newTerminal(screen, in)
	if err != nil {
		_ = screen.Close() // it could only repeat err
		return nil, err
	}
	if chosen.labels != nil {
		t.labelLines = chosen.labels.lines
	}
	current.Store(t)
	return t, nil
}

// takeSettings returns the settings for the next screen. Soft labels are for that one alone.
func takeSettings() settings {
	mu.Lock()
	defer mu.Unlock()
	chosen := next
	next.labels = nil
	return chosen
}

func (chosen settings) options(termType string) []curses.Option {
	options := withTerm(termType, curses.WithStretchedWindows())
	if chosen.labels != nil {
		options = append(options, curses.WithSoftLabels(chosen.labels.format))
	}
	if chosen.escapeDelay != nil {
		options = append(options, chosen.escapeDelay)
	}
	if chosen.ignoreSize {
		options = append(options, sizeOfEntry(termType))
	}
	return options
}

// withTerm returns option, and one for the type of terminal unless that is "".
func withTerm(termType string, option curses.Option) []curses.Option {
	if termType == "" {
		return []curses.Option{option}
	}
	return []curses.Option{option, curses.WithTerm(termType)}
}

func newTerminal(screen *curses.Screen, in *tty.DropIn) (*terminal, error) {
	t := &terminal{
		screen: screen,
		in:     in,
		stack:  panel.NewStack(screen),
		panels: make(map[*panel.Panel]*panelState),
	}
	t.stdscr = newWindow(t, screen.Stdscr())
	t.mouse.interval = defaultClickInterval
	screen.SetEcho(true)
	return t, t.stdscr.prepareKeypad()
}

// curses returns the screen of t, or nil if t is nil.
func (t *terminal) curses() *curses.Screen {
	if t == nil {
		return nil
	}
	return t.screen
}

// update sends the terminal the changes, and takes it again if it has ended.
func (t *terminal) update() error {
	if t != nil && t.ended.CompareAndSwap(true, false) {
		if err := t.screen.Resume(); err != nil {
			return err
		}
	}
	return t.curses().Update()
}

// CursesScreen returns the screen of package curses behind the current screen, or nil
// if there is none. Calls on the two may be mixed. The original has no such function.
//
// From the first call of its ReadEvent on, or of GetCh on one of its windows, the screen
// follows the terminal's size by itself, and every kind of read reports a resize.
func CursesScreen() *curses.Screen { return current.Load().curses() }

// StdScr returns the window that covers the current screen (stdscr).
func StdScr() *Window {
	t := current.Load()
	if t == nil {
		return new(Window)
	}
	return &Window{t.stdscr}
}

// End gives the terminal back as it was (endwin). The next refresh takes it again. If
// the terminal has a new size by then, that refresh does what [ResizeTerm] does.
func End() {
	if t := current.Load(); t != nil {
		_ = t.screen.Suspend()
		t.ended.Store(true)
	}
}

// IsEnd reports whether there has been no refresh since End (isendwin).
func IsEnd() bool {
	t := current.Load()
	return t != nil && t.ended.Load()
}

// Set makes s the current screen, and returns the one that was (set_term).
func (s *Screen) Set() (*Screen, error) {
	const text = "Failed to set screen"
	if s == nil || s.terminal == nil {
		return nil, describe(curses.ErrClosed, text)
	}
	if lines, _ := s.terminal.screen.Size(); lines == 0 {
		return nil, describe(curses.ErrClosed, text)
	}
	return &Screen{current.Swap(s.terminal)}, nil
}

// End is Set and [End].
func (s *Screen) End() {
	if _, err := s.Set(); err == nil {
		End()
	}
}

// Delete gives the terminal back and ends the use of the screen and its windows
// (delscreen). It closes neither file.
func (s *Screen) Delete() {
	if s != nil && s.terminal != nil {
		current.CompareAndSwap(s.terminal, nil)
		_ = s.terminal.screen.Close()
	}
}
