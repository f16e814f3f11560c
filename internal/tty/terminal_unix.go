//go:build unix

package tty

import (
	"errors"
	"os"

	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

// A terminal is the kernel's side of a tty. Its Device's lock guards it.
type terminal struct {
	// in has the modes, and out has the size. If only one of the device's files
	// is a terminal, both are that one.
	in, out  descriptor
	isOutput bool // whether the device's writer is the terminal

	userModes *unix.Termios // nil until the first take
	ourModes  *unix.Termios // nil unless taken
}

func openControlling() (in, out *os.File, err error) {
	in, err = os.OpenFile("/dev/tty", os.O_RDONLY, 0)
	if err != nil {
		return openStandard(err)
	}
	out, err = os.OpenFile("/dev/tty", os.O_WRONLY, 0)
	if err != nil {
		return nil, nil, errors.Join(err, in.Close())
	}
	return in, out, nil
}

// openStandard serves a process that has a terminal on its standard files but no
// controlling one, as under setsid or su -c. For any other it returns cause.
func openStandard(cause error) (in, out *os.File, err error) {
	if !isTerminal(os.Stdin) || !isTerminal(os.Stdout) {
		return nil, nil, cause
	}
	inFD, err := duplicate(os.Stdin)
	if err != nil {
		return nil, nil, err
	}
	outFD, err := duplicate(os.Stdout)
	if err != nil {
		return nil, nil, errors.Join(err, inFD.Close())
	}
	return os.NewFile(uintptr(inFD), "stdin"), os.NewFile(uintptr(outFD), "stdout"), nil
}

// attachFiles sets up the source and the terminal. Either file may be nil.
func (d *Device) attachFiles(in, out *os.File) error {
	if in != nil {
		source, err := newFileSource(in)
		if err != nil {
			return err
		}
		d.Source = source
		d.owned = append(d.owned, source)
		if isTerminal(in) {
			d.terminal = &terminal{in: source.fd, out: source.fd}
		}
	}
	if out == nil || !isTerminal(out) {
		return nil
	}
	fd, err := duplicate(out)
	if err != nil {
		return err
	}
	d.owned = append(d.owned, fd)
	if d.terminal == nil {
		d.terminal = &terminal{in: fd}
	}
	d.terminal.out = fd
	d.terminal.isOutput = true
	return nil
}

func (t *terminal) size() (lines, cols int) {
	cols, lines, err := term.GetSize(int(t.out))
	if err != nil {
		return 0, 0
	}
	return lines, cols
}

func (t *terminal) editChars() (erase, kill byte) {
	modes, err := t.findUserModes()
	if err != nil {
		return 0, 0
	}
	char := func(index int) byte {
		if modes.Cc[index] == disabledChar {
			return 0
		}
		return modes.Cc[index]
	}
	return char(unix.VERASE), char(unix.VKILL)
}

func (t *terminal) speed() int {
	modes, err := t.modes()
	if err != nil {
		return 0
	}
	return outputSpeed(modes)
}

func (t *terminal) modes() (*unix.Termios, error) {
	modes, err := unix.IoctlGetTermios(int(t.in), getTermios)
	return modes, os.NewSyscallError("tcgetattr", err)
}

// setModes does not wait for output to drain, which might be never.
func (t *terminal) setModes(modes *unix.Termios) error {
	for {
		err := unix.IoctlSetTermios(int(t.in), setTermios, modes)
		if err != unix.EINTR {
			return os.NewSyscallError("tcsetattr", err)
		}
	}
}

// findUserModes returns the saved modes, or before the first take the present ones.
func (t *terminal) findUserModes() (*unix.Termios, error) {
	if t.userModes != nil {
		return t.userModes, nil
	}
	return t.modes()
}

func (t *terminal) take(raw, flowControl bool) error {
	// The kernel would stop the process here, with locks held that a signal needs
	// to end it. A job gets into the background by way of SIGCONT, so the handler
	// is waiting for the foreground already, and has the screen call again.
	putOff := t.userModes != nil && t.inBackground() && !isIgnored(unix.SIGTTOU)
	if putOff {
		return nil
	}
	userModes, err := t.findUserModes()
	if err != nil {
		return err
	}
	if err := t.setModes(programModes(*userModes, raw, flowControl)); err != nil {
		return err
	}
	t.userModes = userModes
	t.ourModes, err = t.modes() // The driver may have adjusted them.
	return err
}

// programModes turns the user's modes into cbreak or raw mode, without echo and
// without any translation of input or output.
func programModes(modes unix.Termios, raw, flowControl bool) *unix.Termios {
	modes.Iflag &^= unix.ICRNL | unix.INLCR | unix.IGNCR | unix.ISTRIP
	modes.Oflag &^= unix.OPOST
	modes.Lflag &^= unix.ICANON | unix.ECHO | unix.ECHONL | unix.IEXTEN
	modes.Lflag |= unix.ISIG
	modes.Cc[unix.VMIN] = 1
	modes.Cc[unix.VTIME] = 0
	if raw || !flowControl {
		modes.Iflag &^= unix.IXON | unix.BRKINT | unix.PARMRK
	}
	if raw {
		modes.Lflag &^= unix.ISIG
	}
	return &modes
}

// release puts back the user's modes if the terminal is taken.
func (t *terminal) release() error {
	ourModes := t.ourModes
	if ourModes == nil {
		return nil
	}
	t.ourModes = nil
	// Ctrl-Z stops a parent such as go run at once, and its shell takes the
	// terminal. If the shell has set modes of its own, they stay.
	if t.inBackground() {
		modes, err := t.modes()
		if err != nil {
			return err
		}
		if *modes != *ourModes || !canSetFromBackground {
			return nil
		}
	}
	return t.setUserModes()
}

// reset puts back the user's modes even if another process has changed them,
// unless the terminal is the shell's by now.
func (t *terminal) reset() error {
	if t.ourModes != nil {
		return t.release()
	}
	if t.userModes == nil || t.inBackground() {
		return nil
	}
	modes, err := t.modes()
	hungUp := err != nil
	if hungUp || *modes == *t.userModes {
		return nil
	}
	return t.setUserModes()
}

func (t *terminal) setUserModes() error {
	return withoutStopping(func() error { return t.setModes(t.userModes) })
}
