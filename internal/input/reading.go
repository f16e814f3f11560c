package input

import (
	"context"
	"time"
)

const (
	// sequenceTime is how long the rest of a sequence may take on a slow link.
	sequenceTime = 2 * time.Second
	// pasteTime is longer, since the rest of a paste would count as keys.
	pasteTime = 10 * time.Second
	// replyTime is the least that an ESC waits while it may be the start of a reply.
	replyTime = 500 * time.Millisecond

	bufferSize = 4096
)

// readState says who may read the source. One goroutine does at a time.
type readState struct {
	reading bool
	paused  bool
	blocked bool  // the queue has become full
	woken   bool  // the source has been woken, so a read may return early
	err     error // lasts, once it is set

	changed  chan struct{} // closed when those who wait should look again; nil if none does
	buf      []byte
	lastRead time.Time   // when the last byte came
	timer    *time.Timer // runs readHeld

	watching bool // Watch is on
	watcher  bool // its goroutine is running
}

func (q *Queue) canRead() bool { return !q.reading && !q.paused && !q.blocked && q.err == nil }

// readOnIfRoom ends the block of a queue that is no longer full.
func (q *Queue) readOnIfRoom() {
	if !q.blocked || q.isFull() {
		return
	}
	q.blocked = false
	q.lastRead = time.Now() // the pause within what is held was not the terminal's
	q.setTimer()
	q.broadcast()
}

// await reads, or waits for the goroutine that does, until ready is true.
func (q *Queue) await(ctx context.Context, timeout time.Duration, ready func() bool) error {
	if ctx.Done() != nil {
		stop := context.AfterFunc(ctx, func() {
			q.mu.Lock()
			defer q.mu.Unlock()
			q.rouse()
		})
		defer stop()
	}
	defer q.setTimer()
	start := time.Now()
	// Even with no time left it reads what has come, though not without end.
	readsLeft := bufferSize
	for !ready() {
		left := timeout
		if timeout >= 0 {
			left = max(timeout-time.Since(start), 0)
		}
		switch {
		case q.err != nil:
			return q.err
		case ctx.Err() != nil:
			return ctx.Err()
		case left == 0 && readsLeft <= 0:
			return ErrTimeout
		}
		readsLeft--
		if !q.canRead() {
			q.sleep(ctx, left)
			readsLeft = 0
		} else if dry := q.read(left, 1); dry {
			readsLeft = 0
		}
	}
	return nil
}

// read reads once, up to size bytes, with the lock released. It waits no longer than
// what is held may wait. It reports whether the source had nothing to give.
func (q *Queue) read(timeout time.Duration, size int) (dry bool) {
	if q.buf == nil {
		q.buf = make([]byte, bufferSize)
		q.keymap()
	}
	if q.decoder.inBulk() {
		size = bufferSize
	}
	if left, holds := q.heldTimeLeft(); holds && (timeout < 0 || left < timeout) {
		timeout = left
	}
	precedesWake := q.wake.isSet
	if precedesWake {
		timeout = 0
	}
	q.reading = true
	q.mu.Unlock()
	n, err := q.source.ReadWithin(q.buf[:size], timeout)
	q.mu.Lock()
	q.reading = false

	dry = q.takeIn(q.buf[:n], err)
	if precedesWake {
		q.advanceWake(n, dry)
	}
	q.blocked = q.isFull()
	q.broadcast()
	return dry
}

// takeIn acts on the result of a read, and reports whether the source had nothing to give.
func (q *Queue) takeIn(bytes []byte, err error) (dry bool) {
	if len(bytes) > 0 {
		q.lastRead = time.Now()
		q.decoder.feed(bytes, q.accept)
	}
	switch {
	case err != nil:
		q.decoder.expire(q.accept)
		q.clicks.flush(q.enqueue)
		if q.err == nil {
			q.err = err
		}
		return true
	case len(bytes) > 0:
		return false
	case q.woken: // it may not have looked for bytes
		q.woken = false
		return false
	}
	q.releaseOverdue()
	return true
}

// holdTime returns how long the decoder's bytes wait for more, from the last one on.
func (q *Queue) holdTime() time.Duration {
	waiting := q.decoder.waiting()
	delay := q.settings.EscapeDelay
	switch {
	case waiting == forPasteEnd:
		return pasteTime
	case waiting == forCharacter && (q.form == Codes || q.form == Bytes):
		return delay
	case waiting == forCharacter, q.decoder.afterString:
		return max(delay, sequenceTime)
	}
	mayBeReply := q.queries.expectsReplies()
	switch {
	case q.form.isLiteral() && !mayBeReply:
		return 0
	case waiting == forSequence:
		return max(delay, sequenceTime)
	case mayBeReply:
		return max(delay, replyTime)
	}
	return delay
}

// heldTimeLeft returns how long it is until held bytes or clicks are due. Bytes go
// first, since they may be the next part of the click.
func (q *Queue) heldTimeLeft() (left time.Duration, holds bool) {
	switch {
	case q.decoder.waiting() != forNothing:
		left = q.holdTime() - time.Since(q.lastRead)
	case q.clicks.holds():
		left = q.settings.ClickInterval - time.Since(q.clicks.last)
	default:
		return 0, false
	}
	return max(left, 0), true
}

// releaseOverdue queues the bytes and clicks that have waited long enough.
func (q *Queue) releaseOverdue() {
	if left, holds := q.heldTimeLeft(); !holds || left > 0 {
		return
	}
	q.decoder.expire(q.accept)
	q.clicks.flush(q.enqueue)
}

// setTimer has readHeld run when what is held is due. Without it, a program that
// polls seldom would find an ESC and a much later key side by side, and join them.
func (q *Queue) setTimer() {
	left, holds := q.heldTimeLeft()
	switch {
	case !holds || !q.canRead():
	case q.timer == nil:
		q.timer = time.AfterFunc(left, q.readHeld)
	default:
		q.timer.Reset(left)
	}
}

// readHeld completes what is held from the bytes that have come, and reads no further.
func (q *Queue) readHeld() {
	q.mu.Lock()
	defer q.mu.Unlock()
	defer q.setTimer()
	for q.canRead() {
		if _, holds := q.heldTimeLeft(); !holds {
			return
		}
		if dry := q.read(0, 1); dry {
			return
		}
	}
}

// Watch sets whether a goroutine reads while no caller does, so that Settings.Signal
// sees a key as soon as it is typed.
func (q *Queue) Watch(on bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.watching = on
	q.rouse()
	if !on || q.watcher {
		return
	}
	q.watcher = true
	go func() {
		q.mu.Lock()
		defer q.mu.Unlock()
		// An error lasts, so the next caller gets it.
		_ = q.await(context.Background(), -1, func() bool { return !q.watching })
		q.watcher = false
	}()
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

// rouse makes all who wait look again, the one that reads too.
func (q *Queue) rouse() {
	q.broadcast()
	if q.reading {
		q.woken = true
		q.source.Wake()
	}
}
