//go:build unix

package tty

import (
	"fmt"
	"os"
	"os/signal"
	"time"

	"golang.org/x/sys/unix"
)

// foregroundGroup returns the process group that has the terminal. It returns 0
// for a terminal that is not the controlling one.
func foregroundGroup(fd descriptor) int {
	group, err := unix.IoctlGetInt(int(fd), unix.TIOCGPGRP)
	if err != nil {
		return 0
	}
	// The kernel fills in 32 bits, which can be either half of a 64-bit int.
	return int(int32(group) | int32(int64(group)>>32))
}

func ownGroup() int {
	group, _ := unix.Getpgid(0) // It cannot fail for the calling process.
	return group
}

// inBackground is false for a terminal that is not the controlling one.
func (t *terminal) inBackground() bool {
	group := foregroundGroup(t.in)
	return group != 0 && group != ownGroup()
}

// signalKey reports false for a terminal that is not the controlling one, since
// the kernel does not say which job has that.
func (t *terminal) signalKey(char byte) bool {
	modes := t.ourModes
	if modes == nil || modes.Lflag&unix.ISIG == 0 || char == disabledChar {
		return false
	}
	var sig unix.Signal
	switch char {
	case modes.Cc[unix.VINTR]:
		sig = unix.SIGINT
	case modes.Cc[unix.VQUIT]:
		sig = unix.SIGQUIT
	case modes.Cc[unix.VSUSP]:
		sig = unix.SIGTSTP
	default:
		return false
	}
	if foregroundGroup(t.in) != ownGroup() {
		return false
	}
	return unix.Kill(0, sig) == nil
}

// AwaitForeground stops a background job until it is in the foreground, as the
// kernel does with a job that touches the terminal.
//
// A shell kills a stopped job with SIGTERM and then SIGCONT. So after each SIGCONT
// the process runs for a moment, and a signal that ends a process also ends the
// wait. If the program outlives that signal, it gets an error.
func (d *Device) AwaitForeground() error {
	const (
		runTime  = 100 * time.Millisecond
		stopTime = time.Second // A process that has not stopped by then cannot be stopped.
	)
	if d.InForeground() {
		return nil
	}
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, unix.SIGCONT)
	defer signal.Stop(continued)
	ending := make(chan os.Signal, 1)
	notify(ending, unix.SIGINT, unix.SIGQUIT, unix.SIGTERM, unix.SIGHUP)
	defer signal.Stop(ending)

	for !d.InForeground() && len(ending) == 0 {
		_ = unix.Kill(0, unix.SIGTTOU) // A process may always signal its own group.
		select {
		case <-continued:
			time.Sleep(runTime)
		case <-time.After(stopTime):
			// The timer also runs while the process is stopped, and can beat the signal.
			time.Sleep(runTime)
			if len(continued) == 0 && len(ending) == 0 {
				return d.askKernel()
			}
			drop(continued)
		}
	}
	signal.Stop(ending)
	if len(ending) == 0 {
		return nil
	}
	sig := <-ending
	if !d.OwnSignals {
		// Catching the signal here has kept it from ending the process, even if the
		// handler raised it again. The handler may catch it first this time too.
		raise(sig)
		time.Sleep(yieldTime + survivalTime)
	}
	return fmt.Errorf("signal: %v", sig)
}

// drop empties a channel that has room for one signal.
func drop(signals <-chan os.Signal) {
	select {
	case <-signals:
	default:
	}
}

// askKernel lets the kernel judge a background job that SIGTTOU does not stop.
// One that ignores the signal may go on, and one that has lost its shell gets EIO.
func (d *Device) askKernel() error {
	d.mu.Lock()
	if d.terminal == nil {
		d.mu.Unlock()
		return nil
	}
	fd, err := d.terminal.in.duplicate()
	d.mu.Unlock() // tcdrain waits for output.
	if err != nil {
		return err
	}
	defer fd.Close()
	return os.NewSyscallError("tcdrain", drain(fd))
}

// regainForeground takes the foreground back from a command that moved it to a
// group of its own and ended without returning it, as a shell does that is killed.
// Any other group in the foreground is the user's choice, after Ctrl-Z and bg.
func (t *terminal) regainForeground(commandPID int) error {
	if !canSetFromBackground || !t.inBackground() {
		return nil
	}
	group := foregroundGroup(t.in)
	abandoned := group == commandPID || unix.Kill(-group, 0) == unix.ESRCH
	if !abandoned {
		return nil
	}
	return takeForeground(t.in)
}
