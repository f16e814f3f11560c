package tty

import (
	"maps"
	"os"
	"os/signal"
	"slices"
	"sync"
	"time"
)

// A Watcher is a screen as the signal handler sees it.
type Watcher struct {
	Device *Device
	// Yield gives the terminal back, and Reclaim takes it again. Calls nest.
	Yield, Reclaim func()
	Resized        func()
	// Exits is whether the signals that end a process are handled for this screen.
	Exits bool
}

// handler is the process's one signal handler, and the library's only shared state.
var handler struct {
	mu       sync.Mutex
	watchers map[*Watcher]bool
	exits    int // how many of the watchers want the ending signals
	ending   chan os.Signal
}

// Watch handles signals for w until the returned function is called.
func Watch(w *Watcher) (stop func()) {
	handler.mu.Lock()
	defer handler.mu.Unlock()
	if handler.watchers == nil {
		handler.watchers, handler.ending = map[*Watcher]bool{}, make(chan os.Signal, 4)
		startHandler()
	}
	handler.watchers[w] = true
	if w.Exits {
		handler.exits++
		catchEnding()
	}
	return func() {
		handler.mu.Lock()
		defer handler.mu.Unlock()
		if delete(handler.watchers, w); w.Exits {
			if handler.exits--; handler.exits == 0 {
				signal.Stop(handler.ending)
			}
		}
	}
}

func catchEnding() {
	for _, sig := range endingSignals() {
		if !signal.Ignored(sig) { // as under nohup
			signal.Notify(handler.ending, sig)
		}
	}
}

func watchers() []*Watcher {
	handler.mu.Lock()
	defer handler.mu.Unlock()
	return slices.Collect(maps.Keys(handler.watchers))
}

// yieldAll gives every terminal back. One that does not take output cannot hold
// the process up for long, and still gets its modes back.
func yieldAll(all []*Watcher) (reclaim func()) {
	var yielding sync.WaitGroup
	for _, w := range all {
		yielding.Go(w.Yield)
	}
	done := make(chan struct{})
	go func() { yielding.Wait(); close(done) }()
	select {
	case <-done:
	case <-time.After(time.Second):
		for _, w := range all {
			_ = w.Device.restoreModes() // there is nobody to tell
		}
	}
	return func() {
		go func() {
			<-done
			for _, w := range all {
				w.Reclaim()
			}
		}()
	}
}

// end lets sig do what it would have done without us. Go cannot tell whether
// the program has a handler of its own, except by seeing the process live on.
func end(sig os.Signal) {
	reclaim := yieldAll(watchers())
	signal.Stop(handler.ending)
	raise(sig)
	time.Sleep(250 * time.Millisecond)
	handler.mu.Lock()
	if handler.exits > 0 {
		catchEnding()
	}
	handler.mu.Unlock()
	reclaim()
}
