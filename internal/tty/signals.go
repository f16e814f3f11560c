package tty

import (
	"maps"
	"slices"
	"sync"
	"time"
)

const (
	// yieldTime is how long a signal waits for terminals that do not take output.
	yieldTime = time.Second
	// survivalTime is how long a process must outlive a signal that ends processes
	// to count as having a handler of its own. Go offers no other way to tell.
	survivalTime = 250 * time.Millisecond
)

// A Watcher is a screen as the signal handler sees it.
type Watcher struct {
	Device *Device
	// Yield gives the terminal back, and Reclaim takes it again. Calls nest.
	Yield, Reclaim func()
	// Resized tells the screen that the terminal may have a new size.
	Resized func()
}

// handler is the process's one signal handler, and the library's only shared state.
var handler struct {
	mu       sync.Mutex
	watchers map[*Watcher]bool // nil until the handler has started
	commands int               // how many commands have the controlling terminal
	system   systemHandler
}

// Watch handles signals for w until the returned function is called.
func Watch(w *Watcher) (stop func()) {
	changeHandler(func() { handler.watchers[w] = true })
	return func() {
		changeHandler(func() { delete(handler.watchers, w) })
	}
}

// leaveKeysToCommand keeps Ctrl-C and Ctrl-\ from the process until the returned
// function is called.
func leaveKeysToCommand() (stop func()) {
	changeHandler(func() { handler.commands++ })
	return func() {
		changeHandler(func() { handler.commands-- })
	}
}

// changeHandler calls change with the lock held, and then catches just the
// signals that the new state calls for.
func changeHandler(change func()) {
	handler.mu.Lock()
	defer handler.mu.Unlock()
	if handler.watchers == nil {
		handler.watchers = map[*Watcher]bool{}
		handler.system.start()
	}
	change()
	handler.system.update()
}

// handlesEnding reports whether any screen wants the signals that end a process
// handled. The caller holds the lock.
func handlesEnding() bool {
	for w := range handler.watchers {
		if !w.Device.OwnSignals {
			return true
		}
	}
	return false
}

func watchers() []*Watcher {
	handler.mu.Lock()
	defer handler.mu.Unlock()
	return slices.Collect(maps.Keys(handler.watchers))
}

// yieldAll gives every terminal back. One that does not take output holds the
// process up for yieldTime at most, and still gets its modes back. The returned
// function has reclaimOne take each terminal again, and does not wait for that.
func yieldAll(reclaimOne func(*Watcher)) (reclaim func()) {
	all := watchers()
	var yielding sync.WaitGroup
	for _, w := range all {
		yielding.Go(w.Yield)
	}
	yielded := make(chan struct{})
	go func() {
		yielding.Wait()
		close(yielded)
	}()
	select {
	case <-yielded:
	case <-time.After(yieldTime):
		for _, w := range all {
			_ = w.Device.releaseModes() // There is nobody to tell of an error.
		}
	}
	return func() {
		for _, w := range all {
			go func() {
				<-yielded
				reclaimOne(w)
			}()
		}
	}
}
