package tty

import (
	"time"

	"golang.org/x/sys/windows"
)

const (
	// sizePollTime is how often the size is looked at. The console tells of a new one
	// only in its input, which nobody may be reading, and an old console tells
	// nothing of a window that changes within its buffer.
	sizePollTime = 200 * time.Millisecond
	// lateEventTime is how long after a command's end a Ctrl-C still counts as the
	// command's. Each process is told separately, and the command may die first.
	lateEventTime = 250 * time.Millisecond
)

// A systemHandler is the handler's Windows side. It is a control handler of its
// own, ahead of Go's, so that an event can simply be passed on. Raising Ctrl-C
// anew would reach every process on the console, the parent too.
type systemHandler struct {
	lent     bool      // whether a command has the console
	returned time.Time // when the last command gave it back

	resized chan struct{} // ends the wait for the next look at the size; nil until start
}

func (h *systemHandler) start() {
	const add = 1
	// If this fails, Ctrl-C ends the process without giving the console back.
	_, _, _ = setConsoleCtrlHandler.Call(windows.NewCallback(h.onControlEvent), add)
	h.resized = make(chan struct{}, 1)
	go watchSizes(h.resized)
}

// update notes when a command ends. The caller holds the handler's lock.
func (h *systemHandler) update() {
	lent := handler.commands > 0
	if h.lent && !lent {
		h.returned = time.Now()
	}
	h.lent = lent
}

// onControlEvent is a HandlerRoutine. An event that it passes on goes to Go's
// handler, which hands it to the program or else lets it end the process.
func (h *systemHandler) onControlEvent(event uintptr) uintptr {
	const passOn, handled = 0, 1
	fromKeyboard := uint32(event) == windows.CTRL_C_EVENT || uint32(event) == windows.CTRL_BREAK_EVENT
	if !fromKeyboard {
		return passOn // A console that closes takes its modes with it.
	}
	handler.mu.Lock()
	forCommand := h.lent || time.Since(h.returned) < lateEventTime
	wanted := handlesEnding()
	handler.mu.Unlock()
	if forCommand {
		return handled
	}
	if wanted {
		reclaim := yieldAll((*Watcher).reclaimAfterSurviving)
		time.AfterFunc(survivalTime, reclaim)
	}
	return passOn
}

// checkSizesNow passes on the console's word that its size has changed. It does
// not wait, since a reader may hold locks that Resized needs.
func checkSizesNow() {
	handler.mu.Lock()
	defer handler.mu.Unlock()
	select {
	case handler.system.resized <- struct{}{}:
	default:
	}
}

func watchSizes(resized <-chan struct{}) {
	polls := time.Tick(sizePollTime)
	for {
		select {
		case <-polls:
		case <-resized:
		}
		for _, w := range watchers() {
			if w.Device.sizeChanged() {
				w.tellSize()
			}
		}
	}
}
