//go:build aix || solaris

package tty

import (
	"os/signal"

	"golang.org/x/sys/unix"
)

// isIgnored tells what Go knows, since only the C library can ask these kernels.
// That leaves out a job-control signal that a parent has set to be ignored.
func isIgnored(sig unix.Signal) bool { return signal.Ignored(sig) }

// ignoredSignals returns none, as on any system that cannot tell.
func ignoredSignals(pid int) signalSet { return 0 }
