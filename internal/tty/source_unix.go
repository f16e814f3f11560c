//go:build unix

package tty

import (
	"errors"
	"io"
	"os"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// stuckTime is how long the read of a file that was ready may take before it counts as stuck.
const stuckTime = 100 * time.Millisecond

// A fileSource reads a file only once it has bytes, so that no read is left
// waiting. It also watches a pipe of its own, on which Wake sends a byte.
//
// Another reader of the file may take the bytes first. The read of a file in blocking
// mode is then stuck until more come. That mode is shared with the shell and not ours
// to change, so such a read has a goroutine of its own, which can be left behind.
type fileSource struct {
	fd                  descriptor
	wakeRead, wakeWrite descriptor
	stuck               *readerSource // takes over a read that is stuck
}

func newFileSource(f *os.File) (*fileSource, error) {
	fd, err := duplicate(f)
	if err != nil {
		return nil, err
	}
	// Not every system has pipe2, so no child may start before CloseOnExec.
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	var pipe [2]int
	if err := unix.Pipe(pipe[:]); err != nil {
		return nil, errors.Join(os.NewSyscallError("pipe", err), fd.Close())
	}
	s := &fileSource{fd: fd, wakeRead: descriptor(pipe[0]), wakeWrite: descriptor(pipe[1])}
	s.stuck = newIdleSource()
	for _, end := range pipe {
		unix.CloseOnExec(end)
		if err := unix.SetNonblock(end, true); err != nil {
			return nil, errors.Join(os.NewSyscallError("fcntl", err), s.Close())
		}
	}
	return s, nil
}

func (s *fileSource) ReadWithin(p []byte, timeout time.Duration) (int, error) {
	if s.stuck.isBusy() {
		return s.stuck.ReadWithin(p, timeout)
	}
	fds := []unix.PollFd{
		{Fd: int32(s.fd), Events: unix.POLLIN},
		{Fd: int32(s.wakeRead), Events: unix.POLLIN},
	}
	if err := poll(fds, timeout); err != nil {
		return 0, err
	}
	readable := fds[0].Revents != 0
	woken := fds[1].Revents != 0
	if woken {
		var wakes [512]byte
		if _, err := readReady(s.wakeRead, wakes[:]); err != nil {
			return 0, err
		}
	}
	if !readable {
		return 0, nil
	}
	flags, err := unix.FcntlInt(uintptr(s.fd), unix.F_GETFL, 0)
	if err == nil && flags&unix.O_NONBLOCK != 0 {
		return readReady(s.fd, p)
	}
	return s.readBlocking(p)
}

// readBlocking is readReady for a file in blocking mode.
func (s *fileSource) readBlocking(p []byte) (int, error) {
	fd, err := s.fd.duplicate() // the read may outlast Close
	if err != nil {
		return readReady(s.fd, p) // having no descriptor to spare must not end the input
	}
	buf := make([]byte, len(p))
	done := make(chan readResult, 1)
	go func() {
		n, err := readReady(fd, buf)
		_ = fd.Close() // Nothing was written to it.
		done <- readResult{data: buf[:n], err: err}
	}()
	select {
	case result := <-done:
		return copy(p, result.data), result.err
	case <-time.After(stuckTime):
		s.stuck.pending = done
		return 0, nil
	}
}

// readReady reads a file that was ready. It returns 0 and no error if a signal
// or another process came first.
func readReady(fd descriptor, p []byte) (int, error) {
	n, err := unix.Read(int(fd), p)
	switch {
	case err == unix.EINTR || err == unix.EAGAIN:
		return 0, nil
	case err != nil:
		return 0, os.NewSyscallError("read", err)
	case n == 0:
		return 0, io.EOF
	}
	return n, nil
}

// isBusy reports whether a Read is under way, or has a result that is not handed out.
func (s *readerSource) isBusy() bool {
	return s.pending != nil || len(s.unread.data) > 0 || s.unread.err != nil
}

func (s *fileSource) Wake() {
	s.stuck.Wake()
	_, _ = unix.Write(int(s.wakeWrite), []byte{0}) // A full pipe wakes the reader just as well.
}

func (s *fileSource) Close() error {
	return errors.Join(s.fd.Close(), s.wakeRead.Close(), s.wakeWrite.Close())
}
