package tty

import (
	"errors"
	"io"
	"os"
	"runtime"
	"time"
)

// A readerSource reads from any io.Reader, in a goroutine that lives for one Read.
type readerSource struct {
	reader  io.Reader
	woken   chan struct{}
	pending chan readResult // nil when no Read is under way
	buf     []byte
	unread  readResult // what the last Read gave, less what has been handed out
}

type readResult struct {
	data []byte
	err  error
}

func newReaderSource(r io.Reader) *readerSource {
	s := newIdleSource()
	s.reader = r
	if r == nil {
		s.unread.err = errors.New("the screen has no input")
	}
	return s
}

// newIdleSource returns a source without a reader, which serves only while it is busy.
func newIdleSource() *readerSource { return &readerSource{woken: make(chan struct{}, 1)} }

func (s *readerSource) ReadWithin(p []byte, timeout time.Duration) (int, error) {
	if len(s.unread.data) == 0 && s.unread.err == nil {
		s.fill(timeout)
	}
	n := copy(p, s.unread.data)
	s.unread.data = s.unread.data[n:]
	if len(s.unread.data) > 0 {
		return n, nil
	}
	return n, s.unread.err
}

// fill waits for the Read under way, or for a new one, and puts its result in unread.
func (s *readerSource) fill(timeout time.Duration) {
	// Bytes that the reader has already need this long to come from the goroutine.
	const handOverTime = 2 * time.Millisecond
	if s.pending == nil {
		s.startRead()
		if timeout >= 0 {
			timeout = max(timeout, handOverTime)
		}
	}
	var expired <-chan time.Time
	if timeout >= 0 && len(s.pending) == 0 {
		expired = time.After(timeout)
	}
	select {
	case s.unread = <-s.pending:
		s.pending = nil
		return
	case <-expired:
	case <-s.woken:
	}
	// On a busy machine the time can pass before the goroutine has had its turn.
	runtime.Gosched()
	if len(s.pending) > 0 {
		s.unread = <-s.pending
		s.pending = nil
	}
}

func (s *readerSource) startRead() {
	if s.buf == nil {
		s.buf = make([]byte, 4096)
	}
	done := make(chan readResult, 1)
	s.pending = done
	go func() { done <- readSome(s.reader, s.buf) }()
}

// readSome reads until it has bytes or an error.
func readSome(r io.Reader, buf []byte) readResult {
	const mostEmptyReads = 100
	for range mostEmptyReads {
		n, err := r.Read(buf)
		if n > 0 || err != nil {
			return readResult{data: buf[:n], err: err}
		}
	}
	return readResult{err: io.ErrNoProgress}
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
	if err := reader.SetReadDeadline(time.Now()); err != nil {
		return
	}
	defer reader.SetReadDeadline(time.Time{})
	select {
	case s.unread = <-s.pending:
		s.pending = nil
		if errors.Is(s.unread.err, os.ErrDeadlineExceeded) {
			s.unread.err = nil
		}
	case <-time.After(abortWait):
		// The reader accepts deadlines and ignores them.
	}
}
