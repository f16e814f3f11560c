//go:build unix

package tty

import (
	"os"
	"os/signal"
	"time"

	"golang.org/x/sys/unix"
)

// A systemHandler is the handler's Unix side: a channel for each kind of signal.
type systemHandler struct {
	keyboard  chan os.Signal // SIGINT and SIGQUIT
	ending    chan os.Signal // SIGTERM and SIGHUP
	stopping  chan os.Signal
	continued chan os.Signal
	resized   chan os.Signal

	interceptor interceptor
	passing     bool // a signal that ends processes is being passed on, so none is caught

	// heedKeyboard undoes ignoreKeyboard. It is nil unless a command has the terminal.
	heedKeyboard func()
}

// notify is signal.Notify for those of the signals that the process does not
// ignore, as it does SIGHUP under nohup.
func notify(c chan<- os.Signal, signals ...unix.Signal) {
	for _, sig := range signals {
		if !signal.Ignored(sig) {
			signal.Notify(c, sig)
		}
	}
}

// start catches the job-control signals for good. Once Go has handled SIGTSTP it
// never again lets that stop the process, so the handler has to go on doing it.
func (h *systemHandler) start() {
	h.keyboard = make(chan os.Signal, 2)
	h.ending = make(chan os.Signal, 2)
	h.stopping = make(chan os.Signal, 1)
	h.continued = make(chan os.Signal, 1)
	h.resized = make(chan os.Signal, 1)
	// A shell starts a command substitution with SIGTSTP ignored, since it could
	// never continue one. signal.Ignored does not see that for this signal.
	if !isIgnored(unix.SIGTSTP) {
		notify(h.stopping, unix.SIGTSTP)
	}
	signal.Notify(h.continued, unix.SIGCONT)
	signal.Notify(h.resized, unix.SIGWINCH)
	h.interceptor.start(func(sig unix.Signal) { h.ending <- sig })
	go h.run()
}

// update catches the signals that end a process, or stops doing so. The caller
// holds the handler's lock.
func (h *systemHandler) update() {
	lent := handler.commands > 0
	switch {
	case lent && h.heedKeyboard == nil:
		h.heedKeyboard = ignoreKeyboard()
	case !lent && h.heedKeyboard != nil:
		h.heedKeyboard()
		h.heedKeyboard = nil
	}
	wanted := handlesEnding() && !h.passing
	h.catch(wanted, h.ending, unix.SIGTERM, unix.SIGHUP)
	h.catch(wanted && !lent, h.keyboard, unix.SIGINT, unix.SIGQUIT)
}

// catch starts or stops catching the signals that belong to c. The caller holds the
// handler's lock.
func (h *systemHandler) catch(on bool, c chan os.Signal, signals ...unix.Signal) {
	if on {
		notify(c, signals...)
		for _, sig := range signals {
			h.interceptor.take(sig)
		}
		return
	}
	for _, sig := range signals {
		h.interceptor.giveBack(sig)
	}
	signal.Stop(c)
}

// ignoreKeyboard keeps SIGINT and SIGQUIT from ending the process, as system(3)
// does. Where ignoreForNow works, it keeps them from the program's handlers too.
// A child still starts with both at their defaults, because Go resets every
// signal that it has a channel for.
func ignoreKeyboard() (undo func()) {
	discarded := make(chan os.Signal, 1)
	notify(discarded, unix.SIGINT, unix.SIGQUIT)
	heedInterrupt := ignoreForNow(unix.SIGINT)
	heedQuit := ignoreForNow(unix.SIGQUIT)
	return func() {
		heedInterrupt()
		heedQuit()
		signal.Stop(discarded)
	}
}

// run is the handler's goroutine.
func (h *systemHandler) run() {
	var job job
	for {
		select {
		case sig := <-h.keyboard:
			h.end(sig)
		case sig := <-h.ending:
			h.end(sig)
		case <-h.resized:
			for _, w := range watchers() {
				w.tellSize()
			}
		case <-h.stopping:
			job.stop(h.continued)
		case <-h.continued:
			job.resume()
		case <-job.retry:
			job.resume()
		}
	}
}

// end gives the terminals back, and lets sig do what it would have done without
// us. If the process lives on, it takes them again.
func (h *systemHandler) end(sig os.Signal) {
	reclaim := yieldAll((*Watcher).reclaimAfterSurviving)
	changeHandler(func() { h.passing = true })
	raise(sig)
	time.Sleep(survivalTime)
	changeHandler(func() { h.passing = false })
	reclaim()
}

func raise(sig os.Signal) {
	_ = unix.Kill(unix.Getpid(), sig.(unix.Signal)) // A process may always signal itself.
}
