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
	ErrFull    = errors.New("full") // the answers to a query are behind input that has no room
)

// At either of these the queue is full, and reads no more until events are taken.
const (
	MaxQueued      = 1 << 16 // events; as many again may be put back
	MaxQueuedBytes = 32 << 20
)

// Settings are what may change about a queue at any time.
type Settings struct {
	EscapeDelay   time.Duration
	ClickInterval time.Duration // 0 leaves presses and releases as they are
	Erase         byte          // the tty's erase character, or 0
	Focus         bool          // the program has asked for focus reports
	ExtendedKeys  bool          // the terminal has been asked to tell keys apart
	EditKeys      bool          // the terminal sends the keys of edit_keys.go

	// Signal is offered each control character that came as a sequence, which the tty
	// could not recognize. It reports whether it has raised a signal for it. It runs
	// under the queue's lock, and may be nil.
	Signal func(c byte) bool
}

// A Queue reads a terminal and hands out its events, to any number of goroutines.
type Queue struct {
	source Source
	entry  *terminfo.Entry

	mu       sync.Mutex // guards the rest, and is released during a read
	settings Settings
	decoder  decoder
	clicks   clickCounter
	queries  queries
	events   backlog
	wake     pendingWake
	form     Form // of the last call of Next
	readState

	lastMouse time.Time // when the last mouse report was read
	draining  bool      // Drain is at work
}

// NewQueue returns a queue that reads a terminal of the given kind from source.
func NewQueue(source Source, e *terminfo.Entry, encoding Encoding) *Queue {
	return &Queue{source: source, entry: e, decoder: decoder{encoding: encoding}}
}

// Configure replaces the settings. They apply to a read that is waiting, too.
func (q *Queue) Configure(s Settings) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.settings = s
	q.decoder.settings = s
	if s.ClickInterval == 0 {
		q.clicks.flush(q.enqueue)
	}
	q.rouse()
}

// Next returns the next event in the given form. A negative timeout waits for ever.
func (q *Queue) Next(ctx context.Context, timeout time.Duration, form Form) (Event, error) {
	q.mu.Lock()
	defer q.mu.Unlock()
	if err := ctx.Err(); err != nil {
		return Event{}, err
	}
	q.form = form
	err := q.await(ctx, timeout, func() bool {
		if q.paused || q.err != nil { // no read will come ahead of it
			q.queueWake()
		}
		return q.hasEvent(form)
	})
	if err == ErrTimeout && q.wake.isSet { // another goroutine reads, and has not looked yet
		q.queueWake()
		err = nil
	}
	if err != nil {
		return Event{}, err
	}
	e := q.take(form)
	q.readOnIfRoom()
	return e, nil
}

// accept takes each event from the decoder to where it belongs.
func (q *Queue) accept(e Event) {
	if q.queries.take(e) || q.raiseSignal(e) {
		return
	}
	switch e.Key {
	case report, terminator:
		e.Key = unknown
	case FocusIn, FocusOut:
		if !q.settings.Focus {
			e.Key = unknown
		}
	case Mouse:
		q.lastMouse = time.Now()
	}
	if q.settings.ClickInterval > 0 {
		q.clicks.add(e, q.enqueue)
		return
	}
	q.enqueue(e)
}

func (q *Queue) raiseSignal(e Event) bool {
	isControl := e.numbered && e.Mod == Ctrl && e.Curses < ' '
	return isControl && q.settings.Signal != nil && q.settings.Signal(byte(e.Curses))
}

func (q *Queue) enqueue(e Event) {
	if q.draining && (q.isFull() || !outlastsDrain(e)) {
		return
	}
	q.events.add(e)
}

func (q *Queue) isFull() bool {
	size := q.events.size + q.decoder.pasteSize()
	return len(q.events.arrived) >= MaxQueued || size >= MaxQueuedBytes
}

// Unread puts events ahead of all others, as Pushed. It reports whether there was room.
func (q *Queue) Unread(events ...Event) bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	if len(q.events.pushed)+len(events) > MaxQueued {
		return false
	}
	for _, e := range slices.Backward(events) {
		e.Pushed = true
		q.events.push(e)
	}
	q.rouse()
	return true
}

// Resized queues a Resize event, unless one is waiting already.
func (q *Queue) Resized() {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.events.resizes == 0 && q.err != ErrClosed {
		q.events.add(Typed(Resize))
		q.rouse()
	}
}

// Fill queues all that has come so far, without waiting.
func (q *Queue) Fill() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.fill(func() {})
}

// fill reads all that has come, and calls makeRoom before each read.
func (q *Queue) fill(makeRoom func()) {
	const mostReads = 1024 // the source may never run dry
	for range mostReads {
		makeRoom()
		if !q.canRead() {
			break
		}
		if dry := q.read(0, bufferSize); dry {
			break
		}
	}
	q.setTimer()
}

// Flush drops what has been typed so far. It reads it rather than have the tty drop
// it, so that no sequence loses its start.
func (q *Queue) Flush() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.fill(q.dropTyped)
	if q.decoder.waiting() == forEscape && !q.queries.expectsReplies() {
		q.decoder.reset()
	}
	q.clicks = clickCounter{}
	q.dropTyped()
}

// dropTyped keeps only the events that tell of a state, such as a new size.
func (q *Queue) dropTyped() {
	defer q.readOnIfRoom()
	q.events.dropIf(func(e Event) bool {
		isState := IsReport(e.Key) && e.Key != Mouse && e.Key != Paste
		return !isState
	})
}

// Err returns the lasting error, if the source has one by now.
func (q *Queue) Err() error {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.canRead() {
		q.read(0, 1)
		q.setTimer()
	}
	return q.err
}
