//go:build aix || linux || solaris

package tty

import "golang.org/x/sys/unix"

// slowSpeeds has the bits per second of B0 to B38400. It never changes.
var slowSpeeds = [...]int{0, 50, 75, 110, 134, 150, 200, 300, 600, 1200, 1800, 2400, 4800, 9600, 19200, 38400}

func drain(fd descriptor) error { return unix.IoctlSetInt(int(fd), unix.TCSBRK, 1) }
