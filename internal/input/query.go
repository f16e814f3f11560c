package input

import (
	"context"
	"time"
)

// Every query ends with a request for the device attributes (DA1), which all
// terminals answer, and terminals answer in order. So the nth DA1 ends the nth
// query, unless one was lost. Replies do not say which query they belong to, and
// each goes to every query that someone waits for.

const (
	// queryLifetime is how long a query that nobody waits for may still be answered.
	// After that it counts as lost.
	queryLifetime = 5 * time.Second
	// maxReplies bounds what one query collects.
	maxReplies = 2048
)

// A Question says what a query needs beyond the replies that come before its DA1.
type Question struct {
	// Cursor tells that the query asks for the cursor's position. Until its DA1, such
	// a report is an answer rather than F3 with modifiers.
	Cursor bool
	// Background tells that the query asks for the background color, and nothing but
	// colors. If that is missing at its DA1, the wait goes on for Linger.
	Background bool
	Linger     time.Duration
}

// A Query collects the answers to what is sent after Expect.
type Query struct {
	queue    *Queue
	question Question

	answers       Answers // the caller's, once the query is abandoned
	replies       int
	hasBackground bool

	asked     time.Time
	ended     time.Time // when its DA1 came; zero until then
	abandoned bool      // nobody waits for it any more

	// presumedEnd is set by a DA1 that went to an earlier, abandoned query. If no other
	// comes by then, that query was lost and the DA1 was this one's.
	presumedEnd time.Time
	staleCursor bool // the cursor reports so far may be that earlier query's
}

// A watchingSource is a Source that wants to tell a read for answers from a read for keys.
type watchingSource interface {
	AwaitingAnswers(on bool)
}

// Asking tells such a source that the reads are for answers, until done is called.
func (q *Queue) Asking() (done func()) {
	source, watches := q.source.(watchingSource)
	if !watches {
		return func() {}
	}
	source.AwaitingAnswers(true)
	return func() { source.AwaitingAnswers(false) }
}

// Expect notes that a query is about to be sent. The caller then calls Wait, or
// Cancel if it sends nothing.
func (q *Queue) Expect(question Question) *Query {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.queries.prune()
	query := &Query{queue: q, question: question, asked: time.Now()}
	q.queries.open = append(q.queries.open, query)
	q.queries.everAsked = true
	return query
}

// Wait returns the answers once all have come, or with an error those so far. Keys
// that come meanwhile stay in the queue. Call it once.
func (query *Query) Wait(ctx context.Context) (Answers, error) {
	q := query.queue
	q.mu.Lock()
	defer q.mu.Unlock()
	var err error
	for err == nil || err == ErrTimeout {
		left := query.timeLeft()
		if left == 0 {
			break
		}
		if q.blocked {
			err = ErrFull
			break
		}
		news := q.queries.news
		err = q.await(ctx, left, func() bool { return q.queries.news != news || q.blocked })
	}
	if query.isAnswered() {
		err = nil
	}
	query.abandoned = true
	if query.ended.IsZero() && !query.presumedEnd.IsZero() && time.Until(query.presumedEnd) <= 0 {
		q.queries.endUpTo(query)
	}
	return query.answers, err
}

// Cancel notes that no answers will come, and ends a Wait.
func (query *Query) Cancel() {
	q := query.queue
	q.mu.Lock()
	defer q.mu.Unlock()
	query.finish()
	q.queries.news++
	q.rouse()
}

// LateColors returns, once, the colors that came while no query was waited for.
func (q *Queue) LateColors() map[int][3]uint16 {
	q.mu.Lock()
	defer q.mu.Unlock()
	colors := q.queries.lateColors
	q.queries.lateColors = nil
	return colors
}

func (query *Query) finish() {
	query.question.Linger = 0
	query.ended = time.Now()
}

func (query *Query) isAnswered() bool { return !query.ended.IsZero() || !query.presumedEnd.IsZero() }

// timeLeft returns how much longer the answers are worth waiting for, or a negative
// duration if that is without limit.
func (query *Query) timeLeft() time.Duration {
	switch {
	case !query.isAnswered():
		return -1
	case query.question.Background && query.hasBackground:
		return 0
	case query.ended.IsZero():
		return max(time.Until(query.presumedEnd), 0)
	case query.question.Background:
		return max(query.question.Linger-time.Since(query.ended), 0)
	}
	return 0
}

// isOver reports whether nothing more is expected for the query.
func (query *Query) isOver() bool {
	if query.ended.IsZero() {
		return query.abandoned && time.Since(query.asked) > queryLifetime
	}
	return query.timeLeft() == 0
}
