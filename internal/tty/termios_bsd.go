//go:build darwin || dragonfly || freebsd || netbsd || openbsd

package tty

import "golang.org/x/sys/unix"

const (
	getTermios   = unix.TIOCGETA
	setTermios   = unix.TIOCSETA
	disabledChar = 0xff // _POSIX_VDISABLE
)

func outputSpeed(modes *unix.Termios) int { return int(modes.Ospeed) }

func drain(fd descriptor) error { return unix.IoctlSetInt(int(fd), unix.TIOCDRAIN, 0) }
