package tty

import (
	"os"
	"runtime"

	"golang.org/x/sys/unix"
)

// canSetFromBackground is whether a job in the background can change the terminal
// without being stopped for it.
const canSetFromBackground = true

// withoutStopping runs f with SIGTTOU blocked, so that the process is not
// stopped if it has just lost the foreground.
func withoutStopping(f func() error) error {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	var blocked, before unix.Sigset_t
	blocked.Val[0] = 1 << (unix.SIGTTOU - 1)
	if err := unix.PthreadSigmask(unix.SIG_BLOCK, &blocked, &before); err == nil {
		defer unix.PthreadSigmask(unix.SIG_SETMASK, &before, nil)
	}
	return f()
}

// takeForeground gives the terminal to the process's own group.
func takeForeground(fd descriptor) error {
	return withoutStopping(func() error {
		return os.NewSyscallError("tcsetpgrp", unix.IoctlSetPointerInt(int(fd), unix.TIOCSPGRP, ownGroup()))
	})
}
