package input

import "context"

// Expect notes that a color query is about to be sent, and returns a function
// that waits for its answers. Keys that come meanwhile stay in the queue.
func (q *Queue) Expect() (wait func(context.Context) (map[int][3]uint16, error)) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.asked++
	ticket, colors := q.asked, map[int][3]uint16{}
	q.colors[ticket] = colors
	return func(ctx context.Context) (map[int][3]uint16, error) {
		q.mu.Lock()
		defer q.mu.Unlock()
		err := q.await(ctx, -1, func() bool { return q.answered >= ticket })
		delete(q.colors, ticket)
		return colors, err
	}
}

// ExpectNothing notes that no answer will come to any query so far.
func (q *Queue) ExpectNothing() {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.answered = q.asked
	q.rouse()
}

// accept takes the answers to queries out of the events, and queues the rest.
func (q *Queue) accept(e Event) {
	switch {
	case e.Key == attributesReply:
		q.answered = min(q.answered+1, q.asked)
	case e.Key == colorReply:
		if colors := q.colors[q.answered+1]; colors != nil {
			colors[e.slot] = e.color
		}
	case len(q.events) < MaxQueued:
		q.events = append(q.events, e)
	}
}
