package tty

import "golang.org/x/sys/unix"

const (
	getTermios   = unix.TCGETS
	setTermios   = unix.TCSETS
	disabledChar = 0 // _POSIX_VDISABLE
)

// outputSpeed decodes the speed. Linux numbers the speeds from B0 to B38400, and
// in a second run from B57600 up. It returns 0 for one that has no number.
func outputSpeed(modes *unix.Termios) int {
	fast := [...]int{
		57600, 115200, 230400, 460800, 500000, 576000, 921600, 1000000,
		1152000, 1500000, 2000000, 2500000, 3000000, 3500000, 4000000,
	}
	switch code := modes.Cflag & unix.CBAUD; {
	case code <= unix.B38400:
		return slowSpeeds[code]
	case unix.B57600 <= code && code < unix.B57600+uint32(len(fast)):
		return fast[code-unix.B57600]
	}
	return 0
}
