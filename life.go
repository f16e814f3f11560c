package curses

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/gate"
	"github.com/purecurses/curses/internal/input"
	"github.com/purecurses/curses/internal/quirks"
	"github.com/purecurses/curses/internal/render"
	"github.com/purecurses/curses/internal/tty"
	"github.com/purecurses/curses/internal/window"
)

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
	device.OwnSignals = c.ownSignals
	// This comes before signals are caught, so that a job that waits here can be killed.
	if err := device.AwaitForeground(); err != nil {
		err = fail(ErrNoTerminal, "waiting to be in the foreground: %w", err)
		return nil, errors.Join(err, device.Close())
	}
	s := &Screen{device: device}
	if err := s.setUp(c); err != nil {
		return nil, errors.Join(err, device.Close())
	}
	if err := s.start(); err != nil {
		_ = s.Close() // it could only repeat err
		return nil, err
	}
	return s, nil
}

// setUp builds the screen's parts, and sends nothing.
func (s *Screen) setUp(c *config) error {
	t, err := c.findTerminal()
	if err != nil {
		return err
	}
	s.name = t.name
	s.entry = t.Entry
	s.charset = c.charset()

	if err := s.setUpInline(c); err != nil {
		return err
	}
	lines, cols, err := s.setUpSize(c)
	if err != nil {
		return err
	}
	s.traits = c.traits(t, s.device.IsTerminal())
	if err := s.setUpColor(c); err != nil {
		return err
	}
	s.assumeTheme(c.themeHint())

	// A terminal that cannot move up from where it is gets the lines at its top.
	inline := s.isInline() && render.CanInline(s.entry)
	options := render.Options{Charset: s.charset, Traits: s.traits, Inline: inline}
	s.renderer = render.New(s.entry, &s.color.pens, options)
	s.renderer.Resize(lines, cols)
	s.renderer.TerminalCols = s.size.ttyCols
	s.output.gate = gate.New(&s.mu, ErrClosed)
	s.output.sendAll = s.sendAll
	s.output.modes = render.Drawing | render.Keypad
	s.setUpInput(c)
	return s.setUpWindows(c, lines, cols)
}

func (s *Screen) setUpColor(c *config) error {
	support := colorSupport(s.entry, s.traits, c.softPalette)
	depth, chosen := c.depthFor(&support, s.traits)
	if err := depth.check(); err != nil {
		return err
	}
	s.color.setUp(s.name, support, depth, &s.layout.Wanted)
	s.color.depthIsChosen = chosen
	return nil
}

func (s *Screen) setUpInput(c *config) {
	locale := cmp.Or(c.getenv("LC_ALL"), c.getenv("LC_CTYPE"), c.getenv("LANG"))
	s.queue = input.NewQueue(s.device.Source, s.entry, input.EncodingOf(locale))
	s.input.settings = input.Settings{
		EscapeDelay: c.escapeDelay(),
		EditKeys:    s.traits.Has(quirks.EditKeys),
		Signal:      s.device.SignalKey,
	}
}

func (s *Screen) setUpWindows(c *config, lines, cols int) error {
	measure := cell.Measure{
		AmbiguousWide: c.layout.ambiguousWide && s.charset == quirks.UTF8,
		DoubtsMarks:   s.traits.Has(quirks.WideMarks),
	}
	s.layout = window.Layout{
		Wanted:    cell.NewView(lines, cols),
		Measure:   measure,
		Pairs:     &s.color.table,
		TabSize:   window.DefaultTabSize,
		Stretches: c.layout.stretches,
	}
	for _, strip := range c.layout.strips {
		var err error
		if strip.labels != nil {
			err = s.addSoftLabels(*strip.labels)
		} else {
			err = s.addRippedLine(strip.atTop)
		}
		if err != nil {
			return err
		}
	}
	s.stdscr = s.newWindow()
	s.stdscr.core.InitMain(&s.layout)
	return nil
}

const (
	// closeLimit is how long Close waits for a terminal that takes no output.
	closeLimit = 2 * time.Second
	// longestDrain is how long leaving waits for the input that is on its way. In Close
	// the wait for the output counts against it, down to shortestDrain.
	longestDrain  = 1750 * time.Millisecond
	shortestDrain = 200 * time.Millisecond
)

// start takes the terminal for the first time.
func (s *Screen) start() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.open = true
	if s.device.IsTerminal() {
		s.life.stopWatching = tty.Watch(&tty.Watcher{
			Device:  s.device,
			Yield:   func() { s.addYields(1) },
			Reclaim: func() { s.addYields(-1) },
			Resized: s.signalSize,
		})
	}
	return s.output.gate.Do(s.takeTerminal)
}

// addYields serves the signal handler, which has nobody to report errors to.
func (s *Screen) addYields(n int) {
	if !s.lock() {
		return
	}
	defer s.mu.Unlock()
	s.life.yields += n
	_ = s.takeOrLeave()
}

// Suspend gives the terminal back as it was, so that another program can use it
// (endwin). Until Resume, calls succeed but nothing is sent or read. To run a
// command, [Screen.Run] does both.
func (s *Screen) Suspend() error {
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	return s.suspend()
}

func (s *Screen) suspend() error {
	s.life.suspended = true
	return s.takeOrLeave()
}

// Resume takes the terminal again after Suspend and repaints it. In C a refresh
// does that; here it cannot, or another goroutine might draw over an editor.
//
// If it cannot take the terminal, the screen still counts as suspended, and calls
// that would send return the same error until another Resume succeeds.
func (s *Screen) Resume() error {
	if !s.Suspended() {
		return s.checkOpen()
	}
	// A job in the background waits here without the lock, so that a signal can end it.
	if err := s.device.AwaitForeground(); err != nil {
		return fmt.Errorf("curses: waiting to be in the foreground: %w", err)
	}
	if !s.lock() {
		return ErrClosed
	}
	defer s.mu.Unlock()
	if s.life.running {
		return fail(ErrInvalid, "Resume: a command of Run has the terminal")
	}
	s.life.suspended = false
	return s.takeOrLeave()
}

// Suspended reports whether Suspend has been called, and Resume not yet (isendwin).
func (s *Screen) Suspended() bool {
	if !s.lock() {
		return false
	}
	defer s.mu.Unlock()
	return s.life.suspended || s.life.takeErr != nil
}

// Close gives the terminal back as it was, for good (endwin and delscreen).
// Reads that are waiting return [ErrClosed]. Closing again does nothing.
//
// If the terminal takes no output for two seconds, Close gives up with an error
// that wraps [os.ErrDeadlineExceeded]. It ends the write that is stuck if the
// writer has deadlines. Otherwise that write ends when the writer is closed.
func (s *Screen) Close() error {
	if s == nil || s.stdscr == nil {
		return ErrClosed
	}
	var err error
	// A second Close waits for the first, so that neither returns too early.
	s.life.closeOnce.Do(func() { err = s.close() })
	return err
}

func (s *Screen) close() (err error) {
	s.mu.Lock()
	s.life.closing = true
	s.life.closeStart = time.Now()
	finished := false
	defer func() { // even if the writer panics
		s.open = false
		s.output.gate.Close()
		s.mu.Unlock()
		if !finished {
			s.device.AbortWrite()
		}
		err = errors.Join(err, s.closeDevice())
	}()
	// It leaves even if it has left, since that write may have failed.
	leave := func() error { return s.output.gate.Do(s.leaveTerminal) }
	finished, err = s.output.gate.Detach(context.Background(), closeLimit, leave)
	if !finished && s.life.outputEnded { // only the drain is left, which ends by itself
		finished, err = s.output.gate.Detach(context.Background(), closeLimit/4, leave)
	}
	if !finished {
		return fmt.Errorf("curses: the terminal took no output for %v: %w", closeLimit, os.ErrDeadlineExceeded)
	}
	return err
}

func (s *Screen) closeDevice() error {
	s.queue.Pause()
	err := s.releaseDevice()
	s.queue.Close()
	if s.life.stopWatching != nil {
		s.life.stopWatching()
	}
	return errors.Join(err, s.device.Close())
}

// Guard calls f. If f panics, Guard suspends the screen and lets the panic go on,
// so that its message lands on a working terminal. A deferred Close covers only
// its own goroutine, so start the others with
//
//	go screen.Guard(work)
func (s *Screen) Guard(f func()) {
	defer func() {
		if cause := recover(); cause != nil {
			s.suspendForPanic()
			panic(cause)
		}
	}()
	if f != nil {
		f()
	}
}

// suspendForPanic does not close, which would wake the main goroutine, and that
// might exit before the message is out.
func (s *Screen) suspendForPanic() {
	if !s.lock() {
		return
	}
	defer s.mu.Unlock()
	finished, _ := s.output.gate.Detach(context.Background(), closeLimit, s.suspend)
	if !finished {
		s.pauseInput()
		_ = s.releaseDevice() // the panic is the news
	}
}

// takeOrLeave takes or leaves the terminal, if away calls for that.
func (s *Screen) takeOrLeave() error {
	return s.output.gate.Do(func() error {
		s.life.takeErr = nil
		switch {
		case s.away() && s.life.holdsTerminal:
			return s.leaveTerminal()
		case s.away(): // a take that failed has left the input on
			s.pauseInput()
		case !s.life.holdsTerminal:
			s.output.pending.update = true
			s.checkForMissedResize()
			return s.takeTerminal()
		}
		return nil
	})
}

// takeTerminal runs within the gate.
func (s *Screen) takeTerminal() error {
	s.resumeInput() // even if the rest fails, so that a read can tell that the terminal is gone
	s.life.takeErr = s.setInputMode()
	if s.life.takeErr != nil {
		return s.life.takeErr
	}
	s.life.holdsTerminal = true
	s.life.outputEnded = false
	return s.sendPending()
}

// leaveTerminal runs within the gate.
func (s *Screen) leaveTerminal() (err error) {
	s.life.holdsTerminal = false
	s.life.outputEnded = false
	s.pauseInput()
	s.color.palette.Restore(s.renderer)
	s.renderer.KeepFrame = s.inline.keepsFrame && s.life.closing
	s.inline.knowsTop = false
	had := s.renderer.Leave()
	defer func() { // even if the writer panics
		if !s.open { // Close has given up on this write, and has released the device
			return
		}
		s.life.outputEnded = true
		s.drainInput(had)
		s.mu.Unlock()
		defer s.mu.Lock()
		err = errors.Join(err, s.releaseDevice())
	}()
	if err := s.flush(); err != nil {
		return err
	}
	s.color.palette.Restored()
	return nil
}

func (s *Screen) releaseDevice() error {
	if err := s.device.Release(); err != nil {
		return fmt.Errorf("curses: restoring the terminal's modes: %w", err)
	}
	return nil
}

// resumeInput is called, with the lock held, as the screen takes the terminal.
func (s *Screen) resumeInput() {
	const del, ctrlU = 0x7f, 0x15
	erase, kill := s.device.EditChars()
	s.input.erase = Key(cmp.Or(erase, del))
	s.input.kill = Key(cmp.Or(kill, ctrlU))
	s.input.settings.Erase = erase
	s.queue.Configure(s.input.settings)
	s.queue.Resume()
}

// pauseInput is called, with the lock held, before the screen leaves the terminal.
func (s *Screen) pauseInput() { s.queue.Pause() }

// drainInput is called once the terminal has been told to turn off the modes in had,
// and before the tty gets its own modes back. It releases the lock meanwhile.
func (s *Screen) drainInput(had render.Modes) {
	// Dropping reports takes the keys that were typed ahead from the next program.
	// A theme changes too seldom for that.
	const frequentReports = render.MouseReports | render.MouseMotion | render.FocusReports | render.ExtendedKeys
	limit := longestDrain
	if s.life.closing {
		limit = max(limit-time.Since(s.life.closeStart), shortestDrain)
	}
	s.mu.Unlock()
	s.queue.Drain(had&frequentReports != 0, limit, s.device.InForeground)
	s.mu.Lock()
}

// Run runs a command such as an editor on the terminal, waits for it, and brings
// the screen back (endwin, system and refresh). It returns the command's error,
// as [exec.Cmd.Run] does. The screen also comes back if the command could not be
// started, but one that was suspended before stays so.
//
// Where cmd.Stdin, cmd.Stdout or cmd.Stderr is nil, the command gets the
// terminal, even if the program's own standard files are redirected. Ctrl-C and
// Ctrl-\ end only the command, and Ctrl-Z stops both it and the program. Other
// goroutines may go on drawing, which shows once the screen is back.
//
// A screen from [NewScreen] may have no terminal file to give, as in an SSH
// session. The command's output is then copied to the screen's writer, and it
// gets no input unless the reader is a file. An editor needs a pty.
func (s *Screen) Run(cmd *exec.Cmd) (err error) {
	wasSuspended, err := s.beginRun(cmd)
	if err != nil {
		return err
	}
	defer func() { err = withCleanupError(err, s.endRun(wasSuspended)) }()
	if err := s.Suspend(); err != nil {
		return err
	}
	loan, err := s.device.Lend(cmd)
	if err != nil {
		return fmt.Errorf("curses: giving the terminal to %s: %w", cmd.Path, err)
	}
	err = cmd.Run()
	if failed := loan.Return(); failed != nil {
		return errors.Join(err, fmt.Errorf("curses: taking the terminal back from %s: %w", cmd.Path, failed))
	}
	return err
}

// beginRun checks the call, and marks the screen as running a command.
func (s *Screen) beginRun(cmd *exec.Cmd) (wasSuspended bool, err error) {
	if !s.lock() {
		return false, ErrClosed
	}
	defer s.mu.Unlock()
	switch {
	case cmd == nil:
		return false, fail(ErrInvalid, "Run needs a command")
	case s.life.running:
		return false, fail(ErrInvalid, "Run: another command has the terminal")
	case cmd.Process != nil:
		return false, fail(ErrInvalid, "Run: %s has been started already", cmd.Path)
	}
	s.life.running = true
	return s.life.suspended, nil
}

// endRun undoes beginRun, and resumes the screen unless it was suspended before.
func (s *Screen) endRun(wasSuspended bool) error {
	if !s.lock() {
		return ErrClosed
	}
	s.life.running = false
	s.mu.Unlock()
	if wasSuspended {
		return nil
	}
	return s.Resume()
}

// withCleanupError joins two errors, but leaves err as it is if it is the only
// one, so that a caller can assert its type.
func withCleanupError(err, cleanup error) error {
	if cleanup == nil {
		return err
	}
	return errors.Join(err, cleanup)
}
