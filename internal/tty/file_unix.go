//go:build unix

package tty

import (
	"errors"
	"io"
	"math"
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

// A descriptor is a file descriptor of our own. As a duplicate of a caller's
// file, it stays valid when the caller closes that.
type descriptor int

func (fd descriptor) Close() error { return unix.Close(int(fd)) }

func (fd descriptor) duplicate() (descriptor, error) {
	const firstAfterStderr = 3
	// AIX lacks F_DUPFD_CLOEXEC, so no child may start before CloseOnExec.
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	copied, err := unix.FcntlInt(uintptr(fd), unix.F_DUPFD, firstAfterStderr)
	if err != nil {
		return -1, os.NewSyscallError("dup", err)
	}
	unix.CloseOnExec(copied)
	return descriptor(copied), nil
}

// withFD calls use with the descriptor of f. Unlike File.Fd, it does not put
// the file in blocking mode.
func withFD(f syscall.Conn, use func(fd descriptor) error) error {
	conn, err := f.SyscallConn()
	if err != nil {
		return err
	}
	var useErr error
	err = conn.Control(func(fd uintptr) { useErr = use(descriptor(fd)) })
	return errors.Join(err, useErr)
}

func isTerminal(f *os.File) bool {
	err := withFD(f, func(fd descriptor) error {
		if !term.IsTerminal(int(fd)) {
			return unix.ENOTTY
		}
		return nil
	})
	return err == nil
}

func duplicate(f *os.File) (copied descriptor, err error) {
	err = withFD(f, func(fd descriptor) error {
		copied, err = fd.duplicate()
		return err
	})
	return copied, err
}

// awaitRoom reports whether a write that failed with err should go on. That is so
// if out is a non-blocking file that was full, and it returns once there is room.
// Go waits by itself only for a file that was non-blocking when it was opened, but
// any process that shares a terminal can make it so later.
func awaitRoom(out io.Writer, err error, aborted func() bool) bool {
	const abortCheck = 50 * time.Millisecond
	file, ok := out.(syscall.Conn)
	if !ok || !errors.Is(err, unix.EAGAIN) {
		return false
	}
	for !aborted() {
		var fds [1]unix.PollFd
		err := withFD(file, func(fd descriptor) error {
			fds[0] = unix.PollFd{Fd: int32(fd), Events: unix.POLLOUT}
			return poll(fds[:], abortCheck)
		})
		if err != nil {
			return false
		}
		if fds[0].Revents != 0 {
			return true
		}
	}
	return false
}

// poll waits until one of fds is ready, a signal arrives or the timeout passes.
// A negative timeout never passes.
func poll(fds []unix.PollFd, timeout time.Duration) error {
	milliseconds := -1
	if timeout >= 0 {
		milliseconds = int(min(math.Ceil(timeout.Seconds()*1000), math.MaxInt32))
	}
	_, err := unix.Poll(fds, milliseconds)
	if fds[0].Revents&unix.POLLNVAL != 0 {
		err = pollBySelect(fds, timeout)
	}
	if err == unix.EINTR || err == unix.EAGAIN {
		return nil
	}
	return os.NewSyscallError("poll", err)
}

// pollBySelect serves macOS, whose poll refuses /dev/tty.
func pollBySelect(fds []unix.PollFd, timeout time.Duration) error {
	const setSize = 1024
	var readable, writable unix.FdSet
	highest := 0
	for i, fd := range fds {
		fds[i].Revents = 0
		highest = max(highest, int(fd.Fd))
		switch {
		case highest >= setSize:
			return unix.EMFILE
		case fd.Events == unix.POLLIN:
			readable.Set(int(fd.Fd))
		default:
			writable.Set(int(fd.Fd))
		}
	}
	var limit *unix.Timeval
	if timeout >= 0 {
		timeval := unix.NsecToTimeval(int64(min(timeout, time.Hour)))
		limit = &timeval
	}
	if _, err := unix.Select(highest+1, &readable, &writable, nil, limit); err != nil {
		return err
	}
	for i, fd := range fds {
		if readable.IsSet(int(fd.Fd)) || writable.IsSet(int(fd.Fd)) {
			fds[i].Revents = fd.Events
		}
	}
	return nil
}
