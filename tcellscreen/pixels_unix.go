//go:build unix

package tcellscreen

import (
	"os"

	"golang.org/x/sys/unix"
)

// pixelSize returns the size in pixels of the controlling terminal, which a program
// needs to fit a picture into cells. If that terminal does not have the given size
// in cells, it is not the screen's, and the result is 0, 0.
func pixelSize(cols, lines int) (width, height int) {
	terminal, err := os.Open("/dev/tty")
	if err != nil {
		return 0, 0
	}
	defer terminal.Close()
	size, err := unix.IoctlGetWinsize(int(terminal.Fd()), unix.TIOCGWINSZ)
	if err != nil || int(size.Col) != cols || int(size.Row) != lines {
		return 0, 0
	}
	return int(size.Xpixel), int(size.Ypixel)
}
