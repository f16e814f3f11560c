//go:build aix || darwin || netbsd || openbsd || solaris

package tty

import "golang.org/x/sys/unix"

// ignoreForNow does nothing on these systems, where only the C library could put
// Go's handler back afterwards.
func ignoreForNow(unix.Signal) (undo func()) { return func() {} }
