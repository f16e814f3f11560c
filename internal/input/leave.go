package input

import (
	"context"
	"time"
)

// How long Drain waits. A terminal goes on sending until it has read the sequence
// that stops it, so over a network its reports arrive for one more round trip.
const (
	quietWait     = 75 * time.Millisecond  // for a report, or the rest of a sequence
	busyMouseWait = 200 * time.Millisecond // for the next report of a mouse that is in use
	reportsLimit  = time.Second            // for reports that go on and on
)

// A bufferedSource is a Source with no link behind it. Nothing is on its way that it
// does not hold, so Drain does not wait for it.
type bufferedSource interface {
	Buffered() int
}

// Pause stops all reading until Resume, but for Drain's. When it returns, no read is
// under way.
func (q *Queue) Pause() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.pause()
}

func (q *Queue) pause() {
	q.paused = true
	if q.timer != nil {
		q.timer.Stop()
	}
	for q.reading {
		q.rouse()
		q.sleep(context.Background(), -1)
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
	q.mu.Lock()
	defer q.mu.Unlock()
	q.err = ErrClosed
	q.pause()
	q.events = backlog{}
	q.wake = pendingWake{}
	q.broadcast()
}

// Drain reads what must not reach whoever has the terminal next: the answers to open
// queries, the rest of a sequence, and, if reports were on, all that has not been
// read. A tty cannot be read selectively, so that may include keys. They are queued.
//
// Call it after Pause. It stops after limit, and as soon as mayRead returns false.
func (q *Queue) Drain(reports bool, limit time.Duration, mayRead func() bool) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.clicks.flush(q.enqueue)
	q.draining = true
	d := drain{queue: q, mayRead: mayRead, start: time.Now(), limit: limit}
	d.awaitAnswers()
	if reports || q.mouseIsBusy() {
		d.dropReports()
	}
	d.finishSequence()
	q.decoder.expire(q.accept)
	q.clicks = clickCounter{}
	q.draining = false

	q.queries.endAll()
	q.broadcast()
}

// outlastsDrain reports whether e is still worth reading once the screen is back.
func outlastsDrain(e Event) bool {
	return e.Key != Mouse && e.Key != FocusIn && e.Key != FocusOut && e.Key != unknown
}

func (q *Queue) mouseIsBusy() bool { return time.Since(q.lastMouse) < busyMouseWait }

// A drain is one call of Drain.
type drain struct {
	queue   *Queue
	mayRead func() bool
	start   time.Time
	limit   time.Duration
}

// awaitAnswers waits for the answers that are owed. For those that count as lost it
// does not wait, but takes them if they have come.
func (d drain) awaitAnswers() {
	q := d.queue
	for q.queries.expectsReplies() && d.canRead() {
		d.read(quietWait, 1)
	}
	for q.queries.overdue && d.canRead() {
		if dry := d.read(0, 1); dry {
			return
		}
	}
}

// dropReports reads until the terminal has been quiet for a while.
func (d drain) dropReports() {
	q := d.queue
	d.limit = min(d.limit, time.Since(d.start)+reportsLimit)
	for d.canRead() {
		left := max(quietWait-d.quietTime(), busyMouseWait-time.Since(q.lastMouse), 0)
		if dry := d.read(left, bufferSize); dry && left == 0 {
			return
		}
	}
}

func (d drain) finishSequence() {
	q := d.queue
	for q.decoder.waiting() != forNothing && d.canRead() {
		left := max(quietWait-d.quietTime(), 0)
		if dry := d.read(left, 1); dry && left == 0 {
			return
		}
	}
}

// quietTime returns how long nothing has come, from the start of the drain on.
func (d drain) quietTime() time.Duration {
	return min(time.Since(d.start), time.Since(d.queue.lastRead))
}

func (d drain) timeLeft() time.Duration { return max(d.limit-time.Since(d.start), 0) }

func (d drain) read(timeout time.Duration, size int) (dry bool) {
	return d.queue.read(min(timeout, d.timeLeft()), size)
}

func (d drain) canRead() bool {
	q := d.queue
	if source, ok := q.source.(bufferedSource); ok && source.Buffered() == 0 {
		return false
	}
	return !q.reading && q.err == nil && d.timeLeft() > 0 && d.mayRead()
}
