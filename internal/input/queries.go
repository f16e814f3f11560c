package input

import (
	"slices"
	"time"
)

// queries is the part of a Queue that takes replies out of the input.
type queries struct {
	open       []*Query // in the order of asking, until nothing more is expected for them
	everAsked  bool     // until then a reply is the program's own affair
	overdue    bool     // a query has counted as lost, and its answers may be in the tty all the same
	inReply    bool     // the last event was a reply, so a terminator is part of it
	lateColors map[int][3]uint16
	news       int // counts the changes that a waiting query should look at
}

// prune forgets the queries that are over.
func (qs *queries) prune() {
	qs.open = slices.DeleteFunc(qs.open, func(query *Query) bool {
		if !query.isOver() {
			return false
		}
		qs.overdue = qs.overdue || query.ended.IsZero()
		return true
	})
}

// expectsReplies reports whether the terminal still owes an answer.
func (qs *queries) expectsReplies() bool {
	qs.prune()
	return len(qs.open) > 0
}

// endUpTo ends a query and the abandoned ones before it.
func (qs *queries) endUpTo(last *Query) {
	for _, query := range qs.open {
		if query == last {
			break
		}
		if query.abandoned {
			query.finish()
		}
	}
	last.finish()
}

// endAll gives up on all answers.
func (qs *queries) endAll() {
	for _, query := range qs.open {
		query.finish()
	}
	qs.open = nil
	qs.overdue = false
	qs.news++
}

// take reports whether e is a reply or part of one, and if so passes it on.
func (qs *queries) take(e Event) bool {
	if !qs.everAsked {
		return false
	}
	qs.prune()
	switch e.Key {
	case terminator:
	case report:
		qs.inReply = qs.takeReport(e.Bytes)
	default:
		qs.inReply = qs.takeCursor(e.Bytes)
	}
	return qs.inReply
}

func (qs *queries) takeReport(sequence string) bool {
	var reply Answers
	if !reply.add(sequence) {
		return false
	}
	isAwaited := false
	for _, query := range qs.open {
		if _, ok := reply.Colors[Background]; ok {
			query.hasBackground = true
		}
		if !query.abandoned && query.replies < maxReplies {
			query.answers.add(sequence)
			query.replies++
			isAwaited = true
		}
	}
	if !isAwaited {
		for slot, color := range reply.Colors {
			put(&qs.lateColors, slot, color)
		}
	}
	if reply.Attributes != nil {
		qs.takeEnd()
	}
	qs.news++
	return true
}

// takeEnd gives a DA1 to the first query that lacks one.
func (qs *queries) takeEnd() {
	qs.overdue = false
	var first *Query
	for _, query := range qs.open {
		switch {
		case !query.ended.IsZero():
		case first == nil:
			first = query
			first.ended = time.Now()
			if !first.abandoned {
				return
			}
		case !query.abandoned:
			// If the first was only late, this one's DA1 follows by as much as its question did.
			const margin, longest = 100 * time.Millisecond, time.Second
			gap := query.asked.Sub(first.asked)
			query.presumedEnd = time.Now().Add(min(gap+margin, longest))
			query.staleCursor = true
			return
		}
	}
}

// takeCursor reports whether a sequence is a cursor position that was asked for.
func (qs *queries) takeCursor(sequence string) bool {
	position, ok := parseCursor(sequence)
	if !ok {
		return false
	}
	wasAsked := false
	for _, query := range qs.open {
		if !query.question.Cursor || !query.ended.IsZero() {
			continue
		}
		wasAsked = true
		if !query.abandoned {
			query.addCursor(position)
			break
		}
	}
	return wasAsked
}

func (query *Query) addCursor(p Position) {
	if query.staleCursor {
		query.staleCursor = false
		query.answers.Cursors = nil
	}
	if len(query.answers.Cursors) < maxReplies {
		query.answers.Cursors = append(query.answers.Cursors, p)
	}
}
