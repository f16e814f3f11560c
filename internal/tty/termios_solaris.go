package tty

import "golang.org/x/sys/unix"

const (
	getTermios   = unix.TCGETS
	setTermios   = unix.TCSETS
	disabledChar = 0 // _POSIX_VDISABLE
)

// outputSpeed decodes the speed. A flag selects a second run of numbers, from
// B57600 up. It returns 0 for a number that it does not know.
func outputSpeed(modes *unix.Termios) int {
	const secondRun = 0x200000 // CBAUDEXT
	fast := [unix.CBAUD + 1]int{57600, 76800, 115200, 153600, 230400, 307200, 460800, 921600}
	code := modes.Cflag & unix.CBAUD
	if modes.Cflag&secondRun != 0 {
		return fast[code]
	}
	return slowSpeeds[code]
}
