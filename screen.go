package curses

import (
	"sync"
	"sync/atomic"
	"time"

	"github.com/purecurses/curses/internal/gate"
	"github.com/purecurses/curses/internal/input"
	"github.com/purecurses/curses/internal/lineedit"
	"github.com/purecurses/curses/internal/quirks"
	"github.com/purecurses/curses/internal/render"
	"github.com/purecurses/curses/internal/terminfo"
	"github.com/purecurses/curses/internal/tty"
	"github.com/purecurses/curses/internal/window"
)

// A Screen is one terminal, with its own windows, colors and input (SCREEN).
// Its methods and those of its windows are safe to call from several goroutines.
type Screen struct {
	// These are set once, as the screen opens. The device and the queue have locks
	// of their own.
	name    string
	entry   *terminfo.Entry
	charset quirks.Charset
	device  *tty.Device
	queue   *input.Queue
	stdscr  *Window
	ripped  []*Window
	labels  *SoftLabels

	// mu guards the rest, and the screen's windows. A call releases it to wait for
	// input or to write, so a terminal that stalls cannot hold it.
	mu       sync.Mutex
	open     bool
	life     lifeState
	output   outputState
	size     sizeState
	inline   inlineState
	input    inputState
	color    colorState
	theme    Theme
	traits   quirks.Traits
	layout   window.Layout
	renderer *render.Renderer
}

// A Window is a rectangle of cells with a cursor (WINDOW). Drawing on it shows
// on the terminal at its next Refresh. Positions count from 0, and y comes before
// x. There is no delwin: a window that is no longer used is garbage collected.
type Window struct {
	screen *Screen
	parent *Window // nil unless the window is derived
	core   window.Window
	input  windowInput
}

// lifeState says whose the terminal is. The program and signals set why the
// screen should be away, and takeOrLeave then makes that so.
type lifeState struct {
	holdsTerminal bool  // the screen has set the tty's modes, and may send
	takeErr       error // why it does not, after a try that failed
	outputEnded   bool  // the write with which it left has returned
	raw           bool

	suspended bool // by the program
	yields    int  // by signals
	closing   bool

	running bool // Run has lent the terminal to a command

	closeOnce    sync.Once
	closeStart   time.Time
	stopWatching func() // nil unless signals are handled
}

// outputState is the way to the terminal.
type outputState struct {
	gate    *gate.Gate   // whoever writes is within it
	modes   render.Modes // those that the program wants
	pending pendingOutput
	batches int // how many calls of Batch are under way

	sendingDetached bool         // a goroutine of sendWithoutStalling is at work
	sendAll         func() error // the method, bound once since binding it allocates
}

// pendingOutput is what has been asked for and not yet sent. It waits while the
// screen is in a batch or suspended.
type pendingOutput struct {
	update        bool
	clear         bool // with the next update
	defaultColors bool
	beep, flash   bool
	clipboard     *string
	raw           []byte // sequences of the program's own
}

// sizeState follows the size of the terminal.
type sizeState struct {
	signaled          atomic.Bool // the signal handler sets it without the lock
	ttyLines, ttyCols int         // as last seen
}

// inlineState is what a screen under the prompt keeps.
type inlineState struct {
	maxLines      int // 0 unless the screen is inline
	terminalLines int
	keepsFrame    bool

	top      int // the terminal's line that the screen starts on
	knowsTop bool
}

// inputState is what a screen keeps for reading, beside its queue.
type inputState struct {
	settings input.Settings // the queue has a copy

	echo      bool
	cooked    bool
	keepsCR   bool            // nonl
	line      lineedit.Line   // what has been typed in cooked mode and is not ended yet
	woken     *lineedit.Field // the field that EditStr left at a wake, or nil
	erase     Key
	kill      Key
	lastEvent Event
	lastKey   Key
}

// windowInput is how a window reads.
type windowInput struct {
	timeout time.Duration
	keypad  bool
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

func (s *Screen) checkOpen() error {
	if !s.lock() {
		return ErrClosed
	}
	s.mu.Unlock()
	return nil
}

// lock reports whether the window's screen is open, and if so leaves it locked.
func (w *Window) lock() bool {
	if w == nil || w.screen == nil {
		return false
	}
	w.screen.mu.Lock()
	if !w.screen.open {
		w.unlock()
		return false
	}
	if w.core.Shares() {
		w.core.CatchUp()
	}
	return true
}

// lockState is lock for a call that uses no cells, or only shows them. It spares a pad the
// work of catching up with a part of it that scrolls.
func (w *Window) lockState() bool {
	if w == nil || !w.screen.lock() {
		return false
	}
	w.core.FollowParent()
	return true
}

func (w *Window) unlock() { w.screen.mu.Unlock() }

// unlockAfterDrawing is unlock for a call that may have changed cells.
func (w *Window) unlockAfterDrawing() {
	if w.core.Syncs {
		w.core.SyncUp()
	}
	w.screen.mu.Unlock()
}

// lockWith locks the screen that both windows must belong to, unless it fails.
func (w *Window) lockWith(other *Window) error {
	if !w.lock() {
		return ErrClosed
	}
	if other == nil || other.screen != w.screen {
		w.unlock()
		return fail(ErrInvalid, "the other window is not one of the same screen")
	}
	other.core.CatchUp()
	return nil
}
