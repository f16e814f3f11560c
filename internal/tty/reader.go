package tty

import (
	"errors"
	"io"
	"os"
	"time"
)

// A readerSource reads from any io.Reader, in a goroutine that lives for one Read.
type readerSource struct {
	reader  io.Reader
	woken   chan struct{}
	pending chan readResult // nil when no Read is under way
	buf     []byte
	unread  readResult
}

type readResult struct {
	data []byte
	err  error
}

func newReaderSource(r io.Reader) *readerSource {
	s := &readerSource{reader: r, woken: make(chan struct{}, 1)}
	if r == nil {
		s.unread.err = errors.New("the screen has no input")
	}
	return s
}

func (s *readerSource) ReadWithin(p []byte, timeout time.Duration) (int, error) {
	if len(s.unread.data) == 0 && s.unread.err == nil {
		s.fill(timeout)
	}
	n := copy(p, s.unread.data)
	if s.unread.data = s.unread.data[n:]; len(s.unread.data) > 0 {
		return n, nil
	}
	return n, s.unread.err
}

func (s *readerSource) fill(timeout time.Duration) {
	if s.pending == nil {
		s.start()
		if timeout >= 0 { // give bytes that are there already the time to arrive
			timeout = max(timeout, 2*time.Millisecond)
		}
	}
	var expired <-chan time.Time
	if timeout >= 0 && len(s.pending) == 0 {
		expired = time.After(timeout)
	}
	select {
	case s.unread = <-s.pending:
		s.pending = nil
	case <-expired:
	case <-s.woken:
	}
}

func (s *readerSource) start() {
	if s.buf == nil {
		s.buf = make([]byte, 4096)
	}
	done := make(chan readResult, 1)
	s.pending = done
	go func() {
		const mostEmptyReads = 100
		for range mostEmptyReads {
			if n, err := s.reader.Read(s.buf); n > 0 || err != nil {
				done <- readResult{s.buf[:n], err}
				return
			}
		}
		done <- readResult{err: io.ErrNoProgress}
	}()
}

func (s *readerSource) Wake() {
	select {
	case s.woken <- struct{}{}:
	default:
	}
}

// interrupt ends the Read under way, if the reader has deadlines.
func (s *readerSource) interrupt() {
	reader, ok := s.reader.(interface{ SetReadDeadline(time.Time) error })
	if !ok || s.pending == nil {
		return
	}
	if reader.SetReadDeadline(time.Now()) != nil {
		return
	}
	defer reader.SetReadDeadline(time.Time{})
	select {
	case s.unread = <-s.pending:
		if s.pending = nil; errors.Is(s.unread.err, os.ErrDeadlineExceeded) {
			s.unread.err = nil
		}
	case <-time.After(time.Second): // it accepts deadlines and ignores them
	}
}
