package main

import (
	"context"
	"errors"
	"io"
	"sync"
	"time"
)

var (
	errFull = errors.New("the server is full; try again in a minute")
	errIdle = errors.New("the server is full and you were idle, so another client has your place")
)

// A room has a limited number of seats. When all are taken, a newcomer gets that
// of the client who has been idle longest, unless all have typed lately.
type room struct {
	size      int
	idleLimit time.Duration // a client who has typed within this time keeps its seat

	mu    sync.Mutex
	seats map[*seat]time.Time // when each client came, or last typed
}

func newRoom(size int, idleLimit time.Duration) *room {
	return &room{size: size, idleLimit: idleLimit, seats: map[*seat]time.Time{}}
}

// A seat is one client's right to run the program.
type seat struct {
	room *room
	held context.Context // it ends when the client has to go, and its cause says why
	end  context.CancelCauseFunc
}

// enter always returns a seat. If there is no place, that has ended already.
func (r *room) enter() *seat {
	r.mu.Lock()
	defer r.mu.Unlock()
	s := &seat{room: r}
	s.held, s.end = context.WithCancelCause(context.Background())
	if len(r.seats) >= r.size && !r.freeIdlest() {
		s.end(errFull)
		return s
	}
	r.seats[s] = time.Now()
	return s
}

// freeIdlest reports whether it has found a client who is past the limit.
func (r *room) freeIdlest() bool {
	var idlest *seat
	earliest := time.Now().Add(-r.idleLimit)
	for s, active := range r.seats {
		if active.Before(earliest) {
			idlest, earliest = s, active
		}
	}
	if idlest == nil {
		return false
	}
	delete(r.seats, idlest)
	idlest.end(errIdle)
	return true
}

func (s *seat) leave() {
	s.room.mu.Lock()
	defer s.room.mu.Unlock()
	delete(s.room.seats, s)
}

func (s *seat) noteActivity() {
	s.room.mu.Lock()
	defer s.room.mu.Unlock()
	if _, seated := s.room.seats[s]; seated {
		s.room.seats[s] = time.Now()
	}
}

// A keyboard is a client's input, which shows that the client is not idle. The
// keep-alive messages of SSH do not pass through it, and so do not count.
type keyboard struct {
	input io.Reader
	seat  *seat
}

func (k keyboard) Read(p []byte) (int, error) {
	n, err := k.input.Read(p)
	if n > 0 {
		k.seat.noteActivity()
	}
	return n, err
}
