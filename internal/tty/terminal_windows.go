package tty

import (
	"errors"
	"os"
	"slices"

	"golang.org/x/sys/windows"
)

// A terminal is a Windows console, driven in VT mode. Its Device's lock guards it.
type terminal struct {
	in, out handle // 0 for a side that is no console

	userModes *consoleModes // nil until the first take
	taken     bool

	// lines and cols are the size when sizeChanged last looked, or at Attach.
	lines, cols int
}

// consoleModes are the modes of a console's input and of its screen buffer.
type consoleModes struct{ in, out uint32 }

func openControlling() (in, out *os.File, err error) {
	if consoleIsHidden(os.Stdin, os.Stdout, os.Stderr) {
		return nil, nil, errors.New("this Cygwin or MSYS2 terminal has no Windows console: " +
			"start the program with winpty, or the terminal with MSYS=enable_pcon")
	}
	in, err = os.OpenFile("CONIN$", os.O_RDWR, 0)
	if err != nil {
		return nil, nil, err
	}
	out, err = os.OpenFile("CONOUT$", os.O_RDWR, 0)
	if err != nil {
		return nil, nil, errors.Join(err, in.Close())
	}
	return in, out, nil
}

// consoleIsHidden reports whether the user sits at a terminal such as mintty
// without ConPTY. The process has a console there, but nobody sees it.
func consoleIsHidden(standard ...*os.File) bool {
	return slices.ContainsFunc(standard, isCygwinPty) && !slices.ContainsFunc(standard, isConsole)
}

// attachFiles sets up the source and the terminal. Either file may be nil.
func (d *Device) attachFiles(in, out *os.File) (err error) {
	t := new(terminal)
	t.in, err = d.ownConsole(in)
	if err != nil {
		return err
	}
	t.out, err = d.ownConsole(out)
	if err != nil {
		return err
	}
	if t.in == 0 && t.out == 0 {
		return nil
	}
	t.lines, t.cols = t.size()
	d.terminal = t
	if t.in == 0 {
		return nil
	}
	source, err := newConsoleSource(t.in)
	if err != nil {
		return err
	}
	d.Source = source
	d.owned = append(d.owned, source)
	return nil
}

// ownConsole returns the device's own handle for f, or 0 if f is no console.
func (d *Device) ownConsole(f *os.File) (handle, error) {
	if f == nil || !isConsole(f) {
		return 0, nil
	}
	h, err := duplicate(f)
	if err != nil {
		return 0, err
	}
	d.owned = append(d.owned, h)
	return h, nil
}

func (t *terminal) size() (lines, cols int) {
	var info windows.ConsoleScreenBufferInfo
	if err := windows.GetConsoleScreenBufferInfo(windows.Handle(t.out), &info); err != nil {
		return 0, 0
	}
	window := info.Window
	return int(window.Bottom-window.Top) + 1, int(window.Right-window.Left) + 1
}

// sizeChanged reports whether the size differs from that at the last call, or at Attach.
func (d *Device) sizeChanged() bool {
	d.mu.Lock()
	defer d.mu.Unlock()
	t := d.terminal
	if t == nil {
		return false
	}
	lines, cols := t.size()
	changed := lines != t.lines || cols != t.cols
	t.lines, t.cols = lines, cols
	return changed
}

// editChars returns zeros, because a console has no such settings.
func (t *terminal) editChars() (erase, kill byte) { return 0, 0 }

func (t *terminal) speed() int { return 0 }

func (h handle) mode() (uint32, error) {
	var mode uint32
	err := windows.GetConsoleMode(windows.Handle(h), &mode)
	return mode, os.NewSyscallError("GetConsoleMode", err)
}

func (h handle) setMode(mode uint32) error {
	return os.NewSyscallError("SetConsoleMode", windows.SetConsoleMode(windows.Handle(h), mode))
}

func (t *terminal) modes() (modes consoleModes, err error) {
	var inErr, outErr error
	if t.in != 0 {
		modes.in, inErr = t.in.mode()
	}
	if t.out != 0 {
		modes.out, outErr = t.out.mode()
	}
	return modes, errors.Join(inErr, outErr)
}

func (t *terminal) setModes(modes consoleModes) error {
	var inErr, outErr error
	if t.in != 0 {
		inErr = t.in.setMode(modes.in)
	}
	if t.out != 0 {
		outErr = t.out.setMode(modes.out)
	}
	return errors.Join(inErr, outErr)
}

func (t *terminal) take(raw, _ bool) error {
	if t.userModes == nil {
		modes, err := t.modes()
		if err != nil {
			return err
		}
		t.userModes = &modes
	}
	t.taken = true
	if err := t.setModes(programModes(*t.userModes, raw)); err != nil {
		return errors.Join(err, t.release())
	}
	return nil
}

// programModes turns the user's modes into cbreak or raw mode, in which keys and
// drawing are escape sequences.
func programModes(modes consoleModes, raw bool) consoleModes {
	// These are the user's settings for the window. The console sets all of them
	// when it is given any, and reports none when it was last given none, so they
	// are passed on as they came. Mouse reports in VT mode go before QuickEdit.
	const windowSettings = windows.ENABLE_EXTENDED_FLAGS | windows.ENABLE_QUICK_EDIT_MODE |
		windows.ENABLE_INSERT_MODE | windows.ENABLE_AUTO_POSITION
	modes.in &= windowSettings
	modes.in |= windows.ENABLE_VIRTUAL_TERMINAL_INPUT | windows.ENABLE_WINDOW_INPUT
	if !raw {
		modes.in |= windows.ENABLE_PROCESSED_INPUT
	}
	modes.out |= windows.ENABLE_PROCESSED_OUTPUT | windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING |
		windows.DISABLE_NEWLINE_AUTO_RETURN
	return modes
}

// release puts back the user's modes if the terminal is taken.
func (t *terminal) release() error {
	if !t.taken {
		return nil
	}
	return t.reset()
}

// reset puts back the user's modes even if another process has changed them.
func (t *terminal) reset() error {
	if t.userModes == nil {
		return nil
	}
	t.taken = false
	return t.setModes(*t.userModes)
}

// signalKey signals every process on the console, as the console does for Ctrl-C.
func (t *terminal) signalKey(char byte) bool {
	const ctrlC = 0x03
	if char != ctrlC || !t.taken {
		return false
	}
	mode, err := t.in.mode()
	if err != nil || mode&windows.ENABLE_PROCESSED_INPUT == 0 {
		return false
	}
	return windows.GenerateConsoleCtrlEvent(windows.CTRL_C_EVENT, 0) == nil
}

// AwaitForeground has nothing to do, since Windows has no job control.
func (d *Device) AwaitForeground() error { return nil }

func (t *terminal) inBackground() bool { return false }

func (t *terminal) regainForeground(int) error { return nil }
