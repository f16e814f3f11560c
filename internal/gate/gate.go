// Package gate decides who may write to a terminal, and who waits.
//
// A terminal may stop reading for minutes, so a screen never writes with its lock
// held. One goroutine at a time passes the gate: it fills a buffer under the lock,
// and writes it without. A stalled terminal thus holds up only those who have
// something to send, and [Gate.Detach] lets even those stop waiting.
package gate

import (
	"context"
	"sync"
	"time"
)

// A Gate admits one goroutine at a time. The caller of each method holds the lock
// that the gate was made with.
type Gate struct {
	mu        *sync.Mutex
	errClosed error

	busy, closed bool
	free         sync.Cond // tells that busy has become false, or closed true
	spare        *detachedCall
}

// New returns a gate that works under mu, and once it is closed fails with errClosed.
func New(mu *sync.Mutex, errClosed error) *Gate {
	return &Gate{mu: mu, errClosed: errClosed, free: sync.Cond{L: mu}}
}

// Do waits until no other goroutine is within the gate, and calls f. The lock is
// released during the wait, and f may release it too.
func (g *Gate) Do(f func() error) error {
	for g.busy && !g.closed {
		g.free.Wait()
	}
	if g.closed {
		return g.errClosed
	}
	g.busy = true
	defer func() {
		g.busy = false
		g.free.Broadcast()
	}()
	return f()
}

// Close turns away those who wait, and all who come later.
func (g *Gate) Close() {
	g.closed = true
	g.free.Broadcast()
}

// A detachedCall runs a function in a goroutine of its own, so that the caller can
// stop waiting for it. One that has ended in time is used again, which keeps a
// frame that GetCh sends free of allocation.
type detachedCall struct {
	run   func() // calls f, and signals done
	f     func() error
	done  chan struct{}
	timer *time.Timer

	err      error
	panicked any
}

// Detach calls f with the lock held, and waits for it until ctx is done or
// limit has passed. The lock is released meanwhile. A panic of f goes on in the
// caller, if that is still waiting.
func (g *Gate) Detach(ctx context.Context, limit time.Duration, f func() error) (finished bool, err error) {
	call := g.spare
	g.spare = nil
	if call == nil {
		call = g.newDetachedCall(limit)
	}
	call.f = f
	call.timer.Reset(limit)
	go call.run()

	g.mu.Unlock()
	select {
	case <-call.done:
		finished = true
	case <-call.timer.C:
	case <-ctx.Done():
	}
	call.timer.Stop()
	g.mu.Lock()

	if !finished {
		return false, nil
	}
	if call.panicked != nil {
		panic(call.panicked)
	}
	g.spare = call
	return true, call.err
}

func (g *Gate) newDetachedCall(limit time.Duration) *detachedCall {
	call := &detachedCall{done: make(chan struct{}, 1), timer: time.NewTimer(limit)}
	call.run = func() {
		g.mu.Lock()
		defer func() {
			call.panicked = recover()
			g.mu.Unlock()
			call.done <- struct{}{}
		}()
		call.err = call.f()
	}
	return call
}
