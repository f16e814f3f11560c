package tcellscreen

import (
	"context"
	"errors"
	"sync"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"

	"github.com/purecurses/curses"
)

// maxPosted is how many posted events may wait, as in tcell.
const maxPosted = 256

// An eventQueue merges the terminal's input with the events that the program posts.
//
// It has no goroutine. A call that wants an event reads the terminal itself, so
// input that the program has not asked for stays with curses. Posting an event
// wakes that read, and curses gives KeyWake after the input that has come. So
// events keep their order, and a stream of posted ones cannot hold up the keys:
//
//	PostEvent -> posted --(at KeyWake)--+
//	                                    +-> ready -> PollEvent
//	terminal -> ReadEvent -> translate -+
type eventQueue struct {
	term      *curses.Screen
	translate func(curses.Event) tcell.Event
	posted    chan tcell.Event

	// turn has an element while a call has the right to use the fields below. It
	// is a lock that can be waited for together with a context.
	turn       chan struct{}
	inputError error // why the input has ended

	mu    sync.Mutex
	ready []tcell.Event
}

// A pastedText stands in the queue for the keys of a paste. They are made one at a
// time, because there may be millions.
type pastedText struct {
	tcell.EventTime
	rest string
}

func newEventQueue(term *curses.Screen, translate func(curses.Event) tcell.Event) *eventQueue {
	return &eventQueue{
		term:      term,
		translate: translate,
		posted:    make(chan tcell.Event, maxPosted),
		turn:      make(chan struct{}, 1),
	}
}

func (q *eventQueue) add(e tcell.Event) {
	q.mu.Lock()
	defer q.mu.Unlock()
	q.ready = append(q.ready, e)
}

func (q *eventQueue) hasReady() bool {
	q.mu.Lock()
	defer q.mu.Unlock()
	return len(q.ready) > 0
}

// take removes the first ready event, of which there must be one.
func (q *eventQueue) take() tcell.Event {
	q.mu.Lock()
	defer q.mu.Unlock()
	e := q.ready[0]
	paste, isPaste := e.(*pastedText)
	if isPaste {
		r, size := utf8.DecodeRuneInString(paste.rest)
		paste.rest = paste.rest[size:]
		e = pastedKey(r)
	}
	if !isPaste || paste.rest == "" {
		q.ready[0] = nil
		q.ready = q.ready[1:]
	}
	return e
}

// next waits for an event. It reports false once ctx is done, or the screen is
// closed and has said so in an EventError.
func (q *eventQueue) next(ctx context.Context) (e tcell.Event, ok bool) {
	select {
	case q.turn <- struct{}{}:
		defer func() { <-q.turn }()
	case <-ctx.Done():
		return nil, false
	}
	for ctx.Err() == nil {
		switch {
		case q.hasReady():
			return q.take(), true
		case q.inputError == nil:
			q.read(ctx)
		case errors.Is(q.inputError, curses.ErrClosed):
			return nil, false
		default:
			q.awaitPosted(ctx)
		}
	}
	return nil, false
}

// read waits for one event of the terminal, and reports whether more may have come.
func (q *eventQueue) read(ctx context.Context) (more bool) {
	e, err := q.term.ReadEvent(ctx)
	switch {
	case err != nil && ctx.Err() != nil:
		return false
	case err != nil:
		q.inputError = err
		q.add(tcell.NewEventError(err))
		return false
	case e.Key == curses.KeyWake:
		for range len(q.posted) {
			q.add(<-q.posted)
		}
		return false
	case e.Key == curses.KeyPaste:
		q.add(tcell.NewEventPaste(true))
		if e.Text != "" {
			q.add(&pastedText{rest: e.Text})
		}
		q.add(tcell.NewEventPaste(false))
		return true
	}
	translated := q.translate(e)
	if translated != nil {
		q.add(translated)
	}
	return true
}

func (q *eventQueue) awaitPosted(ctx context.Context) {
	select {
	case e := <-q.posted:
		q.add(e)
	case <-ctx.Done():
	}
}

// isPending reports whether next would return at once.
func (q *eventQueue) isPending(ctx context.Context) bool {
	if q.hasReady() || len(q.posted) > 0 {
		return true
	}
	select {
	case q.turn <- struct{}{}:
		defer func() { <-q.turn }()
	default:
		return false // another call is waiting, and gets what comes
	}
	if q.inputError == nil {
		q.term.Wake() // so that the reads below do not wait
	}
	for more := q.inputError == nil; more && !q.hasReady(); {
		more = q.read(ctx)
	}
	return q.hasReady()
}

func (s *screen) PollEvent() tcell.Event {
	e, _ := s.events.next(s.life)
	return e
}

func (s *screen) HasPendingEvent() bool { return s.events.isPending(s.life) }

func (s *screen) ChannelEvents(ch chan<- tcell.Event, quit <-chan struct{}) {
	defer close(ch)
	ctx, cancel := context.WithCancel(s.life)
	defer cancel()
	go func() {
		select {
		case <-quit:
			cancel()
		case <-ctx.Done():
		}
	}()
	for {
		e, ok := s.events.next(ctx)
		if !ok {
			return
		}
		select {
		case ch <- e:
		case <-ctx.Done():
			return
		}
	}
}

func (s *screen) PostEvent(e tcell.Event) error {
	select {
	case s.events.posted <- e:
		s.term.Wake()
		return nil
	default:
		return tcell.ErrEventQFull
	}
}

func (s *screen) PostEventWait(e tcell.Event) {
	select {
	case s.events.posted <- e:
		s.term.Wake()
	case <-s.life.Done():
	}
}
