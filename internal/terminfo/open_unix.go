//go:build unix

package terminfo

import "syscall"

// openAtOnce is the flag with which opening a FIFO does not wait for a writer.
const openAtOnce = syscall.O_NONBLOCK
