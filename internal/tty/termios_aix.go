package tty

import "golang.org/x/sys/unix"

const (
	getTermios   = unix.TCGETS
	setTermios   = unix.TCSETS
	disabledChar = 0xff // _POSIX_VDISABLE
)

func outputSpeed(modes *unix.Termios) int { return slowSpeeds[modes.Cflag&unix.CBAUD] }
