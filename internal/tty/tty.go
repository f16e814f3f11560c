package tty

import (
	"errors"
	"io"
	"os"
	"sync"

	"github.com/purecurses/curses/internal/input"
)

// A Device is what a screen reads from and writes to, which need not be a terminal.
type Device struct {
	// Out serves one Write at a time.
	Out    io.Writer
	Source input.Source
	// OwnSignals is whether the program handles the signals that end a process.
	// Set it before AwaitForeground and Watch.
	OwnSignals bool

	fromOpen bool    // whether the files are those of Open, not the caller's
	dropIn   *DropIn // nil unless that is the reader

	mu       sync.Mutex
	terminal *terminal   // nil if neither side is a terminal, and after Close
	owned    []io.Closer // what Close closes
	closed   bool
}

// Open opens the process's controlling terminal.
func Open() (*Device, error) {
	in, out, err := openControlling()
	if err != nil {
		return nil, err
	}
	d, err := Attach(in, out)
	if err != nil {
		return nil, errors.Join(err, in.Close(), out.Close())
	}
	d.fromOpen = true
	d.owned = append(d.owned, in, out)
	return d, nil
}

// Attach returns a device on the caller's reader, which may be nil, and writer.
func Attach(in io.Reader, out io.Writer) (*Device, error) {
	d := &Device{Out: out}
	if w, ok := out.(deadlineWriter); ok {
		d.Out = &abortableWriter{out: w}
	}
	if dropIn, ok := in.(*DropIn); ok {
		d.dropIn = dropIn
		in = dropIn.File
	}
	inFile, _ := in.(*os.File)
	outFile, _ := out.(*os.File)
	if err := d.attachFiles(inFile, outFile); err != nil {
		return nil, errors.Join(err, d.Close())
	}
	if source, ok := in.(input.Source); ok {
		d.Source = source
	} else if d.Source == nil {
		d.Source = newReaderSource(in)
	}
	return d, nil
}

// IsTerminal reports whether the device has modes and a size.
func (d *Device) IsTerminal() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.terminal != nil
}

// Size returns the terminal's size, or zeros if it has none.
func (d *Device) Size() (lines, cols int) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.terminal == nil || d.HidesSize() && d.dropIn.surviving.Load() {
		return 0, 0
	}
	return d.terminal.size()
}

// EditChars returns the characters with which the user erases a character and a
// line, as the terminal had them before Take. One that is unknown or switched off is 0.
func (d *Device) EditChars() (erase, kill byte) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.terminal == nil {
		return 0, 0
	}
	return d.terminal.editChars()
}

// Speed returns the terminal's output speed in bits per second, or 0 if it has none.
func (d *Device) Speed() int {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.terminal == nil {
		return 0
	}
	return d.terminal.speed()
}

// InForeground reports whether the process may use the terminal without being
// stopped for it. That is always so for a device that is not the controlling terminal.
func (d *Device) InForeground() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.terminal == nil || !d.terminal.inBackground()
}

// SignalKey does what the terminal would have done with char, for a key such as
// Ctrl-C that came as an escape sequence. If the terminal is taken in cbreak mode
// and char is one of its signal characters, it signals the foreground job and
// reports true. It does not wait for the signal to be handled.
func (d *Device) SignalKey(char byte) bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	return d.terminal != nil && d.terminal.signalKey(char)
}

// Take puts the terminal in cbreak or raw mode, without echo. The first call
// saves the user's modes. Call AwaitForeground before that one, because until
// then the modes are those of the shell's line editor.
func (d *Device) Take(raw bool) error {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.terminal == nil {
		return nil
	}
	return d.terminal.take(raw, d.allowsFlowControl())
}

// Release undoes Take. If it can, it also ends a Read that is still under way on
// the caller's reader. No ReadWithin may be running.
func (d *Device) Release() error {
	if source, ok := d.Source.(*readerSource); ok {
		source.interrupt()
	}
	return d.releaseModes()
}

func (d *Device) releaseModes() error {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.terminal == nil {
		return nil
	}
	return d.terminal.release()
}

// Close puts back the user's modes, whoever has changed them, and closes what
// the device opened itself.
func (d *Device) Close() error {
	d.mu.Lock()
	defer d.mu.Unlock()
	var err error
	if d.terminal != nil {
		err = d.terminal.reset()
	}
	err = errors.Join(err, closeAll(d.owned))
	d.terminal = nil
	d.owned = nil
	d.closed = true
	return err
}

func closeAll(all []io.Closer) error {
	var err error
	for _, c := range all {
		err = errors.Join(err, c.Close())
	}
	return err
}
