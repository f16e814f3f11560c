package tty

import (
	"io"
	"sync"
	"time"
)

// abortWait is how long a read or a write may take to end at its deadline.
const abortWait = 250 * time.Millisecond

// A deadlineWriter is a writer such as a file or a network connection.
type deadlineWriter interface {
	io.Writer
	SetWriteDeadline(time.Time) error
}

// An abortableWriter waits for a non-blocking file that is full, and lets another
// goroutine end a write that is stuck. It serves one Write at a time.
type abortableWriter struct {
	out deadlineWriter

	mu      sync.Mutex // never held while writing
	writing bool
	aborted chan struct{} // made by abort, and closed when that write has returned
}

func (w *abortableWriter) Write(p []byte) (int, error) {
	w.begin()
	defer w.end()
	written := 0
	for {
		n, err := w.out.Write(p[written:])
		written += n
		if err == nil || !awaitRoom(w.out, err, w.isAborted) {
			return written, err
		}
	}
}

func (w *abortableWriter) begin() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.writing = true
}

// end takes back the deadline that abort set, so that the caller's writer stays usable.
func (w *abortableWriter) end() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.writing = false
	if w.aborted != nil {
		_ = w.out.SetWriteDeadline(time.Time{}) // If it fails, abort could not set one either.
		close(w.aborted)
		w.aborted = nil
	}
}

func (w *abortableWriter) isAborted() bool {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.aborted != nil
}

// abort asks the write under way to fail, and returns a channel that is closed
// once it has returned. With no write under way it does nothing and returns nil.
func (w *abortableWriter) abort() <-chan struct{} {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.writing && w.aborted == nil {
		w.aborted = make(chan struct{})
		_ = w.out.SetWriteDeadline(time.Now()) // A file in blocking mode has no deadlines.
	}
	return w.aborted
}

// AbortWrite makes a write to Out that is stuck return an error, and waits a
// moment for that. Later writes work as before. It cannot end a write to a file
// in blocking mode, or to a writer without a SetWriteDeadline method.
func (d *Device) AbortWrite() {
	w, ok := d.Out.(*abortableWriter)
	if !ok {
		return
	}
	returned := w.abort()
	if returned == nil {
		return
	}
	select {
	case <-returned:
	case <-time.After(abortWait):
	}
}
