//go:build unix && !(linux && (amd64 || arm64))

package tty

import "golang.org/x/sys/unix"

// An interceptor does nothing on these systems. A program with a handler of its own
// then gets a signal twice: when it comes, and when it is raised again.
type interceptor struct{}

func (*interceptor) start(func(unix.Signal)) {}
func (*interceptor) take(unix.Signal)        {}
func (*interceptor) giveBack(unix.Signal)    {}
