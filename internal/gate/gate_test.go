package gate

import (
	"context"
	"errors"
	"sync"
	"testing"
	"time"
)

var errClosed = errors.New("closed")

// stall has a goroutine enter the gate and stay there without the lock, as in a write
// to a terminal that does not read. Closing the result lets it go on.
func stall(g *Gate) chan<- struct{} {
	entered, release := make(chan struct{}), make(chan struct{})
	go func() {
		g.mu.Lock()
		defer g.mu.Unlock()
		g.Do(func() error {
			g.mu.Unlock()
			defer g.mu.Lock()
			close(entered)
			<-release
			return nil
		})
	}()
	<-entered
	return release
}

func TestOnlyOneIsWithin(t *testing.T) {
	var mu sync.Mutex
	g := New(&mu, errClosed)
	within, most := 0, 0
	var wg sync.WaitGroup
	for range 8 {
		wg.Go(func() {
			mu.Lock()
			defer mu.Unlock()
			g.Do(func() error {
				within++
				most = max(most, within)
				mu.Unlock()
				time.Sleep(time.Millisecond)
				mu.Lock()
				within--
				return nil
			})
		})
	}
	wg.Wait()
	if most != 1 {
		t.Errorf("%d were within at once", most)
	}
}

func TestCloseTurnsAwayThoseWhoWait(t *testing.T) {
	var mu sync.Mutex
	g := New(&mu, errClosed)
	defer close(stall(g))
	mu.Lock()
	defer mu.Unlock()
	go func() { // It gets the lock once Do waits.
		mu.Lock()
		defer mu.Unlock()
		g.Close()
	}()
	if err := g.Do(func() error { return nil }); err != errClosed {
		t.Errorf("got %v, want %v", err, errClosed)
	}
}

func TestDetachedCallGoesOnAfterItsCallerGivesUp(t *testing.T) {
	canceled, cancel := context.WithCancel(t.Context())
	cancel()
	for ctx, limit := range map[context.Context]time.Duration{t.Context(): time.Millisecond, canceled: time.Hour} {
		var mu sync.Mutex
		g := New(&mu, errClosed)
		release, ran := stall(g), make(chan struct{})
		write := func() error {
			close(ran)
			return nil
		}
		mu.Lock()
		finished, err := g.Detach(ctx, limit, func() error { return g.Do(write) })
		mu.Unlock()
		if finished || err != nil {
			t.Errorf("Detach = %v, %v behind a stalled write", finished, err)
		}
		close(release)
		<-ran
	}
}

func TestErrorsAndPanicsReachTheCallerAndFreeTheGate(t *testing.T) {
	var mu sync.Mutex
	g := New(&mu, errClosed)
	mu.Lock()
	defer mu.Unlock()
	detach := func(f func() error) (bool, error) {
		return g.Detach(t.Context(), time.Hour, func() error { return g.Do(f) })
	}
	func() {
		defer func() {
			if cause := recover(); cause != "broken" {
				t.Errorf("recovered %v", cause)
			}
		}()
		detach(func() error { panic("broken") })
	}()
	failure := errors.New("failure")
	finished, err := detach(func() error { return failure })
	if !finished || err != failure {
		t.Errorf("Detach = %v, %v, want true, %v", finished, err, failure)
	}
}
