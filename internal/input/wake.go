package input

// A wake comes after the input that the terminal has sent, which may still be in the
// tty. So it is not queued at once: it is pending until a read finds nothing more.

// maxBeforeWake is how many bytes are read ahead of a pending wake, in case they never
// end. A pipe holds that many, and a tty fewer.
const maxBeforeWake = 64 << 10

// A pendingWake is a call of Wake that has no event yet.
type pendingWake struct {
	isSet     bool
	bytesRead int // since the call
}

// Wake queues a Wake event after the input that has come, unless one is waiting already.
func (q *Queue) Wake() {
	q.mu.Lock()
	defer q.mu.Unlock()
	if q.wake.isSet || q.events.wakes > 0 || q.err == ErrClosed {
		return
	}
	q.wake.isSet = true
	q.rouse()
}

// advanceWake follows a read that began while a wake was pending.
func (q *Queue) advanceWake(bytesRead int, dry bool) {
	q.wake.bytesRead += bytesRead
	if dry || q.wake.bytesRead >= maxBeforeWake {
		q.queueWake()
	}
}

// queueWake turns a pending wake, if there is one, into its event.
func (q *Queue) queueWake() {
	if q.wake.isSet {
		q.events.add(Typed(Wake))
	}
	q.wake = pendingWake{}
}
