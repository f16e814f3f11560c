package input

import (
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"github.com/purecurses/curses/internal/terminfo"
)

// A Source supplies a terminal's bytes.
type Source interface {
	// ReadWithin waits for bytes for at most timeout, or for ever if that is
	// negative. It returns 0 and no error when the time is up or Wake was called.
	ReadWithin(p []byte, timeout time.Duration) (int, error)
	// Wake ends the present ReadWithin, or else the next one. It never blocks.
	Wake()
}

// The errors of a Queue, beside those of its source and of contexts.
var (
	ErrTimeout = errors.New("timeout")
	ErrClosed  = errors.New("closed")
)

const (
	// MaxQueued bounds the events that wait to be read.
	MaxQueued = 1 << 16
	// patience is how long the rest of a sequence may take on a slow link.
	patience = 2 * time.Second
	// pastePatience is longer, since the rest of a paste would count as keys.
	pastePatience = 10 * time.Second
	bufferSize    = 4096
)

// A Queue hands out events to any number of goroutines. It has no goroutine of
// its own: a caller that waits does the reading, so nothing is read that was
// not asked for.
type Queue struct {
	source   Source
	entry    *terminfo.Entry
	utf8     bool
	escDelay time.Duration

	mu       sync.Mutex
	changed  chan struct{} // closed when a waiter should look again; nil if none waits
	reading  bool
	paused   bool
	err      error // lasting
	decoder  *decoder
	buf      []byte
	lastRead time.Time
	events   []Event

	asked, answered int                       // queries, counted by their device attributes
	colors          map[int]map[int][3]uint16 // by the number of a query that someone waits for
}

// NewQueue returns a queue that reads a terminal of the given kind from source.
func NewQueue(source Source, e *terminfo.Entry, utf8 bool, escDelay time.Duration) *Queue {
	return &Queue{source: source, entry: e, utf8: utf8, escDelay: escDelay, colors: map[int]map[int][3]uint16{}}
}

// Next returns the next event. A negative timeout waits for ever.
func (q *Queue) Next(ctx context.Context, timeout time.Duration) (Event, error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if err := ctx.Err(); err != nil {
		return Event{}, err
	}
	if err := q.await(ctx, timeout, func() bool { return len(q.events) > 0 }); err != nil {
		return Event{}, err
	}
	e := q.events[0]
	q.events[0], q.events = Event{}, q.events[1:]
	return e, nil
}

// Unread puts e ahead of all other events. It reports whether there was room.
func (q *Queue) Unread(e Event) bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	if len(q.events) >= MaxQueued {
		return false
	}
	q.events = slices.Insert(q.events, 0, e)
	q.rouse()
	return true
}

// Resized queues a Resize event, unless one is waiting already.
func (q *Queue) Resized() {
	q.mu.Lock()
	defer q.mu.Unlock()
	if !slices.ContainsFunc(q.events, func(e Event) bool { return e.Key == Resize }) {
		q.events = append(q.events, Typed(Resize))
		q.rouse()
	}
}

// Flush drops what has been typed so far. It reads it rather than have the tty
// drop it, so that no sequence loses its start.
func (q *Queue) Flush() {
	q.mu.Lock()
	defer q.mu.Unlock()
	const mostReads = 1024 // the source may never run dry
	for range mostReads {
		if !q.canRead() || q.read(0, bufferSize) == 0 {
			break
		}
	}
	if q.decoder != nil && q.decoder.waiting() == forEscape {
		q.decoder.reset()
	}
	q.events = slices.DeleteFunc(q.events, func(e Event) bool { return e.Key != Resize && e.Key != Theme })
}

// Err returns the lasting error, if the source has one by now.
func (q *Queue) Err() error {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.canRead() {
		q.read(0, 1)
	}
	return q.err
}

func (q *Queue) canRead() bool { return !q.reading && !q.paused && q.err == nil }

// Pause stops all reading until Resume. When it returns, no read is under way.
func (q *Queue) Pause() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.paused = true
	for q.rouse(); q.reading; {
		q.sleep(context.Background(), -1)
	}
	// Whoever has the terminal next gets the rest of these.
	q.answered = q.asked
	if q.decoder != nil {
		q.decoder.reset()
	}
}

// Resume undoes Pause.
func (q *Queue) Resume() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.paused = false
	q.broadcast()
}

// Close makes every present and later wait return ErrClosed.
func (q *Queue) Close() {
	q.Pause()
	q.mu.Lock()
	defer q.mu.Unlock()
	q.err, q.events = ErrClosed, nil
	q.broadcast()
}

// await reads, or waits for the goroutine that does, until ready is true.
func (q *Queue) await(ctx context.Context, timeout time.Duration, ready func() bool) error {
	if ctx.Done() != nil {
		defer context.AfterFunc(ctx, func() {
			q.mu.Lock()
			defer q.mu.Unlock()
			q.rouse()
		})()
	}
	start := time.Now()
	// Even with no time left it reads what has come, though not without end.
	for tries := bufferSize; !ready(); tries-- {
		left := timeout
		if timeout >= 0 {
			left = max(timeout-time.Since(start), 0)
		}
		switch {
		case q.err != nil:
			return q.err
		case ctx.Err() != nil:
			return ctx.Err()
		case left == 0 && tries <= 0:
			return ErrTimeout
		case !q.canRead():
			q.sleep(ctx, left)
			tries = 0
		case q.read(left, 1) == 0: // byte by byte, to leave what is typed ahead to the next program
			tries = 0
		}
	}
	return nil
}

// read reads once, with the lock released, and returns the number of bytes.
func (q *Queue) read(timeout time.Duration, size int) int {
	if q.decoder == nil { // a program that never reads does not pay for these
		q.decoder, q.buf = newDecoder(q.entry, q.utf8), make([]byte, bufferSize)
	}
	waiting, delay := q.decoder.waiting(), q.escDelay
	switch waiting {
	case forTheirRest:
		delay = max(delay, patience)
	case forPasteEnd:
		delay = pastePatience
	}
	if q.decoder.inBulk() {
		size = bufferSize
	}
	if left := max(delay-time.Since(q.lastRead), 0); waiting != forNothing && (timeout < 0 || left < timeout) {
		timeout = left
	}
	q.reading = true
	q.mu.Unlock()
	n, err := q.source.ReadWithin(q.buf[:size], timeout)
	q.mu.Lock()
	q.reading = false
	if n > 0 {
		q.lastRead = time.Now()
		q.decoder.feed(q.buf[:n], q.accept)
	}
	if err != nil || n == 0 && waiting != forNothing && time.Since(q.lastRead) >= delay {
		q.decoder.expire(q.accept)
	}
	q.err = err
	q.broadcast()
	return n
}

// sleep releases the lock until the next broadcast, at the longest.
func (q *Queue) sleep(ctx context.Context, timeout time.Duration) {
	if q.changed == nil {
		q.changed = make(chan struct{})
	}
	var expired <-chan time.Time
	if timeout >= 0 {
		expired = time.After(timeout)
	}
	changed := q.changed
	q.mu.Unlock()
	defer q.mu.Lock()
	select {
	case <-changed:
	case <-expired:
	case <-ctx.Done():
	}
}

func (q *Queue) broadcast() {
	if q.changed != nil {
		close(q.changed)
		q.changed = nil
	}
}

// rouse makes all waiters look again, the reading one too.
func (q *Queue) rouse() {
	if q.broadcast(); q.reading {
		q.source.Wake()
	}
}
